// A detector: a DFA that reads on from any place, and tells which of a few rules have matched.
//
// It does not care where, nor which match is preferred, so it is far smaller than a DFA for a
// search.
#ifndef PIPELINE_SETS_DETECTOR_H
#define PIPELINE_SETS_DETECTOR_H

#include "tagged/program.h"

// States are in three runs. The idle ones have no match under way, and the reporting ones have just
// passed the end of one. A detector for one rule has one of those, and stops there.
typedef struct {
    uint32_t class_count; // the end of the text is one more
    uint32_t class_of[BYTE_COUNT];
    uint32_t state_count;
    uint32_t idle_count;
    uint32_t first_reporting;
    uint32_t *cells; // by class, then by state
    Ids starts;      // by entry, then by the side before
    Buckets reports; // by reporting state: its rules
} Detector;

// NULL if it would have more cells than that.
const Detector *detector_make(Arena *arena, const Program *program, uint32_t max_cells);

#endif
