cmake_minimum_required(VERSION 3.25)
project(libxml2_cms C)

set(CMSCHECK_SOURCE "${CMAKE_CURRENT_SOURCE_DIR}/../.." CACHE PATH "cmscheck's sources, for plugin.h and the schemas")
find_package(LibXml2 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBXML2_CMS_HTTP REQUIRED IMPORTED_TARGET libmicrohttpd>=0.9.73)

# The schemas become the rows of a C array, so the server opens no file.
set(rows "")
foreach(schema base/mcptt-service-config base/mcvideo-ue-config ietf/xml-lang parts/calls parts/extension parts/mcptt
               parts/service parts/ue-identity)
  set(path "${CMSCHECK_SOURCE}/oracles/schemas/${schema}.xsd")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
  file(READ "${path}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND rows "{\"/${schema}.xsd\", \"${bytes}\"},\n")
endforeach()
file(CONFIGURE OUTPUT schemas.inc CONTENT "${rows}")

add_library(libxml2_cms_core INTERFACE)
target_sources(libxml2_cms_core INTERFACE bugs.c cms.c headers.c loader.c nodes.c reply.c selector.c text.c usages.c
                                          values.c xml.c)
target_include_directories(libxml2_cms_core INTERFACE "${CMSCHECK_SOURCE}/harness/include" "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_definitions(libxml2_cms_core INTERFACE _GNU_SOURCE)
target_link_libraries(libxml2_cms_core INTERFACE LibXml2::LibXml2 Threads::Threads)

add_library(libxml2_cms_plugin MODULE plugin.c)
set_target_properties(libxml2_cms_plugin PROPERTIES PREFIX "" OUTPUT_NAME libxml2-cms C_VISIBILITY_PRESET hidden)
target_link_libraries(libxml2_cms_plugin PRIVATE libxml2_cms_core)

add_executable(libxml2-cms server.c)
target_link_libraries(libxml2-cms PRIVATE libxml2_cms_core PkgConfig::LIBXML2_CMS_HTTP)

if(CMSCHECK_TESTS)
  enable_testing()
  add_executable(libxml2-cms-sanitized server.c)
  target_compile_options(libxml2-cms-sanitized PRIVATE -O0 -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(libxml2-cms-sanitized PRIVATE -fsanitize=address,undefined)
  target_link_libraries(libxml2-cms-sanitized PRIVATE libxml2_cms_core PkgConfig::LIBXML2_CMS_HTTP)
  add_test(NAME libxml2-cms COMMAND /usr/bin/python3 -B -m pytest -q -p no:cacheprovider
                                             "${CMSCHECK_SOURCE}/tests/libxml2-cms/test_triggers.py")
  set_tests_properties(libxml2-cms PROPERTIES ENVIRONMENT "LIBXML2_CMS=$<TARGET_FILE:libxml2-cms-sanitized>")
endif()
