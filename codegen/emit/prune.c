// Templates bring whole families of helpers, of which one file needs few. The code is cut into its
// top-level items, and those are kept that the public ones lead to, as a linker keeps sections.
#include "codegen/emit/prune.h"

#include "base/graphs/graph.h"
#include "base/interner.h"
#include "codegen/emit/arrays.h"
#include "frontend/flex/c_code.h"

#include <string.h>

typedef enum { ITEM_PLAIN, ITEM_ROOT, ITEM_IF, ITEM_GUARD, ITEM_ELSE, ITEM_ENDIF } ItemKind;

typedef struct {
    ItemKind kind;
    Slice lead; // the comments and blank lines before it
    Slice text;
    uint32_t condition; // the #if around it, or its own for an #else or an #endif; or NONE
    uint32_t first_mention;
    uint32_t mention_end;
} Item;

typedef struct {
    Slice token;
    uint32_t word;
} Mention;

// The nodes of the graph are the items, and after room for those the private words.
typedef struct {
    Arena *arena;
    VECTOR(Item) items;
    uint32_t condition;
    Interner words;
    VECTOR(Mention) mentions; // of those words, in order
    Arcs definitions;         // from a word to an item
} Pruner;

static Slice between(const char *first, const char *end) {
    return (Slice){first, (size_t)(end - first)};
}

static bool is_private(Slice word) {
    return slice_starts_with(word, "mdfa_") || slice_starts_with(word, "MDFA_");
}

static void note_definition(Pruner *self, uint32_t word) {
    arcs_add(self->arena, &self->definitions, word, self->items.count);
}

static void note_word(Pruner *self, Slice token, bool defines) {
    if (is_private(token)) {
        PUSH(self->arena, &self->mentions, (Mention){token, intern(&self->words, token)});
        if (defines) {
            note_definition(self, LAST(&self->mentions).word);
        }
    }
}

// Reads up to the newline. An #include goes with its condition.
static ItemKind read_directive(Pruner *self, Slice *rest) {
    Slice verb = {0};
    Slice token;
    uint32_t count = 0;
    for (CToken kind; (kind = c_next_token(rest, &token)) != C_END && kind != C_NEWLINE;) {
        verb = kind == C_WORD && count == 0 ? token : verb;
        if (kind == C_WORD && count++ == 1 && slice_equals(verb, "ifndef") && is_private(token)) {
            verb = token;
        } else if (kind == C_WORD) {
            note_word(self, token, count == 2 && slice_equals(verb, "define"));
        }
    }
    return is_private(verb)                ? ITEM_GUARD
           : slice_starts_with(verb, "if") ? ITEM_IF
           : slice_equals(verb, "endif")   ? ITEM_ENDIF
           : slice_equals(verb, "define")  ? ITEM_PLAIN
           : slice_equals(verb, "pragma")  ? ITEM_ROOT
           : self->condition != NONE       ? ITEM_ELSE
                                           : ITEM_ROOT;
}

typedef struct {
    int braces;
    int parentheses;
    bool is_typedef;
    bool is_enum;
    bool is_function;
    bool has_name;
    Slice name;
    char previous;
} Declaration;

// A declaration's name is the last word before its first bracket or '='; and a type's, the last of
// all.
static void take_token(Pruner *self, Declaration *read, CToken kind, Slice token) {
    const char first = token.data[0];
    if (kind == C_WORD) {
        const bool is_outer = read->braces == 0 && read->parentheses == 0;
        read->is_typedef |= is_outer && slice_equals(token, "typedef");
        read->is_enum |= is_outer && slice_equals(token, "enum");
        read->name = is_outer && !read->has_name && is_private(token) ? token : read->name;
        note_word(self, token,
                  read->is_enum && read->braces == 1 &&
                      (read->previous == '{' || read->previous == ','));
    }
    read->has_name |=
        !read->is_typedef && read->braces == 0 && (first == '(' || first == '[' || first == '=');
    read->is_function |= first == '{' && read->braces == 0 && read->previous == ')';
    read->braces += (first == '{') - (first == '}');
    read->parentheses += (first == '(') - (first == ')');
    read->previous = first;
}

static ItemKind read_declaration(Pruner *self, Slice *rest) {
    const bool is_root = !is_private(*rest) && !slice_starts_with(*rest, "static") &&
                         !slice_starts_with(*rest, "typedef") && !slice_starts_with(*rest, "enum");
    const bool is_spelled = slice_starts_with(*rest, SPELLED_OPENING);
    Declaration read = {0};
    bool is_over = false;
    Slice token;
    for (CToken kind;
         (kind = c_next_token(rest, &token)) != C_END && !(is_over && kind == C_NEWLINE);) {
        if (kind != C_BLANK && kind != C_NEWLINE) {
            take_token(self, &read, kind, token);
            is_over = read.braces == 0 &&
                      (read.previous == ';' || (read.previous == '}' && read.is_function));
        }
        if (kind == C_OPEN_BRACE && is_spelled && read.has_name && read.braces == 2) {
            *rest = slice_from(*rest, (size_t)(strstr(rest->data, SPELLED_CLOSING) - rest->data));
        } else if (kind == C_OPEN_BRACE && !read.is_function) {
            *rest = slice_from(*rest, strspn(rest->data, "0123456789, \n")); // a table's numbers
        }
    }
    if (!is_root && read.name.size > 0) {
        note_definition(self, intern(&self->words, read.name));
    }
    return is_root ? ITEM_ROOT : ITEM_PLAIN;
}

static void read_items(Pruner *self, Slice rest) {
    while (rest.size > 0) {
        const char *lead = rest.data;
        Slice token;
        CToken kind = C_BLANK;
        for (Slice next = rest;
             (kind = c_next_token(&next, &token)) == C_BLANK || kind == C_NEWLINE;) {
            rest = next;
        }
        if (kind == C_END) {
            return;
        }
        Item item = {.lead = between(lead, rest.data),
                     .condition = self->condition,
                     .first_mention = self->mentions.count};
        item.kind = (rest.data[0] == '#' ? read_directive : read_declaration)(self, &rest);
        item.text = between(token.data, rest.data);
        item.mention_end = self->mentions.count;
        self->condition = item.kind == ITEM_IF || item.kind == ITEM_GUARD ? self->items.count
                          : item.kind == ITEM_ENDIF && item.condition < self->items.count
                              ? self->items.items[item.condition].condition
                              : self->condition;
        PUSH(self->arena, &self->items, item);
    }
}

static const bool *find_kept(Pruner *self) {
    const uint32_t first_word = self->items.count;
    const uint32_t count = first_word + interner_count(&self->words);
    bool *is_kept = NEW_ARRAY(self->arena, bool, count);
    Arcs arcs = {0};
    for (uint32_t i = 0; i < self->definitions.sources.count; i++) {
        arcs_add(self->arena, &arcs, first_word + self->definitions.sources.items[i],
                 self->definitions.targets.items[i]);
    }
    for (uint32_t id = 0; id < self->items.count; id++) {
        const Item *item = &self->items.items[id];
        is_kept[id] = item->kind == ITEM_ROOT;
        for (uint32_t i = item->first_mention; i < item->mention_end; i++) {
            arcs_add(self->arena, &arcs, id, first_word + self->mentions.items[i].word);
        }
        if (item->condition != NONE) {
            arcs_add(self->arena, &arcs, id, item->condition);
        }
        if (item->kind == ITEM_ELSE || item->kind == ITEM_ENDIF) {
            arcs_add(self->arena, &arcs, item->condition, id);
        }
    }
    const Buckets successors = graph_of_arcs(self->arena, &arcs, count);
    mark_reachable(self->arena, &successors, is_kept, count);
    return is_kept;
}

// By word: its new name, or NULL.
static const char **new_names(const Pruner *self, const char *name) {
    const char **names = NEW_ARRAY(self->arena, const char *, interner_count(&self->words));
    const char *own = arena_printf(self->arena, "mdfa_%s_", name);
    for (uint32_t i = 0; i < self->definitions.sources.count; i++) {
        const uint32_t id = self->definitions.sources.items[i];
        const Slice word = interned(&self->words, id);
        const char *renamed = arena_printf(self->arena, "%.5s%s_%.*s", word.data, name,
                                           SLICE_ARGUMENTS(slice_from(word, strlen("mdfa_"))));
        names[id] = slice_starts_with(word, own) ? NULL
                    : interner_has(&self->words, slice_of(renamed))
                        ? arena_printf(self->arena, "%s_base", renamed)
                        : renamed;
    }
    return names;
}

static void add_renamed(Text *output, const Pruner *self, const char **names, const Item *item) {
    const char *copied = item->text.data;
    for (uint32_t i = item->first_mention; i < item->mention_end; i++) {
        const Mention mention = self->mentions.items[i];
        if (names[mention.word]) {
            text_add_slice(output, between(copied, mention.token.data));
            text_add(output, names[mention.word]);
            copied = mention.token.data + mention.token.size;
        }
    }
    text_add_slice(output, between(copied, item->text.data + item->text.size));
}

Pruned prune(Arena *arena, Slice code, const char *name) {
    Arena *scratch = arena_child(arena);
    Pruner self = {.arena = scratch, .condition = NONE, .words = interner_make(scratch)};
    read_items(&self, code);
    const bool *is_kept = find_kept(&self);
    const char **names = new_names(&self, name);
    Text output = {.arena = arena};
    Pruned pruned = {0};
    bool owes_blank = false; // one that stood before something left out
    for (uint32_t id = 0; id < self.items.count; id++) {
        const Item *item = &self.items.items[id];
        const bool has_blank = slice_starts_with(item->lead, "\n");
        const bool is_guard =
            item->kind == ITEM_GUARD ||
            (item->kind == ITEM_ENDIF && self.items.items[item->condition].kind == ITEM_GUARD);
        owes_blank = owes_blank || has_blank;
        if (is_kept[id] && (!is_guard || slice_trim(item->lead).size > has_blank)) {
            const bool continues =
                item->kind == ITEM_ELSE || (item->kind == ITEM_ENDIF && !is_guard);
            text_add(&output, owes_blank && !continues && output.size > 0 ? "\n" : "");
            text_add_slice(&output, slice_from(item->lead, has_blank));
            if (!is_guard) {
                add_renamed(&output, &self, names, item);
            }
            const bool needs_vectors =
                item->condition != NONE &&
                slice_starts_with(self.items.items[item->condition].text, "#if MDFA_WIDTH");
            *(needs_vectors ? &pruned.vector_bytes : &pruned.table_bytes) +=
                c_array_bytes(item->text);
            owes_blank = false;
        }
    }
    arena_destroy(scratch);
    pruned.code = text_slice(&output);
    return pruned;
}
