#include "codegen/matcher/search/sets.h"

#include "analysis/check/check.h"
#include "base/bits.h"
#include "base/failure.h"
#include "codegen/emit/arrays.h"
#include "codegen/emit/templates.h"
#include "codegen/tagged/nfa_tables.h"

typedef struct {
    const char *type;
    const char *suffix;
    Ids values;
} Array;

// Returns their names, as the fields of an initializer. Past the needed, an empty one is NULL.
static const char *define_arrays(Generator *generator, const char *name, const Array *arrays,
                                 size_t count, size_t needed) {
    Text fields = {.arena = generator->arena};
    for (size_t i = 0; i < count; i++) {
        text_add(&fields, i > 0 ? ",\n    " : "    ");
        if (arrays[i].values.count == 0 && i >= needed) {
            text_add(&fields, "NULL");
            continue;
        }
        c_add_typed_array(&generator->code, arrays[i].type, name, arrays[i].suffix,
                          arrays[i].values);
        text_printf(&fields, "%s_%s", name, arrays[i].suffix);
    }
    return fields.data;
}

static const char *define_dictionary(Generator *generator, const char *name,
                                     const Dictionary *dictionary) {
    const mdfa_dictionary *tables = &dictionary->tables;
    const Array arrays[] = {
        {"uint32_t", "filter", dictionary->filter}, {"uint8_t", "buckets", dictionary->buckets},
        {"uint32_t", "slots", dictionary->slots},   {"uint32_t", "entries", dictionary->entries},
        {"uint8_t", "atoms", dictionary->atoms},    {"uint8_t", "nibbles", dictionary->nibbles},
        {"uint8_t", "pairs", dictionary->pairs}};
    return arena_printf(
        generator->arena, "{%u, 0x%XU, %u, %u,\n%s}", tables->stride, tables->folding,
        tables->filter_shift, tables->slot_shift,
        define_arrays(generator, name, arrays, COUNT_OF(arrays), COUNT_OF(arrays) - 2));
}

static void bind_room(Generator *generator, const SetPlan *plan, Bindings *bindings) {
    const Pools *pools = &plan->pools;
    if (set_plan_stack(plan) > MAX_STACK_BYTES) {
        fail(generator->arena, PROBLEM_INPUT,
             "a call would take %zu MB of stack, and the limit is %d; smaller repeat counts would "
             "help",
             (set_plan_stack(plan) >> 20) + 1, MAX_STACK_BYTES >> 20);
    }
    generator_note_stack(generator, set_plan_room(plan).bytes, set_plan_room(plan).words);
    generator->set_stack = MAX(generator->set_stack, set_plan_stack(plan));
    if (plan->greed > set_plan_stack(plan) / 4) {
        generator->stack_cause =
            plan->rules->tree.nodes.items[plan->parts.items[plan->greediest].root].span;
    }
    bind_number(bindings, "RULE_WORDS", bits_width(plan->parts.count));
    bind_number(bindings, "WORD_COUNT",
                (size_t)bits_width(plan->parts.count) + bits_width(MAX(plan->turn_count, 1)));
    bind_number(bindings, "TURNS", MAX(plan->turn_count, 1));
    bind_number(bindings, "THREAD_LISTS", MAX(pools->thread_lists, 1));
    bind_number(bindings, "THREAD_WORDS", MAX(pools->thread_words, 1));
    bind_number(bindings, "NUMBERS", MAX(pools->pike_numbers, 1));
    bind_number(bindings, "REGISTERS", MAX(pools->pike_registers, 1));
    // With less room, gcc warns of loops that never run.
    bind_number(bindings, "DFA_REGISTERS", MAX(pools->registers, 3));
    bind_number(bindings, "OWN_SLOTS", MAX(pools->slot_count, 3));
    bind_number(bindings, "SLOT_COUNT", plan->slot_count);
    bind_number(bindings, "IS_LONGEST", rules_take_longest(plan->rules, plan->options.longest));
}

static void define_tables(Generator *generator, const char *name, const SetPlan *plan,
                          Bindings *bindings) {
    const Pools *pools = &plan->pools;
    const mdfa_set *tables = &plan->tables;
    const Array arrays[] = {{"uint32_t", "lists", ids_of(&plan->lists)},
                            {"uint32_t", "rules", ids_of(&plan->records)},
                            {"uint32_t", "numbers", ids_of(&pools->numbers.values)},
                            {"uint16_t", "shorts", ids_of(&pools->shorts.values)},
                            {"uint8_t", "bytes", ids_of(&pools->bytes.values)},
                            {"uint8_t", "classes", pools->classes}};
    generator_note_automaton(generator, name, 0);
    const char *decoder = decoder_define(generator, &(Program){.characters = plan->characters});
    const char *dictionary = define_dictionary(generator, name, &plan->dictionary);
    const char *fields = define_arrays(generator, name, arrays, COUNT_OF(arrays), COUNT_OF(arrays));
    c_add_typed_array(&generator->code, "uint8_t", name, "sets", ids_of(&pools->sets.values));
    text_printf(&generator->code,
                "static const mdfa_set %s_tables = {\n    %zu, %zu, %zu, %zu, %zu,\n%s,\n    "
                "{%s_sets, %s},\n "
                "   %s};\n\n",
                name, tables->rule_count, tables->loose_count, tables->group_count,
                tables->far_count, tables->reach, fields, name, decoder, dictionary);
    if (plan->span_records.count > 0) {
        c_add_typed_array(&generator->code, "uint32_t", name, "spans", ids_of(&plan->span_records));
    }
    generator->uses_pike = generator->uses_pike || plan->span_records.count > 0;
    generator->uses_set = generator->uses_symbols = generator->uses_words = true;
    generator->uses_vectors = generator->uses_wide_vectors = true;
    generator->uses_set_spans = generator->uses_set_spans || plan->span_records.count > 0;
    bind_text(bindings, "TABLES", name);
    bind_flag(bindings, "SPANS", plan->span_records.count > 0);
    bind_flag(bindings, "SEARCHES", plan->options.searches);
    bind_room(generator, plan, bindings);
    template_render(&generator->code, template_set_call, bindings);
}

void define_set(Job *job) {
    Generator *generator = &job->generator;
    const MatcherOptions *options = job->options;
    const SetOptions wanted = {.with_groups = job_gives_groups(job, API_FIRST),
                               .longest = options->longest,
                               .minimizer = options->minimizer};
    const SetPlan *plan = set_plan_make(generator->arena, job->nfa->origin, wanted);
    if (options->verbose) {
        note(generator->arena, "%s", set_plan_describe(generator->arena, plan));
    }
    if (!options->apis[API_SET]) {
        warn_of_rules_never_first(generator->arena, plan);
    }
    Bindings bindings = {.arena = generator->arena};
    const char *name = generator_name(generator, "set");
    define_tables(generator, name, plan, &bindings);
    bind_text(&job->bindings, "TABLES", name);
    job_render(job, template_set_functions);
}

void define_set_search(Generator *generator, const char *name, const SetPlan *plan) {
    define_tables(generator, name, plan, &(Bindings){.arena = generator->arena});
}

const char *define_conjunction(Generator *generator, const char *suffix,
                               const Conjunction *conjunction) {
    const char *name = generator_name(generator, suffix);
    const mdfa_conjunction *tables = &conjunction->tables;
    const Array arrays[] = {{"uint32_t", "places", conjunction->places},
                            {"uint16_t", "starts", conjunction->starts},
                            {"uint8_t", "classes", conjunction->classes},
                            {"uint16_t", "cells", conjunction->cells},
                            {"uint8_t", "verdicts", conjunction->verdicts}};
    const char *fields = define_arrays(generator, name, arrays, COUNT_OF(arrays), COUNT_OF(arrays));
    text_printf(&generator->code,
                "static const mdfa_conjunction %s = {\n    %zu, %d, %d, %d,\n%s};\n\n", name,
                tables->count, tables->is_by_line, tables->is_anchored, tables->is_utf8, fields);
    generator->uses_conjunction = generator->uses_symbols = true;
    return name;
}
