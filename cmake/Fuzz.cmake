# Builds a vendor's CMS for `cmscheck fuzz`. find_package(cmscheck) and FetchContent both define these functions.
# They need clang with its libFuzzer runtime; examples/fuzz shows both.

function(_cmscheck_require_clang caller)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  set(compiler "${CMAKE_C_COMPILER_ID}")
  if(CXX IN_LIST languages)
    set(compiler "${CMAKE_CXX_COMPILER_ID}")
  endif()
  if(NOT compiler MATCHES "Clang")
    message(FATAL_ERROR "${caller} needs clang, and the compiler is ${compiler}. Configure a new build folder "
                        "with -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++")
  endif()
endfunction()

# cmscheck_instrument(TARGET...)
#
# Compiles the targets with coverage for libFuzzer and for llvm-cov, AddressSanitizer and UndefinedBehaviorSanitizer.
# Name the plugin and each library of your own that it links. The plugin then loads in
# `cmscheck fuzz --plugin` only.
function(cmscheck_instrument)
  _cmscheck_require_clang(cmscheck_instrument)
  # A campaign says where the counts of lines go. Any other run leaves no file behind.
  set(both -fsanitize=fuzzer-no-link,address,undefined -fprofile-instr-generate=/dev/null)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE -g -O1 -fno-omit-frame-pointer -fno-optimize-sibling-calls
                           ${both} -fno-sanitize-recover=undefined -fcoverage-mapping)
    target_link_options(${target} PUBLIC ${both})
  endforeach()
endfunction()

# cmscheck_add_fuzzer(NAME [SOURCES FILE...] [LINKS LIBRARY...])
#
# A libFuzzer binary of your code and cmscheck's driver, for `cmscheck fuzz --fuzzer`. The sources, which are
# instrumented, or the libraries have to define cmscheck_plugin_v1.
function(cmscheck_add_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
  _cmscheck_require_clang(cmscheck_add_fuzzer)
  if(arg_UNPARSED_ARGUMENTS OR NOT (arg_SOURCES OR arg_LINKS))
    message(FATAL_ERROR "usage: cmscheck_add_fuzzer(NAME [SOURCES FILE...] [LINKS LIBRARY...])")
  endif()
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  set(language C)
  set(suffix c)
  if(CXX IN_LIST languages)
    set(language CXX)
    set(suffix cpp)
  endif()
  if(NOT arg_SOURCES)
    # CMake wants a source, and ISO C a declaration in it.
    set(arg_SOURCES "${CMAKE_CURRENT_BINARY_DIR}/${name}-empty.${suffix}")
    file(CONFIGURE OUTPUT "${arg_SOURCES}" CONTENT "typedef int cmscheck_nothing;\n")
  endif()
  add_executable(${name} ${arg_SOURCES})
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE ${language})
  cmscheck_instrument(${name})
  target_link_libraries(${name} PRIVATE cmscheck::fuzz_interposers ${arg_LINKS})
  # The driver is C++, whatever the project is. The two symbols are referred to weakly, which takes nothing out of
  # an archive. A source that replaces `operator new` comes first, and so wins over the driver.
  target_link_options(${name} PRIVATE --driver-mode=g++ -fsanitize=fuzzer "LINKER:--undefined=LLVMFuzzerCustomMutator"
                      "LINKER:--undefined=cmscheck_plugin_v1" "LINKER:--allow-multiple-definition")
endfunction()
