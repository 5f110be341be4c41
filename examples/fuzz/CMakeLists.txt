# A CMS made ready for coverage-guided fuzzing, in both ways. It takes examples/faulty-cms for the vendor's code.
#
#   cmake -S examples/fuzz -B build-fuzz -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_PREFIX_PATH=PREFIX
#   cmake --build build-fuzz
#   cmscheck fuzz --plugin build-fuzz/cms/faulty_cms.so --config examples/faulty-cms/target.yaml --seconds 60 --out out
#   cmscheck fuzz --fuzzer build-fuzz/faulty_fuzzer --config examples/faulty-cms/target.yaml --seconds 60 --out out
cmake_minimum_required(VERSION 3.25)
project(fuzz_example LANGUAGES C CXX)

find_package(cmscheck REQUIRED)
find_package(EXPAT REQUIRED)
add_subdirectory(../faulty-cms cms)

# As a plugin, which cmscheck's own fuzzer loads.
cmscheck_instrument(faulty_cms)

# Linked to cmscheck's driver. The result is also an ordinary libFuzzer binary.
cmscheck_add_fuzzer(faulty_fuzzer SOURCES $<TARGET_OBJECTS:faulty_cms> LINKS EXPAT::EXPAT)
