cmscheck_library(support
  SOURCES support/codec.cpp support/files.cpp support/interrupt.cpp support/json.cpp support/parallel.cpp
          support/process.cpp support/text.cpp support/version.cpp support/yaml.cpp
  LINKS fmt::fmt yaml-cpp OpenSSL::Crypto Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_compile_features(cmscheck_support PUBLIC cxx_std_20)
target_include_directories(cmscheck_support PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
set_source_files_properties(support/version.cpp PROPERTIES COMPILE_DEFINITIONS "CMSCHECK_VERSION=\"${PROJECT_VERSION}\"")

cmscheck_library(xcap
  SOURCES xcap/markup.cpp xcap/message.cpp xcap/selector.cpp xcap/tree.cpp xcap/uri.cpp
  LINKS cmscheck::support pugixml::pugixml)

cmscheck_library(reference
  SOURCES reference/authentication.cpp reference/cms.cpp reference/deployment.cpp reference/nodes.cpp
          reference/server.cpp
  LINKS cmscheck::oracles PkgConfig::cmscheck_microhttpd)

cmscheck_library(adapters
  SOURCES adapters/backup.cpp adapters/child.cpp adapters/child_protocol.cpp adapters/config.cpp adapters/http.cpp
          adapters/link.cpp adapters/plugin.cpp adapters/target.cpp
  LINKS cmscheck::reference CURL::libcurl PkgConfig::cmscheck_uriparser ${CMAKE_DL_LIBS})

cmscheck_library(suite
  SOURCES suite/body.cpp suite/case_json.cpp suite/catalogue.cpp suite/checks.cpp suite/conformance.cpp
          suite/diagnosis.cpp suite/edits.cpp
          suite/export.cpp suite/fields.cpp suite/grade.cpp suite/junit.cpp suite/known_failures.cpp
          suite/outcome.cpp suite/probe.cpp suite/reproducer.cpp suite/respell.cpp suite/results.cpp
          suite/round_trip.cpp suite/runner.cpp suite/selection.cpp suite/session.cpp suite/sources.cpp
          suite/steps.cpp suite/suite.cpp suite/tables.cpp suite/variables.cpp
  LINKS cmscheck::adapters)
cmscheck_embed(cmscheck_suite case_files "${PROJECT_SOURCE_DIR}/cases" *.yaml *.xml *.txt)

# Only a header, so that it works with whichever GoogleTest a vendor links.
add_library(cmscheck_gtest INTERFACE)
add_library(cmscheck::gtest ALIAS cmscheck_gtest)
set_target_properties(cmscheck_gtest PROPERTIES EXPORT_NAME gtest)
target_link_libraries(cmscheck_gtest INTERFACE cmscheck::suite $<TARGET_NAME_IF_EXISTS:GTest::gtest>)

# The C header alone.
add_library(cmscheck_plugin INTERFACE)
add_library(cmscheck::plugin ALIAS cmscheck_plugin)
set_target_properties(cmscheck_plugin PROPERTIES EXPORT_NAME plugin)
target_include_directories(cmscheck_plugin INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")

add_executable(cmscheck cli/command_line.cpp cli/console.cpp cli/fuzz.cpp cli/list.cpp cli/main.cpp
                        cli/options.cpp cli/probe.cpp cli/reports.cpp cli/restore.cpp cli/run.cpp cli/serve.cpp
                        cli/validate.cpp)
add_executable(cmscheck::cmscheck ALIAS cmscheck)
target_link_libraries(cmscheck PRIVATE cmscheck::fuzz CLI11::CLI11)
set_target_properties(cmscheck PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
