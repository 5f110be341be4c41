# Built on demand: ./dev bench
find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(bench_oracle EXCLUDE_FROM_ALL oracle.cpp)
  target_link_libraries(bench_oracle PRIVATE cmscheck::suite benchmark::benchmark)
  target_compile_definitions(bench_oracle PRIVATE "SCHEMA=\"${PROJECT_SOURCE_DIR}/oracles/schemas/base/mcptt-service-config.xsd\"")
endif()
add_executable(bench_client EXCLUDE_FROM_ALL client.cpp)
target_link_libraries(bench_client PRIVATE cmscheck::suite)
