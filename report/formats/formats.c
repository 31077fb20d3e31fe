#include "report/formats/formats.h"

const char *const format_names[] = {"table", "dot", "att", "jff", "json", "regex", NULL};

FormatWriter *const format_writers[] = {write_table, write_dot,  write_att,
                                        write_jflap, write_json, write_regex};
