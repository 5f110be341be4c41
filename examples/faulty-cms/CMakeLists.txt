# Builds on its own or as a part of examples/fuzz. Of cmscheck it uses only the header plugin.h.
cmake_minimum_required(VERSION 3.25)
project(faulty_cms LANGUAGES CXX)

find_package(EXPAT REQUIRED)

add_library(faulty_cms MODULE bugs.cpp mcdata_config.cpp plugin.cpp refusal.cpp schema.cpp server.cpp ue_config.cpp
                              values.cpp xml.cpp)
target_compile_features(faulty_cms PRIVATE cxx_std_20)
target_link_libraries(faulty_cms PRIVATE EXPAT::EXPAT $<TARGET_NAME_IF_EXISTS:cmscheck::plugin>)
target_include_directories(faulty_cms PRIVATE ../../harness/include) # in a clone, without the package
set_target_properties(faulty_cms PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden)
