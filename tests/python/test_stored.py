"""What was stored with each released format still opens, whole."""

import shutil
from pathlib import Path

import pandas as pd
import xarray
from conftest import command

STORED = Path(__file__).parents[1] / "data" / "format-1"


def stored_members():
    return pd.read_csv(STORED / "finished/members.csv")


def test_a_finished_run_gives_its_report_and_its_summary():
    shutil.copytree(STORED / "finished", "out")
    command("report", "out")
    assert "Stored with format 1" in Path("out/report.html").read_text()
    done = command("run", STORED / "case.yaml", "-o", "out", "--resume")
    assert "complete already" in done.stderr
    assert f"{stored_members().head_mass_rate_kg_s.median():.5g}" in done.stdout


def test_an_interrupted_run_keeps_its_members_and_runs_the_rest():
    shutil.copytree(STORED / "interrupted", "out")
    done = command("run", STORED / "case.yaml", "-o", "out", "--resume")
    assert "5 members were done already" in done.stderr
    assert "calls some flowing wells dead" in done.stderr
    before = stored_members()
    after = pd.read_csv("out/members.csv")
    pd.testing.assert_frame_equal(after[before.columns][:5], before[:5], check_exact=True)
    assert list(after.status) == list(before.status)
    assert after["well.feeds.deep.pressure"].equals(before["well.feeds.deep.pressure"])
    with xarray.open_dataset("out/ensemble.nc") as traces:
        last = traces.history_head_mass_rate_kg_s.isel(time=-1).to_numpy()
    assert abs(last / after.head_mass_rate_kg_s - 1)[after.status == "ok"].max() < 1e-6


def test_an_interrupted_steady_run_gains_the_columns_of_later_releases():
    shutil.copytree(STORED / "steady-interrupted", "out")
    done = command("run", STORED / "steady.yaml", "-o", "out", "--resume")
    assert "5 members were done already" in done.stderr
    assert "calls some flowing wells dead" in done.stderr
    before = pd.read_csv(STORED / "steady-members.csv", dtype={"flash_depth_m": float})
    after = pd.read_csv("out/members.csv")
    pd.testing.assert_frame_equal(after[before.columns][:5], before[:5], check_exact=True)
    assert abs(after.head_mass_rate_kg_s / before.head_mass_rate_kg_s - 1).max() < 1e-5
    assert after.mesh_error[:5].isna().all() and after.mesh_error[5:].notna().all()


def test_a_finished_run_grows_though_its_log_is_now_read_otherwise():
    shutil.copytree(STORED / "logged", "out")
    command("run", STORED / "logged.yaml", "-o", "out", "--resume", "--members", 5)
    with (
        xarray.open_dataset(STORED / "logged/ensemble.nc") as before,
        xarray.open_dataset("out/ensemble.nc") as after,
    ):
        assert after.sizes["member"] == 5
        assert (after.profile_pressure_Pa[:3].values == before.profile_pressure_Pa.values).all()
        assert (after.head_mass_rate_kg_s[:3].values == before.head_mass_rate_kg_s.values).all()


def test_the_failed_members_of_a_finished_run_are_run_again():
    shutil.copytree(STORED / "failed", "out")
    before = pd.read_csv("out/members.csv")
    done = command("run", STORED / "case.yaml", "-o", "out", "--retry")
    assert "3 failed members were run again, and 0 still failed" in done.stderr
    after = pd.read_csv("out/members.csv")
    kept = before.status != "failed"
    assert after.head_mass_rate_kg_s[kept].equals(before.head_mass_rate_kg_s[kept])
    assert list(after.status) == list(stored_members().status)
    assert abs(after.head_mass_rate_kg_s - stored_members().head_mass_rate_kg_s).max() < 1e-4
