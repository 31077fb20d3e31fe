// An explanation for people.
#ifndef REPORT_EXPLAIN_EXPLANATION_REPORT_H
#define REPORT_EXPLAIN_EXPLANATION_REPORT_H

#include "report/explain/explanation.h"

// As text; or as HTML, with pictures from the painter.
Slice explanation_report(Arena *arena, const Explanation *explanation, bool html, Painter *painter);

#endif
