import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def check_copy(file, line):
    for folder in ("cmake", "kernels", "src"):
        shutil.copytree(ROOT / folder, folder)
    Path(file).parent.mkdir(exist_ok=True)
    with open(file, "a") as changed:
        print(line, file=changed)
    script = ROOT / ".ci/layers.py"
    return subprocess.run([sys.executable, script, "."], capture_output=True, text=True)


def test_a_layer_may_include_what_its_own_layers_use():
    assert check_copy("src/report/chart.c", '#include "base/arena.h"').returncode == 0


@pytest.mark.parametrize(
    ("file", "line", "words"),
    [
        ("src/model/spec.h", '#include "mesh/plan.h"', "src/mesh is not used"),
        ("src/mesh/plan.c", "#include <input/read.h>", "src/input is not used"),
        ("kernels/well/edge.h", '#include "../linear/tree.h"', "kernels/linear is not used"),
        ("kernels/math/real.h", '#include "base/text.h"', "src/base is not used"),
        ("src/cli/main.c", '#include "base/text.h"', "src/base is not used"),
        ("src/new/file.c", "", "is in no layer"),
        ("cmake/Layers.cmake", "add_layer(src/a USES src/b)", "not a layer before it"),
    ],
)
def test_an_include_that_goes_the_wrong_way_is_refused(file, line, words):
    done = check_copy(file, line)
    assert done.returncode == 1
    assert words in done.stdout + done.stderr
