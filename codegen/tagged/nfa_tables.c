#include "codegen/tagged/nfa_tables.h"

#include "codegen/emit/arrays.h"

const char *decoder_define(Generator *generator, const Program *program) {
    if (!program->characters) {
        return "NULL";
    }
    const Characters *characters = program->characters;
    Text key = {.arena = generator->arena};
    text_add_slice(&key, (Slice){(const char *)characters->decoder.blocks,
                                 characters->blocks.count * sizeof(uint16_t)});
    text_add_slice(&key,
                   (Slice){(const char *)characters->decoder.symbols, characters->symbols.count});
    const uint32_t known = interner_count(&generator->decoders);
    const uint32_t id = intern(&generator->decoders, text_slice(&key));
    const char *name =
        arena_printf(generator->arena, "%s_decoder_%u", generator->shared_prefix, id);
    arena_release(generator->arena, key.data);
    if (id == known) {
        c_add_typed_array(&generator->code, "uint16_t", name, "blocks", characters->blocks);
        c_add_typed_array(&generator->code, "uint8_t", name, "symbols", characters->symbols);
        text_printf(&generator->code, "static const mdfa_decoder %s = {%s_blocks, %s_symbols};\n\n",
                    name, name, name);
    }
    return arena_printf(generator->arena, "&%s", name);
}

static const char *contexts_name(const Generator *generator, const char *name,
                                 const Program *program) {
    return program->contexts ? arena_printf(generator->arena, "&%s_contexts", name) : "NULL";
}

const char *contexts_define(Generator *generator, const char *name, const Program *program) {
    const Contexts *contexts = program->contexts;
    if (contexts) {
        c_add_typed_array(&generator->code, "uint8_t", name, "context_classes", contexts->classes);
        c_add_typed_array(&generator->code, "uint16_t", name, "next_contexts", contexts->next);
        text_printf(&generator->code,
                    "static const mdfa_contexts %s_contexts = {\n    %u, %u, %zu, "
                    "%s_context_classes, %s_next_contexts};\n\n",
                    name, contexts->automaton.count, contexts->automaton.window,
                    contexts->automaton.class_count, name, name);
    }
    return contexts_name(generator, name, program);
}

void program_define(Generator *generator, const char *name, const Program *program) {
    const mdfa_program *tables = &program->tables;
    const Nfa *nfa = program->nfa;
    const char *decoder = decoder_define(generator, program);
    const struct {
        const char *suffix;
        Ids values;
    } arrays[] = {
        {"marks", {tables->marks, nfa->state_count}},
        {"first_edge", {tables->first_edge, nfa->state_count + 1}},
        {"edges", {tables->edges, 2 * nfa_edge_count(nfa)}},
        {"sets", program->sets},
        {"first_start", {tables->first_start, nfa->entry_count + 1}},
        {"first_states", {tables->starts, tables->first_start[nfa->entry_count]}},
        {"slots", {tables->slots, 2 * program->tags.slot_count * program->rule_count}},
    };
    Text fields = {.arena = generator->arena};
    for (size_t i = 0; i < COUNT_OF(arrays); i++) {
        const bool is_sets = arrays[i].values.items == program->sets.items;
        c_add_typed_array(&generator->code, is_sets ? "uint8_t" : "uint32_t", name,
                          arrays[i].suffix, arrays[i].values);
        text_printf(&fields, "    %s_%s,\n", name, arrays[i].suffix);
    }
    text_printf(
        &generator->code,
        "static const mdfa_program %s_program = {\n    %zu, %zu, %zu, %zu, %zu, %u,\n%s    %s, "
        "%s, %d};\n\n",
        name, tables->state_count, tables->thread_count, tables->stack_size, tables->tag_count,
        tables->slot_count, tables->origin_entry, fields.data, decoder,
        contexts_name(generator, name, program), tables->has_late_tags);
}
