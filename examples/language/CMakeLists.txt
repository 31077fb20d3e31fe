cmake_minimum_required(VERSION 3.12)
project(language C)

find_package(mindfa 0.3 REQUIRED)
find_package(BISON 3.6 REQUIRED)
bison_target(parser parse.y ${CMAKE_CURRENT_BINARY_DIR}/parse.c)
add_executable(language ${BISON_parser_OUTPUTS})
mindfa_add_matcher(language NAME lexer RULES tokens.rules API scan position)
