// Putting the files of one or more matchers together.
#ifndef CODEGEN_MATCHER_FILE_H
#define CODEGEN_MATCHER_FILE_H

#include "codegen/matcher/job/job.h"

// What a file must know of its finished jobs. Their code is in the generator.
typedef struct {
    const MatcherOptions *options;
    Text declarations;
    size_t stack_bytes; // the most of any job, as in Generator
    size_t stack_words;
    bool is_general; // some job is not in the smallest style
    bool searches;   // these three say what the smallest style would take
    bool is_long_set;
    uint32_t most_states;
} MatcherFile;

// Takes in a job whose functions are defined, and returns what that declares.
Slice file_add_job(MatcherFile *file, const Job *job);

Matcher file_finish(const MatcherFile *file, Generator *generator);

#endif
