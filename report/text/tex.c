#include "report/text/tex.h"

#include <string.h>

// pdfLaTeX stops at a character that no loaded package defines, so there its number stands in.
const char tex_character_definition[] =
    "\\def" TEX_CHARACTER
    "#1#2{\\ifdefined\\Umathchar#1\\else\\ifcsname u8:\\detokenize{#1}\\endcsname#1"
    "\\else{\\ttfamily U+#2}\\fi\\fi}%\n";

// pdfLaTeX knows these only as mathematics. The spellings are those of the characters in turn.
static const struct {
    const char *characters;
    const char *format;
    const char *spellings;
} mathematics[] = {
    {"αβγδεζηθικλμνξπρςστυφχψωϑϕϖϱϵ", "$\\%.*s$",
     "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma "
     "sigma tau upsilon varphi chi psi omega vartheta phi varpi varrho epsilon"},
    {"ΓΔΘΛΞΠΣΥΦΨΩ", "$\\%.*s$", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"},
    {"ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "$\\mathrm{%.*s}$", "A B E Z H I K M N O P T X"},
    {"ο−", "$%.*s$", "o -"},
    {"∅∞∪∩∧∨⊥⊤∈≠≤≥≡∗", "$\\%.*s$",
     "emptyset infty cup cap wedge vee bot top in neq leq geq equiv ast"},
    {"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ", "$_{%.*s}$",
     "0 1 2 3 4 5 6 7 8 9 + - = ( ) a e o x h k l m n p s t i j r u v"},
    {"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ′", "$^{%.*s}$", "0 1 2 3 4 5 6 7 8 9 + - = ( ) i n \\prime"}};

// LaTeX defines these, but its default encoding lacks them.
#define NEEDS_T1 "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›"

static bool add_mathematics(Text *text, Slice character) {
    for (size_t i = 0; i < COUNT_OF(mathematics); i++) {
        Slice spellings = slice_of(mathematics[i].spellings);
        for (Slice rest = slice_of(mathematics[i].characters); rest.size > 0;) {
            const Slice known = {rest.data, slice_character_size(rest)};
            const Slice spelling = slice_take_until(&spellings, " ");
            if (slice_compare(known, character) == 0) {
                text_printf(text, mathematics[i].format, SLICE_ARGUMENTS(spelling));
                return true;
            }
            rest = slice_from(rest, known.size);
        }
    }
    return false;
}

static void add_byte(Text *text, unsigned char byte) {
    if (byte < ' ' || byte > '~') {
        text_printf(text, "{\\ttfamily\\char92 x%02x}", byte);
    } else if (strchr("\\{}$&#^_%~<>|\"`", byte)) {
        text_printf(text, "{\\ttfamily\\char%u}", byte);
    } else {
        text_printf(text, strchr("[]-", byte) ? "{%c}" : "%c", byte);
    }
}

void add_tex_text(Text *text, Slice content) {
    while (content.size > 0) {
        uint32_t code = 0;
        const size_t size = slice_decode(content, &code);
        const Slice character = {content.data, MAX(size, 1)};
        char spelled[5] = {0};
        memcpy(spelled, character.data, character.size);
        if (character.size == 1) {
            add_byte(text, (unsigned char)content.data[0]);
        } else if (strstr(NEEDS_T1, spelled)) {
            text_printf(text, "{\\fontencoding{T1}\\selectfont %s}", spelled);
        } else if (!add_mathematics(text, character)) {
            text_printf(text, TEX_CHARACTER "{%s}{%04X}", spelled, code);
        }
        content = slice_from(content, character.size);
    }
}
