// JSON as a tree in an arena. It may have the comments and trailing commas that people write.
//
// Jansson cannot serve: a failed allocation can change what it reads, its allocator is global, and
// it recurses as deep as the text nests.
#ifndef FRONTEND_AUTOMATA_JSON_VALUE_H
#define FRONTEND_AUTOMATA_JSON_VALUE_H

#include "base/failure.h"

typedef enum {
    JSON_NULL,
    JSON_FALSE,
    JSON_TRUE,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} JsonKind;

// The slices lie in the source where they can.
typedef struct Json {
    JsonKind kind;
    uint32_t count; // of an array's items or an object's members
    const struct Json *items;
    Slice key;  // if it is a member
    Slice text; // a string's content; a number, with one spelling for each value; else its first
                // token
} Json;

// Beside these, a token is the JsonKind of a scalar, or a punctuation mark.
enum { JSON_END = -1, JSON_BAD_STRING = -2, JSON_UNKNOWN = -3 };

// Takes a token off the front of `rest`, which a NUL must follow. It is in tokens.re.
int json_next_token(Slice *rest, Slice *token);

// Whether the text begins as an object does, or a list of them.
bool is_json(Slice text);

// With `escapes_bytes`, \u0080 to \u00ff are bytes and not characters. The tree is in `scratch`,
// and its slices are in `arena` or in the source.
const Json *json_parse(Arena *arena, Arena *scratch, const Source *source, bool escapes_bytes);

// These take NULL too, and give 0 or NULL for a value of another kind.

static inline bool json_is(const Json *value, JsonKind kind) {
    return value && value->kind == kind;
}

static inline uint32_t json_length(const Json *array) {
    return json_is(array, JSON_ARRAY) ? array->count : 0;
}

static inline const Json *json_item(const Json *array, uint32_t index) {
    return index < json_length(array) ? &array->items[index] : NULL;
}

static inline Slice json_string(const Json *value) {
    return json_is(value, JSON_STRING) ? value->text : (Slice){"", 0};
}

const Json *json_member(const Json *object, const char *key);

// NONE unless it is a whole number of at most 31 bits.
uint32_t json_natural(const Json *value);

#define FOR_EACH_JSON(child, parent, parent_kind)                                   \
    for (const Json *child = json_is(parent, parent_kind) ? (parent)->items : NULL; \
         (child) && (child) < (parent)->items + (parent)->count; (child)++)

#endif
