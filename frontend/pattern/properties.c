#include "frontend/pattern/properties.h"

#include "frontend/alphabet.h"
#include "frontend/pattern/uniform_ranges.h"

#include <string.h>
#include <unictype.h>
#include <unigbrk.h>
#include <unistring/version.h>

// libunistring knows scripts only by their full names. Each of these has its code of ISO 15924
// first.
static const char *const script_codes[] = {
    "Adlm Adlam",
    "Aghb Caucasian_Albanian",
    "Arab Arabic",
    "Armi Imperial_Aramaic",
    "Armn Armenian",
    "Avst Avestan",
    "Bali Balinese",
    "Bamu Bamum",
    "Bass Bassa_Vah",
    "Batk Batak",
    "Beng Bengali",
    "Bhks Bhaiksuki",
    "Bopo Bopomofo",
    "Brah Brahmi",
    "Brai Braille",
    "Bugi Buginese",
    "Buhd Buhid",
    "Cakm Chakma",
    "Cans Canadian_Aboriginal",
    "Cari Carian",
    "Cher Cherokee",
    "Chrs Chorasmian",
    "Copt Coptic",
    "Cpmn Cypro_Minoan",
    "Cprt Cypriot",
    "Cyrl Cyrillic",
    "Deva Devanagari",
    "Diak Dives_Akuru",
    "Dogr Dogra",
    "Dsrt Deseret",
    "Dupl Duployan",
    "Egyp Egyptian_Hieroglyphs",
    "Elba Elbasan",
    "Elym Elymaic",
    "Ethi Ethiopic",
    "Geor Georgian",
    "Glag Glagolitic",
    "Gong Gunjala_Gondi",
    "Gonm Masaram_Gondi",
    "Goth Gothic",
    "Gran Grantha",
    "Grek Greek",
    "Gujr Gujarati",
    "Guru Gurmukhi",
    "Hang Hangul",
    "Hani Han",
    "Hano Hanunoo",
    "Hatr Hatran",
    "Hebr Hebrew",
    "Hira Hiragana",
    "Hluw Anatolian_Hieroglyphs",
    "Hmng Pahawh_Hmong",
    "Hmnp Nyiakeng_Puachue_Hmong",
    "Hung Old_Hungarian",
    "Ital Old_Italic",
    "Java Javanese",
    "Kali Kayah_Li",
    "Kana Katakana",
    "Khar Kharoshthi",
    "Khmr Khmer",
    "Khoj Khojki",
    "Kits Khitan_Small_Script",
    "Knda Kannada",
    "Kthi Kaithi",
    "Lana Tai_Tham",
    "Laoo Lao",
    "Latn Latin",
    "Lepc Lepcha",
    "Limb Limbu",
    "Lina Linear_A",
    "Linb Linear_B",
    "Lyci Lycian",
    "Lydi Lydian",
    "Mahj Mahajani",
    "Maka Makasar",
    "Mand Mandaic",
    "Mani Manichaean",
    "Marc Marchen",
    "Medf Medefaidrin",
    "Mend Mende_Kikakui",
    "Merc Meroitic_Cursive",
    "Mero Meroitic_Hieroglyphs",
    "Mlym Malayalam",
    "Mong Mongolian",
    "Mroo Mro",
    "Mtei Meetei_Mayek",
    "Mult Multani",
    "Mymr Myanmar",
    "Nand Nandinagari",
    "Narb Old_North_Arabian",
    "Nbat Nabataean",
    "Nkoo Nko",
    "Nshu Nushu",
    "Ogam Ogham",
    "Olck Ol_Chiki",
    "Orkh Old_Turkic",
    "Orya Oriya",
    "Osge Osage",
    "Osma Osmanya",
    "Ougr Old_Uyghur",
    "Palm Palmyrene",
    "Pauc Pau_Cin_Hau",
    "Perm Old_Permic",
    "Phag Phags_Pa",
    "Phli Inscriptional_Pahlavi",
    "Phlp Psalter_Pahlavi",
    "Phnx Phoenician",
    "Plrd Miao",
    "Prti Inscriptional_Parthian",
    "Rjng Rejang",
    "Rohg Hanifi_Rohingya",
    "Runr Runic",
    "Samr Samaritan",
    "Sarb Old_South_Arabian",
    "Saur Saurashtra",
    "Sgnw SignWriting",
    "Shaw Shavian",
    "Shrd Sharada",
    "Sidd Siddham",
    "Sind Khudawadi",
    "Sinh Sinhala",
    "Sogd Sogdian",
    "Sogo Old_Sogdian",
    "Sora Sora_Sompeng",
    "Soyo Soyombo",
    "Sund Sundanese",
    "Sylo Syloti_Nagri",
    "Syrc Syriac",
    "Tagb Tagbanwa",
    "Takr Takri",
    "Tale Tai_Le",
    "Talu New_Tai_Lue",
    "Taml Tamil",
    "Tang Tangut",
    "Tavt Tai_Viet",
    "Telu Telugu",
    "Tfng Tifinagh",
    "Tglg Tagalog",
    "Thaa Thaana",
    "Tibt Tibetan",
    "Tirh Tirhuta",
    "Tnsa Tangsa",
    "Ugar Ugaritic",
    "Vaii Vai",
    "Vith Vithkuqi",
    "Wara Warang_Citi",
    "Wcho Wancho",
    "Xpeo Old_Persian",
    "Xsux Cuneiform",
    "Yezi Yezidi",
    "Yiii Yi",
    "Zanb Zanabazar_Square",
    "Zinh Inherited",
    "Zyyy Common",
};

// Unicode's other names that libunistring lacks, or has for something else.
static const char *const aliases[][2] = {{"l&", "lc"},
                                         {"space", "whitespace"},
                                         {"digit", "nd"},
                                         {"punct", "p"},
                                         {"cntrl", "cc"},
                                         {"noncharactercodepoint", "notacharacter"},
                                         {"nchar", "notacharacter"},
                                         {"combiningmark", "m"}};

// The short and the long name of each value, in the order of libunistring's constants.
static const char *const cluster_breaks[][2] = {{"xx", "other"},
                                                {"cr", "cr"},
                                                {"lf", "lf"},
                                                {"cn", "control"},
                                                {"ex", "extend"},
                                                {"pp", "prepend"},
                                                {"sm", "spacingmark"},
                                                {"l", "l"},
                                                {"v", "v"},
                                                {"t", "t"},
                                                {"lv", "lv"},
                                                {"lvt", "lvt"},
                                                {"ri", "regionalindicator"},
                                                {"zwj", "zwj"}};

// At most one of the first four is set. With none, it has all characters up to `last`.
typedef struct {
    uint32_t categories;
    const uc_script_t *script;
    bool (*binary)(ucs4_t character);
    uint32_t cluster_break; // plus 1
    uint32_t last;
    bool negated;
} Property;

// A name in its loose form, and what stands before its '=' or ':', which is empty if it has none.
typedef struct {
    Slice qualifier;
    const char *value;
} Name;

static const char *loosened(Arena *arena, Slice name) {
    Text loose = {.arena = arena};
    for (size_t i = 0; i < name.size; i++) {
        const unsigned char byte = (unsigned char)name.data[i];
        if (byte != ' ' && byte != '\t' && byte != '_' && byte != '-') {
            text_add_byte(&loose, (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte));
        }
    }
    return text_string(&loose);
}

static Name name_of(Arena *arena, Slice written) {
    const char *loose = loosened(arena, written);
    const char *sign = strpbrk(loose, "=:");
    return sign ? (Name){{loose, (size_t)(sign - loose)}, sign + 1} : (Name){slice_of(""), loose};
}

static const uc_script_t *find_script(Arena *arena, const char *name) {
    enum { CODE_SIZE = 4 };
    for (size_t i = 0; i < COUNT_OF(script_codes); i++) {
        if (strcmp(loosened(arena, (Slice){script_codes[i], CODE_SIZE}), name) == 0) {
            return uc_script_byname(script_codes[i] + CODE_SIZE + 1);
        }
    }
    const uc_script_t *scripts = NULL;
    size_t count = 0;
    uc_all_scripts(&scripts, &count);
    for (size_t i = 0; i < count; i++) {
        if (strcmp(loosened(arena, slice_of(scripts[i].name)), name) == 0) {
            return &scripts[i];
        }
    }
    return NULL;
}

static const char *unaliased(const char *name) {
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (strcmp(name, aliases[i][0]) == 0) {
            return aliases[i][1];
        }
    }
    return name;
}

static bool find_cluster_break(const char *name, Property *property) {
    for (uint32_t i = 0; i < COUNT_OF(cluster_breaks); i++) {
        if (strcmp(name, cluster_breaks[i][0]) == 0 || strcmp(name, cluster_breaks[i][1]) == 0) {
            property->cluster_break = i + 1;
        }
    }
    return property->cluster_break != 0;
}

static bool find_alone(Arena *arena, const char *name, Property *property) {
    property->negated = strcmp(name, "assigned") == 0;
    property->last = strcmp(name, "ascii") == 0 ? INT8_MAX : MAX_CHARACTER;
    name = property->negated ? "cn" : unaliased(name);
    return property->last == INT8_MAX || strcmp(name, "any") == 0 ||
           (property->categories = uc_general_category_byname(name).bitmask) != 0 ||
           (property->script = find_script(arena, name)) ||
           (property->binary = uc_property_byname(name).test_fn);
}

static bool find_property(Arena *arena, Name name, Property *property) {
    if (name.qualifier.size == 0) {
        return find_alone(arena, name.value, property) ||
               (strncmp(name.value, "is", 2) == 0 && find_alone(arena, name.value + 2, property));
    }
    if (slice_is_one_of(name.qualifier, (const char *[]){"gc", "generalcategory", NULL})) {
        return (property->categories = uc_general_category_byname(unaliased(name.value)).bitmask) !=
               0;
    }
    if (slice_is_one_of(name.qualifier, (const char *[]){"sc", "script", NULL})) {
        return (property->script = find_script(arena, name.value));
    }
    if (slice_is_one_of(name.qualifier, (const char *[]){"gcb", "graphemeclusterbreak", NULL})) {
        return find_cluster_break(name.value, property);
    }
    property->negated =
        slice_is_one_of(slice_of(name.value), (const char *[]){"n", "no", "f", "false", NULL});
    property->binary = uc_property_byname(unaliased(arena_string(arena, name.qualifier))).test_fn;
    return property->binary &&
           (property->negated ||
            slice_is_one_of(slice_of(name.value), (const char *[]){"y", "yes", "t", "true", NULL}));
}

static bool has_property(const Property *property, uint32_t character) {
    if (property->categories != 0) {
        return uc_is_general_category_withtable(character, property->categories);
    }
    if (property->cluster_break != 0) {
        return (uint32_t)uc_graphemeclusterbreak_property(character) + 1 == property->cluster_break;
    }
    if (property->script) {
        return uc_is_script(character, property->script);
    }
    return property->binary ? property->binary(character) : character <= property->last;
}

bool add_unicode_property(Arena *arena, RangeVector *set, Slice name) {
    Arena *scratch = arena_child(arena);
    Property property = {0};
    const bool exists = find_property(scratch, name_of(scratch, name), &property);
    arena_destroy(scratch);
    for (Range alike = {0}; exists && alike.low <= MAX_CHARACTER; alike.low = alike.high + 1) {
        alike.high = last_alike(alike.low);
        if (has_property(&property, alike.low) != property.negated) {
            ranges_add(arena, set, alike.low, alike.high);
        }
    }
    return exists;
}

const char *why_no_property(Arena *arena, Slice written) {
    const Name name = name_of(arena, written);
    const char *version = arena_printf(arena, "%d.%d", _libunistring_version >> 16,
                                       (_libunistring_version >> 8) % 256);
    if (slice_is_one_of(name.qualifier, (const char *[]){"scx", "scriptextensions", NULL})) {
        return arena_printf(
            arena,
            "libunistring %s, which gives mindfa its Unicode data, has no Script_Extensions; "
            "\\p{sc=...} has the characters of that script alone",
            version);
    }
    if (strncmp(name.value, "emoji", strlen("emoji")) == 0 ||
        slice_is_one_of(slice_of(name.value),
                        (const char *[]){"extendedpictographic", "extpict", "epres", "emod",
                                         "ebase", "ecomp", NULL})) {
        return arena_printf(
            arena,
            "the emoji properties come with libunistring 1.1 and later, and mindfa runs with %s",
            version);
    }
    return "unknown Unicode class: expected a category such as Lu, a script such as Greek, or a "
           "property such as Alphabetic";
}
