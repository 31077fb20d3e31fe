#include "report/formats/formats.h"

const char *const format_names[] = {"table", "dot",  "att",     "jff", "json",
                                    "regex", "tikz", "mermaid", "svg", NULL};

FormatWriter *const format_writers[] = {write_table, write_dot,     write_att,
                                        write_jflap, write_json,    write_regex,
                                        write_tikz,  write_mermaid, write_dot};
