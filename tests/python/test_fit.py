"""Fits against other programs, and the whole product from Python."""

import warnings

import driftwell
import emcee
import numpy as np
import pandas as pd
import pytest
from conftest import CASES, command
from scipy import stats

PRIORS = {
    "well.feeds.deep.pressure": ({"normal": [110e5, 8e5]}, stats.norm(110e5, 8e5)),
    "well.feeds.deep.temperature": ({"uniform": [510, 550]}, stats.uniform(510, 40)),
    "well.feeds.deep.productivity_index": (
        {"lognormal": [1e-5, 0.5]},
        stats.lognorm(0.5, scale=1e-5),
    ),
}
WELL = {
    "well": {
        "branches": {"main": {"length": "1500 m", "diameter": 0.22, "segments": np.int64(15)}},
        "feeds": {"deep": {"pressure": 115e5, "temperature": 530, "productivity_index": 8e-6}},
        "gauges": {"middle": {"depth": 700}, "low": {"depth": 1200}, "end": {"depth": 1500}},
        "head": {"min_pressure": "8 bar"},
    },
    "time": {"end": "steady"},
}
DEPTHS = [700, 1200, 1500]
GAUGES = [f"gauge_{name}_pressure_Pa" for name in WELL["well"]["gauges"]]


def readings(result):
    return np.column_stack([result[name] for name in [*GAUGES, "head_mass_rate_kg_s"]])


def fitting(measured, draws, **test):
    pd.DataFrame({"MD [m]": DEPTHS, "pressure [Pa]": measured[:3]}).to_csv("log.csv", index=False)
    pd.DataFrame({"WHP [bar]": [8], "flow [kg/s]": measured[3:]}).to_csv("curve.csv", index=False)
    return WELL | {
        "observations": {
            "pts": {"log": "log.csv", "pressure_error": "0.5 bar", **test},
            "test": {"curve": "curve.csv", "rate_error": "1 kg/s", **test},
        },
        "ensemble": {"members": draws, "vary": {path: law for path, (law, _) in PRIORS.items()}},
    }


def test_emcee_finds_the_same_posterior():
    errors = np.array([0.5e5, 0.5e5, 0.5e5, 1])
    measured = readings(driftwell.run(WELL))[0] + errors * [0.5, -1, 0.3, 0.8]
    ours = driftwell.fit(fitting(measured, 2000, model_error="none"), points=2)

    def log_posterior(points):
        prior = sum(law.logpdf(points[:, k]) for k, (_, law) in enumerate(PRIORS.values()))
        result = driftwell.run(WELL, points, list(PRIORS), outputs="members")
        misfit = (((readings(result) - measured) / errors) ** 2).sum(axis=1)
        return np.where(result["status"] == "ok", prior - 0.5 * misfit, -np.inf)

    random = np.random.RandomState(1)
    start = [115e5, 530, 8e-6] * (1 + 1e-3 * random.normal(size=(128, 3)))
    sampler = emcee.EnsembleSampler(128, 3, log_posterior, vectorize=True)
    sampler.run_mcmc(emcee.State(start, random_state=random.get_state()), 700)
    theirs = sampler.get_chain(discard=250, flat=True)
    for k, path in enumerate(PRIORS):
        apart = np.percentile(ours[path], [10, 50, 90]) - np.percentile(theirs[:, k], [10, 50, 90])
        assert np.abs(apart).max() < 0.2 * theirs[:, k].std(), path
    draws = ours.to_pandas("posterior")
    assert np.corrcoef(draws.T) == pytest.approx(np.corrcoef(theirs.T), abs=0.08)


def test_arviz_opens_the_posterior_and_a_stored_fit_is_whole():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import arviz
    case = fitting(readings(driftwell.run(WELL))[0], 100)
    case["ensemble"]["vary"]["well.slip.model"] = {"values": ["shi", "none"]}
    result = driftwell.fit(case, output="out", points=3)
    data = arviz.from_netcdf("out/posterior.nc")
    draws = pd.read_csv("out/posterior.csv")
    assert list(data.posterior) == list(draws) == [*PRIORS, "well.slip.model"]
    for path in PRIORS:
        assert data.posterior[path].values.tolist() == [draws[path].tolist()]
    law = data.posterior["well.slip.model"]
    assert [law.flag_meanings.split()[k] for k in law.values[0]] == draws[law.name].tolist()
    assert data.posterior_predictive["pts.pressure_Pa"].shape == (1, 100, 3)
    assert data.observed_data["pts.pressure_Pa"].size == 3
    assert len(arviz.summary(data, var_names=list(PRIORS), kind="stats")) == 3
    stored = driftwell.load("out")
    assert stored.facts["log_evidence"] == result.facts["log_evidence"]
    for name in result.tables:
        pd.testing.assert_frame_equal(stored.to_pandas(name), result.to_pandas(name))
    forecast = driftwell.run(WELL, result.tables["posterior"])
    assert forecast["well.slip.model"].tolist() == draws["well.slip.model"].tolist()


def test_a_curve_and_a_table_are_those_of_the_command():
    case = CASES / "steady-ensemble.yaml"
    command("curve", case, "-o", "curve", "--members", 5, "--pressures", "8, 12 bar")
    result = driftwell.curve(case, overrides={"ensemble": {"members": 5}}, pressures=[8e5, 12e5])
    assert result.to_xarray("curve").head_mass_rate_kg_s.shape == (5, 2)
    result = driftwell.curve(case, overrides={"ensemble.members": 5}, pressures=["8", "12 bar"])
    written = pd.read_csv("curve/curve.csv")
    rates = result.to_xarray("curve").head_mass_rate_kg_s
    assert rates.sel(member=3, head_pressure_Pa=12e5) == written.head_mass_rate_kg_s[7]
    command("table", case, "-o", "table", "--rates", "20, 40", "--enthalpies", "1.1e6, 1.3e6")
    result = driftwell.table(case, rates=[20, 40], enthalpies=np.array([1.1e6, 1.3e6]))
    written = pd.read_csv("table/members.csv")
    assert result["feed_deep_pressure_Pa"].tolist() == written.feed_deep_pressure_Pa.tolist()


def test_a_result_has_its_facts_and_its_reservoir():
    case = CASES / "reservoir.yaml"
    short = {"time.end": "1 h", "time.max_step": None}
    result = driftwell.run(case, overrides=short, threads=1)
    assert result.facts["threads"] == 1 and result.facts["seconds"] > 0
    assert result.facts["case"] == driftwell.check(case, overrides=short)
    assert result.to_xarray("reservoir").pressure_Pa.min() > 1e5
    assert result.to_xarray("history").time_s[-1] == 3600


def test_progress_is_told_and_can_stop_a_run():
    def stop(done, total):
        raise TimeoutError(total)

    with pytest.raises(TimeoutError, match="10000"):
        driftwell.run(CASES / "steady-ensemble.yaml", progress=stop)


def test_a_dict_is_refused_like_a_file():
    with pytest.raises(driftwell.InputError, match="ende: unknown key"):
        driftwell.run(WELL | {"time": {"ende": "steady"}})
    with pytest.raises(driftwell.InputError, match="cannot hold"):
        driftwell.run(WELL | {"title": object()})
