cmscheck_library(oracles FOLDERS . xerces LINKS cmscheck::xcap PkgConfig::cmscheck_uriparser)
cmscheck_link_replaceable(cmscheck_oracles XercesC::XercesC CMSCHECK_XERCES)
# The walk over a document is many small functions, which -O2 leaves as calls.
set_source_files_properties(rules.cpp values.cpp lexical.cpp disputes.cpp
                            PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
cmscheck_embed(cmscheck_oracles oracle_files "${CMAKE_CURRENT_SOURCE_DIR}" *.yaml *.xsd)
