#!/bin/bash
# Builds cmscheck's own fuzz targets in the layout that ClusterFuzz and ClusterFuzzLite run: for each target, the
# binary, NAME_seed_corpus.zip, NAME.dict and NAME.options in $OUT. It honours $CXX, $CXXFLAGS, $LIB_FUZZING_ENGINE,
# $OUT and $WORK, and passes its arguments on to CMake.
set -euo pipefail

: "${CXX:?set it to clang++}" "${OUT:?set it to the folder for the fuzzers}"
: "${LIB_FUZZING_ENGINE:?set it to -fsanitize=fuzzer, or to the archive of an engine}"
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$OUT/lib"
out=$(cd "$OUT" && pwd)
build=${WORK:-$(mktemp -d)}/cmscheck-fuzzers

# The distribution's Xerces-C, yaml-cpp and fmt are built against libstdc++.
flags=${CXXFLAGS:--O1 -gline-tables-only -fsanitize=address,fuzzer-no-link}
flags=${flags//-stdlib=libc++/}

# An RPATH, unlike a RUNPATH, also holds for the libraries that those in lib/ need.
cmake -S "$root/fuzz/sanitized" -B "$build" -DCMAKE_BUILD_TYPE=None "-DCMAKE_CXX_COMPILER=$CXX" \
  "-DCMAKE_CXX_FLAGS=$flags" "-DCMSCHECK_FUZZ_ENGINE=$LIB_FUZZING_ENGINE" \
  "-DCMAKE_BUILD_RPATH=\$ORIGIN/lib" -DCMAKE_EXE_LINKER_FLAGS=-Wl,--disable-new-dtags "$@"
cmake --build "$build" --target fuzz-self --parallel "$(nproc)"

# The machines that run the fuzzers can be counted on for the C runtime only.
ldd "$build/fuzz-self" | awk '$2 == "=>" && $1 !~ /^lib(c|m|dl|rt|pthread|resolv|gcc_s)\.so/ { print $3 }' |
  xargs -r cp -L -t "$out/lib"

for dictionary in "$root"/corpus/dictionaries/*.dict; do
  name=$(basename "$dictionary" .dict)
  cp "$build/fuzz-self" "$out/fuzz-$name"
  cp "$dictionary" "$out/fuzz-$name.dict"
  printf '[libfuzzer]\nmax_len = 65536\ndict = fuzz-%s.dict\n' "$name" >"$out/fuzz-$name.options"
  rm -f "$out/fuzz-${name}_seed_corpus.zip"
  for inputs in "$root/corpus/seeds/$name" "$root/corpus/regressions/$name"; do
    if [ -d "$inputs" ]; then zip -q -j -r "$out/fuzz-${name}_seed_corpus.zip" "$inputs"; fi
  done
done
