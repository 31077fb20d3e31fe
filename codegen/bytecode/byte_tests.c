// A painter's algorithm in reverse: targets with few bytes go first, and a later range may span the
// bytes that earlier ones took. So [^"\\] takes three tests, of which the last is for all bytes.
#include "codegen/bytecode/byte_tests.h"

typedef struct {
    Arena *arena;
    const uint32_t *row;
    const uint32_t *base;
    bool is_settled[BYTE_COUNT];
    ByteTests tests;
} Painter;

static bool needs_test(const Painter *self, uint32_t byte) {
    return !self->is_settled[byte] && self->row[byte] != (self->base ? self->base[byte] : NONE);
}

static void paint(Painter *self, uint32_t target) {
    for (uint32_t low = 0; low < BYTE_COUNT; low++) {
        if (self->row[low] != target || !needs_test(self, low)) {
            continue;
        }
        uint32_t high = low;
        for (uint32_t byte = low;
             byte < BYTE_COUNT && (self->is_settled[byte] || self->row[byte] == target); byte++) {
            high = needs_test(self, byte) ? byte : high;
        }
        PUSH(self->arena, &self->tests, (ByteTest){low, high - low + 1, target});
        for (uint32_t byte = low; byte <= high; byte++) {
            self->is_settled[byte] = true;
        }
    }
}

ByteTests tests_for_row(Arena *arena, const uint32_t *row, const uint32_t *base, bool folds) {
    Painter self = {.arena = arena, .row = row, .base = base};
    struct {
        uint32_t target;
        uint32_t size;
    } targets[BYTE_COUNT];
    uint32_t count = 0;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        self.is_settled[byte] = folds && byte >= 'A' && byte <= 'Z';
        if (needs_test(&self, byte)) {
            uint32_t i = count;
            while (i > 0 && targets[i - 1].target != row[byte]) {
                i--;
            }
            if (i == 0) {
                targets[count].target = row[byte];
                targets[count].size = 0;
                i = ++count;
            }
            targets[i - 1].size++;
        }
    }
    while (count > 0) {
        uint32_t least = 0;
        for (uint32_t i = 1; i < count; i++) {
            least = targets[i].size < targets[least].size ? i : least;
        }
        paint(&self, targets[least].target);
        for (count--; least < count; least++) {
            targets[least] = targets[least + 1];
        }
    }
    return self.tests;
}
