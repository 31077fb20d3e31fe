#include "frontend/pattern/named_sets.h"

#include "frontend/alphabet.h"

#include <string.h>
#include <unictype.h>

typedef struct {
    const char *name;
    Slice bounds; // the first and last byte of each range
} AsciiClass;

#define BOUNDS(literal) \
    { literal, sizeof(literal) - 1 }

static const AsciiClass posix_classes[] = {
    {"alnum", BOUNDS("09AZaz")},
    {"alpha", BOUNDS("AZaz")},
    {"ascii", BOUNDS("\0\177")},
    {"blank", BOUNDS("\t\t  ")},
    {"digit", BOUNDS("09")},
    {"cntrl", BOUNDS("\0\037\177\177")},
    {"graph", BOUNDS("!~")},
    {"lower", BOUNDS("az")},
    {"print", BOUNDS(" ~")},
    {"punct", BOUNDS("!/:@[`{~")},
    {"space", BOUNDS("\t\r  ")},
    {"upper", BOUNDS("AZ")},
    {"word", BOUNDS("09AZ__az")},
    {"xdigit", BOUNDS("09AFaf")},
    {NULL, {NULL, 0}},
};

static const AsciiClass perl_classes[] = {
    {"d", BOUNDS("09")},       {"h", BOUNDS("\t\t  ")}, {"s", BOUNDS("\t\n\f\r  ")},
    {"w", BOUNDS("09AZ__az")}, {NULL, {NULL, 0}},
};

static bool add_ascii_class(Arena *arena, RangeVector *set, const AsciiClass *entry, Slice name) {
    while (entry->name && !slice_equals(name, entry->name)) {
        entry++;
    }
    for (size_t i = 0; i < entry->bounds.size; i += 2) {
        ranges_add(arena, set, (uint32_t)entry->bounds.data[i],
                   (uint32_t)entry->bounds.data[i + 1]);
    }
    return entry->name != NULL;
}

bool add_posix_class(Arena *arena, RangeVector *set, Slice name) {
    return add_ascii_class(arena, set, posix_classes, name);
}

bool add_perl_class(Arena *arena, RangeVector *set, char letter) {
    return add_ascii_class(arena, set, perl_classes, (Slice){&letter, 1});
}

// One of the three is set, if the name is known.
typedef struct {
    uc_general_category_t category;
    const uc_script_t *script;
    uc_property_t binary;
} Property;

static bool has_property(const Property *property, uint32_t character) {
    if (property->category.bitmask != 0) {
        return uc_is_general_category(character, property->category);
    }
    return property->script ? uc_is_script(character, property->script)
                            : uc_is_property(character, property->binary);
}

static Slice without_qualifier(Slice name) {
    static const char *const qualifiers[] = {"gc=", "General_Category=", "sc=", "Script="};
    for (size_t i = 0; i < COUNT_OF(qualifiers); i++) {
        if (slice_starts_with(name, qualifiers[i])) {
            return slice_from(name, strlen(qualifiers[i]));
        }
    }
    return name;
}

bool add_unicode_property(Arena *arena, RangeVector *set, Slice name) {
    if (slice_equals(name, "Any")) {
        ranges_add(arena, set, 0, MAX_CHARACTER);
        return true;
    }
    const char *key =
        slice_equals(name, "L&") ? "LC" : arena_string(arena, without_qualifier(name));
    const Property property = {uc_general_category_byname(key), uc_script_byname(key),
                               uc_property_byname(key)};
    if (property.category.bitmask == 0 && !property.script &&
        !uc_property_is_valid(property.binary)) {
        return false;
    }
    for (uint32_t character = 0; character <= MAX_CHARACTER; character++) {
        if (has_property(&property, character)) {
            ranges_add(arena, set, character, character);
        }
    }
    return true;
}
