cmake_minimum_required(VERSION 3.25)
project(cmscheck VERSION 0.2.0 LANGUAGES C CXX
        DESCRIPTION "Conformance suite and fuzzing harness for the 3GPP TS 24.484 Configuration Management Server")

option(CMSCHECK_TESTS "Build the tests, examples and benchmarks" OFF)
option(CMSCHECK_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_POSITION_INDEPENDENT_CODE ON) # a vendor may link the libraries into a plugin
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers $<$<BOOL:${CMSCHECK_WERROR}>:-Werror>)

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Embed.cmake)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 2 REQUIRED)

# cmscheck_library(NAME FOLDERS folder... LINKS library...) makes the sources in the folders one static library, as
# cmscheck_NAME and cmscheck::NAME.
function(cmscheck_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LINKS")
  list(TRANSFORM arg_FOLDERS APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${arg_FOLDERS})
  add_library(cmscheck_${name} STATIC ${sources})
  add_library(cmscheck::${name} ALIAS cmscheck_${name})
  set_target_properties(cmscheck_${name} PROPERTIES EXPORT_NAME ${name})
  target_link_libraries(cmscheck_${name} PUBLIC ${arg_LINKS})
endfunction()

# Links the library, unless the program at the end names another build of it in that property.
function(cmscheck_link_replaceable target library property)
  set(chosen "$<TARGET_PROPERTY:${property}>")
  target_link_libraries(${target} PUBLIC "$<BUILD_INTERFACE:$<IF:$<BOOL:${chosen}>,${chosen},${library}>>"
                                         "$<INSTALL_INTERFACE:${library}>")
endfunction()

add_subdirectory(common)
add_subdirectory(oracles)
add_subdirectory(harness)
add_subdirectory(fuzz)
add_subdirectory(cli)
add_subdirectory(reports)

include(cmake/Install.cmake)

if(CMSCHECK_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
