// AT&T text. Labels are character codes, unless the alphabet has words.
#include "base/slice.h"
#include "report/formats/formats.h"
#include "report/formats/labels.h"

static uint32_t code_of(const Alphabet *alphabet, uint32_t symbol) {
    const uint32_t character = alphabet_character(alphabet, symbol);
    const bool escaped =
        character == 0 || (character > INT8_MAX && alphabet->names[symbol].size == 1);
    return escaped ? ESCAPED_BYTES + character : character;
}

static void add_label(Text *output, const Alphabet *alphabet, bool words, uint32_t symbol) {
    const Slice name = alphabet->names[symbol];
    if (!words) {
        text_add_number(output, code_of(alphabet, symbol));
    } else if (slice_number(name) != NONE || name.data[0] == '<' || name.data[0] == '@' ||
               names_empty_move(name)) {
        add_protected_first(output, name, "");
    } else {
        add_protected(output, name, "");
    }
}

// Input and output labels are equal, which fstcompile takes without a flag.
static void add_arc(Text *output, uint32_t source, uint32_t target, Slice label) {
    text_add_number(output, source);
    text_add_byte(output, '\t');
    text_add_number(output, target);
    for (int column = 0; column < 2; column++) {
        text_add_byte(output, '\t');
        text_add_slice(output, label);
    }
    text_add_byte(output, '\n');
}

static void add_state(Text *output, Text *label, const Nfa *nfa, bool words, uint32_t state) {
    FOR_EACH_EDGE (edge, nfa, state) {
        if (is_empty_move(edge->label)) {
            add_arc(output, state, edge->target, slice_of(words ? "<eps>" : "0"));
            continue;
        }
        const Ranges symbols = nfa_symbols(nfa, edge->label);
        FOR_EACH_MEMBER (symbol, symbols) {
            text_set_size(label, 0);
            add_label(label, nfa->alphabet, words, symbol);
            add_arc(output, state, edge->target, text_slice(label));
        }
    }
    if (nfa->rules[state] != 0) {
        text_printf(output, "%u\n", state);
    }
}

void write_att(Text *output, const Diagram *diagram) {
    const Nfa *nfa = diagram_with_one_start(output->arena, diagram);
    const bool words = alphabet_has_words(nfa->alphabet);
    const uint32_t start = bucket(&nfa->starts, 0).items[0];
    const size_t size = output->size;
    Text label = {.arena = output->arena};
    add_state(output, &label, nfa, words, start);
    if (output->size == size) {
        // The first line names the start, and this one does not accept.
        text_printf(output, "%u\tInfinity\n", start);
    }
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        if (state != start) {
            add_state(output, &label, nfa, words, state);
        }
    }
}

void write_att_symbols(Text *output, const Diagram *diagram) {
    const Alphabet *alphabet = diagram->nfa->alphabet;
    const bool words = alphabet_has_words(alphabet);
    text_add(output, "<eps>\t0\n");
    for (uint32_t symbol = 0; symbol < alphabet->count; symbol++) {
        add_label(output, alphabet, true, symbol);
        text_printf(output, "\t%u\n", words ? symbol + 1 : code_of(alphabet, symbol));
    }
}
