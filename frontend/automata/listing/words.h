// The lines of a listing that have no operator: parts, edges, headers and the rows of a table.
#ifndef FRONTEND_AUTOMATA_LISTING_WORDS_H
#define FRONTEND_AUTOMATA_LISTING_WORDS_H

#include "frontend/automata/listing/reader.h"

// A statement whose words are all in `left`.
void listing_read_words(ListingReader *self);

// The next line, under the current headings.
void listing_read_row(ListingReader *self);

#endif
