file(GLOB sources CONFIGURE_DEPENDS *.cpp)
cmscheck_test(fuzz_tests ${sources})
target_link_libraries(fuzz_tests PRIVATE cmscheck::fuzz cmscheck::fuzz_driver)
add_test(NAME fuzz-unit COMMAND fuzz_tests --gtest_brief=1)

find_program(CMSCHECK_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
function(fuzz_pytest name file)
  add_test(NAME ${name} COMMAND "${CMSCHECK_TEST_PYTHON}" -B -m pytest -q -p no:cacheprovider
                                "${CMAKE_CURRENT_SOURCE_DIR}/${file}")
  set(environment "CMSCHECK_BUILD=${PROJECT_BINARY_DIR}" "CMSCHECK_CLANG=${CMSCHECK_CLANG}"
                  "XDG_STATE_HOME=${CMAKE_CURRENT_BINARY_DIR}/state"
                  "CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}")
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
endfunction()

fuzz_pytest(fuzz-black-box test_black_box.py)
fuzz_pytest(fuzz-launch test_launch.py)
if(CMSCHECK_FUZZERS)
  fuzz_pytest(fuzz-own-targets test_own_targets.py)
  fuzz_pytest(fuzz-guided test_guided.py)
  fuzz_pytest(fuzz-plugin-flaws test_plugin_flaws.py)
endif()
