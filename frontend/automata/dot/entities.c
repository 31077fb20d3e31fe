#include "frontend/automata/dot/entities.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 9 };

// Each row names the characters from its first on, with a dash for one that has no name.
static const struct {
    uint32_t first;
    const char *names;
} rows[] = {
    {0x22, "quot"},
    {0x26, "amp"},
    {0x3C, "lt - gt"},
    {0xA0, "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
           "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
           "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
           "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
           "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
           "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
           "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"},
    {0x152, "OElig oelig"},
    {0x160, "Scaron scaron"},
    {0x178, "Yuml"},
    {0x192, "fnof"},
    {0x2C6, "circ"},
    {0x2DC, "tilde"},
    {0x391, "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi "
            "Rho - Sigma Tau Upsilon Phi Chi Psi Omega"},
    {0x3B1, "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi "
            "rho sigmaf sigma tau upsilon phi chi psi omega"},
    {0x3D1, "thetasym upsih"},
    {0x3D6, "piv"},
    {0x2002, "ensp emsp"},
    {0x2009, "thinsp - - zwnj zwj lrm rlm"},
    {0x2013, "ndash mdash"},
    {0x2018, "lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull"},
    {0x2026, "hellip"},
    {0x2030, "permil - prime Prime"},
    {0x2039, "lsaquo rsaquo"},
    {0x203E, "oline"},
    {0x2044, "frasl"},
    {0x20AC, "euro"},
    {0x2111, "image"},
    {0x2118, "weierp"},
    {0x211C, "real"},
    {0x2122, "trade"},
    {0x2135, "alefsym"},
    {0x2190, "larr uarr rarr darr harr"},
    {0x21B5, "crarr"},
    {0x21D0, "lArr uArr rArr dArr hArr"},
    {0x2200, "forall - part exist - empty - nabla isin notin - ni"},
    {0x220F, "prod - sum minus"},
    {0x2217, "lowast - - radic - - prop infin - ang"},
    {0x2227, "and or cap cup int"},
    {0x2234, "there4"},
    {0x223C, "sim"},
    {0x2245, "cong - - asymp"},
    {0x2260, "ne equiv - - le ge"},
    {0x2282, "sub sup nsub - sube supe"},
    {0x2295, "oplus - otimes"},
    {0x22A5, "perp"},
    {0x22C5, "sdot"},
    {0x2308, "lceil rceil lfloor rfloor"},
    {0x2329, "lang rang"},
    {0x25CA, "loz"},
    {0x2660, "spades - - clubs - hearts diams"}};

// These two give 0 for no character.
static uint32_t character_named(Slice name) {
    for (size_t i = 0; i < COUNT_OF(rows) && !slice_equals(name, "-"); i++) {
        uint32_t character = rows[i].first;
        for (Slice rest = slice_of(rows[i].names); rest.size > 0; character++) {
            if (slice_compare(slice_take_until(&rest, " "), name) == 0) {
                return character;
            }
        }
    }
    return 0;
}

// A semicolon follows the digits.
static uint32_t character_numbered(Slice digits) {
    const bool is_hex = slice_starts_with(digits, "x") || slice_starts_with(digits, "X");
    digits = slice_from(digits, is_hex);
    const bool is_number =
        digits.size > 0 &&
        slice_count(digits, is_hex ? "0123456789abcdefABCDEF" : "0123456789") == digits.size;
    const unsigned long number = is_number ? strtoul(digits.data, NULL, is_hex ? 16 : 10) : 0;
    return number <= 0x10FFFF && number >> 11 != 0xD800 >> 11 ? (uint32_t)number : 0;
}

void add_with_entities(Text *text, Slice source, bool is_html) {
    while (source.size > 0) {
        const char *end = source.data[0] == '&'
                              ? memchr(source.data, ';', MIN(source.size, LONGEST_NAME + 2))
                              : NULL;
        const Slice name = {source.data + 1, end ? (size_t)(end - source.data) - 1 : 0};
        const uint32_t character = name.size == 0        ? 0
                                   : name.data[0] == '#' ? character_numbered(slice_from(name, 1))
                                   : is_html && slice_equals(name, "apos") ? '\''
                                                                           : character_named(name);
        if (character != 0) {
            // People write &nbsp; for a blank that parts the symbols.
            text_add_character(text, slice_equals(name, "nbsp") ? ' ' : character);
        } else {
            text_add_byte(text, source.data[0]);
        }
        source = slice_from(source, character != 0 ? name.size + 2 : 1);
    }
}
