// What the parts of one matcher share.
#ifndef CODEGEN_MATCHER_JOB_JOB_H
#define CODEGEN_MATCHER_JOB_JOB_H

#include "codegen/loops/loop.h"
#include "codegen/matcher/job/options.h"
#include "nfa/nfa.h"
#include "pipeline/pipeline.h"
#include "pipeline/tagged_plan.h"
#include "tagged/groups.h"

typedef struct {
    Generator generator;
    Bindings bindings; // for the header too
    const Nfa *nfa;
    const MatcherOptions *options;
    Groups groups;
    const Dfa *whole;               // once match or stream has needed it
    Loop token;                     // likewise for scan or push
    const TaggedPlan *tagged_token; // or for rules that look around
    Bindings token_bindings;        // of that plan's code, or of the smallest style's
    bool has_small_whole;
    bool has_actions; // their code is defined
} Job;

static inline void job_render(Job *job, const char *const *template) {
    template_render(&job->generator.code, template, &job->bindings);
}

static inline bool job_has_rules(const Job *job) {
    return nfa_rule_names(job->nfa) && rule_numbered(nfa_rule_names(job->nfa), 1)->name;
}

static inline bool job_has_kinds(const Job *job) {
    return job_has_rules(job) && nfa_rule_names(job->nfa)->has_namesakes;
}

// The groups of rules that are scanned are those of their tokens, and those of a set are its
// winner's, unless more is asked for.
static inline bool job_gives_groups(const Job *job, Api api) {
    const bool *apis = job->options->apis;
    return apis[API_CAPTURES] &&
           (apis[api] || (api != API_SCAN && api != API_FIRST && !apis[API_FIRST] &&
                          !(apis[API_SCAN] && job_has_rules(job))));
}

// A `main` for successive matches has a finder. In the smallest style that would leave the small
// code untried, so there it loops over the search.
static inline bool job_main_finds(const Job *job) {
    const Api api = job->options->main_api;
    const bool searches =
        api == API_SEARCH || (api == API_CAPTURES && job_gives_groups(job, API_SEARCH));
    return job->options->with_main &&
           (api_finds(api) || (searches && job->generator.style != STYLE_SMALLEST));
}

static inline bool job_finds(const Job *job) {
    return job->options->apis[API_FIND] || job->options->apis[API_REPLACE] || job_main_finds(job);
}

static inline const Dfa *job_whole_dfa(Job *job) {
    if (!job->whole) {
        job->whole = whole_dfa(job->generator.arena, job->nfa, job->options->minimizer);
    }
    return job->whole;
}

#endif
