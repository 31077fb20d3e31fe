cmake_minimum_required(VERSION 3.12)
project(count C)

find_package(mindfa REQUIRED)
add_executable(count count.c)
target_link_libraries(count PRIVATE mindfa::mindfa)
