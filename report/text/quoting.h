// The user's bytes inside other formats. Whatever they are, they stay text.
#ifndef REPORT_TEXT_QUOTING_H
#define REPORT_TEXT_QUOTING_H

#include "base/text.h"

// With the quotes. A byte that is not part of valid UTF-8 becomes the character of that number.
void add_json_string(Text *text, Slice content);

static inline const char *json_boolean(bool value) {
    return value ? "true" : "false";
}

// With the quotes. Control characters and invalid bytes appear as \xNN.
void add_dot_string(Text *text, Slice content);

// For the content or a quoted attribute of XML or HTML. What XML cannot hold appears as \xNN.
void add_xml_text(Text *text, Slice content);

// Whether XML can hold the character.
bool is_xml_character(uint32_t character);

void add_mermaid_string(Text *text, Slice content);

#endif
