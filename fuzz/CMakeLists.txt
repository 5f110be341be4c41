include("${PROJECT_SOURCE_DIR}/cmake/Fuzz.cmake")

cmscheck_library(mutator FOLDERS mutator referee LINKS cmscheck::reference cmscheck::run)
cmscheck_library(fuzz FOLDERS campaign LINKS cmscheck::mutator cmscheck::suite cmscheck::fuzz_driver)
# What a vendor's code is linked to. It carries no instrumentation: the coverage is to be theirs alone.
cmscheck_library(fuzz_driver FOLDERS driver LINKS cmscheck::mutator cmscheck::adapters)
# Replaces functions of AddressSanitizer, so it goes only into a vendor's fuzzer. Its calls have to be tail calls.
cmscheck_library(fuzz_interposers FOLDERS interposers LINKS cmscheck::fuzz_driver)
target_compile_options(cmscheck_fuzz_interposers PRIVATE -O2 -fno-builtin -fno-omit-frame-pointer)
target_link_options(cmscheck_fuzz_interposers INTERFACE "LINKER:--undefined=cmscheck_start_interposers")

install(TARGETS cmscheck_mutator cmscheck_fuzz_driver cmscheck_fuzz_interposers EXPORT cmscheckTargets)
install(FILES "${PROJECT_SOURCE_DIR}/cmake/Fuzz.cmake" DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/cmscheck")
# The binary's own folder is laid out like an installation.
configure_file(runtime/coverage.c "${PROJECT_BINARY_DIR}/share/cmscheck/coverage.c" COPYONLY)
install(FILES runtime/coverage.c DESTINATION share/cmscheck)

include(Fuzzers.cmake)
