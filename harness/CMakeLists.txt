cmscheck_library(support
  SOURCES support/codec.cpp support/files.cpp support/interrupt.cpp support/json.cpp support/process.cpp
          support/text.cpp support/version.cpp support/yaml.cpp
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
