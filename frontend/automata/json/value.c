#include "frontend/automata/json/value.h"

#include "base/interner.h"
#include "frontend/encoding.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Arena *scratch;
    const Source *source;
    bool escapes_bytes;
    Slice rest;
    Slice token;
    int kind;            // of the token
    VECTOR(Json) values; // each open container, and after it what it has so far
    IdVector open;       // their places there
} Parser;

bool is_json(Slice text) {
    Slice token;
    int kind = json_next_token(&text, &token);
    if ((kind == '[' ? json_next_token(&text, &token) : kind) != '{') {
        return false;
    }
    kind = json_next_token(&text, &token);
    return kind == JSON_STRING || kind == JSON_BAD_STRING || kind == '\'' ||
           (kind == '}' && json_next_token(&text, &token) == JSON_END);
}

static _Noreturn void refuse(const Parser *self, Slice place, const char *reason) {
    fail_at(self->arena, self->source, source_span(self->source, place),
            "this is not valid JSON: %s", reason);
}

static void advance(Parser *self) {
    self->kind = json_next_token(&self->rest, &self->token);
    if (self->kind == JSON_BAD_STRING) {
        refuse(self, (Slice){self->rest.data, 0},
               self->rest.data[0] == '\\' ? "an invalid escape, or half of a surrogate pair"
                                          : "expected '\"' to close the string on its line");
    }
}

static uint32_t take_code_unit(Slice *rest) {
    const char digits[] = {rest->data[2], rest->data[3], rest->data[4], rest->data[5], '\0'};
    *rest = slice_from(*rest, 6);
    return (uint32_t)strtoul(digits, NULL, 16);
}

static void take_escape(const Parser *self, Text *text, Slice *rest) {
    static const char letters[] = "\"\\/bfnrt";
    if (rest->data[1] != 'u') {
        text_add_byte(text, "\"\\/\b\f\n\r\t"[strchr(letters, rest->data[1]) - letters]);
        *rest = slice_from(*rest, 2);
        return;
    }
    const uint32_t unit = take_code_unit(rest);
    if (unit >> 11 == 0xD800 >> 11) {
        text_add_character(text, 0x10000 + (unit % 0x400 << 10) + take_code_unit(rest) % 0x400);
    } else if (self->escapes_bytes && unit <= UINT8_MAX) {
        text_add_byte(text, (char)unit);
    } else {
        text_add_character(text, unit);
    }
}

static Slice string_content(const Parser *self) {
    Slice rest = slice_between(self->token, 1, self->token.size - 1);
    if (!memchr(rest.data, '\\', rest.size)) {
        return rest;
    }
    Text text = {.arena = self->arena};
    while (rest.size > 0) {
        if (rest.data[0] == '\\') {
            take_escape(self, &text, &rest);
        } else {
            text_add_byte(&text, rest.data[0]);
            rest = slice_from(rest, 1);
        }
    }
    return text_slice(&text);
}

// 100, 100.0 and 1e2 are all "100". No digit is lost, as it would be in a double.
static Slice number_spelling(const Parser *self) {
    enum { MOST_ZEROS = 30 };
    const Slice token = self->token;
    if (slice_count(token, "-.eE") == 0) {
        return token;
    }
    Text digits = {.arena = self->scratch};
    size_t size = 0;
    while (size < token.size && (token.data[size] | 0x20) != 'e') {
        size++;
    }
    long long exponent = size < token.size ? strtoll(token.data + size + 1, NULL, 10) : 0;
    exponent = MAX(MIN(exponent, INT64_MAX / 2), INT64_MIN / 2);
    for (size_t i = token.data[0] == '-', is_fraction = 0; i < size; i++) {
        exponent -= (long long)is_fraction;
        is_fraction |= token.data[i] == '.';
        if (token.data[i] != '.' && (token.data[i] != '0' || digits.size > 0)) {
            text_add_byte(&digits, token.data[i]);
        }
    }
    for (; digits.size > 0 && digits.data[digits.size - 1] == '0'; exponent++) {
        text_set_size(&digits, digits.size - 1);
    }
    static const char zeros[] = "000000000000000000000000000000";
    const char *sign = token.data[0] == '-' ? "-" : "";
    const long long whole = (long long)digits.size + exponent; // digits before the point
    return slice_of(digits.size == 0 ? "0"
                    : exponent > MOST_ZEROS || whole < -MOST_ZEROS
                        ? arena_printf(self->arena, "%s%se%lld", sign, digits.data, exponent)
                    : exponent >= 0 ? arena_printf(self->arena, "%s%s%.*s", sign, digits.data,
                                                   (int)exponent, zeros)
                    : whole > 0     ? arena_printf(self->arena, "%s%.*s.%s", sign, (int)whole,
                                                   digits.data, digits.data + whole)
                                : arena_printf(self->arena, "%s0.%.*s%s", sign, (int)-whole, zeros,
                                               digits.data));
}

static bool is_in(const Parser *self, JsonKind container) {
    return self->open.count > 0 && self->values.items[LAST(&self->open)].kind == container;
}

// Takes a scalar or the opening of a container, and in an object the key before it.
static void take_value(Parser *self) {
    Json value = {0};
    if (is_in(self, JSON_OBJECT)) {
        if (self->kind != JSON_STRING) {
            refuse(self, self->token, "expected a key in double quotes, or '}'");
        }
        value.key = string_content(self);
        advance(self);
        if (self->kind != ':') {
            refuse(self, self->token, "expected ':'");
        }
        advance(self);
    }
    if (self->kind == '[' || self->kind == '{') {
        PUSH(self->scratch, &self->open, self->values.count);
    } else if (self->kind < JSON_NULL || self->kind > JSON_STRING) {
        refuse(self, self->token, "expected a value");
    }
    value.kind = self->kind == '['   ? JSON_ARRAY
                 : self->kind == '{' ? JSON_OBJECT
                                     : (JsonKind)self->kind;
    value.text = value.kind == JSON_STRING   ? string_content(self)
                 : value.kind == JSON_NUMBER ? number_spelling(self)
                                             : self->token;
    PUSH(self->scratch, &self->values, value);
    advance(self);
}

static void refuse_repeated_keys(const Parser *self, const Json *object) {
    Arena *scratch = arena_child(self->scratch);
    Interner keys = interner_make(scratch);
    for (uint32_t i = 0; i < object->count; i++) {
        const Slice key = object->items[i].key;
        const bool is_in_source =
            (uintptr_t)key.data - (uintptr_t)self->source->text.data <= self->source->text.size;
        if (intern(&keys, key) < i) {
            refuse(self, is_in_source ? key : self->token,
                   arena_printf(scratch, "duplicate object key \"%s\"", abbreviate(scratch, key)));
        }
    }
    arena_destroy(scratch);
}

static void close_container(Parser *self) {
    const uint32_t first = POP(&self->open) + 1;
    Json *container = &self->values.items[first - 1];
    container->count = self->values.count - first;
    container->items = arena_copy(self->scratch, container + 1, container->count, sizeof(Json));
    self->values.count = first;
    if (container->kind == JSON_OBJECT) {
        refuse_repeated_keys(self, container);
    }
    advance(self);
}

const Json *json_parse(Arena *arena, Arena *scratch, const Source *source, bool escapes_bytes) {
    Parser self = {.arena = arena,
                   .scratch = scratch,
                   .source = source,
                   .escapes_bytes = escapes_bytes,
                   .rest = source->text};
    source_require_utf8(arena, source, source_whole(source), "");
    advance(&self);
    for (take_value(&self); self.open.count > 0;) {
        const int closing = is_in(&self, JSON_OBJECT) ? '}' : ']';
        const bool is_first = self.values.count == LAST(&self.open) + 1;
        const bool has_comma = self.kind == ',';
        if (has_comma) {
            advance(&self);
        }
        if (self.kind == closing) {
            close_container(&self);
        } else if (has_comma != is_first) {
            take_value(&self);
        } else {
            refuse(&self, self.token,
                   is_first ? "a comma stands before the first item"
                            : arena_printf(scratch, "expected ',' or '%c'", closing));
        }
    }
    if (self.kind != JSON_END) {
        refuse(&self, self.token, "expected the end of the file");
    }
    return self.values.items;
}

const Json *json_member(const Json *object, const char *key) {
    FOR_EACH_JSON (member, object, JSON_OBJECT) {
        if (slice_equals(member->key, key)) {
            return member;
        }
    }
    return NULL;
}

uint32_t json_natural(const Json *value) {
    return json_is(value, JSON_NUMBER) ? slice_number(value->text) : NONE;
}
