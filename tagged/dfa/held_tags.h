#ifndef TAGGED_DFA_HELD_TAGS_H
#define TAGGED_DFA_HELD_TAGS_H

#include "tagged/program.h"

// By state of the NFA: the tags that a thread must hold on coming there, because they may be set
// and may still be reported.
Buckets held_tags(Arena *arena, const Program *program);

#endif
