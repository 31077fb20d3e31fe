#include "codegen/flex/tables.h"

#include "codegen/emit/c_text.h"
#include "codegen/loops/munch.h"
#include "codegen/loops/table.h"
#include "codegen/loops/technique.h"

static void define_array(Generator *generator, const char *suffix, const uint32_t *values,
                         uint32_t count) {
    c_add_array(&generator->code, generator->prefix, suffix, (Ids){values, count});
}

// A scanner must not wait for input in a state that no byte leads on from.
static void define_leads_on(Generator *generator, const Dfa *dfa) {
    uint32_t *leads_on = NEW_ARRAY(generator->arena, uint32_t, (size_t)dfa->state_count + 1);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        leads_on[generated_state(state)] = dfa_degree(dfa, state) > 0;
    }
    define_array(generator, "leads_on", leads_on, dfa->state_count + 1);
}

static void define_rule_lists(Generator *generator, const Interner *lists) {
    IdVector first = {0};
    IdVector rules = {0};
    for (uint32_t verdict = 0; verdict < interner_count(lists); verdict++) {
        const Ids list = interned_ids(lists, verdict);
        PUSH(generator->arena, &first, rules.count);
        for (uint32_t i = 0; i <= list.count; i++) {
            PUSH(generator->arena, &rules, i < list.count ? list.items[i] : 0);
        }
    }
    define_array(generator, "first_rule", first.items, first.count);
    define_array(generator, "rules", rules.items, rules.count);
}

// Only the rules that can match a newline pay for counting lines. A rule's states lie together,
// with the accepting one second.
static void define_spans_lines(Generator *generator, const Nfa *nfa) {
    const uint32_t count = nfa->origin->rules.count + 1;
    uint32_t *spans_lines = NEW_ARRAY(generator->arena, uint32_t, count);
    for (uint32_t state = 0, rule = 0; state < nfa->state_count; state++) {
        rule += state + 1 < nfa->state_count && nfa->rules[state + 1] != 0;
        FOR_EACH_EDGE (edge, nfa, state) {
            spans_lines[rule] |=
                !is_empty_move(edge->label) && ranges_contain(nfa_symbols(nfa, edge->label), '\n');
        }
    }
    define_array(generator, "spans_lines", spans_lines, count);
}

static void define_rule_lines(Generator *generator, const RuleSet *rules) {
    uint32_t *lines = NEW_ARRAY(generator->arena, uint32_t, (size_t)rules->written_count + 1);
    for (uint32_t rule = 1; rule <= rules->written_count; rule++) {
        lines[rule] = source_locate(rules->source, rule_numbered(rules, rule)->span.start).line;
    }
    define_array(generator, "rule_lines", lines, rules->written_count + 1);
}

static void define_half(Generator *generator, Text *automata, const char *half, uint32_t rule,
                        const Dfa *dfa) {
    const char *name = arena_printf(generator->arena, "%s_%s_%u", generator->prefix, half, rule);
    table_define(generator, name, dfa);
    text_printf(automata, "        {%s_start, %s_step, %s_verdict, %u},\n", name, name, name,
                dfa->state_count + 1);
}

// Returns whether any rule needs its match split by automata.
static bool define_contexts(Generator *generator, const FlexPlan *plan, Bindings *bindings) {
    Text cases = {.arena = generator->arena};
    Text automata = {.arena = generator->arena};
    const char *scanner = flex_on(&plan->file->options, FLEX_REENTRANT) ? ", yyscanner" : "";
    for (uint32_t i = 0, splits = 0; i < plan->contexts.count; i++) {
        const TrailingContext *context = &plan->contexts.items[i];
        text_printf(&cases, "    case %u: return ", context->rule);
        if (context->tail_length != NONE) {
            text_printf(&cases, "yy_length - %u;\n", context->tail_length);
        } else if (context->head_length != NONE) {
            text_printf(&cases, "%u;\n", context->head_length);
        } else {
            text_printf(&cases, "mdfa_yy_split(yy_halves, %u, yy_length%s);\n", 2 * splits++,
                        scanner);
            define_half(generator, &automata, "head", context->rule, context->head);
            define_half(generator, &automata, "tail", context->rule, context->reversed_tail);
        }
    }
    bind_text(bindings, "CONTEXTS", cases.data);
    bind_text(bindings, "SPLITS",
              automata.data
                  ? arena_printf(generator->arena,
                                 "    static const mdfa_yy_automaton yy_halves[] = {\n%s    };\n",
                                 automata.data)
                  : NULL);
    return automata.data != NULL;
}

// The C expression that picks the DFA's start.
static const char *entry_expression(Arena *arena, const Dfa *dfa) {
    const char *condition =
        dfa->entry_count > 1 ? arena_printf(arena, "(unsigned)YY_G(yy_start) / 2 * %d", SIDE_COUNT)
                             : "0";
    return dfa_looks_behind(dfa) ? arena_printf(arena, "%s + (YY_AT_BOL() ? %dU : %dU)", condition,
                                                SIDE_EDGE, SIDE_OTHER)
                                 : condition;
}

void add_scanner_tables(Text *output, const FlexPlan *plan, Bindings *bindings) {
    const FlexFile *file = plan->file;
    Generator generator = generator_make(output->arena, "mdfa_yy", STYLE_FASTEST);
    Loop loop = {
        .kind = LOOP_FORWARD, .name = generator_name(&generator, "token"), .dfa = plan->dfa};
    loop_define(&generator, &loop);
    const Memo memo = plan->can_overrun ? MEMO_MATCHES : MEMO_NONE;
    text_add(&generator.code,
             plan->can_overrun ? munch_record_type(output->arena, &loop, memo) : "");
    munch_define(&generator, &loop, memo, bindings);
    define_leads_on(&generator, plan->dfa);
    if (file->rules->can_reject) {
        define_rule_lists(&generator, &plan->dfa->verdicts->rule_lists);
    }
    if (flex_on(&file->options, FLEX_YYLINENO)) {
        define_spans_lines(&generator, plan->nfa);
    }
    if (flex_on(&file->options, FLEX_DEBUG_TRACE)) {
        define_rule_lines(&generator, file->rules);
    }
    const bool splits = define_contexts(&generator, plan, bindings);
    bind_text(bindings, "ENTRY", entry_expression(output->arena, plan->dfa));
    bind_flag(bindings, "SCRATCH", splits || plan->can_overrun || file->rules->can_reject);
    generator_finish(&generator, output);
    text_add(output, "\n");
}
