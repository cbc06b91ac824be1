#!/usr/bin/env bash
# Fuzzes the file readers under AddressSanitizer and UBSan.
# Usage: tests/fuzz/run.sh [SECONDS EACH] [KIND...]
# A find is left in build-fuzz/KIND. Once it is mended, add it to tests/library/damaged_files.c.
set -euo pipefail
cd "$(dirname "$0")/../.."
root=$PWD
inputs=$root/tests/data/inputs
seconds=${1:-60}
kinds=("${@:2}")
[ ${#kinds[@]} -gt 0 ] || kinds=(case samples salib survey log curve history las xlsx xml mesh state result)

cmake/packages.sh build fuzz
CC=clang cmake -B build-fuzz --log-level=WARNING -DDRIFTWELL_FUZZ=ON -DDRIFTWELL_TESTS=ON \
  -DDRIFTWELL_CUDA=OFF -DDRIFTWELL_MPI=OFF
cmake --build build-fuzz --parallel "$(nproc)" --target fuzzer

seed() {
  case $1 in
    case) cp "$root"/cases/*.yaml corpus && cp "$root"/cases/*.csv . ;;
    samples) printf 'Title\nwell.feeds.deep.pressure [bar];well.head.max_rate\n88,5;"20 kg/s"\n' >corpus/a
      cp "$inputs"/samples/*.csv corpus ;;
    salib) printf 'well.feeds.deep.pressure [bar] 80 95\nwell.head.max_rate 5 9\n@88.5 6\n90 7\n' >corpus/a ;;
    survey) cp "$root"/cases/*-survey.csv "$inputs"/surveys/* corpus ;;
    log) cp "$root"/cases/*-log.csv "$inputs"/logs/*.csv "$inputs"/logs/two-words.txt corpus ;;
    curve) cp "$root"/cases/*-curve.csv "$root"/tests/data/wells/*-curve.csv corpus ;;
    history) printf 'Elapsed time;WHP (barg);WHT;flow\nmin;;degC;t/h\n0;1,5;20;0\n30;9;170;120\n' >corpus/a ;;
    las) cp "$inputs"/logs/log.las corpus && sed 's/ NO / YES /; s/^[0-9]* /&\n/' corpus/log.las >corpus/wrapped ;;
    xlsx) cp "$inputs"/logs/log.xlsx corpus ;;
    xml) cp "$inputs"/logs/workbook-parts.txt corpus ;;
    mesh) cp "$root"/tests/data/meshes/cube*.msh corpus ;;
    state) printf 'x [m],y [m],depth [m],p [bar],T [degC],gas_saturation\n0,0,0,50,200,0\n9,9,80,60,275,0.2\n' >corpus/a ;;
    result) cp "$root"/tests/data/format-1/finished/result.dw corpus ;;
  esac
}

for kind in "${kinds[@]}"; do
  mkdir -p "$root/build-fuzz/$kind/corpus"
  cd "$root/build-fuzz/$kind"
  seed "$kind"
  grep -o '`[a-z_.A-Z]*`' "$root/docs/inputs.md" | tr -s '`.' '\n' | sort -u | sed '/^$/d; s/.*/"&"/' >words
  FUZZ_KIND=$kind ../tests/fuzzer corpus -dict=words -max_total_time="$seconds" -timeout=30 \
    -verbosity=0 -print_funcs=0 -print_final_stats=1
done
