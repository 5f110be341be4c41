# The target `fuzzers`: the libFuzzer binaries in libexec/cmscheck. They need clang, whatever compiles the rest.
include(ExternalProject)

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  set(CMSCHECK_CLANG "${CMAKE_CXX_COMPILER}" CACHE FILEPATH "The clang++ that builds the fuzzers")
endif()
find_program(CMSCHECK_CLANG NAMES clang++ clang++-19 clang++-18 clang++-17 clang++-16 clang++-15 clang++-14
             DOC "The clang++ that builds the fuzzers")

set(has_runtime OFF)
if(CMSCHECK_CLANG)
  set(probe "${CMAKE_CURRENT_BINARY_DIR}/probe")
  file(CONFIGURE OUTPUT "${probe}.cpp"
       CONTENT "extern \"C\" int LLVMFuzzerTestOneInput(const unsigned char*, unsigned long) { return 0; }\n")
  execute_process(COMMAND "${CMSCHECK_CLANG}" -fsanitize=fuzzer,address,undefined "${probe}.cpp" -o "${probe}"
                  RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
  if(NOT failed)
    set(has_runtime ON)
  endif()
endif()
set(by_default ${has_runtime})
# The plugin fuzzer links this build's libraries, and clang cannot link what these flags make of them.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize|coverage|-flto" OR CMAKE_INTERPROCEDURAL_OPTIMIZATION)
  set(by_default OFF)
endif()
option(CMSCHECK_FUZZERS "Build the coverage-guided fuzzers (needs clang with libFuzzer)" ${by_default})
set(CMSCHECK_PARSER_SOURCES "" CACHE PATH "A folder with the sources of Xerces-C and pugixml, to instrument them too")
if(NOT CMSCHECK_FUZZERS)
  message(STATUS "The coverage-guided fuzzers are not built (CMSCHECK_FUZZERS is off)")
  return()
elseif(NOT has_runtime)
  message(FATAL_ERROR "CMSCHECK_FUZZERS needs clang++ with its libFuzzer runtime (Debian: clang libclang-rt-dev). "
                      "Install them, name another with -DCMSCHECK_CLANG, or turn the option off.")
endif()

set(libexec "${PROJECT_BINARY_DIR}/libexec/cmscheck")

# The driver, linked by clang. stock-plugin has libFuzzer's own mutator, for bench/.
file(CONFIGURE OUTPUT link-with-clang.sh CONTENT "shift\nexec '${CMSCHECK_CLANG}' \"$@\"\n" @ONLY)
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
foreach(binary fuzz-plugin stock-plugin)
  add_executable(cmscheck_${binary} "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
  target_link_libraries(cmscheck_${binary} PRIVATE cmscheck::fuzz_interposers)
  target_link_options(cmscheck_${binary} PRIVATE -fsanitize=fuzzer,address,undefined "LINKER:--as-needed")
  set_target_properties(cmscheck_${binary} PROPERTIES OUTPUT_NAME ${binary} RUNTIME_OUTPUT_DIRECTORY "${libexec}"
                        CXX_LINKER_LAUNCHER "sh;${CMAKE_CURRENT_BINARY_DIR}/link-with-clang.sh")
endforeach()
target_link_options(cmscheck_fuzz-plugin PRIVATE "LINKER:--undefined=LLVMFuzzerCustomMutator")

string(JOIN " " flags -O1 -gline-tables-only -fno-omit-frame-pointer -fsanitize=address,undefined,fuzzer-no-link
       -fno-sanitize-recover=undefined)
ExternalProject_Add(cmscheck_own_fuzzers
  SOURCE_DIR "${CMAKE_CURRENT_SOURCE_DIR}/sanitized"
  BINARY_DIR "${CMAKE_CURRENT_BINARY_DIR}/sanitized"
  CMAKE_ARGS "-DCMAKE_CXX_COMPILER=${CMSCHECK_CLANG}" "-DCMAKE_CXX_FLAGS=${flags}" -DCMAKE_BUILD_TYPE=None
             "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY=${libexec}" "-DCMSCHECK_PARSER_SOURCES=${CMSCHECK_PARSER_SOURCES}"
  CMAKE_CACHE_ARGS "-DCMAKE_CXX_COMPILER_LAUNCHER:STRING=${CMAKE_CXX_COMPILER_LAUNCHER}"
                   "-DCMAKE_PREFIX_PATH:STRING=${CMAKE_PREFIX_PATH}"
  BUILD_ALWAYS ON
  USES_TERMINAL_BUILD ON
  INSTALL_COMMAND "")

add_custom_target(fuzzers ALL)
add_dependencies(fuzzers cmscheck_fuzz-plugin cmscheck_stock-plugin cmscheck_own_fuzzers)
# Whichever have been built. Not CMAKE_INSTALL_LIBEXECDIR, since cmscheck looks for them by this path.
install(DIRECTORY "${libexec}" DESTINATION libexec USE_SOURCE_PERMISSIONS OPTIONAL FILES_MATCHING PATTERN "fuzz-*")
