#!/usr/bin/env bash
# Builds the benchmarks and prints their tables. Arguments name the tables; by default all but million,
# which takes 15 GB of disk.
set -euo pipefail
cd "$(dirname "$0")/.."

cmake/packages.sh build
cmake -B build --log-level=WARNING >&2
cmake --build build --parallel "$(nproc)" --target benchmark >&2
build/bench/benchmark "$@"

# Builds a target, if it is wanted, and runs its programs.
tables=" $* "
run_apart() {
  [[ $tables = "  " || $tables = *" $1 "* ]] || return 0
  cmake --build build --parallel "$(nproc)" --target "$1" >&2
  for program in "${@:2}"; do "build/bench/$program"; done
}

run_apart serial serial
if [ -d build/bench/gpu ]; then
  run_apart feeding gpu/feeding
  run_apart roofline gpu/roofline_0 gpu/roofline_1
fi
