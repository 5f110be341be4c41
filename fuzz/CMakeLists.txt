include("${PROJECT_SOURCE_DIR}/cmake/Fuzz.cmake")

cmscheck_library(mutator FOLDERS mutator referee LINKS cmscheck::reference)
cmscheck_library(fuzz FOLDERS campaign LINKS cmscheck::mutator cmscheck::suite)
# What a vendor's code is linked to. It carries no instrumentation: the coverage is to be theirs alone.
cmscheck_library(fuzz_driver FOLDERS driver LINKS cmscheck::mutator cmscheck::adapters)

install(TARGETS cmscheck_mutator cmscheck_fuzz_driver EXPORT cmscheckTargets)
install(FILES "${PROJECT_SOURCE_DIR}/cmake/Fuzz.cmake" DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/cmscheck")

include(Fuzzers.cmake)
