// Text for LaTeX, which every engine can set without a further package.
#ifndef REPORT_TEXT_TEX_H
#define REPORT_TEXT_TEX_H

#include "base/text.h"

// What the text needs before it, if it holds TEX_CHARACTER.
#define TEX_CHARACTER "\\mindfaCharacter"
extern const char tex_character_definition[];

void add_tex_text(Text *text, Slice content);

#endif
