"""Runs clang-tidy on every C file in a build's compilation database.

Usage: tidy.py BUILD [STATES]

The analyser follows each function for at most STATES states. Its own default, 225000, takes about
five times as long as ours.
"""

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
TRAITS = ("-DDW_FLUID=", "-DDW_LANES=", "-DDW_SINGLE")
CONDITION = re.compile(r"^#if", re.MULTILINE)
QUICK_CHECKS = "--checks=-clang-analyzer-*,-bugprone-suspicious-include"
STATES = "25000"
GCC_ONLY = re.compile(r"--param=|-fno-tree-|-mmove-max|-mstore-max|-fsanitize")


def compilations(build: Path) -> Iterator[tuple[Path, list[str]]]:
    """Gives each C source with the flags that Clang knows, the richest fluid's first."""
    entries = json.loads((build / "compile_commands.json").read_text())
    for entry in sorted(entries, key=lambda entry: RICHEST_FLUID not in entry["command"]):
        words = shlex.split(entry["command"])
        if not entry["file"].endswith((".ptx.c", ".cu")):
            flags = words[1 : words.index("-o")]
            yield Path(entry["file"]), [flag for flag in flags if not GCC_ONLY.match(flag)]


def parts(source: Path) -> list[Path]:
    """Gives the sources that CMake compiles as one unit, or else the source itself."""
    if source.parent.name != "Unity":
        return [source]
    return [Path(part) for part in re.findall(r'#include "(.+)"', source.read_text())]


def identity(source: Path) -> Path:
    """Gives the file that holds the code: a .cu file, for the C file that emulates it."""
    kernels = re.search(r'#include "(cuda/.+\.cu)"', source.read_text())
    return ROOT / "kernels" / kernels[1] if kernels else source


def variants(build: Path) -> list[list[str]]:
    """Gives clang-tidy's arguments.

    Each file gets every check once, with the fluid that has the most code. The code that differs
    by fluid or width is checked again for each, in whole units and without the slow analyser.
    """
    seen: set[tuple[Path, str]] = set()
    chosen = []
    for source, flags in compilations(build):
        files = {identity(part): part for part in parts(source)}
        traits = [flag for flag in flags if flag.startswith(TRAITS)]
        keys = {
            (file, trait)
            for file in files
            if CONDITION.search(file.read_text())
            for trait in traits
        }
        new = [part for file, part in files.items() if (file, "") not in seen]
        chosen += [[str(part), "--", *flags] for part in new]
        if len(new) < len(files) and not keys <= seen:
            chosen.append([QUICK_CHECKS, str(source), "--", *flags])
        seen |= keys | {(file, "") for file in files}
    return chosen


def tidy(arguments: list[str]) -> bool:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr)
    return done.returncode == 0


def main(build: str, states: str = STATES) -> int:
    budget = ["-Xclang", "-analyzer-config", "-Xclang", f"max-nodes={states}"]
    runs = [[*arguments, *budget] for arguments in variants(Path(build).resolve())]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(tidy, runs))
    print(f"clang-tidy: {results.count(False)} of {len(results)} runs found something")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
