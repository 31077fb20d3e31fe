// Token ends from class masks, as simdjson finds its structure (Langdale and Lemire, 2019).
//
// Direct code mispredicts a branch or two for each token, most of all among keywords. Here vectors
// cut 64 bytes at once into the pieces of simple_tokens.h, and a piece's rule takes a few lookups
// and no branch. The pieces that are no tokens go to the direct code.
#ifndef CODEGEN_MATCHER_TOKENS_MASKS_H
#define CODEGEN_MATCHER_TOKENS_MASKS_H

#include "codegen/matcher/job/job.h"
#include "codegen/matcher/tokens/simple_tokens.h"

// NULL if masks would not pay for this DFA of the job's tokens.
const SimpleTokens *masks_plan(const Job *job, const Dfa *dfa);

// Defines the job's `scan` as a layer over <MASKS>_scan, the whole scanner without masks.
void masks_define(Job *job, const SimpleTokens *tokens);

#endif
