# A user's project, built against an installed driftwell.
cmake_minimum_required(VERSION 3.22)
project(median LANGUAGES C)
find_package(driftwell 0.1 REQUIRED)
add_executable(median median.c)
target_link_libraries(median PRIVATE driftwell::driftwell)
