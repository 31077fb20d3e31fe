// What stands in for a match.
#ifndef MDFA_EXPAND
#define MDFA_EXPAND
/* As for snprintf: what does not fit is only counted. */
typedef struct {
    char *bytes;
    size_t room;
    size_t size;
} mdfa_output;

MDFA_ALWAYS_INLINE void mdfa_put(mdfa_output *output, const char *text, size_t from, size_t to) {
    const size_t at = output->size;
    output->size += to - from;
    if (at < output->room && to > from) {
        const size_t size = to - from < output->room - at ? to - from : output->room - at;
#if defined(__GNUC__)
        __builtin_memcpy(output->bytes + at, text + from, size);
#else
        for (size_t i = 0; i < size; i++) {
            output->bytes[at + i] = text[from + i];
        }
#endif
    }
}

/* A list of these ends with a NULL name. */
typedef struct {
    const char *name;
    int rule;
    size_t group;
} mdfa_group_name;

/* A match; or with rule 0 none, in which no group takes part. */
typedef struct {
    const mdfa_group_name *names;
    size_t group_count;
    const char *text;
    const size_t *spans;
    int rule;
} mdfa_captured;

MDFA_INLINE int mdfa_is_digit(char c) {
    return c >= '0' && c <= '9';
}

/* Of the groups with the name that ends at a brace, the first that took part. Otherwise the count
   of groups; or MDFA_NIL if there is no such name. */
MDFA_INLINE size_t mdfa_group_named(const mdfa_captured *match, const char *name) {
    size_t found = MDFA_NIL;
    for (const mdfa_group_name *own = match->names; own->name; own++) {
        size_t size = 0;
        while (own->name[size] != '\0' && own->name[size] == name[size]) {
            size++;
        }
        if (own->name[size] == '\0' && name[size] == '}') {
            if (match->rule != 0 && own->rule == match->rule &&
                match->spans[2 * own->group] != MDFA_NIL) {
                return own->group;
            }
            found = match->group_count;
        }
    }
    return found;
}

/* The same for the 1, {1} or {name} at *p, which it passes. */
MDFA_INLINE size_t mdfa_take_group(const mdfa_captured *match, const char **p) {
    const int is_braced = **p == '{';
    const char *const first = *p += is_braced;
    size_t group = 0;
    for (; mdfa_is_digit(**p); ++*p) {
        group = group < match->group_count ? 10 * group + (size_t)(**p - '0') : group;
    }
    group = group < match->group_count ? group : MDFA_NIL;
    if (is_braced && (*p == first || **p != '}')) {
        group = mdfa_group_named(match, first);
        while (**p != '\0' && **p != '}') {
            ++*p;
        }
    }
    *p += is_braced && **p != '\0';
    return group;
}

/* Returns NULL; or the first reference to a group that does not exist. */
MDFA_ALWAYS_INLINE const char *mdfa_expand(mdfa_output *output, const char *with,
                                           const mdfa_captured *match) {
    while (*with != '\0') {
        if (with[0] == '$' && (with[1] == '{' || mdfa_is_digit(with[1]))) {
            const char *const reference = with++;
            const size_t group = mdfa_take_group(match, &with);
            if (group == MDFA_NIL) {
                return reference;
            }
            if (match->rule != 0 && group < match->group_count) {
                mdfa_put(output, match->text, match->spans[2 * group], match->spans[2 * group + 1]);
            }
            continue;
        }
        if (output->size < output->room) {
            output->bytes[output->size] = *with;
        }
        output->size++;
        with += with[0] == '$' && with[1] == '$' ? 2 : 1;
    }
    return NULL;
}
#endif
