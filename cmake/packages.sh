#!/usr/bin/env bash
# Installs the Debian packages that are missing. Usage: packages.sh [build] [python] [test] [fuzz] [lint]
set -euo pipefail

declare -A groups=(
  [build]="gcc g++ make cmake libyaml-dev librandom123-dev libnetcdf-dev libzip-dev libexpat1-dev"
  [python]="python3 python3-venv"
  [test]="libcunit1-dev python3 python3-venv libopenmpi-dev openmpi-bin chromium pkg-config dpkg-dev file"
  [fuzz]="clang libclang-rt-dev libomp-dev libcunit1-dev"
  [lint]="clang-format clang-tidy libomp-dev"
)

if ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian or Ubuntu. Install these or their equivalents: ${groups[*]}" >&2
  exit 0
fi

missing=()
for group in "${@:-build}"; do
  for package in ${groups[$group]}; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
done
[ ${#missing[@]} -gt 0 ] || exit 0

echo "Installing missing Debian packages with apt-get: ${missing[*]}" >&2
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
  apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
