// An explanation as a textbook would work it.
#include "report/explain/explanation_report.h"

#include "base/slice.h"
#include "codegen/emit/templates.h"
#include "dfa/edges.h"
#include "report/explain/steps.h"

// The most states that are listed, that get a triangular table, and that stand for a longer list.
enum { MAX_LISTED = 100, MAX_TRIANGLE = 26, SAMPLE_SIZE = 12 };

// The most states of an NFA that get a button each.
enum { MAX_STEPPED = 1000 };

typedef struct {
    Arena *arena;
    const Explanation *explanation;
    const Proof *proof;
    Document document;
    bool is_listed;
    const Interner *class_names;
} Report;

#define SAY(report, ...) \
    document_paragraph(&(report)->document, arena_printf((report)->arena, __VA_ARGS__))

static const char *shown(const Report *self, Slice text) {
    return as_shown(self->arena, text);
}

static const char *name_of(const Report *self, uint32_t state) {
    return shown(self, interned(self->explanation->names, state));
}

static const char *number_text(const Report *self, uint32_t number) {
    return arena_printf(self->arena, "%u", number);
}

static void add_counts(Report *self) {
    const Explanation *explanation = self->explanation;
    const uint32_t given = explanation->nfa.nfa->state_count;
    Grid grid = grid_make(self->arena);
    grid.first_right_column = 1;
    GRID_ROW(&grid, "", "states");
    GRID_ROW(&grid, explanation->is_deterministic ? "DFA as given" : "NFA",
             number_text(self, given));
    GRID_ROW(&grid, "accessible, complete DFA", number_text(self, self->proof->dfa->state_count));
    GRID_ROW(&grid, "minimal, complete DFA",
             number_text(self, self->proof->minimal.dfa->state_count));
    document_grid(&self->document, &grid);
    if (!self->is_listed) {
        SAY(self, "This is a summary: the steps are shown in full for up to %d states.",
            MAX_LISTED);
    }
}

static void add_input(Report *self) {
    const Explanation *explanation = self->explanation;
    const IdVector *inaccessible = &explanation->inaccessible;
    document_heading(&self->document, explanation->is_deterministic ? "The DFA" : "The NFA");
    if (explanation->nfa.nfa->state_count <= MAX_LISTED) {
        SAY(self, "'>' marks a start state and '*' an accepting one.");
        document_automaton(&self->document, &explanation->nfa, "nfa");
    }
    Text names = {.arena = self->arena};
    add_state_set(&names, explanation->nfa.names,
                  (Ids){inaccessible->items, MIN(inaccessible->count, MAX_LISTED)});
    if (inaccessible->count == 0) {
        SAY(self, "No state is inaccessible.");
    } else {
        SAY(self,
            "Inaccessible states, which no string leads to, are removed first: %s, %u in all.",
            shown(self, text_slice(&names)), inaccessible->count);
    }
}

static void add_subsets(Report *self) {
    const Explanation *explanation = self->explanation;
    const uint32_t count = explanation->proof.dfa->state_count - explanation->proof.added_dead;
    const uint32_t given = explanation->nfa.nfa->state_count;
    document_heading(&self->document, "The accessible subsets");
    SAY(self,
        "A state of the DFA is the set of NFA states that a string can lead to, empty moves "
        "included. Of the %s subsets, %u are accessible and not empty.",
        given < 20 ? number_text(self, 1U << given) : arena_printf(self->arena, "2^%u", given),
        count);
    if (self->is_listed && !explanation->nfa.names) {
        Grid grid = grid_make(self->arena);
        GRID_ROW(&grid, "state", "subset");
        for (uint32_t state = 0; state < count; state++) {
            GRID_ROW(&grid, name_of(self, state),
                     shown(self, interned(explanation->subsets, state)));
        }
        document_grid(&self->document, &grid);
    }
}

static void add_dfa(Report *self, const Dfa *dfa, const Interner *names, const uint32_t *colours,
                    const char *kind) {
    const Diagram diagram = {.nfa = dfa_as_nfa(self->arena, dfa),
                             .names = names,
                             .rules = self->explanation->nfa.rules,
                             .colours = colours};
    document_automaton(&self->document, &diagram, kind);
}

static void add_accessible_dfa(Report *self) {
    const Proof *proof = self->proof;
    if (proof->added_dead) {
        SAY(self, "Missing moves go to a dead state, %s, which makes the DFA complete.",
            name_of(self, proof->dfa->state_count - 1));
    }
    const bool is_new = !self->explanation->is_deterministic || proof->added_dead ||
                        self->explanation->inaccessible.count > 0;
    if (self->is_listed && self->document.html) {
        SAY(self, "States of one colour turn out to be equivalent.");
    }
    if (self->is_listed && (is_new || self->document.html)) {
        add_dfa(self, proof->dfa, self->explanation->names, proof->minimal.state_of, "dfa");
    }
}

static const char *partition_text(const Report *self, const Blocks *blocks) {
    const Buckets members = buckets_by_key(self->arena, blocks->block_of,
                                           self->proof->dfa->state_count, blocks->block_count);
    Text text = {.arena = self->arena};
    for (uint32_t block = 0; block < blocks->block_count; block++) {
        text_add(&text, block > 0 ? " " : "");
        add_state_set(&text, self->explanation->names, bucket(&members, block));
    }
    Text escaped = {.arena = self->arena};
    text_add_escaped(&escaped, text_slice(&text), true);
    return escaped.data;
}

static void add_rounds(Report *self) {
    const MooreHistory *history = &self->proof->history;
    const uint32_t count = history->rounds.count;
    document_heading(&self->document, "Moore's rounds");
    SAY(self, "In the partition ≡k, two states share a block if no string of up to k symbols tells "
              "them apart. ≡0 parts the states by what they accept. Each round then splits the "
              "blocks whose states some symbol sends to different blocks.");
    Grid grid = grid_make(self->arena);
    GRID_ROW(&grid, "round", "blocks", self->is_listed ? "partition" : NULL);
    const uint32_t listed = self->is_listed ? count : MIN(count, 2 * SAMPLE_SIZE);
    for (uint32_t round = 0; round < listed; round++) {
        const Blocks *blocks = &history->rounds.items[round];
        GRID_ROW(&grid, arena_printf(self->arena, "≡%u", round),
                 number_text(self, blocks->block_count),
                 self->is_listed ? partition_text(self, blocks) : NULL);
    }
    document_grid(&self->document, &grid);
    if (history->is_stable) {
        SAY(self,
            "Round %u splits nothing, so the blocks of ≡%u are the classes of equivalent states.",
            count, count - 1);
    } else {
        SAY(self,
            "There are more than %u rounds. Hopcroft's algorithm finds the same classes without "
            "them.",
            count - 1);
    }
}

static void add_triangle(Report *self) {
    const Proof *proof = self->proof;
    const uint32_t count = proof->dfa->state_count;
    document_heading(&self->document, "The marking table");
    if (count > MAX_TRIANGLE || count == 1) {
        SAY(self, "It is drawn for 2 to %d states.%s", MAX_TRIANGLE,
            proof->is_detailed ? " --json lists the pairs." : "");
        return;
    }
    SAY(self, "A cell holds the round that marks the pair, and a shortest string that tells its "
              "states apart. '=' is a pair that is never marked: those states are equivalent.");
    Grid grid = grid_make(self->arena);
    for (uint32_t row = 0; row < count; row++) {
        GRID_ROW(&grid, row > 0 ? name_of(self, row) : "");
        for (uint32_t column = 0; column < (row > 0 ? row : count - 1); column++) {
            const uint32_t round = proof_round(proof, row, column);
            const char *mark =
                round == NONE
                    ? "="
                    : arena_printf(self->arena, "%u:%s", round,
                                   shown(self, proof_witness(self->arena, proof, row, column)));
            text_add(grid_cell(&grid), row > 0 ? mark : name_of(self, column));
        }
    }
    document_grid(&self->document, &grid);
}

static void add_quotient(Report *self) {
    const Dfa *minimal = self->proof->minimal.dfa;
    document_heading(&self->document, "The minimal DFA");
    SAY(self, "The quotient has a state for each class: %u in all.", minimal->state_count);
    if (self->is_listed) {
        add_dfa(self, minimal, self->class_names,
                ids_below(self->arena, minimal->state_count).items, "minimal");
    }
}

static void add_distinguishing_set(Report *self) {
    const Proof *proof = self->proof;
    const uint32_t count = proof->minimal.dfa->state_count;
    document_heading(&self->document, "Why no smaller DFA exists");
    SAY(self,
        "%s a distinguishing set: each string leads to a class of its own. For any two, the string "
        "that tells their classes apart is a suffix that the language treats differently after "
        "each. So no DFA can take both to one state, and by the Myhill–Nerode theorem every "
        "complete DFA for the language has at least %u states.",
        self->is_listed || count <= SAMPLE_SIZE ? "This is" : "This is the beginning of", count);
    Grid grid = grid_make(self->arena);
    GRID_ROW(&grid, "string", "leads to");
    for (uint32_t state = 0; state < (self->is_listed ? count : MIN(count, SAMPLE_SIZE)); state++) {
        GRID_ROW(&grid,
                 shown(self, path_text(self->arena, proof->dfa->alphabet, &proof->paths, state)),
                 shown(self, interned(self->class_names, state)));
    }
    document_grid(&self->document, &grid);
}

static void add_pumping(Report *self) {
    const Pumping *pumping = &self->explanation->pumping;
    document_heading(&self->document, "Pumping");
    if (!pumping->exists) {
        SAY(self, "The language is finite, so there is nothing to pump.");
        return;
    }
    SAY(self,
        "The pumping length is %u: an accepted string at least that long passes some state twice. "
        "For this one, y is such a loop, so xyᵏz is accepted for every k.",
        pumping->length);
    Grid grid = grid_make(self->arena);
    GRID_ROW(&grid, "x", "y", "z");
    GRID_ROW(&grid, shown(self, pumping->x), shown(self, pumping->y), shown(self, pumping->z));
    document_grid(&self->document, &grid);
}

Slice explanation_report(Arena *arena, const Explanation *explanation, bool html,
                         Painter *painter) {
    const Proof *proof = &explanation->proof;
    Report self = {arena,
                   explanation,
                   proof,
                   document_begin(arena, explanation->title, html, painter),
                   proof->dfa->state_count <= MAX_LISTED,
                   class_names(arena, explanation->names, &proof->minimal)};
    const bool steps = html && self.is_listed && explanation->nfa.nfa->state_count <= MAX_STEPPED;
    if (steps) {
        document_add_lines(&self.document, template_stepper_html);
    }
    add_counts(&self);
    add_input(&self);
    if (!explanation->is_deterministic) {
        add_subsets(&self);
    }
    add_accessible_dfa(&self);
    add_rounds(&self);
    add_triangle(&self);
    add_quotient(&self);
    add_distinguishing_set(&self);
    add_pumping(&self);
    if (steps) {
        text_printf(&self.document.output,
                    "<script type=\"application/json\" id=\"data\">%s</script>\n<script>\n",
                    steps_json(arena, explanation, self.class_names));
        document_add_lines(&self.document, template_stepper_js);
        text_add(&self.document.output, "</script>\n");
    }
    return document_end(&self.document);
}
