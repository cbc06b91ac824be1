#!/usr/bin/env bash
# Builds driftwell and runs one of these cases into a new folder under results/.
# Usage: cases/run.sh NAME [options of driftwell run]
set -euo pipefail
cd "$(dirname "$0")/.."

name=$(basename "${1:?name a case, such as chair-ensemble}" .yaml)
cmake/packages.sh build

# A whole build is used if there is one. Otherwise only what this machine can run is built, apart
# from where a whole one would go.
native=${DRIFTWELL_NATIVE:-ON}
if [[ ${native^^} =~ ^(OFF|NO|N|FALSE|0)$ ]] || [ -e build/CMakeCache.txt ]; then
  [ ! -L build/driftwell ] || rm build/driftwell
  cmake -B build --log-level=WARNING >&2
  cmake --build build --parallel "$(nproc)" --target driftwell >&2
else
  cmake -B build/native --log-level=WARNING -DDRIFTWELL_NATIVE=ON >&2
  cmake --build build/native --parallel "$(nproc)" --target driftwell >&2
  ln -sfn native/driftwell build/driftwell
fi

folder=results/$name
for ((n = 2; ; n++)); do
  [ -e "$folder" ] || break
  folder=results/$name-$n
done
exec build/driftwell run "cases/$name.yaml" -o "$folder" "${@:2}"
