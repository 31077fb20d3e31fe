// Character references, such as &alpha; and &#945;.
#ifndef FRONTEND_AUTOMATA_DOT_ENTITIES_H
#define FRONTEND_AUTOMATA_DOT_ENTITIES_H

#include "base/text.h"

// Adds the text with its references decoded: numbers, and the names of HTML 4; in HTML, &apos; too.
void add_with_entities(Text *text, Slice source, bool is_html);

#endif
