# The binary looks for the package under share/cmscheck/python: beside itself, or under the prefix once installed.
file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
     cmscheck_reports/*.py cmscheck_reports/views/*.py cmscheck_reports/static/* cmscheck_reports/templates/*)
foreach(file IN LISTS files)
  configure_file("${file}" "${PROJECT_BINARY_DIR}/share/cmscheck/python/${file}" COPYONLY)
endforeach()

install(DIRECTORY cmscheck_reports DESTINATION share/cmscheck/python PATTERN __pycache__ EXCLUDE)
install(DIRECTORY schemas DESTINATION share/cmscheck)
