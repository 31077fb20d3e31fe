#include "bench/patterns.h"

#include "base/file.h"
#include "base/slice.h"
#include "frontend/encoding.h"
#include "pipeline/input.h"

#define OCTET "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])"
#define GROUP "[0-9a-fA-F]{1,4}"

const MatchCase real_patterns[] = {
    {"e-mail", "[\\w.%+-]+@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*\\.[A-Za-z]{2,}", "mail"},
    {"URL",
     "(https?|ftp)://[A-Za-z0-9.-]+(:[0-9]{1,5})?(/[\\w.~%+:@/-]*)?(\\?[\\w.~%+=&;/"
     "-]*)?(#[\\w-]*)?",
     "url"},
    {"IPv4", "(" OCTET "\\.){3}" OCTET, "ipv4"},
    {"IPv6",
     "(" GROUP ":){7}" GROUP "|(" GROUP "(:" GROUP "){0,2})?::(" GROUP "(:" GROUP "){0,3})?",
     "ipv6"},
    {"date",
     "\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])(T([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(Z|[+-]"
     "\\d\\d:\\d\\d))?",
     "date"},
    {"log line",
     "[0-9.]+ \\S+ \\S+ \\[[^\\]]+\\] \"[A-Z]+ \\S+ HTTP/[0-9.]+\" \\d{3} \\d+ \"[^\"]*\" "
     "\"[^\"]*\"",
     "log-lines"},
    {"520 words", "<some-words", "some-drawn-words"},
    {"all words", "<dictionary", "drawn-words"},
    {NULL, NULL, NULL},
};

const MatchCase plain_searches[] = {
    {"literal", "Mark Twain", "prose"},
    {"frequent literal", "unsigned", "source"},
    {"caseless literal", "(?i)computer science", "prose"},
    {"5 literals", "Shakespeare|Einstein|Lincoln|Wilde|Churchill", "prose"},
    {"16 literals",
     "malloc|calloc|realloc|strcpy|strcat|sprintf|memcpy|memmove|fopen|fclose|getenv|system|signal|"
     "longjmp|printf|scanf",
     "source"},
    {"inner literal", "[\\w.+-]+@[\\w-]+\\.[\\w.]+", "source"},
    {"trailing literal", "[a-zA-Z]+ing\\b", "prose"},
    {"status code", "\" 5\\d\\d \\d+", "logs"},
    {"classes: address", "\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}", "logs"},
    {"classes: names", "[A-Z][a-z]+ [A-Z][a-z]+", "prose"},
    {"classes: long words", "\\b[a-z]{12,}\\b", "prose"},
    {"Unicode, caseless", "(?i)человек|женщина", "russian"},
    {"Unicode classes", "\\p{Lu}\\p{Ll}{6,}", "russian"},
    {NULL, NULL, NULL},
};

const char *const scanners[][2] = {{"c", "source"},    {"json", "json"},     {"sql", "sql"},
                                   {"log", "logs"},    {"python", "python"}, {"cxx", "cxx"},
                                   {"cmake", "cmake"}, {NULL, NULL}};

void put_pattern(Arena *arena, const MatchCase *example) {
    const char *pattern = example->pattern;
    file_write(arena, "pattern",
               slice_of(pattern[0] == '<' ? file_read(arena, pattern + 1).data : pattern));
}

void put_group_count(Arena *arena, bool bytes) {
    const Input input = {
        .kind = INPUT_LINES, .source = source_read(arena, "pattern"), .options = {.bytes = bytes}};
    file_write(arena, "groups",
               slice_of(arena_printf(arena, "%u",
                                     input_rules(arena, &input)->tree.capture_names.count + 1)));
}
