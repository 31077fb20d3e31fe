cmake_minimum_required(VERSION 3.12)
project(matcher C)

find_package(mindfa 0.1 REQUIRED)
add_executable(matcher main.c)
mindfa_add_matcher(matcher NAME date PATTERN [[\b\d{4}-\d\d-\d\d\b]] API search)
mindfa_add_lexer(matcher words.l)
