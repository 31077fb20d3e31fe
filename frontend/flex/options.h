// What %option lines and flex's flags can set.
#ifndef FRONTEND_FLEX_OPTIONS_H
#define FRONTEND_FLEX_OPTIONS_H

#include "base/failure.h"
#include "base/interner.h"

typedef enum { SETTING_DEFAULT, SETTING_ON, SETTING_OFF } Setting;

// The options that are on or off.
typedef enum {
    FLEX_ALWAYS_INTERACTIVE,
    FLEX_ARRAY,
    FLEX_BACKUP,
    FLEX_BISON_BRIDGE,
    FLEX_BISON_LOCATIONS,
    FLEX_CASELESS,
    FLEX_CXX,
    FLEX_DEBUG_TRACE,
    FLEX_DEFAULT_RULE,
    FLEX_FAST_TABLES,
    FLEX_INTERACTIVE,
    FLEX_LEX_COMPAT,
    FLEX_LINE_DIRECTIVES,
    FLEX_MAIN,
    FLEX_NEVER_INTERACTIVE,
    FLEX_POSIX_COMPAT,
    FLEX_READ,
    FLEX_REENTRANT,
    FLEX_REJECT,
    FLEX_SKELETON_MACROS,
    FLEX_SMALL_TABLES,
    FLEX_STACK,
    FLEX_STDINIT,
    FLEX_STDOUT,
    FLEX_UNICODE,
    FLEX_UNISTD,
    FLEX_VERBOSE,
    FLEX_WARN,
    FLEX_YYLINENO,
    FLEX_YYMORE,
    FLEX_YYWRAP,
    FLEX_NO_EFFECT, // what concerns only flex's own tables and reports
    FLEX_SWITCH_COUNT
} FlexSwitch;

typedef enum {
    FLEX_CLASS,
    FLEX_EXTRA_TYPE,
    FLEX_HEADER_FILE,
    FLEX_OUTFILE,
    FLEX_PREFIX,
    FLEX_VALUE_COUNT
} FlexValue;

// The functions that an option such as noyy_scan_string leaves out, and then NULL.
extern const char *const flex_optional_functions[];

// All zero is the default.
typedef struct {
    Setting switches[FLEX_SWITCH_COUNT];
    const char *values[FLEX_VALUE_COUNT];
    uint64_t omitted;            // a bit for each of the optional functions
    VECTOR(const char *) macros; // from -D: "NAME VALUE"
} FlexOptions;

// Applies an option as a file spells it, such as "noyywrap", or "prefix" with a value. `value` has
// NULL data if there is none. A failure points at `span`, unless `source` is NULL.
void flex_option_set(Arena *arena, FlexOptions *options, Slice name, Slice value,
                     const Source *source, Span span);

static inline bool flex_on(const FlexOptions *options, FlexSwitch option) {
    return options->switches[option] == SETTING_ON;
}

static inline bool flex_off(const FlexOptions *options, FlexSwitch option) {
    return options->switches[option] == SETTING_OFF;
}

#endif
