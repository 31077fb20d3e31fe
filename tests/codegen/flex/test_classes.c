// C++ scanners do what flex's do, with either FlexLexer.h.
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#define CXX "c++ -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror $MINDFA_SANITIZE"

static const char words[] =
    "%option c++ noyywrap yylineno prefix=\"word\" yyclass=\"Words\"\n%x NOTE\n"
    "%{\n#include \"words.h\"\n%}\n%%\n"
    "^#.*  yyless(1); count += 100;\n"
    "\"(\"  yy_push_state(NOTE);\n<NOTE>\")\"  yy_pop_state();\n<NOTE>.|\\n  ;\n"
    "mega-  yymore();\nx+/x+y  ECHO;\n!  unput(yyinput() + 1);\n"
    "@  yypush_buffer_state(yy_create_buffer(included, 400));\n"
    "[a-z]+  { count++; return YYLeng(); }\n\\n  ;\n"
    "<<EOF>>  { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) { yyterminate(); } }\n";

static const char words_header[] =
    "#include <sstream>\nstruct Words : wordFlexLexer {\n"
    "Words(std::istream &in) : wordFlexLexer(in, std::cout), included(\"in ner\"), count(0) {}\n"
    "int yylex();\nvoid LexerOutput(const char *text, int) { yyout << '<' << text << '>'; }\n"
    "std::istringstream included;\nint count;\n};\n";

static const char digits[] =
    "%option c++ batch nodefault prefix=\"digit\"\n%{\n#define YY_FATAL_ERROR(message) throw "
    "lineno()\n%}\n%%\n"
    "12  { yyout << \"twelve \"; REJECT; }\n[0-9]+  return 1;\n\" \"  ECHO;\n%%\n"
    "int yyFlexLexer::yywrap() { yyout << \"wrap\"; return 1; }\n";

static const char program[] =
    "#define yyFlexLexer wordFlexLexer\n#include <FlexLexer.h>\n#undef yyFlexLexer\n"
    "#define yyFlexLexer digitFlexLexer\n#include <FlexLexer.h>\n#include \"words.h\"\n"
    "int main() {\nWords words(std::cin);\n"
    "while (words.yylex()) std::cout << words.lineno() << words.YYText() << char(std::cin.peek()) "
    "<< words.count << ' ';\n"
    "std::istringstream first(\"12 3\"), second(\"45 6\"), third(\"7?\");\nstd::ostringstream "
    "out;\n"
    "FlexLexer *digits = new digitFlexLexer(&first);\n"
    "while (digits->yylex()) std::cout << digits->YYText();\n"
    "digits->yylex(&second, &out);\ndigits->yylex();\ndigits->yyrestart(third);\n"
    "try { while (digits->yylex()) out << digits->YYText(); } catch (int line) { out << \"jam\" << "
    "line; }\n"
    "std::cout << out.str();\ndelete digits;\n}\n";

TEST(two_classes_in_one_program) {
    enter_folder(arena, "classes");
    put_file(arena, "words.l", words);
    put_file(arena, "words.h", words_header);
    put_file(arena, "digits.l", digits);
    put_file(arena, "main.cc", program);
    put_file(arena, "input", "one mega-two (a\nb)\n#c !a @ end.");
    const char *expected =
        SUCCEED(arena, "flex -w words.l && flex -w digits.l && c++ -w -I\"$MINDFA_ROOT/include\" "
                       "lex.word.cc lex.digit.cc main.cc && ./a.out <input");
    EXPECT_CONTAINS(expected, "1mega-two(2 ");
    EXPECT_CONTAINS(expected, "twelve 12 3wrap 7jam1");
    static const char *const builds[] = {
        "mindfa-lex -w words.l && mindfa-lex -w -Cem digits.l && " CXX " -std=c++98 -Wno-long-long",
        "mindfa-lex -w -CF -I words.l && mindfa-lex -w digits.l && " CXX
        " -I\"$MINDFA_ROOT/include\""};
    for (size_t i = 0; i < COUNT_OF(builds); i++) {
        assert_string_equal(
            SUCCEED(arena, "%s lex.word.cc lex.digit.cc main.cc && ./a.out <input", builds[i]),
            expected);
    }
}

TEST(the_flag_writes_a_class_and_its_header) {
    enter_folder(arena, "class_flag");
    put_file(arena, "scan.l", "%option noyywrap\n%%\n[0-9]+ yyout << yyleng;\n");
    put_file(arena, "main.cc",
             "#include \"scan.h\"\nint main() { return yyFlexLexer().yylex(); }\n");
    expect_outcome(arena,
                   "mindfa-lex -+ --header-file=scan.h scan.l && clang++ -Wall -Wextra -Werror "
                   "lex.yy.cc main.cc && echo a123 | ./a.out",
                   0, "a3\n");
}

SUITE(CASE(two_classes_in_one_program), CASE(the_flag_writes_a_class_and_its_header))
