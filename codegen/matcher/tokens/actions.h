// The code for the actions of a rule file, and for positions.
#ifndef CODEGEN_MATCHER_TOKENS_ACTIONS_H
#define CODEGEN_MATCHER_TOKENS_ACTIONS_H

#include "codegen/matcher/job/job.h"

// Defines what scan and push share, unless that is done. Binds ACT if there are actions, and MODES
// if there are modes.
void define_actions(Job *job);

// A C expression for the DFA's start in the scanner `s`, from one for the side.
const char *start_in_mode(Job *job, const char *side);

#endif
