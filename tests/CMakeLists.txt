find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# Tests spend their time in the libraries, and compile twice as fast unoptimised.
function(cmscheck_test name)
  add_executable(${name} ${ARGN})
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")
  target_link_libraries(${name} PRIVATE cmscheck::suite GTest::gmock GTest::gtest_main)
endfunction()

cmscheck_test(unit_tests unit/agreement_test.cpp unit/config_test.cpp unit/grade_test.cpp unit/oracle_test.cpp
                         unit/property_test.cpp unit/reference_test.cpp unit/round_trip_test.cpp
                         unit/tables_test.cpp)
target_link_libraries(unit_tests PRIVATE rapidcheck)
add_test(NAME unit COMMAND unit_tests --gtest_brief=1)

# A test of its own, so that CTest shows it as skipped where the printed schemas are not at hand.
cmscheck_test(printed_schema_tests unit/printed_schemas_test.cpp)
add_test(NAME printed-schemas COMMAND printed_schema_tests)
set_tests_properties(printed-schemas PROPERTIES SKIP_REGULAR_EXPRESSION "\\[  SKIPPED \\]")

cmscheck_test(mutation_tests mutation/faulty.cpp mutation/lawful.cpp mutation/mutation_test.cpp mutation/variant.cpp)
add_test(NAME mutation COMMAND mutation_tests)

if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/fuzz/CMakeLists.txt")
  add_subdirectory(fuzz)
endif()
