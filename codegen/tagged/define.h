// A tagged plan in C.
#ifndef CODEGEN_TAGGED_DEFINE_H
#define CODEGEN_TAGGED_DEFINE_H

#include "codegen/emit/generator.h"
#include "pipeline/tagged_plan.h"

typedef enum {
    USE_ANCHORED,
    USE_SEARCH, // also defines <name>_simulate(reader, 1, spans), for the first match from there on
    USE_SCAN,   // also defines <name>_recall(reader, outcomes, spans), for the token there
    USE_MUNCH,  // also defines the functions of tagged_munch.inc; the plan must have a lag
} TaggedUse;

// Defines <name>(reader, spans), which acts as tagged_match does; for USE_SCAN, as tdfa_run does.
// Returns the bindings of its templates. SIGHT is how far it may have looked past where it stops.
Bindings tagged_define(Generator *generator, const char *name, const TaggedPlan *plan,
                       TaggedUse use);

// Defines the functions of runtime/tokens/paused_threads.inc, and binds the room that they take.
// KEEPER and THREADS must be bound.
void paused_threads_define(Generator *generator, const Program *program, Bindings *bindings);

#endif
