"""Refuses an include that cmake/Layers.cmake does not allow, and a folder that is no layer."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOTS = ("kernels", "src")
SUFFIXES = {".c", ".h", ".cu", ".cuh"}


def read_layers(root: Path) -> dict[str, set[str]]:
    """Gives what each layer may include. It can only use layers that come before it."""
    layers: dict[str, set[str]] = {}
    text = (root / "cmake/Layers.cmake").read_text()
    for name, *words in map(str.split, re.findall(r"^add_layer\((.*?)\)", text, re.M | re.S)):
        for used in words[1:]:
            if used not in layers:
                sys.exit(f"{name} uses {used}, which is not a layer before it")
        layers[name] = {name}.union(*(layers[used] for used in words[1:]))
    return layers


def layer_of(root: Path, file: Path) -> str:
    return "/".join(file.resolve().relative_to(root).parts[:2])


def included(root: Path, file: Path) -> Iterator[Path]:
    """Gives the files of the layers that this one includes, found as the compiler finds them."""
    for name in re.findall(r'^\s*#\s*include\s*["<]([^">]+)', file.read_text(), re.M):
        places = [file.parent / name, root / "src" / name, root / "kernels" / name]
        yield from [place for place in places if place.is_file()][:1]


def faults(root: Path) -> Iterator[str]:
    layers = read_layers(root)
    files = (file for top in ROOTS for file in (root / top).rglob("*") if file.suffix in SUFFIXES)
    for file in sorted(files):
        layer = layer_of(root, file)
        if layer not in layers:
            yield f"{file.relative_to(root)}: is in no layer"
            continue
        for header in included(root, file):
            if (other := layer_of(root, header)) not in layers[layer]:
                yield f"{file.relative_to(root)}: includes {header.name}, but {other} is not used"


def main() -> int:
    found = list(faults(Path(sys.argv[1]).resolve()))
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
