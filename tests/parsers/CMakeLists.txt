find_package(EXPAT REQUIRED)
find_package(LibXml2 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
cmscheck_test(parser_tests ${sources})
target_link_libraries(parser_tests PRIVATE cmscheck::mutator EXPAT::EXPAT LibXml2::LibXml2)
add_test(NAME parsers COMMAND parser_tests --gtest_brief=1)
