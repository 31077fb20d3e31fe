#include "codegen/tagged/register_operations.h"

// With more nil entries than this, a report clears all of them in a loop first.
enum { FEW_NILS = 12 };

static void print_value(Text *body, uint32_t source, long long offset) {
    if (is_register(source)) {
        text_printf(body, "r%u", source);
    } else {
        text_add(body, source == SOURCE_NIL     ? "MDFA_NIL"
                       : source == SOURCE_START ? "start"
                                                : "(size_t)(p - text)");
    }
    if (offset != 0) {
        text_printf(body, " %c %lld", offset < 0 ? '-' : '+', offset < 0 ? -offset : offset);
    }
}

void print_operations(Text *body, const TaggedPlan *plan, uint32_t id, int offset) {
    const Operations operations = tdfa_operations(plan->tdfa, id);
    for (uint32_t i = 0; i < operations.count; i++) {
        const Operation operation = operations.items[i];
        text_printf(body, "r%u = ", operation.target);
        print_value(body, operation.source, operation.source == SOURCE_POSITION ? offset : 0);
        text_add(body, "; ");
    }
}

static void print_output(Text *body, SpanOutput output, bool certain, int offset) {
    const long long distance =
        output.source == SOURCE_START ? output.distance : -(long long)output.distance;
    text_printf(body, "spans[%u] = ", output.slot);
    if (is_register(output.source) && distance != 0 && !certain) {
        text_printf(body, "r%u == MDFA_NIL ? MDFA_NIL : ", output.source);
    }
    const bool decodes = output.distance >= MDFA_IN_CHARACTERS;
    text_add(body, decodes ? "mdfa_before(text, " : "");
    print_value(body, output.source,
                (decodes ? 0 : distance) + (output.source == SOURCE_POSITION ? offset : 0));
    if (decodes) {
        text_printf(body, ", MDFA_IN_CHARACTERS + %u)", output.distance - MDFA_IN_CHARACTERS);
    }
    text_add(body, "; ");
}

void print_report(Text *body, const TaggedPlan *plan, uint32_t id, int offset) {
    if (id == 0) {
        return;
    }
    const Report report = tdfa_report(plan->tdfa, id);
    const Tags *tags = &plan->program->tags;
    const bool clears = tags->slot_count - report.count > FEW_NILS;
    if (clears) {
        text_printf(body, "mdfa_only_span(spans, %u, 0, 0); ", tags->slot_count);
    }
    for (uint32_t slot = 0, i = 0; slot < tags->slot_count; slot++) {
        if (i < report.count && report.outputs[i].slot == slot) {
            print_output(body, report.outputs[i++],
                         tags->certain[(size_t)(report.rule - 1) * tags->slot_count + slot],
                         offset);
        } else if (!clears) {
            text_printf(body, "spans[%u] = MDFA_NIL; ", slot);
        }
    }
    text_printf(body, "rule = %u; ", report.rule);
}
