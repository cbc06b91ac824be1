"""The tutorial's commands run, and print what it says."""

import os
import re
import subprocess
from pathlib import Path

from conftest import COMMAND

PAGE = Path(__file__).parents[2] / "docs" / "tutorial.md"


def test_the_tutorial_can_be_followed():
    env = os.environ | {"PATH": f"{Path(COMMAND).parent}:{os.environ['PATH']}"}
    printed = ""
    shown = 0
    tables = iter(["survey.csv", "test.csv"])
    for kind, text in re.findall(r"^```(\w+)\n(.*?)^```", PAGE.read_text(), re.S | re.M):
        if kind in ("csv", "yaml"):
            with open(next(tables) if kind == "csv" else "well.yaml", "a") as file:
                file.write(text)
        elif kind == "sh":
            done = subprocess.run(["sh", "-ec", text], env=env, capture_output=True, text=True)
            assert done.returncode == 0, done.stderr
            printed = done.stderr + done.stdout
        else:
            assert [line for line in text.splitlines() if line not in printed] == [], printed
            shown += 1
    assert shown >= 3
