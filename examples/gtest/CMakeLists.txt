cmake_minimum_required(VERSION 3.25)
project(example_gtest C CXX)
find_package(GTest REQUIRED)
if(NOT TARGET cmscheck::gtest)
  find_package(cmscheck REQUIRED)
endif()

add_executable(example_gtest cms_test.cpp)
target_link_libraries(example_gtest PRIVATE cmscheck::gtest GTest::gtest_main)

if(PROJECT_IS_TOP_LEVEL)
  enable_testing()
  # A CTest test, and so a process, for each case. add_test(NAME cms COMMAND example_gtest) runs them all in one.
  include(GoogleTest)
  gtest_discover_tests(example_gtest)
endif()
