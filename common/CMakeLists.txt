cmscheck_library(support FOLDERS support
  LINKS fmt::fmt yaml-cpp OpenSSL::Crypto Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_compile_features(cmscheck_support PUBLIC cxx_std_20)
target_include_directories(cmscheck_support PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/harness/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
set_source_files_properties(support/version.cpp PROPERTIES COMPILE_DEFINITIONS "CMSCHECK_VERSION=\"${PROJECT_VERSION}\"")

cmscheck_library(xcap FOLDERS xcap LINKS cmscheck::support)
cmscheck_link_replaceable(cmscheck_xcap pugixml::pugixml CMSCHECK_PUGIXML)
