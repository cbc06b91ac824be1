#!/usr/bin/env bash
# Builds the benchmarks and prints their tables. Arguments name the tables; by default all but million,
# which takes 15 GB of disk.
set -euo pipefail
cd "$(dirname "$0")/.."

cmake/packages.sh build
cmake -B build --log-level=WARNING >&2
cmake --build build --parallel "$(nproc)" --target benchmark >&2
build/bench/benchmark "$@"

if [ -d build/bench/gpu ] && [[ $# = 0 || " $* " = *" roofline "* ]]; then
  cmake --build build --parallel "$(nproc)" --target roofline >&2
  build/bench/gpu/roofline_0
  build/bench/gpu/roofline_1
fi
