# Makes `cmscheck validate` start in half the time, for editors and commit hooks. The shared Xerces-C of Debian loads
# a libcurl with some thirty libraries, so the program takes the static one, and loads its own HTTP libraries late. The
# oracle's tables are parsed during the build, by a tool that has to run on the building machine.
find_library(CMSCHECK_STATIC_XERCES libxerces-c.a)
find_library(CMSCHECK_ICU icuuc)
set(possible OFF)
if(PROJECT_IS_TOP_LEVEL AND CMAKE_SIZEOF_VOID_P EQUAL 8 AND CMSCHECK_ICU AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize"
   AND NOT CMAKE_CROSSCOMPILING AND EXISTS /etc/debian_version
   AND CMSCHECK_STATIC_XERCES MATCHES "^/usr/lib/" AND XercesC_LIBRARY MATCHES "^/usr/lib/")
  set(possible ON)
endif()
option(CMSCHECK_QUICK_START "Link Xerces-C into the program, and load the HTTP libraries at their first use" ${possible})
if(CMSCHECK_QUICK_START)
  add_executable(cmscheck_pack_tables "${CMAKE_CURRENT_LIST_DIR}/pack_tables.cpp")
  target_link_libraries(cmscheck_pack_tables PRIVATE cmscheck::oracles)
  add_custom_command(OUTPUT packed_tables.cpp COMMAND cmscheck_pack_tables packed_tables.cpp DEPENDS cmscheck_pack_tables)
  target_sources(cmscheck PRIVATE "${CMAKE_CURRENT_LIST_DIR}/late_libraries.cpp" packed_tables.cpp)
  # A plugin may use the real libraries, so it must not see the stand-ins, or the program's own XML parsers.
  file(CONFIGURE OUTPUT exports.map CONTENT "{ local: curl_*; MHD_*; *xercesc*; *pugi*; };\n")
  target_link_options(cmscheck PRIVATE "LINKER:--as-needed,--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map")
  set_target_properties(cmscheck PROPERTIES CMSCHECK_XERCES "${CMSCHECK_STATIC_XERCES};${CMSCHECK_ICU}")
  # Walking a tree is thousands of calls to pugixml, and each is slower into a shared library.
  find_library(CMSCHECK_STATIC_PUGIXML libpugixml.a)
  if(CMSCHECK_STATIC_PUGIXML MATCHES "^/usr/lib/" AND pugixml_DIR MATCHES "^/usr/lib/")
    set_target_properties(cmscheck PROPERTIES CMSCHECK_PUGIXML "${CMSCHECK_STATIC_PUGIXML}")
  endif()
  if(XercesC_VERSION MATCHES "^3\\.2\\.")
    set(comparison _ZN11xercesc_3_227SubstitutionGroupComparator14isEquivalentToEPKNS_5QNameES3_)
    set(source "${CMAKE_CURRENT_LIST_DIR}/no_substitutes.cpp")
    target_sources(cmscheck PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES COMPILE_DEFINITIONS "COMPARISON=\"${comparison}\"")
    target_link_options(cmscheck PRIVATE "LINKER:--wrap=${comparison}")
  endif()
endif()
