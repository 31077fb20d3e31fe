#include "frontend/pattern/dialects.h"

#define RANGES(array) \
    { array, COUNT_OF(array) }

static const Range newline[] = {{'\n', '\n'}};
static const Range script_line_ends[] = {{'\n', '\n'}, {'\r', '\r'}, {0x2028, 0x2029}};

static const Range re2_spaces[] = {{'\t', '\n'}, {'\f', '\r'}, {' ', ' '}};
static const Range c_spaces[] = {{'\t', '\r'}, {' ', ' '}};
static const Range python_spaces[] = {
    {'\t', '\r'},     {0x1C, ' '},      {0x85, 0x85},     {0xA0, 0xA0},     {0x1680, 0x1680},
    {0x2000, 0x200A}, {0x2028, 0x2029}, {0x202F, 0x202F}, {0x205F, 0x205F}, {0x3000, 0x3000}};
static const Range script_spaces[] = {
    {'\t', '\r'},     {' ', ' '},       {0xA0, 0xA0},     {0x1680, 0x1680}, {0x2000, 0x200A},
    {0x2028, 0x2029}, {0x202F, 0x202F}, {0x205F, 0x205F}, {0x3000, 0x3000}, {0xFEFF, 0xFEFF}};

#define AS_IN_RE2 .flags = "imnsUux^aJ", .spaces = RANGES(re2_spaces), .line_ends = RANGES(newline)
#define AS_IN_GLIBC                                                           \
    .flags = "ims", .spaces = RANGES(c_spaces), .line_ends = RANGES(newline), \
    .folding = FOLDING_UPPER, .is_unicode = true, .is_posix = true

const DialectInfo dialects[DIALECT_COUNT] = {
    [DIALECT_REGEX] = {"regex", AS_IN_RE2},
    [DIALECT_LEX] = {"lex", AS_IN_RE2},
    [DIALECT_TEXTBOOK] = {"textbook", AS_IN_RE2},
    [DIALECT_LITERAL] = {NULL, AS_IN_RE2},
    [DIALECT_PCRE] = {.name = "pcre",
                      .flags = "imnsUx^J",
                      .spaces = RANGES(c_spaces),
                      .line_ends = RANGES(newline),
                      .folding = FOLDING_MAPPED,
                      .empty_rounds = ROUNDS_PCRE,
                      .ends_before_newline = true},
    [DIALECT_PYTHON] = {.name = "python",
                        .flags = "aiLmsux",
                        .spaces = RANGES(c_spaces),
                        .unicode_spaces = RANGES(python_spaces),
                        .line_ends = RANGES(newline),
                        .folding = FOLDING_TURKISH_TOO,
                        .empty_rounds = ROUNDS_PYTHON,
                        .is_unicode = true,
                        .ends_before_newline = true},
    [DIALECT_JAVASCRIPT] = {.name = "javascript",
                            .flags = "imsu",
                            .spaces = RANGES(script_spaces),
                            .unicode_spaces = RANGES(script_spaces),
                            .line_ends = RANGES(script_line_ends),
                            .empty_rounds = ROUNDS_JAVASCRIPT},
    [DIALECT_POSIX] = {"posix", AS_IN_GLIBC},
    [DIALECT_POSIX_BASIC] = {"posix-basic", AS_IN_GLIBC},
};
