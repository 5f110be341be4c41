# Compiles Xerces-C and pugixml from CMSCHECK_PARSER_SOURCES with this project's flags. Debian's builds carry no
# coverage instrumentation, so a fuzzer is blind inside them.
include(ExternalProject)

function(find_sources result pattern marker)
  file(GLOB found "${CMSCHECK_PARSER_SOURCES}/${pattern}/${marker}")
  list(LENGTH found count)
  if(NOT count EQUAL 1)
    message(FATAL_ERROR "CMSCHECK_PARSER_SOURCES: expected one ${pattern}/${marker} in ${CMSCHECK_PARSER_SOURCES}, "
                        "found ${count}; docs/fuzzing.md says how to fetch the sources")
  endif()
  string(REPLACE "/${marker}" "" folder "${found}")
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

find_sources(pugixml_folder "pugixml*" src/pugixml.cpp)
add_library(pugixml STATIC "${pugixml_folder}/src/pugixml.cpp")
target_include_directories(pugixml SYSTEM PUBLIC "${pugixml_folder}/src")
add_library(pugixml::pugixml ALIAS pugixml)

find_sources(xerces_folder "xerces-c*" src/xercesc/util/XercesDefs.hpp)
set(xerces_build "${CMAKE_CURRENT_BINARY_DIR}/xerces")
set(xerces_archive "${xerces_build}/libxerces-c.a")
ExternalProject_Add(xerces_build
  SOURCE_DIR "${xerces_folder}"
  BINARY_DIR "${xerces_build}"
  CMAKE_ARGS "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}"
             "-DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS} -fno-sanitize=undefined -w" -DCMAKE_BUILD_TYPE=None
             -DBUILD_SHARED_LIBS=OFF -Dnetwork=OFF -Dtranscoder=gnuiconv -Dmessage-loader=inmemory -Dxmlch-type=char16_t
  CMAKE_CACHE_ARGS "-DCMAKE_CXX_COMPILER_LAUNCHER:STRING=${CMAKE_CXX_COMPILER_LAUNCHER}"
  BUILD_COMMAND "${CMAKE_COMMAND}" --build . --target xerces-c
  # The archive's name has the version in it.
  INSTALL_COMMAND sh -c "cp src/libxerces-c*.a libxerces-c.a"
  BUILD_BYPRODUCTS "${xerces_archive}")
add_library(xerces INTERFACE)
add_dependencies(xerces xerces_build)
target_include_directories(xerces SYSTEM INTERFACE "${xerces_folder}/src" "${xerces_build}/src")
target_link_libraries(xerces INTERFACE "${xerces_archive}")
add_library(XercesC::XercesC ALIAS xerces)
