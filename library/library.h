// What the functions of include/mindfa.h share. They stand last, since they see every stage.
#ifndef LIBRARY_LIBRARY_H
#define LIBRARY_LIBRARY_H

#include "base/failure.h"
#include "include/mindfa.h"
#include "pipeline/pipeline.h"

#include <stdatomic.h>

// The result of one call, with the memory that the call took. It keeps what it was made from alive.
typedef struct Product {
    atomic_size_t references;
    struct Product *parent;
    Context context;
    Arena *arena;
    Input input;
    Pipeline pipeline;
    Stage stage;
    const Dfa *dfa;
    const Dfa *spelled; // over bytes, if the symbols are words
} Product;

struct mindfa_nfa {
    Product product;
};

struct mindfa_dfa {
    Product product;
};

// Runs `work` in an arena of its own, which `*kept` receives if it succeeds and `kept` is not NULL.
bool library_call(Context *context, void (*work)(Arena *arena, void *data), void *data,
                  Arena **kept, mindfa_error *error);

// A copy that the caller of the library owns. Nothing may fail after this.
mindfa_text library_text(Arena *arena, Slice content);

void library_require(Arena *arena, bool valid, const char *argument);

#endif
