#include "frontend/flex/read.h"

#include "frontend/encoding.h"
#include "frontend/flex/c_code.h"
#include "frontend/flex/reader.h"

static bool any_mentions(const Source *source, const SpanVector *code, const char *word) {
    for (uint32_t i = 0; i < code->count; i++) {
        if (c_mentions(source_slice(source, code->items[i]), word)) {
            return true;
        }
    }
    return false;
}

static bool code_mentions(const FlexFile *file, const char *word) {
    const Source *source = file->rules->source;
    bool used = any_mentions(source, &file->top, word) ||
                any_mentions(source, &file->declarations, word) ||
                any_mentions(source, &file->prologue, word);
    for (uint32_t i = 0; !used && i < file->items.count; i++) {
        used = c_mentions(source_slice(source, file->items.items[i].code), word);
    }
    return used;
}

bool flex_file_mentions(const FlexFile *file, const char *word) {
    return code_mentions(file, word) ||
           c_mentions(source_slice(file->rules->source, file->epilogue), word);
}

// A feature is there if an option says so, or else if the code mentions it, even in a macro.
static bool uses(const FlexFile *file, FlexSwitch option, const char *word) {
    return flex_on(&file->options, option) ||
           (!flex_off(&file->options, option) && code_mentions(file, word));
}

FlexFile *flex_file_parse(Arena *arena, const Source *given, const FlexOptions *initial) {
    Source *source = arena_copy(arena, given, 1, sizeof *given);
    FlexFile *file = NEW(arena, FlexFile);
    *file = (FlexFile){.rules = rules_make(arena, source), .options = *initial};
    FlexReader reader = {.arena = arena,
                         .feed = {.source = source},
                         .source = source,
                         .file = file,
                         .definitions = {.names = interner_make(arena)},
                         .condition_names = interner_make(arena)};
    intern(&reader.condition_names, slice_of(file->rules->conditions.items[0].name));
    PUSH(arena, &reader.exclusive, false);
    feed_from(&reader.feed, source_whole(source));
    flex_scan(&reader);
    file->rules->must_match_all = flex_off(&file->options, FLEX_DEFAULT_RULE);
    file->rules->can_reject = uses(file, FLEX_REJECT, "REJECT");
    file->uses_yymore = uses(file, FLEX_YYMORE, "yymore") ||
                        c_mentions(source_slice(source, file->epilogue), "yymore");
    return file;
}
