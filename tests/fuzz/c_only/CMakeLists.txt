# A vendor's project that has no C++.
cmake_minimum_required(VERSION 3.25)
project(c_only C)
find_package(cmscheck REQUIRED)

add_library(flawed STATIC flawed.c)
target_link_libraries(flawed PRIVATE cmscheck::plugin)
cmscheck_instrument(flawed)
cmscheck_add_fuzzer(flawed_fuzzer LINKS flawed)
