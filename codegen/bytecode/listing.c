#include "codegen/bytecode/listing.h"

#include "codegen/emit/arrays.h"
#include "codegen/emit/c_text.h"
#include "codegen/emit/state_comments.h"
#include "codegen/emit/templates.h"

static void add_bytes(Text *text, const Bytecode *code, uint32_t from, uint32_t to) {
    enum { PER_LINE = 12 };
    for (uint32_t at = from; at < to; at++) {
        const uint32_t byte = code->bytes.items[at];
        text_add(text, at > from && (at - from) % PER_LINE == 0 ? "\n               " : " ");
        if (code->is_character[at]) {
            c_add_byte(text, byte);
        } else {
            text_printf(text, byte < 0x80 ? "%u" : "0x%X", byte);
        }
        text_add_byte(text, ',');
    }
}

static void add_part(Text *text, const Bytecode *code, uint32_t from, uint32_t to,
                     const char *comment) {
    if (from < to) {
        text_printf(text, "    /* %4u */", from);
        add_bytes(text, code, from, to);
        text_printf(text, " /* %s */\n", comment);
    }
}

// A line has a state, and those after it that are one literal.
static void define_code(Generator *generator, const char *name, const Bytecode *code) {
    Text *text = &generator->code;
    const PathStep *steps = machine_paths(generator->arena, code->machine);
    text_printf(text, "static const uint8_t %s_code[%u] MDFA_FLASH = {\n", name, code->bytes.count);
    add_part(text, code, 0, 2, "dead");
    for (uint32_t i = 0; i < code->order.count;) {
        const uint32_t state = code->order.items[i++];
        while (i < code->order.count &&
               code->bytes.items[code->addresses[code->order.items[i]]] < 0x80) {
            i++;
        }
        text_printf(text, "    /* %4u */", code->addresses[state]);
        add_bytes(text, code, code->addresses[state],
                  i < code->order.count ? code->addresses[code->order.items[i]] : code->starts);
        add_state_comment(text, steps, state, false, false);
        text_add_byte(text, '\n');
    }
    add_part(text, code, code->starts, code->by_side, "starts");
    add_part(text, code, code->by_side, code->give_backs, "verdicts by what follows");
    add_part(text, code, code->give_backs, code->actions,
             "rules, and the bytes that they give back");
    add_part(text, code, code->actions, code->bytes.count, "actions");
    text_add(text, "};\n\n");
}

static void bind_if(Bindings *bindings, const char *name, bool is_wanted, uint32_t number) {
    bind_text(bindings, name, is_wanted ? arena_printf(bindings->arena, "%uU", number) : NULL);
}

void listing_define(Generator *generator, const char *name, const Bytecode *code,
                    Bindings *bindings) {
    const Machine *machine = code->machine;
    const Features features = code->features;
    generator_note_automaton(generator, name, machine->state_count);
    generator->flash_bytes += code->bytes.count;
    generator->uses_sides = generator->uses_utf8 = true;
    define_code(generator, name, code);
    bind_text(bindings, "MACHINE", name);
    bind_number(bindings, "ADDRESS_SIZE", code->address_size);
    bind_text(bindings, "STATE_TYPE",
              c_type_for(MAX(code->bytes.count - 1, machine->state_count + 3)));
    bind_text(bindings, "TEST_SIZE",
              arena_printf(generator->arena, code->has_short_tests ? "head >= 0xE0 ? %u : 2" : "%u",
                           2 + code->address_size));
    bind_flag(bindings, "FAR", code->address_size > 1);
    bind_flag(bindings, "FOLDS", features.folds);
    bind_flag(bindings, "LITERALS", features.has_literals);
    bind_flag(bindings, "DEFERS", features.defers);
    bind_flag(bindings, "WIDE", code->has_wide_counts);
    bind_flag(bindings, "LOOKS_BEHIND", machine->looks_behind);
    bind_if(bindings, "USUAL", features.usual != NONE, address_of(code, features.usual));
    bind_if(bindings, "USUAL_VERDICT", true,
            features.usual != NONE ? machine->verdicts[features.usual] : 0);
    bind_if(bindings, "ONLY_ACCEPTING", code->only_accepting != NONE,
            address_of(code, code->only_accepting));
    bind_if(bindings, "BY_SIDE", machine->by_side.count > 0, code->by_side);
    bind_if(bindings, "FIRST_SIDED", true, machine->first_sided);
    bind_if(bindings, "GIVE_BACKS", machine->give_backs.count > 0, code->give_backs);
    bind_number(bindings, "FIRST_GIVING", machine->first_giving);
    bind_if(bindings, "ACTIONS", machine->is_tagged, code->actions);
    bind_number(bindings, "REGISTER_COUNT", machine->register_count);
    bind_text(bindings, "START_OF_ENTRY",
              machine->starts.count == 1
                  ? arena_printf(generator->arena, "%u", address_of(code, machine->starts.items[0]))
                  : arena_printf(generator->arena, "%s_address(MDFA_PLACE(%s_code) + %u + entry%s)",
                                 name, name, code->starts, code->address_size > 1 ? " * 2" : ""));
    template_render(&generator->code, template_interpreter, bindings);
}
