cmake_minimum_required(VERSION 3.25)
project(example_plugin C CXX)
if(NOT TARGET cmscheck::plugin)
  find_package(cmscheck REQUIRED)
endif()

add_library(example_plugin MODULE plugin.cpp)
# Yours needs only cmscheck::plugin, which is the header.
target_link_libraries(example_plugin PRIVATE cmscheck::plugin cmscheck::reference)
