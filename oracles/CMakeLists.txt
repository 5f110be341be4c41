cmscheck_library(oracles
  SOURCES bytes.cpp content.cpp edition.cpp lexical.cpp oracle.cpp problems.cpp rules.cpp schema_model.cpp
          values.cpp verdict.cpp xerces/doctype.cpp xerces/model.cpp xerces/reader.cpp xerces/schema.cpp
  LINKS cmscheck::xcap XercesC::XercesC)
# The walk over a document is many small functions, which -O2 leaves as calls.
set_source_files_properties(rules.cpp values.cpp lexical.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
cmscheck_embed(cmscheck_oracles oracle_files "${CMAKE_CURRENT_SOURCE_DIR}" *.yaml *.xsd)
