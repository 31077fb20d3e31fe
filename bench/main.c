// usage: bench [SECTION...]
#include "base/failure.h"
#include "base/text.h"
#include "bench/sections.h"

#include <stdio.h>

static const struct {
    const char *name;
    void (*run)(Arena *arena);
} sections[] = {{"texts", make_texts},
                {"minimize", bench_minimize},
                {"pruning", bench_pruning},
                {"generate", bench_generate},
                {"match", bench_match},
                {"scan", bench_scan},
                {"push", bench_push},
                {"each", bench_each},
                {"lex", bench_lex},
                {"search", bench_search},
                {"find", bench_find},
                {"groups", bench_groups},
                {"lookaround", bench_lookaround},
                {"cliffs", bench_cliffs},
                {"rebar", bench_rebar},
                {"commands", bench_commands},
                {"syntaxes", bench_syntaxes},
                {"sets", bench_sets},
                {"lists", bench_lists},
                {"sizes", bench_sizes},
                {"scaling", bench_scaling}};

static void run(Arena *arena, void *data) {
    const char *const *wanted = data;
    bool any = false;
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        if (wanted[0] ? slice_is_one_of(slice_of(sections[i].name), wanted) : i > 0) {
            Arena *scratch = arena_child(arena);
            sections[i].run(scratch);
            arena_destroy(scratch);
            any = true;
        }
    }
    if (!any) {
        Text names = {.arena = arena};
        for (size_t i = 1; i < COUNT_OF(sections); i++) {
            text_printf(&names, " %s", sections[i].name);
        }
        fail(arena, PROBLEM_INPUT, "the sections are:%s", names.data);
    }
}

int main(int argc, char **argv) {
    Context context = {.limits = DEFAULT_LIMITS};
    Arena *arena = arena_create(&context);
    if (argc == 0 || !arena || !attempt(arena, run, argv + 1)) {
        fprintf(stderr, "bench: %s\n%s", context.failure.message, context.failure.excerpt);
        return 1;
    }
    arena_destroy(arena);
    return 0;
}
