#!/usr/bin/env bash
# Builds and runs the tests. Arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."

cmake/packages.sh build test
[ -x build/venv/bin/pip ] || python3 -m venv build/venv
build/venv/bin/pip install --quiet --disable-pip-version-check --no-compile \
  -r tests/python/requirements.txt
cmake -B build --log-level=WARNING -DDRIFTWELL_TESTS=ON "$@"
cmake --build build --parallel "$(nproc)"
ctest --test-dir build --parallel "$(nproc)" --output-on-failure
