"""What CMake sets out to build, with stand-ins for NVIDIA's tools."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import COMMAND

ROOT = Path(__file__).resolve().parents[2]
HAS_CUDA = (Path(COMMAND).parent / "tests/gpu").exists()


def stand_in(name, script):
    tool = Path("bin", name).resolve()
    tool.parent.mkdir(exist_ok=True)
    tool.write_text(f"#!/bin/sh\n{script}\n")
    tool.chmod(0o755)
    return tool


def configure(*options):
    """Gives what CMake says, and all its commands as one text."""
    env = os.environ | {"PATH": f"{Path('bin').resolve()}:{os.environ['PATH']}"}
    words = [shutil.which("cmake"), "-S", ROOT, "-B", "build", "-DDRIFTWELL_MPI=OFF", *options]
    done = subprocess.run(words, capture_output=True, text=True, env=env)
    assert done.returncode == 0, done.stderr
    entries = json.loads(Path("build/compile_commands.json").read_text())
    return done.stderr, "\n".join(entry["command"] for entry in entries)


def test_a_native_build_has_the_widest_path_and_no_cuda_without_a_gpu():
    stand_in("nvidia-smi", "echo 'No devices were found'; exit 6")
    said, commands = configure("-DDRIFTWELL_NATIVE=ON")
    flags = Path("/proc/cpuinfo").read_text().split()
    widest = "avx512" if "avx512dq" in flags else "avx2" if "avx2" in flags else "portable"
    assert set(re.findall(r"-DDW_PATH=(\w+)", commands)) == {"scalar", widest, f"{widest}_single"}
    assert "without its GPU back end" in said and ".cu" not in commands


@pytest.mark.skipif(not HAS_CUDA, reason="built without CUDA")
def test_a_native_build_has_code_for_the_gpus_that_are_present():
    stand_in("nvidia-smi", "echo 8.6; echo 8.9")
    _, commands = configure("-DDRIFTWELL_NATIVE=ON")
    assert set(re.findall(r"-code=(\S+)", commands)) == {"compute_75,sm_80"}


def test_an_old_nvcc_gives_a_notice_and_a_cpu_build():
    nvcc = stand_in("nvcc", "echo 'Cuda compilation tools, release 11.8, V11.8.89'")
    said, commands = configure(f"-DCMAKE_CUDA_COMPILER={nvcc}")
    assert "is of CUDA 11.8" in said and ".cu" not in commands
    assert "-DDW_PATH=portable" in commands
