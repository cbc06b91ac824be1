"""The installed tree and the Debian package, used away from the checkout."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["DRIFTWELL_COMMAND"]).parent


def output(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def main_job(command, case, folder, *launcher):
    output(*launcher, command, "run", case, "--members", 64, "-o", folder, cwd=folder.parent)
    assert (folder / "report.html").exists() and (folder / "ensemble.nc").exists()
    return (folder / "members.csv").read_text()


def installed_job(prefix, folder, *launcher):
    case = prefix / "share/driftwell/cases/chair-ensemble.yaml"
    return main_job(prefix / "bin/driftwell", case, folder, *launcher)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built") / "out"
    main_job(BUILD / "driftwell", ROOT / "cases/chair-ensemble.yaml", folder)
    return folder / "members.csv"


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("install")
    output("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


def check_median(program, prefix, built, **options):
    members = pd.read_csv(built).query("status == 'ok'")
    printed = output(program, prefix / "share/driftwell/cases/chair-ensemble.yaml", **options)
    assert float(printed) == pytest.approx(members.head_mass_rate_kg_s.median(), rel=1e-12)


def test_the_installed_command_gives_the_same_members(prefix, built, tmp_path):
    assert installed_job(prefix, tmp_path / "out") == built.read_text()


@pytest.mark.skipif(not (BUILD / "driftwell-mpi.so").exists(), reason="built without MPI")
def test_the_installed_command_finds_its_mpi_module(prefix, built, tmp_path):
    launcher = ("mpirun", "--allow-run-as-root", "--oversubscribe", "-n", 2)
    assert installed_job(prefix, tmp_path / "out", *launcher) == built.read_text()


def test_a_program_links_through_cmake(prefix, built, tmp_path):
    output("cmake", "-S", ROOT / "tests/install", "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}")
    output("cmake", "--build", tmp_path)
    check_median(tmp_path / "median", prefix, built)


def test_a_program_links_through_pkg_config(prefix, built, tmp_path):
    found = next(prefix.rglob("driftwell.pc")).parent
    env = os.environ | {"PKG_CONFIG_PATH": str(found), "LD_LIBRARY_PATH": str(found.parent)}
    flags = output("pkg-config", "--cflags", "--libs", "driftwell", env=env).split()
    output("cc", ROOT / "tests/install/median.c", *flags, "-o", tmp_path / "median")
    check_median(tmp_path / "median", prefix, built, env=env)


def test_the_library_exports_the_header_and_nothing_else(prefix):
    listed = output("nm", "-D", "--defined-only", next(prefix.rglob("libdriftwell.so")))
    header = (prefix / "include/driftwell/driftwell.h").read_text()
    declared = set(re.findall(r"DW_API [^(]*\b(dw_\w+)\(", header))
    assert {line.split()[-1] for line in listed.splitlines()} == declared


@pytest.mark.skipif(not shutil.which("dpkg-shlibdeps"), reason="not a Debian system")
def test_the_debian_package_runs_and_names_what_it_needs(built, tmp_path):
    output("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path, cwd=tmp_path)
    package = next(tmp_path.glob("driftwell_*.deb"))
    needs = output("dpkg-deb", "--field", package, "Depends")
    assert "libnetcdf" in needs and "libyaml" in needs and "cuda" not in needs
    output("dpkg-deb", "--extract", package, tmp_path / "root")
    assert installed_job(tmp_path / "root/usr", tmp_path / "out") == built.read_text()
