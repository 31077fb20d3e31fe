#include "codegen/matcher/main.h"

#include "codegen/emit/templates.h"
#include "codegen/matcher/job/names.h"

// The function that it shows. Of two that go together, that is the one which the other adds to.
static Api api_of_main(const Job *job) {
    const bool *apis = job->options->apis;
    const Api api = job->options->main_api;
    if (api == API_FIND) {
        return apis[API_CAPTURES] ? API_CAPTURES : API_SEARCH;
    }
    return api == API_CAPTURES && !job_gives_groups(job, API_SEARCH) && apis[API_FIRST] ? API_FIRST
                                                                                        : api;
}

void define_main(Job *job) {
    const Api api = api_of_main(job);
    const bool finds = job_main_finds(job);
    const bool searches = job_gives_groups(job, API_SEARCH) || finds;
    const bool reads_lines = api == API_SET || api == API_FIRST;
    const bool with_groups =
        api == API_CAPTURES || (reads_lines && job->options->main_api == API_CAPTURES);
    Bindings *bindings = &job->bindings;
    job->generator.uses_utf8 = job->generator.uses_utf8 || job->nfa->alphabet->utf8;
    for (Api other = 0; other < API_COUNT; other++) {
        if (other != API_POSITION) {
            bind_flag(bindings, api_flags[other], other == api);
        }
    }
    bind_flag(bindings, "CAPTURES", with_groups);
    bind_flag(bindings, "FIRST_CAPTURES", reads_lines && with_groups);
    bind_flag(bindings, "CLASSIFIES", reads_lines && !with_groups);
    bind_flag(bindings, "READS_LINES", reads_lines);
    bind_flag(bindings, "NAMES_RULES",
              job_has_rules(job) && nfa_rule_names(job->nfa)->rules.count > 1);
    bind_flag(bindings, "SEARCH_CAPTURES", api == API_CAPTURES && searches);
    bind_flag(bindings, "SCAN_CAPTURES", api == API_CAPTURES && !searches);
    bind_flag(bindings, "PRINTS_SPANS", api == API_SEARCH || api == API_SCAN || api == API_PUSH);
    bind_flag(bindings, "READS_FILE", api == API_SEARCH || api >= API_SCAN);
    bind_flag(bindings, "SCANS",
              api == API_SCAN || api == API_PUSH || (api == API_CAPTURES && !searches));
    bind_text(bindings, "SMALL_SEARCH", generator_name(&job->generator, "groups_first"));
    bind_name_lists(job, reads_lines);
    job_render(job, template_main_output);
    job_render(job, finds ? template_main_stream : template_main);
}
