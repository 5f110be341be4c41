# cmscheck's own fuzz targets. Each is the binary fuzz-NAME, with its inputs in corpus/seeds/NAME. A document type
# has one as soon as it has a schema.
file(GLOB cmscheck_schemas CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/../../oracles/schemas/base/*.xsd")
list(TRANSFORM cmscheck_schemas REPLACE "^.*/([^/]+)[.]xsd$" "\\1")
set(CMSCHECK_FUZZ_TARGETS parser uri requests readers ${cmscheck_schemas})
