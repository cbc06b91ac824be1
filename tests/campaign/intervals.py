"""How often a fit's 90% intervals hold the truth, over synthetic wells.

Usage: python intervals.py [WELLS [SEED]], with the package installed.

Each well has a geometry of its own and a draw of the priors. Its log and its output curve are
driftwell's, with normal noise. A well that does not flow at every point is drawn again.
"""

import os
import sys
import tempfile

import driftwell
import numpy as np

PRIORS = {
    "well.feeds.deep.pressure": {"normal": [125e5, 10e5]},
    "well.feeds.deep.temperature": {"uniform": [515, 555]},
    "well.feeds.deep.productivity_index": {"lognormal": [1e-5, 0.6]},
    "well.friction.roughness": {"loguniform": [2e-5, 1e-3]},
}
PRESSURES = [6e5, 9e5, 12e5]


def draw_well(random):
    length = random.uniform(1400, 2000)
    branch = {"length": length, "diameter": random.uniform(0.18, 0.3), "segments": 20}
    case = {
        "well": {"branches": {"main": branch}, "feeds": {"deep": {"depth": length}}},
        "time": {"end": "steady"},
        "ensemble": {"members": 1, "seed": random.integers(2**40), "vary": PRIORS},
    }
    case["well"]["head"] = {"min_pressure": PRESSURES[1]}
    return case, driftwell.curve(case, pressures=PRESSURES)


def write_tests(case, curve, random):
    profile = driftwell.run(case, member=0).tables["profile"]
    depths = np.linspace(0, profile["measured_depth_m"][-1], 12)
    files = {
        "log.csv": {"MD [m]": depths},
        "curve.csv": {
            "WHP [Pa]": PRESSURES,
            "flow [kg/s]": random.normal(curve["head_mass_rate_kg_s"], 1.5),
        },
    }
    for column, error in (("pressure_Pa", 0.5e5), ("temperature_K", 2)):
        values = np.interp(depths, profile["measured_depth_m"], profile[column])
        files["log.csv"][column] = random.normal(values, error)
    for name, columns in files.items():
        rows = np.column_stack(list(columns.values()))
        np.savetxt(name, rows, delimiter=",", header=",".join(columns), comments="")
    return {
        "pts": {"log": "log.csv", "pressure_error": "0.5 bar", "temperature_error": "2 K"},
        "test": {"curve": "curve.csv", "rate_error": "1.5 kg/s"},
    }


def try_well(random):
    """Gives whether each interval holds the truth, and whether the fit saw a contradiction."""
    while True:
        case, truth = draw_well(random)
        if (truth.tables["curve"]["status"] == "ok").all():
            break
    case["observations"] = write_tests(case, truth.tables["curve"], random)
    fit = driftwell.fit(case, overrides={"ensemble.members": 300}, pressures=PRESSURES[:1])
    bounds = [np.percentile(fit[path], [5, 95]) for path in PRIORS]
    held = [low <= truth[path][0] <= high for path, (low, high) in zip(PRIORS, bounds, strict=True)]
    return [*held, "contradict" in fit.facts.get("warnings", "")]


def main(wells=200, seed=1):
    random = np.random.default_rng(seed)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        shares = np.mean([try_well(random) for _ in range(wells)], axis=0)
    for name, share in zip([*PRIORS, "false alarms"], shares, strict=True):
        print(f"{name}: {100 * share:.1f}%")
    return int(not all(0.85 <= share <= 0.95 for share in shares[:-1]))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
