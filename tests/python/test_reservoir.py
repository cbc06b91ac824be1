"""The files of runs with a reservoir, against meshio, xarray and SciPy."""

from pathlib import Path
from xml.etree import ElementTree

import meshio
import numpy as np
import pandas as pd
import pytest
import xarray
from conftest import CASES, command
from scipy import stats

DOUBLET = ("run", CASES / "doublet.yaml", "--set", "time.end=1 d")


def test_meshio_opens_the_rock_and_the_wells():
    command(*DOUBLET, "--member", 0, "-o", ".")
    rock = meshio.read("reservoir.vtk")
    nodes = pd.read_csv("reservoir.csv").sort_values(
        ["depth_m", "y_m", "x_m"], ascending=[False, True, True]
    )
    np.testing.assert_allclose(rock.points, nodes[["x_m", "y_m", "depth_m"]] * [1, 1, -1])
    np.testing.assert_allclose(rock.point_data["pressure_Pa"].ravel(), nodes.pressure_Pa)
    wells = meshio.read("well.vtu")
    ends = wells.points[wells.cells_dict["line"]]
    assert np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1).sum() == pytest.approx(2800)
    assert set(wells.points[:, 0]) == {0, 600}
    page = Path("report.html").read_text()
    assert "The reservoir at the end" in page
    command("report", ".")
    assert Path("report.html").read_text() == page


def test_meshio_opens_a_mesh_and_its_series():
    times = ("--set", "time.end=2 d", "--set", "time.report_every=1 d")
    command("run", CASES / "faulted-doublet.yaml", *times, "-o", ".")
    source, rock = meshio.read(CASES / "faulted-doublet.msh"), meshio.read("reservoir.vtu")
    centres = [m.points[m.cells_dict["tetra"]].mean(axis=1) for m in (source, rock)]
    np.testing.assert_allclose(*(np.sort(c, axis=0) for c in centres), atol=1e-6)
    volumes = pd.read_csv("reservoir.csv")
    pressures = [rock.point_data["pressure_Pa"], rock.cell_data["pressure_Pa"][0]]
    np.testing.assert_allclose(np.concatenate(pressures).ravel(), volumes.pressure_Pa)
    last = ElementTree.parse("reservoir.pvd").findall(".//DataSet")[-1]
    assert float(last.get("timestep")) == 2 * 86400
    np.testing.assert_allclose(
        meshio.read(last.get("file")).point_data["pressure_Pa"], pressures[0]
    )


def test_an_ensemble_has_statistics_of_each_well_and_survives_sharding():
    run = (*DOUBLET, "--members", 8)
    command(*run, "-o", "whole")
    members = pd.read_csv("whole/members.csv")
    output, name = "well_producer_downhole_pressure_Pa", "reservoir.zones.fractured.permeability"
    ranks = pd.read_csv("whole/sensitivity.csv").set_index(["output", "input"]).rank_correlation
    assert ranks[output, name] == pytest.approx(stats.spearmanr(members[name], members[output])[0])
    data = xarray.open_dataset("whole/ensemble.nc")
    np.testing.assert_allclose(data[f"history_{output}"][:, -1], members[output], 1e-6)
    assert set(data.branch.values) == {"producer.main", "injector.main"}
    bands = pd.read_csv("whole/history-bands.csv")
    assert bands[f"{output}_p50"].iloc[-1] == pytest.approx(members[output].median())
    for k in range(2):
        command(*run, "-o", k, "--shard", f"{k}/2")
    command("merge", 0, 1, "-o", "merged")
    for file in ("members.csv", "ensemble.nc", "report.html"):
        assert Path("merged", file).read_bytes() == Path("whole", file).read_bytes()
