add_subdirectory(plugin)
add_subdirectory(gtest)
add_subdirectory(libxml2-cms)
