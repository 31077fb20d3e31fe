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

static void expect_as_flex(Arena *arena, const char *file, const char *edit, const char *expected) {
    put_file(arena, "scan.l", file);
    put_file(arena, "input", "ab @ cd !");
    static const char *const generators[] = {"flex", "mindfa-lex"};
    for (size_t i = 0; i < COUNT_OF(generators); i++) {
        assert_string_equal(SUCCEED(arena,
                                    "%s -t scan.l | sed '%s' >scan.cc && c++ $MINDFA_SANITIZE "
                                    "main.cc && ./a.out <input",
                                    generators[i], edit),
                            expected);
    }
}

TEST(the_scanner_calls_what_a_subclass_overrides) {
    enter_folder(arena, "overrides");
    put_file(arena, "main.cc",
             "#include \"scan.cc\"\nstruct Own : yyFlexLexer {\n"
             "yy_buffer_state *yy_create_buffer(std::istream &in, int) {\n"
             "  yyout << 'C'; return yyFlexLexer::yy_create_buffer(in, 4); }\n"
             "void yy_delete_buffer(yy_buffer_state *b) { yyout << 'D'; "
             "yyFlexLexer::yy_delete_buffer(b); }\n"
             "void yyrestart(std::istream &in) { yyout << 'R'; yyFlexLexer::yyrestart(in); }\n"
             "int yywrap() { yyout << 'W'; return 1; }\n};\n"
             "int yyFlexLexer::yywrap() { return 1; }\nint main() { Own().yylex(); }\n");
    expect_as_flex(arena,
                   "%option c++\n%{\n#include <sstream>\nstd::istringstream inner(\"x\");\n%}\n%%\n"
                   "@ yypush_buffer_state(yy_create_buffer(inner, 9));\nx yypop_buffer_state();\n"
                   "! yyout << yyinput();\n",
                   "", "Cab CD cd RW0RW");
}

TEST(the_user_may_name_the_class_and_have_names_like_its_members) {
    enter_folder(arena, "class_names");
    put_file(arena, "main.cc",
             "#define yyFlexLexer Own\n#include \"scan.cc\"\n#undef yyFlexLexer\n"
             "int main() { Own().yylex(); return yyrestart(yy_push_state); }\n");
    static const char *const options[] = {"", "noyywrap prefix=\"other\""};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        expect_as_flex(
            arena,
            arena_printf(arena,
                         "%%option c++ stack %s\n%%{\nstatic int yy_push_state, yyunput;\n"
                         "int yyrestart(int status) { return status + yyunput; }\n%s"
                         "#define yywrap() (yyout << YYLeng() * 0, 1)\n%%}\n%%%%\n"
                         "@ yy_push_state(INITIAL); unput('a');\n",
                         options[i], i == 0 ? "int yyFlexLexer::yywrap() { return 0; }\n" : ""),
            "/define yyFlexLexer /d", "ab a cd !0");
    }
}

SUITE(CASE(the_scanner_calls_what_a_subclass_overrides),
      CASE(the_user_may_name_the_class_and_have_names_like_its_members),
      CASE(two_classes_in_one_program), CASE(the_flag_writes_a_class_and_its_header))
