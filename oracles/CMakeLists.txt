cmscheck_library(oracles FOLDERS . xerces LINKS cmscheck::xcap PkgConfig::cmscheck_uriparser)
# A program can name another build of Xerces-C in its property CMSCHECK_XERCES.
set(chosen "$<TARGET_PROPERTY:CMSCHECK_XERCES>")
target_link_libraries(cmscheck_oracles PUBLIC "$<BUILD_INTERFACE:$<IF:$<BOOL:${chosen}>,${chosen},XercesC::XercesC>>"
                                              "$<INSTALL_INTERFACE:XercesC::XercesC>")
# The walk over a document is many small functions, which -O2 leaves as calls.
set_source_files_properties(rules.cpp values.cpp lexical.cpp disputes.cpp
                            PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
cmscheck_embed(cmscheck_oracles oracle_files "${CMAKE_CURRENT_SOURCE_DIR}" *.yaml *.xsd)
