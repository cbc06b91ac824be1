"""Conduction through film, steel, cement and rock, against Laplace's transform."""

import numpy as np
import pandas as pd
import pytest
from conftest import command
from scipy.special import ive, kve

CASE = """
fluid: {model: immiscible, liquid_conductivity: 0}
well:
  branches:
    pipe:
      length: 2 m
      segments: 1
      inclination: 90
      casing: [{diameter: 0.22 m, wall: 12 mm, cement: 5 cm}]
  feeds: {heater: {rate: 1e-4 kg/s, temperature: 1000 K}}
  gauges: {end: {depth: 2 m}}
  rock: {model: radial, temperature: 300 K, conductivity: 3, heat_capacity: 2.2e6}
time: {end: 100 d, report_at: [10 min, 1 h, 6 h, 1 d, 10 d]}
"""
BORE, STEEL, HOLE = 0.11, 0.122, 0.172


def admittance_within(s, inner, outer, conductivity, capacity, outside):
    """Heat per metre and kelvin that enters a layer, given that which leaves it."""
    q = np.sqrt(s * capacity / conductivity)
    a, b = q * inner, q * outer
    ring = 2 * np.pi * conductivity
    share = (ring * b * kve(1, b) - outside * kve(0, b)) / (
        ring * b * ive(1, b) + outside * ive(0, b)
    )
    share *= np.exp(a - b + (a - b).real)
    return ring * a * (kve(1, a) - share * ive(1, a)) / (kve(0, a) + share * ive(0, a))


def warming(s, film, cement):
    x = HOLE * np.sqrt(s * 2.2e6 / 3)
    wall = 2 * np.pi * 3 * x * kve(1, x) / kve(0, x)
    wall = admittance_within(s, STEEL, HOLE, cement, 2e6, wall)
    wall = admittance_within(s, BORE, STEEL, 45, 3.7e6, wall)
    wall = 1 / (1 / wall + 1 / (2 * np.pi * BORE * film))
    flow = 1e-4 * 4200
    return flow * 700 / s / (flow + wall + s * np.pi * BORE**2 * 4.2e6)


def invert(transform, time, terms=24):
    """On Talbot's contour."""
    r = 2 * terms / (5 * time)
    angle = np.arange(1, terms) * np.pi / terms
    cot = 1 / np.tan(angle)
    s = r * angle * (cot + 1j)
    turn = 1 + 1j * (angle + (angle * cot - 1) * cot)
    first = 0.5 * np.exp(r * time) * transform(r + 0j)
    return r / terms * (first + np.sum(np.exp(time * s) * transform(s) * turn)).real


@pytest.mark.parametrize(("film", "cement"), [(3000, 0.9), (20, 0.9), (500, 0.1)])
def test_a_heated_bore_warms_as_the_layered_cylinder_does(tmp_path, film, cement):
    (tmp_path / "case.yaml").write_text(CASE)
    settings = [f"well.rock.film={film}", f"well.rock.cement_conductivity={cement}"]
    command("run", "case.yaml", "-o", "out", "--set", settings[0], "--set", settings[1])
    history = pd.read_csv("out/history.csv", index_col="time_s")
    for time in [600, 3600, 21600, 86400, 864000, 8640000]:
        exact = invert(lambda s: warming(s, film, cement), time)
        found = history.loc[time, "gauge_end_temperature_K"] - 300
        assert found == pytest.approx(exact, rel=0.02)
