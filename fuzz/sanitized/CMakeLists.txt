# cmscheck's own fuzz targets, with the code under test compiled for libFuzzer. It is a project of its own because it
# needs clang whatever the main build uses. fuzz/Fuzzers.cmake and fuzz/oss-fuzz/build.sh both build it.
cmake_minimum_required(VERSION 3.25)
project(cmscheck_fuzzers LANGUAGES CXX)

set(CMSCHECK_FUZZ_ENGINE -fsanitize=fuzzer CACHE STRING "What to link the fuzzing engine with")
set(CMSCHECK_PARSER_SOURCES "" CACHE PATH "A folder with the sources of Xerces-C and pugixml, to instrument them too")

cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../..")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
if(CMSCHECK_PARSER_SOURCES)
  include(Parsers.cmake)
endif()
include("${root}/cmake/Dependencies.cmake")
include("${root}/cmake/Embed.cmake")
include(Targets.cmake)
find_package(nlohmann_json 3.11 REQUIRED)

file(GLOB tested CONFIGURE_DEPENDS "${root}/oracles/*.cpp" "${root}/oracles/xerces/*.cpp" "${root}/common/*/*.cpp"
     "${root}/harness/reference/*.cpp" "${root}/harness/target/*.cpp" "${root}/harness/adapters/*.cpp")
# What no target reaches is not worth its time to compile.
list(FILTER tested EXCLUDE REGEX "/harness/(reference/server|target/config[^/]*|adapters/(connect|plugin))\\.cpp$")
foreach(name run/checks run/grade run/round_trip tables/outcome)
  list(APPEND tested "${root}/harness/${name}.cpp")
endforeach()

add_library(tested STATIC ${tested})
cmscheck_embed(tested oracle_files "${root}/oracles" *.yaml *.xsd)
set_source_files_properties("${root}/common/support/version.cpp" PROPERTIES COMPILE_DEFINITIONS "CMSCHECK_VERSION=\"fuzz\"")
target_include_directories(tested PUBLIC "${root}" "${root}/harness/include")
target_link_libraries(tested PUBLIC fmt::fmt yaml-cpp OpenSSL::Crypto Threads::Threads nlohmann_json::nlohmann_json
                                    pugixml::pugixml XercesC::XercesC CURL::libcurl PkgConfig::cmscheck_uriparser)

# Under the sanitizers too, but its coverage must not steer the search.
file(GLOB harness CONFIGURE_DEPENDS "${root}/fuzz/mutator/*.cpp" "${root}/fuzz/referee/*.cpp" "${root}/fuzz/targets/*.cpp")
add_library(harness OBJECT ${harness} ../driver/backtrace.cpp ../driver/caution.cpp ../driver/entry.cpp
                           ../driver/hangs.cpp ../driver/supervisor.cpp ../driver/xerces_memory.cpp)
target_compile_options(harness PUBLIC -fno-sanitize=fuzzer-no-link)
target_link_libraries(harness PUBLIC tested)

add_executable(fuzz-self ../driver/hooks.cpp)
add_executable(stock-self) # libFuzzer's own mutator, for bench/
foreach(binary fuzz-self stock-self)
  target_link_libraries(${binary} PRIVATE harness ${CMSCHECK_FUZZ_ENGINE})
endforeach()
foreach(name IN LISTS CMSCHECK_FUZZ_TARGETS)
  add_custom_command(TARGET fuzz-self POST_BUILD VERBATIM
                     COMMAND "${CMAKE_COMMAND}" -E create_symlink fuzz-self "$<TARGET_FILE_DIR:fuzz-self>/fuzz-${name}")
endforeach()
