# `cmake --install` and `cpack`. The fuzzers and the report package have their rules in their own folders.
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/cmscheck")

install(TARGETS cmscheck cmscheck_support cmscheck_xcap cmscheck_oracles cmscheck_reference cmscheck_target
                cmscheck_adapters cmscheck_guard cmscheck_tables cmscheck_run cmscheck_results cmscheck_suite
                cmscheck_gtest cmscheck_plugin
        EXPORT cmscheckTargets)
install(EXPORT cmscheckTargets NAMESPACE cmscheck:: DESTINATION "${package_folder}")
# What works with one release works with every later one.
write_basic_package_version_file("${PROJECT_BINARY_DIR}/cmscheckConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES cmake/cmscheckConfig.cmake cmake/Dependencies.cmake "${PROJECT_BINARY_DIR}/cmscheckConfigVersion.cmake"
        DESTINATION "${package_folder}")
install(DIRECTORY harness/include/cmscheck TYPE INCLUDE)
install(FILES docs/cmscheck.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN cmscheck.1 EXCLUDE PATTERN __pycache__ EXCLUDE)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The cmscheck maintainers")
  set(CPACK_PACKAGE_DESCRIPTION "Runs table-driven conformance cases against a CMS over XCAP, validates
configuration documents offline, fuzzes implementations and writes reports.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION devel)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcurl4 (>= 7.85), libmicrohttpd12, python3 (>= 3.11), python3-jinja2")
  # curl runs a failure's reproducer; llvm's symbolizer names the functions in a crash.
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "curl, llvm-14")
  # For find_package(cmscheck), and for fuzzing one's own code.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, pkg-config, libcurl4-openssl-dev, libfmt-dev, libmicrohttpd-dev, \
libpugixml-dev, libssl-dev, liburiparser-dev, libxerces-c-dev, libyaml-cpp-dev, libgtest-dev, clang, libclang-rt-14-dev")
  set(CPACK_POST_BUILD_SCRIPTS "${PROJECT_SOURCE_DIR}/cmake/InstalledSize.cmake")
  include(CPack)
endif()
