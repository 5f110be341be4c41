# find_package(cmscheck) gives the binary as cmscheck::cmscheck; cmscheck::plugin, cmscheck::gtest, cmscheck::suite and
# cmscheck::reference to link; and the functions of Fuzz.cmake.
include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/cmscheckTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Fuzz.cmake")
