#!/usr/bin/env bash
# Runs the C tests under AddressSanitizer and UBSan, but for the long ones, which spend their time in
# code that the others reach too. The emulated GPU tests are always run so.
set -euo pipefail
cd "$(dirname "$0")/.."

cmake/packages.sh build test
cmake -B build-sanitize --log-level=WARNING -DDRIFTWELL_TESTS=ON -DDRIFTWELL_SANITIZE=ON \
  -DDRIFTWELL_CUDA=OFF -DDRIFTWELL_MPI=OFF "$@"
cmake --build build-sanitize --parallel "$(nproc)"
ctest --test-dir build-sanitize --parallel "$(nproc)" --output-on-failure --label-exclude long
