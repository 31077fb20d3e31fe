// Fixed C text, kept in .inc files that the build turns into arrays of lines.
//
// In a template, GEN_X stands for the value bound to X, even as the first part of a longer name
// such as GEN_X_step. `#if GEN_X` and `#if !GEN_X`, with their `#else` and `#endif`, are decided
// here by whether X is bound. Lines that start with // are about the template, and are dropped.
#ifndef CODEGEN_EMIT_TEMPLATE_H
#define CODEGEN_EMIT_TEMPLATE_H

#include "base/text.h"
#include "base/vector.h"

typedef struct {
    const char *name;
    const char *value; // NULL leaves the name unbound
} Binding;

// Later bindings hide earlier ones.
typedef struct {
    Arena *arena;
    VECTOR(Binding) list;
} Bindings;

Bindings bindings_copied(const Bindings *bindings);

void bind_text(Bindings *bindings, const char *name, const char *value);
void bind_number(Bindings *bindings, const char *name, uint64_t value);
void bind_flag(Bindings *bindings, const char *name, bool value);

const char *bound_value(const Bindings *bindings, const char *name); // or NULL
bool is_bound(const Bindings *bindings, const char *name);

// `lines` ends with NULL.
void template_render(Text *output, const char *const *lines, const Bindings *bindings);

#endif
