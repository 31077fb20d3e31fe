#include "frontend/pattern/unicode/named_sets.h"

#include "frontend/alphabet.h"
#include "frontend/pattern/unicode/uniform_ranges.h"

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
    {"d", BOUNDS("09")},
    {"h", BOUNDS("\t\t  ")},
    {"w", BOUNDS("09AZ__az")},
    {NULL, {NULL, 0}},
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

const char *posix_name_of(char letter) {
    return letter == 'd' ? "digit" : letter == 's' ? "space" : letter == 'w' ? "word" : "blank";
}

void add_line_breaks(Arena *arena, RangeVector *set) {
    static const Range breaks[] = {{'\n', '\r'}, {0x85, 0x85}, {0x2028, 0x2029}};
    ranges_add_all(arena, set, (Ranges){breaks, COUNT_OF(breaks)});
}

// Some categories, and then the characters that are in it or not whatever their category.
typedef struct {
    const char *name;
    uint32_t categories;
    Range added[3];
    Range removed[3];
} UnicodeClass;

#define PRINTING                                                                         \
    (UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_M | UC_CATEGORY_MASK_N | UC_CATEGORY_MASK_P | \
     UC_CATEGORY_MASK_S | UC_CATEGORY_MASK_Cf)

static const UnicodeClass unicode_classes[] = {
    {.name = "alnum", .categories = UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_N},
    {.name = "alpha", .categories = UC_CATEGORY_MASK_L},
    {.name = "blank", .categories = UC_CATEGORY_MASK_Zs, .added = {{'\t', '\t'}, {0x180E, 0x180E}}},
    {.name = "cntrl", .categories = UC_CATEGORY_MASK_Cc},
    {.name = "digit", .categories = UC_CATEGORY_MASK_Nd},
    {.name = "graph",
     .categories = PRINTING,
     .removed = {{0x61C, 0x61C}, {0x180E, 0x180E}, {0x2066, 0x2069}}},
    {.name = "lower", .categories = UC_CATEGORY_MASK_Ll},
    {.name = "print",
     .categories = PRINTING | UC_CATEGORY_MASK_Zs,
     .removed = {{0x61C, 0x61C}, {0x2066, 0x2069}}},
    {.name = "punct", .categories = UC_CATEGORY_MASK_P},
    {.name = "space",
     .categories = UC_CATEGORY_MASK_Z,
     .added = {{'\t', '\r'}, {0x85, 0x85}, {0x180E, 0x180E}}},
    {.name = "upper", .categories = UC_CATEGORY_MASK_Lu},
    {.name = "word", .categories = UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_N},
};

static bool lists(const Range ranges[3], uint32_t character) {
    for (size_t i = 0; i < 3 && ranges[i].high != 0; i++) {
        if (character >= ranges[i].low && character <= ranges[i].high) {
            return true;
        }
    }
    return false;
}

// Each has the members of its ASCII namesake, which gives "word" its '_' and "punct" its symbols.
bool add_unicode_class(Arena *arena, RangeVector *set, Slice name) {
    const UnicodeClass *found = unicode_classes;
    while (!slice_equals(name, found->name)) {
        if (++found == unicode_classes + COUNT_OF(unicode_classes)) {
            return false;
        }
    }
    for (uint32_t character = 0; character <= MAX_CHARACTER;
         character = last_alike(character) + 1) {
        if (uc_is_general_category_withtable(character, found->categories)
                ? !lists(found->removed, character)
                : lists(found->added, character)) {
            ranges_add(arena, set, character, last_alike(character));
        }
    }
    return add_posix_class(arena, set, name);
}

static bool is_glibc_alpha(ucs4_t character) {
    return uc_is_property_alphabetic(character) ||
           (character > INT8_MAX &&
            uc_is_general_category_withtable(character, UC_CATEGORY_MASK_Nd));
}

static bool is_glibc_alnum(ucs4_t character) {
    return is_glibc_alpha(character) || uc_is_digit(character);
}

static bool is_glibc_lower(ucs4_t character) {
    return uc_is_lower(character) || uc_is_property_lowercase(character);
}

static bool is_glibc_upper(ucs4_t character) {
    return uc_is_upper(character) || uc_is_property_uppercase(character);
}

static bool is_glibc_punct(ucs4_t character) {
    return uc_is_graph(character) && !is_glibc_alnum(character);
}

bool add_glibc_class(Arena *arena, RangeVector *set, Slice name) {
    static const struct {
        const char *name;
        bool (*holds)(ucs4_t character);
    } classes[] = {{"alnum", is_glibc_alnum}, {"alpha", is_glibc_alpha}, {"blank", uc_is_blank},
                   {"cntrl", uc_is_cntrl},    {"graph", uc_is_graph},    {"lower", is_glibc_lower},
                   {"print", uc_is_print},    {"punct", is_glibc_punct}, {"space", uc_is_space},
                   {"upper", is_glibc_upper}, {"word", is_glibc_alnum}};
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        for (uint32_t character = slice_equals(name, classes[i].name) ? 0 : NONE;
             character <= MAX_CHARACTER; character = last_alike(character) + 1) {
            if (classes[i].holds(character)) {
                ranges_add(arena, set, character, last_alike(character));
            }
        }
    }
    return add_posix_class(arena, set, name);
}

bool add_class_as_property(Arena *arena, RangeVector *set, Slice name) {
    static const char *const of_pcre[][2] = {
        {"xan", "alnum"}, {"xsp", "space"}, {"xps", "space"}, {"xwd", "word"}};
    name = lower_case(arena, name);
    for (size_t i = 0; i < COUNT_OF(of_pcre); i++) {
        name = slice_equals(name, of_pcre[i][0]) ? slice_of(of_pcre[i][1]) : name;
    }
    return add_unicode_class(arena, set, name) || add_posix_class(arena, set, name);
}
