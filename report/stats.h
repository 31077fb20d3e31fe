// State counts and times, as reports.
#ifndef REPORT_STATS_H
#define REPORT_STATS_H

#include "analysis/counts.h"

// `width` is the terminal's, or SIZE_MAX.
void stats_print_table(Text *output, const Counts *rows, size_t count, size_t width);
void stats_print_csv(Text *output, const Counts *rows, size_t count);
void stats_print_json(Text *output, const Counts *rows, size_t count);

#endif
