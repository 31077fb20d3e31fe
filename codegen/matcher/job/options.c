#include "codegen/matcher/job/options.h"

const char *const api_names[] = {"match",    "prefix",  "search", "stream", "scan",
                                 "captures", "push",    "set",    "first",  "position",
                                 "find",     "replace", "seek",   NULL};

const char *const api_flags[] = {"MATCH",    "PREFIX",  "SEARCH", "STREAM", "SCAN",
                                 "CAPTURES", "PUSH",    "SET",    "FIRST",  "POSITION",
                                 "FIND",     "REPLACE", "SEEK"};
