#include "frontend/flex/options.h"

#include "base/suggest.h"

#include <string.h>
#include <strings.h>

const char *const flex_optional_functions[] = {
    "input",          "unput",         "yy_push_state",  "yy_pop_state", "yy_top_state",
    "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string", "yyalloc",      "yyrealloc",
    "yyfree",         "yyget_debug",   "yyset_debug",    "yyget_extra",  "yyset_extra",
    "yyget_leng",     "yyget_text",    "yyget_lineno",   "yyset_lineno", "yyget_column",
    "yyset_column",   "yyget_in",      "yyset_in",       "yyget_out",    "yyset_out",
    "yyget_lval",     "yyset_lval",    "yyget_lloc",     "yyset_lloc",   NULL};

static const struct {
    const char *name;
    FlexSwitch option;
    bool inverse;
} switches[] = {
    {"7bit", FLEX_NO_EFFECT, false},
    {"8bit", FLEX_NO_EFFECT, false},
    {"align", FLEX_NO_EFFECT, false},
    {"always-interactive", FLEX_ALWAYS_INTERACTIVE, false},
    {"array", FLEX_ARRAY, false},
    {"backup", FLEX_BACKUP, false},
    {"batch", FLEX_INTERACTIVE, true},
    {"bison-bridge", FLEX_BISON_BRIDGE, false},
    {"bison-locations", FLEX_BISON_LOCATIONS, false},
    {"c++", FLEX_CXX, false},
    {"case-insensitive", FLEX_CASELESS, false},
    {"case-sensitive", FLEX_CASELESS, true},
    {"caseful", FLEX_CASELESS, true},
    {"caseless", FLEX_CASELESS, false},
    {"debug", FLEX_DEBUG_TRACE, false},
    {"default", FLEX_DEFAULT_RULE, false},
    {"ecs", FLEX_SMALL_TABLES, false},
    {"fast", FLEX_FAST_TABLES, false},
    {"full", FLEX_FAST_TABLES, false},
    {"hex", FLEX_NO_EFFECT, false},
    {"interactive", FLEX_INTERACTIVE, false},
    {"lex-compat", FLEX_LEX_COMPAT, false},
    {"line", FLEX_LINE_DIRECTIVES, false},
    {"main", FLEX_MAIN, false},
    {"meta-ecs", FLEX_SMALL_TABLES, false},
    {"never-interactive", FLEX_NEVER_INTERACTIVE, false},
    {"perf-report", FLEX_NO_EFFECT, false},
    {"pointer", FLEX_ARRAY, true},
    {"posix-compat", FLEX_POSIX_COMPAT, false},
    {"read", FLEX_READ, false},
    {"reentrant", FLEX_REENTRANT, false},
    {"reject", FLEX_REJECT, false},
    {"stack", FLEX_STACK, false},
    {"stdinit", FLEX_STDINIT, false},
    {"stdout", FLEX_STDOUT, false},
    {"trace", FLEX_NO_EFFECT, false},
    {"unicode", FLEX_UNICODE, false},
    {"unistd", FLEX_UNISTD, false},
    {"unsafe-no-m4-sect3-escape", FLEX_SKELETON_MACROS, false},
    {"verbose", FLEX_VERBOSE, false},
    {"warn", FLEX_WARN, false},
    {"yylineno", FLEX_YYLINENO, false},
    {"yymore", FLEX_YYMORE, false},
    {"yywrap", FLEX_YYWRAP, false},
};

static const struct {
    const char *name;
    FlexValue option;
} values[] = {{"extra-type", FLEX_EXTRA_TYPE}, {"header-file", FLEX_HEADER_FILE},
              {"header", FLEX_HEADER_FILE},    {"outfile", FLEX_OUTFILE},
              {"prefix", FLEX_PREFIX},         {"yyclass", FLEX_CLASS}};

#define NO_TABLES "serialized tables are not supported: the automaton is compiled into the scanner"

static const struct {
    const char *name;
    const char *reason;
} refusals[] = {{"tables-file", NO_TABLES},
                {"tables-verify", NO_TABLES},
                {"skel", "skeleton files are not supported"}};

static bool is_called(Suggestion *name, const char *candidate) {
    suggestion_offer(name, candidate);
    return name->typed.size == strlen(candidate) &&
           strncasecmp(name->typed.data, candidate, name->typed.size) == 0;
}

static bool set_switch(FlexOptions *options, Suggestion *name, bool on) {
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        if (is_called(name, switches[i].name)) {
            options->switches[switches[i].option] =
                on != switches[i].inverse ? SETTING_ON : SETTING_OFF;
            return true;
        }
    }
    for (size_t i = 0; flex_optional_functions[i]; i++) {
        if (is_called(name, flex_optional_functions[i])) {
            const uint64_t bit = (uint64_t)1 << i;
            options->omitted = on ? options->omitted & ~bit : options->omitted | bit;
            return true;
        }
    }
    return false;
}

void flex_option_set(Arena *arena, FlexOptions *options, Slice name, Slice value,
                     const Source *source, Span span) {
    Suggestion stem = {.typed = name}; // without its "no"
    bool on = true;
    for (; stem.typed.size > 2 && strncasecmp(stem.typed.data, "no", 2) == 0; on = !on) {
        stem.typed = slice_from(stem.typed, 2);
    }
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        if (is_called(&stem, refusals[i].name)) {
            if (on) {
                fail_at(arena, source, span, "%s", refusals[i].reason);
            }
            return;
        }
    }
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (is_called(&stem, values[i].name)) {
            if (value.size == 0) {
                fail_at(arena, source, span, "expected a value, as in %s=\"...\"", values[i].name);
            }
            if (values[i].option == FLEX_PREFIX && !slice_is_identifier(value)) {
                fail_at(arena, source, span, "expected a C identifier as the prefix");
            }
            options->values[values[i].option] = arena_string(arena, value);
            return;
        }
    }
    if (!set_switch(options, &stem, on)) {
        fail_at(arena, source, span, "unknown option '%s'%s", abbreviate(arena, name),
                suggestion_text(arena, &stem, on ? "" : "no"));
    }
    if (value.data) {
        fail_at(arena, source, span, "the option '%s' takes no value", abbreviate(arena, name));
    }
}
