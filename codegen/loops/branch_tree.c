#include "codegen/loops/branch_tree.h"

#include "codegen/emit/c_text.h"

// Compilers make a jump table of a switch from about this many targets on.
enum { MANY_BRANCHES = 5 };

// How many tokens in ten thousand begin with a byte, in typical source text.
enum { WEIGHT_OF_BLANK = 2400, WEIGHT_OF_PRINTABLE = 80, WEIGHT_OF_RARE = 1 };

// The bytes with one target, up to the next stretch's.
typedef struct {
    uint32_t low;
    uint32_t target;
    uint32_t weight_before; // of all lower bytes
} Stretch;

typedef struct {
    Text *body;
    Jumper jumper;
    Stretch stretches[BYTE_COUNT + 1]; // with one more for the end
} Tree;

static uint32_t cut_stretches(Stretch *stretches, const Branches *branches, uint32_t otherwise) {
    uint32_t count = 0;
    uint32_t weight = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        uint32_t target = otherwise;
        for (uint32_t i = 0; i < branches->count; i++) {
            target =
                byte_set_has(&branches->items[i].bytes, byte) ? branches->items[i].target : target;
        }
        if (count == 0 || stretches[count - 1].target != target) {
            stretches[count++] = (Stretch){byte, target, weight};
        }
        const bool is_printable = (byte > ' ' && byte <= '~') || byte == '\n' || byte == '\t';
        weight += target == otherwise ? WEIGHT_OF_RARE
                  : byte == ' '       ? WEIGHT_OF_BLANK
                  : is_printable      ? WEIGHT_OF_PRINTABLE
                                      : WEIGHT_OF_RARE;
    }
    stretches[count] = (Stretch){BYTE_COUNT, NONE, weight};
    return count;
}

// Mehlhorn's rule: the split that best halves the weight makes a tree that is nearly optimal.
static uint32_t split_of(const Stretch *stretches, uint32_t first, uint32_t end) {
    const uint32_t half = (stretches[first].weight_before + stretches[end].weight_before) / 2;
    uint32_t split = first + 1;
    while (split + 1 < end &&
           stretches[split].weight_before + stretches[split + 1].weight_before < 2 * half) {
        split++;
    }
    return split;
}

// NOLINTNEXTLINE(misc-no-recursion): each level halves the weight
static void print_tree(const Tree *self, uint32_t first, uint32_t end, int indent) {
    while (end - first > 1) {
        const uint32_t split = split_of(self->stretches, first, end);
        text_printf(self->body, "%*sif (c < ", indent, "");
        c_add_byte(self->body, self->stretches[split].low);
        if (split == first + 1) {
            text_add(self->body, ") { ");
            self->jumper.print(self->jumper.printer, self->stretches[first].target);
            close_brace(self->body);
        } else {
            text_add(self->body, ") {\n");
            print_tree(self, first, split, indent + 4);
            text_printf(self->body, "%*s}\n", indent, "");
        }
        first = split;
    }
    text_printf(self->body, "%*s", indent, "");
    self->jumper.print(self->jumper.printer, self->stretches[first].target);
}

void branches_print_first(Generator *generator, Text *body, const Branches *branches, Jumper jumper,
                          uint32_t otherwise) {
    if (branches->count < MANY_BRANCHES) {
        branches_print(generator, body, branches, jumper, otherwise);
        return;
    }
    Tree self = {.body = body, .jumper = jumper};
    print_tree(&self, 0, cut_stretches(self.stretches, branches, otherwise), 4);
}
