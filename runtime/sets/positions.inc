// Whether an NFA matches, by a bit for each position. pipeline/sets/positions.c has the idea.
#ifndef MDFA_POSITIONS
#define MDFA_POSITIONS
/* The code opens as a detector's does, but its first byte says whether it is anchored, and its
   starts are the address of its tables and then that of a list for each entry.

   The tables are the number of words; the addresses of their records and of the rows; the last
   symbol that differs from the one before (1); and the class of each up to that (1). A class's row
   has whether a match can start (1), and for each word the numbers of two masks (1 each): of the
   positions that take the class, and of those with a jump to one that does. */
enum { MDFA_AT_RECORDS = 3, MDFA_AT_ROWS = 6, MDFA_AT_LAST_SYMBOL = 9, MDFA_AT_CLASSES = 10 };

/* A word's record has its positions that the next one follows (8) and that follow themselves (8),
   and the addresses of its two kinds of masks (8 each) and of its jumps. */
enum { MDFA_AT_LOOPS = 8, MDFA_AT_MASKS = 16, MDFA_AT_JUMPS = 22, MDFA_RECORD_SIZE = 25 };
enum { MDFA_TAKERS, MDFA_JUMPERS };

/* A jump is the positions of its word that share it (8), its size, and a list. An item of a list is
   these flags (1), a word, the positions in that word that follow (8), and perhaps an assertion
   (4). */
enum { MDFA_IS_ASSERTION = 4, MDFA_IS_HUB = 8, MDFA_IS_MATCH = 16, MDFA_IS_LAST = 32 };
enum { MDFA_ITEM_SIZE = 12 };

/* The caller gives the room. */
typedef struct {
    uint32_t *lists; /* two for each word, and one for each hub */
    uint64_t *words; /* two for each word */
} mdfa_room;

typedef struct {
    uint64_t *words;
    uint32_t *busy; /* the words that are not 0 */
    size_t count;
} mdfa_positions;

typedef struct {
    const uint8_t *code;
    const uint8_t *records;
    mdfa_positions now; /* those that took the last symbol */
    mdfa_positions next;
    uint32_t *hubs; /* that wait to be followed */
    size_t hub_count;
    const uint8_t *row;  /* of the next symbol */
    mdfa_reader *reader; /* stands before that */
    int has_matched;
} mdfa_simulation;

MDFA_ALWAYS_INLINE mdfa_simulation mdfa_simulation_of(const uint8_t *code, const uint8_t *tables,
                                                      mdfa_room room, mdfa_reader *reader) {
    const size_t width = mdfa_operand(tables);
    const mdfa_simulation run = {code,
                                 code + mdfa_operand(tables + MDFA_AT_RECORDS),
                                 {room.words, room.lists, 0},
                                 {room.words + width, room.lists + width, 0},
                                 room.lists + 2 * width,
                                 0,
                                 NULL,
                                 reader,
                                 0};
    for (size_t i = 0; i < 2 * width; i++) {
        room.words[i] = 0;
    }
    return run;
}

MDFA_ALWAYS_INLINE const uint8_t *mdfa_row_of(const uint8_t *code, const uint8_t *tables,
                                              unsigned symbol) {
    const unsigned last = tables[MDFA_AT_LAST_SYMBOL];
    return code + mdfa_operand(tables + MDFA_AT_ROWS) +
           (2 * mdfa_operand(tables) + 1) *
               tables[MDFA_AT_CLASSES + (symbol < last ? symbol : last)];
}

MDFA_ALWAYS_INLINE uint64_t mdfa_mask_of(const mdfa_simulation *run, const uint8_t *row,
                                         size_t word, size_t kind) {
    const uint8_t *record = run->records + MDFA_RECORD_SIZE * word;
    return mdfa_word_8(run->code + mdfa_operand(record + MDFA_AT_MASKS + 3 * kind) +
                       8 * (size_t)row[1 + 2 * word + kind]);
}

/* Keeps those that take the next symbol. */
MDFA_ALWAYS_INLINE void mdfa_offer(mdfa_simulation *run, size_t word, uint64_t positions) {
    const uint64_t known = run->next.words[word];
    const uint64_t takers = positions & mdfa_mask_of(run, run->row, word, MDFA_TAKERS);
    run->next.words[word] = known | takers;
    if (known == 0 && takers != 0) {
        run->next.busy[run->next.count++] = (uint32_t)word;
    }
}

MDFA_OUTLINE int mdfa_holds(const uint8_t *assertion, mdfa_cursor text, mdfa_cursor p,
                            mdfa_cursor end) {
    return (int)(mdfa_word_4(assertion) >>
                     (mdfa_side_before(text, p) * MDFA_SIDES + mdfa_side_after(p, end)) &
                 1);
}

/* A hub takes every symbol, so its bit tells that it has been reached in this step. */
MDFA_ALWAYS_INLINE void mdfa_follow_list(mdfa_simulation *run, const uint8_t *item) {
    const mdfa_reader *reader = run->reader;
    for (unsigned kind = 0; kind < MDFA_IS_LAST;
         item += MDFA_ITEM_SIZE + (kind & MDFA_IS_ASSERTION)) {
        kind = item[0];
        if (!(kind & MDFA_IS_ASSERTION) ||
            mdfa_holds(item + MDFA_ITEM_SIZE, reader->text, reader->p, reader->end)) {
            const size_t word = mdfa_operand(item + 1);
            const uint64_t positions = mdfa_word_8(item + 4);
            if ((kind & MDFA_IS_HUB) && !(run->next.words[word] & positions)) {
                run->hubs[run->hub_count++] = (uint32_t)(64 * word + mdfa_lowest_bit(positions));
            }
            run->has_matched |= (kind & MDFA_IS_MATCH) != 0;
            mdfa_offer(run, word, positions);
        }
    }
}

MDFA_ALWAYS_INLINE void mdfa_follow_jumps(mdfa_simulation *run, size_t word, uint64_t jumpers) {
    const uint8_t *record = run->records + MDFA_RECORD_SIZE * word;
    for (const uint8_t *jump = run->code + mdfa_operand(record + MDFA_AT_JUMPS); jumpers != 0;
         jump += mdfa_operand(jump + 8)) {
        if (jumpers & mdfa_word_8(jump)) {
            jumpers &= ~mdfa_word_8(jump);
            mdfa_follow_list(run, jump + 8 + 3);
        }
    }
}

/* Mostly all threads are in one word, and none jumps or starts. This takes the symbols for which
 * that holds. */
MDFA_ALWAYS_INLINE mdfa_cursor mdfa_glide(mdfa_simulation *run, const uint8_t *tables,
                                          const mdfa_decoder *decoder, mdfa_cursor p) {
    const size_t word = (size_t)run->now.busy[0];
    const uint8_t *record = run->records + MDFA_RECORD_SIZE * word;
    const uint64_t shifts = mdfa_word_8(record);
    const uint64_t loops = mdfa_word_8(record + MDFA_AT_LOOPS);
    const mdfa_cursor end = run->reader->end;
    uint64_t bits = run->now.words[word];
    for (mdfa_cursor next = p; p != end; p = next) {
        const uint8_t *row = mdfa_row_of(run->code, tables, mdfa_take_symbol(decoder, &next, end));
        const uint64_t moved =
            ((bits & shifts) << 1 | (bits & loops)) & mdfa_mask_of(run, row, word, MDFA_TAKERS);
        if (moved == 0 ||
            ((bits & mdfa_mask_of(run, row, word, MDFA_JUMPERS)) | bits >> 63 | row[0]) != 0) {
            break;
        }
        bits = moved;
    }
    run->now.words[word] = bits;
    return p;
}

/* Moves all threads over the symbol of the row. */
MDFA_ALWAYS_INLINE void mdfa_simulation_step(mdfa_simulation *run) {
    const mdfa_positions spent = run->now;
    for (size_t i = 0; i < spent.count; i++) {
        const size_t word = (size_t)spent.busy[i];
        const uint8_t *record = run->records + MDFA_RECORD_SIZE * word;
        const uint64_t bits = spent.words[word];
        const uint64_t shifting = bits & mdfa_word_8(record);
        const uint64_t jumpers = bits & mdfa_mask_of(run, run->row, word, MDFA_JUMPERS);
        spent.words[word] = 0;
        mdfa_offer(run, word, shifting << 1 | (bits & mdfa_word_8(record + MDFA_AT_LOOPS)));
        if (MDFA_UNLIKELY(shifting >> 63)) {
            mdfa_offer(run, word + 1, 1);
        }
        if (jumpers != 0) {
            mdfa_follow_jumps(run, word, jumpers);
        }
    }
    while (MDFA_UNLIKELY(run->hub_count > 0)) {
        const size_t hub = (size_t)run->hubs[--run->hub_count];
        mdfa_follow_jumps(run, hub / 64, (uint64_t)1 << hub % 64);
    }
    run->now.words = run->next.words;
    run->now.busy = run->next.busy;
    run->now.count = run->next.count;
    run->next.words = spent.words;
    run->next.busy = spent.busy;
    run->next.count = 0;
}
#endif
