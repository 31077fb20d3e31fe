// Kinds of search that are hard for a DFA, and rebar's curated set.
#include "base/file.h"
#include "base/vector.h"
#include "bench/models.h"
#include "bench/race.h"
#include "bench/sections.h"

#include <stdio.h>
#include <string.h>

static const ModelCase lookaround[] = {
    {"validate: passwords", "grep", "^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[^\\w\\s]).{8,64}$",
     "passwords", NULL, NULL},
    {"validate: host names", "grep", "^(?=.{1,253}$)(?:(?!-)[a-z0-9-]{1,63}(?<!-)\\.)+[a-z]{2,}$",
     "hosts", NULL, NULL},
    {"validate: addresses", "grep", "^(?!\\.)(?!.*\\.\\.)[\\w.+-]+(?<!\\.)@[\\w-]+(?:\\.[\\w-]+)+$",
     "mail", NULL, NULL},
    {"validate: lines without a word", "grep", "^(?:(?!Firefox).)*$", "logs", NULL, NULL},
    {"search: calls", "count-spans", "\\b(?!if\\b|for\\b|while\\b|sizeof\\b)[a-z_]\\w*(?=\\s*\\()",
     "source", NULL, NULL},
    {"search: after a keyword", "count-spans", "(?<=#define )\\w+", "source", NULL, NULL},
    {"search: numbers alone", "count-spans", "(?<![\\w.])\\d+(?![\\w.])", "source", NULL, NULL},
    {"search: comments", "count-spans", "/\\*(?:(?!\\*/)[\\s\\S])*+\\*/", "source", NULL, NULL},
    {"search: strings", "count-spans", "\"(?>[^\"\\\\]+|\\\\.)*+\"(?=:)", "json", NULL, NULL},
    {NULL, NULL, NULL, NULL, NULL, NULL},
};

static const ModelCase unicode_words[] = {
    {"Russian: words", "count-spans", "(?u)\\b\\w+\\b", "russian", NULL, NULL},
    {"Russian: long words", "count-spans", "(?u)\\b\\w{12,}\\b", "russian", NULL, NULL},
    {"Russian: one word", "count-spans", "(?u)\\bчеловек\\b", "russian", NULL, NULL},
    {"Russian: an ending", "count-spans", "(?u)\\w+ость\\b", "russian", NULL, NULL},
    {NULL, NULL, NULL, NULL, NULL, NULL},
};

static const ModelCase cliffs[] = {
    {"large class, 8 to 13 times", "count", "(?u)\\p{L}{8,13}", "russian", NULL, NULL},
    {"large class, 100 times", "count", "(?u)\\p{L}{100}", "russian", NULL, NULL},
    {"large class in ASCII text", "count", "(?u)\\p{L}{8,13}", "prose", NULL, NULL},
    {"bounded gap", "count", "(?u)Mark.{0,25}Twain|Twain.{0,25}Mark", "prose", NULL, NULL},
    {"bounded gap between words", "count",
     "never(?:\\s*.+\\s*){0,10}always|always(?:\\s*.+\\s*){0,10}never", "prose", NULL, NULL},
    {"bounded gap before a class", "count", "[a-q][^u-z]{13}x", "prose", NULL, NULL},
    {"quotations", "count", "[\"'][^\"']{0,30}[?!.][\"']", "prose", NULL, NULL},
    {"long run: lines", "count-spans", "(?u).*", "prose", NULL, NULL},
    {"long run: Russian lines", "count-spans", "(?u).*", "russian", NULL, NULL},
    {"long run: whole lines", "count-spans", "(?m)^.*$", "source", NULL, NULL},
    {"long run: all bytes", "count-spans", "(?s).*", "prose", NULL, NULL},
    {"long run: all valid UTF-8", "count-spans", "(?u)(?s).*", "prose", NULL, NULL},
    {"long run: headers", "count-spans", ">[^\\n]*\\n|\\n", "source", NULL, NULL},
    {"at the end: of the text", "count", "\\w$", "letters", NULL, NULL},
    {"at the end: of each line", "grep", "\\w$", "prose", NULL, NULL},
    {"short texts: a literal", "grep", "computer", "prose", NULL, NULL},
    {"short texts: literals", "grep", "Einstein|Lincoln|Wilde", "prose", NULL, NULL},
    {"common bytes: prose", "count", "the state", "prose", NULL, NULL},
    {"common bytes: DNA", "count", "agggtaaa|tttaccct", "dna", NULL, NULL},
    {"common bytes: a run", "count", "abababbbabaabb", "ab", NULL, NULL},
    {"a run before a literal: words", "count", "\\w+\\s+Holmes", "printable", NULL, NULL},
    {"a run before a literal: any", "count", "[ -~]*ABCDEFGHIJ.*", "printable", NULL, NULL},
    {"short texts: a large class", "grep", "(?u)\\pL", "symbols", NULL, NULL},
    {NULL, NULL, NULL, NULL, NULL, NULL},
};

static const ModelCase as_in_pcre[] = {
    {"$: an extension", "grep", "\\.(?:h|c|cc)>?$", "source", NULL, NULL},
    {"$: trailing blanks", "grep", "\\s+$", "prose", NULL, NULL},
    {"$: a whole line", "grep", "^[\\w.+-]+@[\\w-]+(?:\\.[\\w-]+)+$", "mail", NULL, NULL},
    {"$: in one alternative", "count-spans", "\\bint(?:;|$)", "source", NULL, NULL},
    {"$: in a long text", "count", "\\w+\\W*$", "prose", NULL, NULL},
    {"backreference: quotes", "count-spans", "([\"']).*?\\1", "python", NULL, NULL},
    {"backreference: quotes with escapes", "count-spans", "([\"'])(?:\\\\.|(?!\\1)[^\\\\\\n])*\\1",
     "python", NULL, NULL},
    {"backreference: attributes", "count-captures", "(\\w+)=([\"'])(.*?)\\2", "python", NULL, NULL},
    {"conditional", "count-spans", "(<)?\\w+\\.h(?(1)>)", "source", NULL, NULL},
    {"\\K", "count-spans", "#define \\K\\w+", "source", NULL, NULL},
    {NULL, NULL, NULL, NULL, NULL, NULL},
};

void bench_syntaxes(Arena *arena) {
    model_table(arena, "`--syntax pcre`", as_in_pcre, "pcre");
}

void bench_lookaround(Arena *arena) {
    model_table(arena, "Lookaround", lookaround, "regex");
    model_table(arena, "Unicode's words", unicode_words, "regex");
}

void bench_cliffs(Arena *arena) {
    model_table(arena, "Kinds of search that are hard for a DFA", cliffs, "regex");
}

// NULL for "-".
static const char *next_column(char **rest) {
    const char *column = *rest;
    *rest += strcspn(*rest, "\t\n");
    *(*rest)++ = '\0';
    return strcmp(column, "-") != 0 ? column : NULL;
}

void bench_rebar(Arena *arena) {
    if (!try_shell(arena, "test -d \"$BENCH_DATA/rebar/benchmarks\"")) {
        puts("rebar was NOT run: its benchmarks are not in the folder of public data. Set DATA= to "
             "that.\n");
        return;
    }
    SHELL(arena,
          "python3 \"$BENCH_SOURCE/rebar.py\" \"$BENCH_DATA/rebar/benchmarks\" rebar >rebar.tsv");
    VECTOR(ModelCase) cases = {0};
    for (char *rest = file_read(arena, "rebar.tsv").data; *rest;) {
        const char *columns[6];
        for (size_t i = 0; i < COUNT_OF(columns); i++) {
            columns[i] = next_column(&rest);
        }
        PUSH(arena, &cases,
             (ModelCase){columns[0], columns[1], columns[2], columns[3], columns[4], columns[5]});
    }
    PUSH(arena, &cases, (ModelCase){0});
    model_table(arena, "rebar's curated searches", cases.items, "regex");
}
