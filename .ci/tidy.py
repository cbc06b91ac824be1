"""Runs clang-tidy on every C file in a build's compilation database."""

import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RICHEST_FLUID = "-DDW_FLUID=water_co2"
GCC_ONLY = re.compile(r"--param=|-fno-tree-|-mmove-max|-mstore-max|-fsanitize")


def compilations(build: Path) -> Iterator[tuple[Path, str]]:
    """Gives each source with its command, those that are compiled as one unit apart."""
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        is_unit = source.parent.name == "Unity"
        for part in re.findall(r'#include "(.+)"', source.read_text()) if is_unit else [source]:
            yield Path(part), entry["command"]


def variants(build: Path) -> list[list[str]]:
    """Gives clang-tidy's arguments: for a kernel, each fluid once and each width once.

    The slow static analyser sees each file once, with the fluid that has the most code.
    """
    seen: set[tuple[str, str]] = set()
    analysed: set[Path] = set()
    chosen = []
    for source, command in sorted(compilations(build), key=lambda c: RICHEST_FLUID not in c[1]):
        if source.name.endswith(".ptx.c") or "nvcc" in command:
            continue
        words = shlex.split(command)
        flags = [word for word in words[1 : words.index("-o")] if not GCC_ONLY.match(word)]
        traits = [flag for flag in flags if flag.startswith(("-DDW_FLUID=", "-DDW_LANES="))]
        keys = {(str(source), trait) for trait in traits or [""]}
        if not keys <= seen:
            seen |= keys
            checks = ["--checks=-clang-analyzer-*"] if source in analysed else []
            analysed.add(source)
            chosen.append([*checks, str(source), "--", *flags])
    return chosen


def tidy(arguments: list[str]) -> bool:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr)
    return done.returncode == 0


def main() -> int:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(tidy, variants(Path(sys.argv[1]).resolve())))
    print(f"clang-tidy: {results.count(False)} of {len(results)} runs found something")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
