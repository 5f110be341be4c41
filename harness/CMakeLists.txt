cmscheck_library(reference FOLDERS reference LINKS cmscheck::oracles PkgConfig::cmscheck_microhttpd)
cmscheck_library(target FOLDERS target LINKS cmscheck::oracles PkgConfig::cmscheck_uriparser)
cmscheck_library(adapters FOLDERS adapters LINKS cmscheck::target CURL::libcurl ${CMAKE_DL_LIBS})
cmscheck_library(guard FOLDERS guard LINKS cmscheck::adapters PkgConfig::cmscheck_microhttpd OpenSSL::Crypto)
cmscheck_library(tables FOLDERS tables LINKS cmscheck::target)
cmscheck_embed(cmscheck_tables case_files "${PROJECT_SOURCE_DIR}/cases" *.yaml *.xml *.txt)
cmscheck_library(run FOLDERS run LINKS cmscheck::tables cmscheck::guard)
cmscheck_library(results FOLDERS results LINKS cmscheck::run)

# All that the headers in include/cmscheck/ declare.
add_library(cmscheck_suite INTERFACE)
add_library(cmscheck::suite ALIAS cmscheck_suite)
set_target_properties(cmscheck_suite PROPERTIES EXPORT_NAME suite)
target_link_libraries(cmscheck_suite INTERFACE cmscheck::results cmscheck::reference)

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
