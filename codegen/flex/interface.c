#include "codegen/flex/interface.h"

#include "codegen/emit/templates.h"
#include "frontend/flex/read.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *name; // after "get_" and "set_"
    const char *type;
    const char *variable;
    bool settable;
    bool reentrant_only;
    FlexSwitch needs; // FLEX_NO_EFFECT for nothing
} Accessor;

static const Accessor accessors[] = {
    {"in", "FILE *", "yyin", true, false, FLEX_NO_EFFECT},
    {"out", "FILE *", "yyout", true, false, FLEX_NO_EFFECT},
    {"text", "char *", "yytext", false, false, FLEX_NO_EFFECT},
    {"leng", "int", "yyleng", false, false, FLEX_NO_EFFECT},
    {"debug", "int", "yy_flex_debug", true, false, FLEX_NO_EFFECT},
    {"lineno", "int", "yylineno", true, false, FLEX_NO_EFFECT},
    {"column", "int", "yycolumn", true, true, FLEX_NO_EFFECT},
    {"extra", "YY_EXTRA_TYPE", "yyextra", true, true, FLEX_NO_EFFECT},
    {"lval", "YYSTYPE *", "yylval", true, true, FLEX_BISON_BRIDGE},
    {"lloc", "YYLTYPE *", "yylloc", true, true, FLEX_BISON_LOCATIONS},
};

const char *scanner_prefix(const FlexFile *file) {
    return file->options.values[FLEX_PREFIX] ? file->options.values[FLEX_PREFIX] : "yy";
}

static bool is_omitted(const FlexOptions *options, const char *function) {
    for (size_t i = 0; flex_optional_functions[i]; i++) {
        if (strcmp(flex_optional_functions[i], function) == 0) {
            return (options->omitted >> i) & 1;
        }
    }
    return false;
}

// The name of the getter or setter, or NULL if the scanner has none.
static const char *accessor_name(Arena *arena, const FlexOptions *options, const Accessor *accessor,
                                 bool setter) {
    const char *name = arena_printf(arena, "yy%s_%s", setter ? "set" : "get", accessor->name);
    const bool exists = !flex_on(options, FLEX_CXX) && (accessor->settable || !setter) &&
                        (!accessor->reentrant_only || flex_on(options, FLEX_REENTRANT)) &&
                        (accessor->needs == FLEX_NO_EFFECT || flex_on(options, accessor->needs));
    return exists && !is_omitted(options, name) ? name : NULL;
}

static const char *accessor_declarations(Arena *arena, const FlexOptions *options,
                                         const char *prefix) {
    const bool reentrant = flex_on(options, FLEX_REENTRANT);
    Text text = {.arena = arena};
    for (const Accessor *accessor = accessors; accessor < accessors + COUNT_OF(accessors);
         accessor++) {
        const char *getter = accessor_name(arena, options, accessor, false);
        const char *setter = accessor_name(arena, options, accessor, true);
        if (getter) {
            text_printf(&text, "%s %s%s(%s);\n", accessor->type, prefix, getter + strlen("yy"),
                        reentrant ? "yyscan_t yyscanner" : "void");
        }
        if (setter) {
            text_printf(&text, "void %s%s(%s yy_value%s);\n", prefix, setter + strlen("yy"),
                        accessor->type, reentrant ? ", yyscan_t yyscanner" : "");
        }
    }
    return text_string(&text);
}

void add_accessors(Text *output, const FlexFile *file, Bindings *bindings) {
    Arena *arena = output->arena;
    for (const Accessor *accessor = accessors; accessor < accessors + COUNT_OF(accessors);
         accessor++) {
        bind_text(bindings, "GETTER", accessor_name(arena, &file->options, accessor, false));
        bind_text(bindings, "SETTER", accessor_name(arena, &file->options, accessor, true));
        const bool is_position =
            strcmp(accessor->name, "lineno") == 0 || strcmp(accessor->name, "column") == 0;
        bind_flag(bindings, "IN_BUFFER", is_position && flex_on(&file->options, FLEX_REENTRANT));
        bind_text(bindings, "TYPE", accessor->type);
        bind_text(bindings, "VARIABLE", accessor->variable);
        template_render(output, template_accessor, bindings);
    }
}

// The names are those after "yy", with a blank between them.
static void add_renamings(Text *output, const char *prefix, const char *names) {
    for (Slice rest = slice_of(names); rest.size > 0;) {
        const char *name = arena_string(output->arena, slice_take_until(&rest, " "));
        text_printf(output, "#ifndef yy%s\n#define yy%s %s%s\n#endif\n", name, name, prefix, name);
    }
}

void add_renaming_macros(Text *output, const FlexFile *file) {
    const FlexOptions *options = &file->options;
    const char *prefix = scanner_prefix(file);
    for (uint32_t i = 0; i < options->macros.count; i++) {
        text_printf(output, "#define %s\n", options->macros.items[i]);
    }
    if (strcmp(prefix, "yy") == 0) {
        return;
    }
    add_renamings(output, prefix, "alloc realloc free");
    if (flex_on(options, FLEX_CXX)) {
        return;
    }
    add_renamings(output, prefix,
                  "lex lex_init lex_init_extra lex_destroy restart "
                  "_create_buffer _delete_buffer _flush_buffer _switch_to_buffer "
                  "push_buffer_state pop_buffer_state _scan_buffer _scan_bytes _scan_string "
                  "_init_buffer _load_buffer_state ensure_buffer_stack");
    for (size_t i = 0; i < COUNT_OF(accessors); i++) {
        const char *name = accessors[i].name;
        add_renamings(output, prefix, arena_printf(output->arena, "get_%s set_%s", name, name));
    }
    if (!flex_on(options, FLEX_REENTRANT)) {
        add_renamings(output, prefix, "in out text leng lineno _flex_debug");
    }
    if (!flex_off(options, FLEX_YYWRAP)) {
        add_renamings(output, prefix, "wrap");
    }
    text_add(output, "\n");
}

static void bind_switches(Bindings *bindings, const FlexOptions *options) {
    static const struct {
        const char *name;
        FlexSwitch option;
    } switches[] = {{"ARRAY", FLEX_ARRAY},         {"BRIDGE", FLEX_BISON_BRIDGE},
                    {"DEBUG", FLEX_DEBUG_TRACE},   {"LEX_COMPAT", FLEX_LEX_COMPAT},
                    {"LINES", FLEX_YYLINENO},      {"LOCATIONS", FLEX_BISON_LOCATIONS},
                    {"MAIN", FLEX_MAIN},           {"READ", FLEX_READ},
                    {"REENTRANT", FLEX_REENTRANT}, {"SKELETON_MACROS", FLEX_SKELETON_MACROS},
                    {"STACK", FLEX_STACK},         {"STDINIT", FLEX_STDINIT}};
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        bind_flag(bindings, switches[i].name, flex_on(options, switches[i].option));
    }
    bind_flag(bindings, "UNISTD", !flex_off(options, FLEX_UNISTD));
    bind_flag(bindings, "YYWRAP", !flex_off(options, FLEX_YYWRAP));
    bind_number(bindings, "DEBUG_VALUE", flex_on(options, FLEX_DEBUG_TRACE));
    for (size_t i = 0; flex_optional_functions[i]; i++) {
        char *name = arena_printf(bindings->arena, "no_%s", flex_optional_functions[i]);
        for (char *letter = name; *letter; letter++) {
            *letter = (char)toupper((unsigned char)*letter);
        }
        bind_flag(bindings, name, (options->omitted >> i) & 1);
    }
}

static void bind_passing(Bindings *bindings, const char *alone, const char *last, const char *value,
                         const char *otherwise) {
    bind_text(bindings, alone, value ? value : otherwise);
    bind_text(bindings, last, value ? arena_printf(bindings->arena, ", %s", value) : "");
}

// A reentrant scanner's functions take it as their last parameter. So do those of a class's
// runtime, but not the USERS functions, which are its members. The OWNER is what macros pass.
static void bind_signatures(Bindings *bindings, const FlexOptions *options) {
    const bool reentrant = flex_on(options, FLEX_REENTRANT);
    const bool is_class = flex_on(options, FLEX_CXX);
    const char *self = is_class ? "MDFA_SELF" : NULL;
    const char *lexer = is_class ? "yyFlexLexer *yyscanner MDFA_UNUSED" : NULL;
    bind_passing(bindings, "SCANNER", "AND_SCANNER", reentrant ? "yyscan_t yyscanner" : lexer,
                 "void");
    bind_passing(bindings, "PASS", "PASS_TOO", reentrant ? "yyscanner" : self, "");
    bind_passing(bindings, "OWNER", "OWNER_TOO", reentrant ? "yyg" : self, "");
    bind_text(bindings, "USERS_SCANNER", reentrant ? ", yyscan_t yyscanner" : "");
    bind_text(bindings, "USERS_TOO", reentrant ? ", yyscanner" : "");
    bind_text(bindings, "GUTS",
              reentrant ? "    struct yyguts_t *yyg MDFA_UNUSED = (struct yyguts_t *)yyscanner;\n"
                        : "");
    bind_text(bindings, "STATIC", reentrant || is_class ? "   " : "static");
    Text parameters = {.arena = bindings->arena};
    text_add(&parameters, flex_on(options, FLEX_BISON_BRIDGE) ? ", YYSTYPE *yylval_param" : "");
    text_add(&parameters, flex_on(options, FLEX_BISON_LOCATIONS) ? ", YYLTYPE *yylloc_param" : "");
    text_add(&parameters, reentrant ? ", yyscan_t yyscanner" : "");
    bind_text(bindings, "LEX_PARAMETERS", parameters.size > 0 ? parameters.data + 2 : "void");
}

// Whether `yy_file` is read a line at a time. A scanner that asks to be interactive does so on
// pipes too, which cannot tell their position.
static const char *interactive_test(const FlexOptions *options) {
    if (flex_on(options, FLEX_CXX)) {
        return "0";
    }
    if (flex_on(options, FLEX_ALWAYS_INTERACTIVE) || flex_on(options, FLEX_NEVER_INTERACTIVE)) {
        return flex_on(options, FLEX_ALWAYS_INTERACTIVE) ? "1" : "0";
    }
    return flex_on(options, FLEX_INTERACTIVE)
               ? "yy_file && (isatty(fileno(yy_file)) > 0 || ftell(yy_file) < 0)"
               : "yy_file && isatty(fileno(yy_file)) > 0";
}

static void bind_class(Bindings *bindings, const FlexOptions *options, const char *name) {
    const char *subclass = options->values[FLEX_CLASS];
    const bool batch = flex_off(options, FLEX_INTERACTIVE) ||
                       flex_on(options, FLEX_NEVER_INTERACTIVE) ||
                       (flex_on(options, FLEX_FAST_TABLES) && !flex_on(options, FLEX_INTERACTIVE) &&
                        !flex_on(options, FLEX_ALWAYS_INTERACTIVE));
    bind_flag(bindings, "CXX", true);
    bind_flag(bindings, "READS_BYTES", !batch);
    bind_text(bindings, "FILE", "std::streambuf");
    bind_text(bindings, "CLASS", name);
    bind_text(bindings, "SUBCLASS", subclass);
    bind_text(bindings, "MAIN_CLASS", subclass ? subclass : "yyFlexLexer");
    bind_flag(bindings, "NO_YY_SCAN_BUFFER", true);
    bind_flag(bindings, "NO_YY_SCAN_BYTES", true);
    bind_flag(bindings, "NO_YY_SCAN_STRING", true);
    bind_flag(bindings, "NO_YY_PUSH_STATE", false);
    bind_flag(bindings, "NO_YY_POP_STATE", false);
    bind_flag(bindings, "NO_YY_TOP_STATE", false);
}

Bindings interface_bindings(Arena *arena, const FlexFile *file, const char *prefix) {
    const FlexOptions *options = &file->options;
    Bindings bindings = {.arena = arena};
    bind_switches(&bindings, options);
    bind_signatures(&bindings, options);
    bind_text(&bindings, "FILE", "FILE");
    if (flex_on(options, FLEX_CXX)) {
        bind_class(&bindings, options, arena_printf(arena, "%sFlexLexer", scanner_prefix(file)));
    }
    bind_flag(&bindings, "OWN_LESS_LINENO", flex_file_mentions(file, "YY_LESS_LINENO"));
    bind_text(&bindings, "OWN_EXTRA_TYPE", options->values[FLEX_EXTRA_TYPE]);
    bind_text(&bindings, "YY", prefix);
    bind_text(&bindings, "EXTRA_TYPE",
              options->values[FLEX_EXTRA_TYPE] ? options->values[FLEX_EXTRA_TYPE] : "void *");
    bind_text(&bindings, "ACCESSOR_DECLARATIONS", accessor_declarations(arena, options, prefix));
    bind_text(&bindings, "IS_INTERACTIVE", interactive_test(options));
    bind_flag(&bindings, "ASKS_TERMINAL",
              strstr(interactive_test(options), "fileno") || flex_on(options, FLEX_READ));
    Text conditions = {.arena = arena};
    for (uint32_t i = 0; i < file->rules->conditions.count; i++) {
        text_printf(&conditions, "#define %s %u\n", file->rules->conditions.items[i].name, i);
    }
    bind_text(&bindings, "CONDITIONS", conditions.data);
    return bindings;
}
