find_package(GTest REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(rapidcheck REQUIRED)

# Tests spend their time in the libraries, and compile twice as fast unoptimised.
function(cmscheck_test name)
  add_executable(${name} ${ARGN})
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")
  target_link_libraries(${name} PRIVATE cmscheck::suite GTest::gmock GTest::gtest_main)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS unit/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(printed_schemas|libxml2)_test.cpp$")
cmscheck_test(unit_tests ${sources})
target_link_libraries(unit_tests PRIVATE rapidcheck)
add_test(NAME unit COMMAND unit_tests --gtest_brief=1)

# A test of its own, so that CTest shows it as skipped where the printed schemas are not at hand.
cmscheck_test(printed_schema_tests unit/printed_schemas_test.cpp unit/libxml2_test.cpp)
target_link_libraries(printed_schema_tests PRIVATE LibXml2::LibXml2)
add_test(NAME printed-schemas COMMAND printed_schema_tests)
set_tests_properties(printed-schemas PROPERTIES SKIP_REGULAR_EXPRESSION "\\[  SKIPPED \\]")

file(GLOB sources CONFIGURE_DEPENDS mutation/*.cpp)
cmscheck_test(mutation_tests ${sources})
# In parts, so that they can run side by side.
add_test(NAME mutation-base COMMAND mutation_tests --gtest_filter=Editions/*/base)
add_test(NAME mutation-later-editions COMMAND mutation_tests --gtest_filter=Editions/*:-*/base)
add_test(NAME mutation-causes COMMAND mutation_tests --gtest_filter=Causes.*)
add_test(NAME mutation-others COMMAND mutation_tests --gtest_filter=-Editions/*:Causes.*)

# Debian's pytest, Jinja2 and Selenium belong to its own Python, which need not be the first on PATH.
find_program(CMSCHECK_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
function(cmscheck_pytest name folder)
  add_test(NAME ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}/${folder}"
           COMMAND "${CMSCHECK_TEST_PYTHON}" -B -m pytest -q -ra -p no:cacheprovider ${ARGN})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "CMSCHECK=$<TARGET_FILE:cmscheck>" TIMEOUT 2400)
endfunction()

cmscheck_pytest(reports reports)
file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/e2e" e2e/test_*.py)
list(REMOVE_ITEM files test_install.py)
foreach(file IN LISTS files)
  string(REGEX REPLACE "^test_(.*)\\.py$" "end-to-end/\\1" name "${file}")
  cmscheck_pytest(${name} tests/e2e ${file} -m "not samples")
endforeach()
cmscheck_pytest(samples tests/e2e test_validate.py -m samples)
set_tests_properties(samples PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED")
cmscheck_pytest(install tests/e2e test_install.py)
set_tests_properties(install PROPERTIES RUN_SERIAL ON)

add_subdirectory(fuzz)
add_subdirectory(parsers)
