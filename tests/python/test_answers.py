"""Statistics, sensitivity and files, against SciPy, SALib, xarray and meshio."""

import re
import runpy
import subprocess
from pathlib import Path

import meshio
import numpy as np
import pandas as pd
import pytest
import xarray
from conftest import CASES, CHAIR, ENSEMBLE, command
from SALib.analyze import sobol as analyser
from SALib.sample import sobol as sampler
from scipy import stats

RATE, PRESSURE = "head_mass_rate_kg_s", "head_pressure_Pa"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ensemble")
    command("run", ENSEMBLE, "--members", 600, "-o", folder)
    return folder


def test_statistics_are_scipys(out):
    members = pd.read_csv(out / "members.csv")
    ok = members.status == "ok"
    table = pd.read_csv(out / "statistics.csv").set_index(["output", "over"])
    rate = members[RATE].where(ok, 0)
    row = table.loc[RATE, "ok and dead"]
    assert not ok.all()
    np.testing.assert_allclose(row[["p10", "p50", "p90"]], np.percentile(rate, [10, 50, 90]))
    np.testing.assert_allclose(
        row[["mean_low", "mean_high"]], stats.t.interval(0.95, 599, rate.mean(), stats.sem(rate))
    )
    chance = stats.binomtest(ok.sum(), 600).proportion_ci(method="wilson")
    np.testing.assert_allclose(table.loc["flows", "ok and dead"][["mean_low", "mean_high"]], chance)
    ranks = pd.read_csv(out / "sensitivity.csv").set_index(["output", "input"]).rank_correlation
    for name in members.columns[2:11]:
        assert ranks[RATE, name] == pytest.approx(stats.spearmanr(members[name], rate)[0])
        assert ranks[PRESSURE, name] == pytest.approx(
            stats.spearmanr(members[name][ok], members[PRESSURE][ok])[0]
        )
    assert (
        pd.read_csv(out / "outcomes.csv").groupby("input").members_dead.sum() == (~ok).sum()
    ).all()


def test_xarray_opens_the_members_histories_and_profiles(out):
    data = xarray.open_dataset(out / "ensemble.nc")
    command("run", ENSEMBLE, "--member", 7, "-o", "one")
    history = pd.read_csv("one/history.csv")
    assert data.history_head_pressure_Pa.units == "Pa"
    assert "ensemble.members: 600" in data.attrs["case"]
    np.testing.assert_allclose(
        data.history_head_pressure_Pa[7],
        np.interp(data.time, history.time_s, history[PRESSURE]),
        1e-6,
    )
    np.testing.assert_allclose(
        data.profile_pressure_Pa[7], pd.read_csv("one/profile.csv").pressure_Pa, 1e-6
    )
    for kind, column in (("history", PRESSURE), ("history", RATE), ("profile", "gas_saturation")):
        bands = pd.read_csv(out / f"{kind}-bands.csv")
        values = data[f"{kind}_{column}"].values[data.status == 0].astype(float)
        for percent in (10, 50, 90):
            np.testing.assert_allclose(
                bands[f"{column}_p{percent}"], np.percentile(values, percent, 0)
            )


def test_meshio_opens_a_single_run():
    command("run", CHAIR, "-o", ".")
    mesh = meshio.read("well.vtu")
    ends = mesh.points[mesh.cells_dict["line"]]
    np.testing.assert_allclose(np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1), np.full(180, 10))
    np.testing.assert_allclose(
        mesh.point_data["pressure_Pa"], pd.read_csv("profile.csv").pressure_Pa
    )


@pytest.mark.parametrize("second_order", [False, True])
def test_indices_from_salibs_files_are_salibs(second_order):
    names = ["well.feeds.left.pressure [bar]", "well.friction.factor"]
    problem = {"num_vars": 2, "names": names, "bounds": [[99, 121], [0.03, 0.12]]}
    np.savetxt("samples.txt", sampler.sample(problem, 64, calc_second_order=second_order, seed=2))
    Path("parameters.txt").write_text(f"{names[0]} 99 121\n{names[1]},0.03,0.12\n")
    command("run", CHAIR, "--samples", "samples.txt", "--parameters", "parameters.txt", "-o", ".")
    theirs = analyser.analyze(
        problem, pd.read_csv("members.csv")[PRESSURE].values, calc_second_order=second_order
    )
    ours = pd.read_csv("sensitivity.csv").query("output == @PRESSURE")
    np.testing.assert_allclose([ours.first_order, ours.total], [theirs["S1"], theirs["ST"]], 1e-8)


def test_the_salib_example_gives_the_librarys_own_indices():
    study = runpy.run_path(str(CASES / "salib_study.py"))
    ours = study["result"].tables["sensitivity"]
    np.testing.assert_allclose(ours["total"][ours["output"] == RATE], study["indices"]["ST"], 1e-8)


def test_names_stay_text_and_the_report_can_be_rebuilt():
    Path("c.yaml").write_text(
        ENSEMBLE.read_text().replace("left", "<b>x/y").replace("upper", "+SUM(1)")
    )
    command("run", "c.yaml", "--member", 0, "--set", "title=<script>", "-o", ".")
    page = Path("report.html").read_text()
    assert "<script" not in page
    assert "<b>x" not in page
    assert pd.read_csv("profile.csv").branch[0] == "'+SUM(1)"
    Path("report.html").unlink()
    command("report", ".")
    assert Path("report.html").read_text() == page


@pytest.mark.parametrize(("highest", "is_drawn"), [(120, True), (110.00001, False)])
def test_an_output_that_hardly_varies_has_no_histogram(highest, is_drawn):
    Path("s.csv").write_text(f"well.feeds.left.pressure [bar]\n110\n{highest}\n")
    command("run", CHAIR, "--samples", "s.csv", "-o", ".")
    section = Path("report.html").read_text().split("<h2>Distributions</h2>")[1].split("<h2>")[0]
    assert ("Wellhead mass rate" in section) == is_drawn


def test_chromium_shows_every_section_of_the_report(out):
    browser = [
        "chromium",
        "--headless",
        "--no-sandbox",
        "--user-data-dir=profile",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND",
    ]
    page = subprocess.run(
        [*browser, "--dump-dom", (out / "report.html").as_uri()],
        capture_output=True,
        text=True,
        timeout=100,
    ).stdout
    for heading in (
        "Over time",
        "Distributions",
        "Which inputs matter",
        "Where members die or fail",
    ):
        assert f"<h2>{heading}</h2>" in page
    assert page.count("<svg") > 30
    assert not re.search(r"nan|src=|href=", page)
