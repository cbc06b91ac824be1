import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import driftwell
import numpy as np
import pytest
from conftest import CHAIR, command
from scipy import stats

LEFT, RIGHT = "well.feeds.left.pressure", "well.feeds.right.pressure"
UNIFORM = "{uniform: [100 bar, 120 bar]}"


def draw(laws, members=2048, **ensemble):
    overrides = {f"ensemble.vary.{path}": law for path, law in laws.items()}
    overrides |= {f"ensemble.{key}": value for key, value in ensemble.items()}
    return driftwell.run(
        CHAIR, overrides={**overrides, "ensemble.members": members, "time.end": 10}
    )


@pytest.mark.parametrize(
    ("law", "expected"),
    [
        (UNIFORM, stats.uniform(100, 20)),
        ("{loguniform: [90 bar, 130 bar]}", stats.loguniform(90, 130)),
        ("{normal: [110 barg, 2 barg]}", stats.norm(111.01325, 2)),
        ("{normal: [100 bar, 2 bar], min: 108 bar, max: 120 bar}", stats.truncnorm(4, 10, 100, 2)),
        ("{lognormal: [110 bar, 0.05]}", stats.lognorm(0.05, scale=110)),
        ("{triangular: [100 bar, 105 bar, 120 bar]}", stats.triang(0.25, 100, 20)),
    ],
)
def test_a_latin_hypercube_has_one_draw_in_each_of_scipys_strata(law, expected):
    shares = expected.cdf(draw({LEFT: law}, 500, design="latin-hypercube")[LEFT] / 1e5)
    assert np.array_equal(np.sort(np.floor(500 * shares)), np.arange(500))


def test_sobol_points_are_as_even_as_scipys():
    r = draw({LEFT: UNIFORM, RIGHT: UNIFORM}, 1024, design="sobol")
    ours = (np.column_stack([r[LEFT], r[RIGHT]]) - 100e5) / 20e5
    theirs = stats.qmc.Sobol(2, seed=1).random(1024)
    assert len(np.unique(np.floor(32 * ours), axis=0)) == 1024
    assert stats.qmc.discrepancy(ours) < 1.5 * stats.qmc.discrepancy(theirs)


def test_inputs_can_be_correlated_or_tied():
    r = draw(
        {LEFT: UNIFORM, RIGHT: "{normal: [110 bar, 2 bar]}"},
        design="sobol",
        correlations=f"[{{between: [{LEFT}, {RIGHT}], rank: -0.6}}]",
    )
    assert stats.spearmanr(r[LEFT], r[RIGHT])[0] == pytest.approx(-0.6, abs=0.01)
    r = draw({LEFT: f"{{same_as: {RIGHT}}}", RIGHT: UNIFORM}, 8)
    assert np.array_equal(r[LEFT], r[RIGHT])


def test_a_grid_has_every_combination():
    r = draw(
        {LEFT: "{values: [100 bar, 105 bar]}", RIGHT: "{uniform: [100 bar, 120 bar], points: 3}"},
        None,
        design="grid",
    )
    assert list(zip(r[LEFT] / 1e5, r[RIGHT] / 1e5, strict=True)) == [
        (a, b) for a in (100, 105) for b in (100, 110, 120)
    ]


@pytest.mark.parametrize(
    ("law", "message"),
    [
        ("{gamma: [1, 2]}", "needs one law"),
        ("{normal: [110 bar]}", "mean, standard deviation"),
        ("{normal: [110 bar, 0 bar]}", "above zero"),
        ("{normal: [110 bar, 1 bar], min: 150 bar}", "leave nothing"),
        ("{normal: [110 bar, 1 bar], min: 111 bar, max: 109 bar}", "min must be below max"),
        ("{lognormal: [110 bar, 1 bar]}", "takes no unit"),
        ("{triangular: [100 bar, 130 bar, 120 bar]}", "is above"),
        ("{uniform: [100 bar, 120 bar], min: 105 bar}", "only a normal"),
        (f"{{same_as: {RIGHT}}}", "does not vary"),
    ],
)
def test_a_wrong_law_is_refused_with_its_cause(law, message):
    with pytest.raises(ValueError, match=message):
        draw({LEFT: law})


def test_impossible_correlations_are_refused():
    friction = "well.friction.factor"
    pairs = [(LEFT, RIGHT, 0.9), (LEFT, friction, 0.9), (RIGHT, friction, -0.9)]
    with pytest.raises(ValueError, match="correlations"):
        draw(
            {LEFT: UNIFORM, RIGHT: UNIFORM, friction: "{uniform: [0.03, 0.1]}"},
            correlations="["
            + ",".join(f"{{between: [{a}, {b}], rank: {r}}}" for a, b, r in pairs)
            + "]",
        )


def test_the_resolved_case_draws_the_same_members():
    sets = [
        f"ensemble.vary.{LEFT}={{normal: [110 barg, 2 bar], min: 108 bar}}",
        f"ensemble.vary.{RIGHT}={{lognormal: [110 bar, 0.05]}}",
        f"ensemble.correlations=[{{between: [{LEFT}, {RIGHT}], rank: 0.5}}]",
        "ensemble.design=latin-hypercube",
        "ensemble.members=20",
    ]
    words = [word for one in sets for word in ("--set", one)]
    Path("resolved.yaml").write_text(command("check", CHAIR, *words).stdout)
    command("run", CHAIR, *words, "-o", "a", "--outputs", "members")
    command("run", "resolved.yaml", "-o", "b", "--outputs", "members")
    assert Path("a/members.csv").read_bytes() == Path("b/members.csv").read_bytes()


def test_other_threads_run_during_a_simulation():
    samples = np.linspace(100e5, 120e5, 1000)[:, None]
    with ThreadPoolExecutor() as pool:
        job = pool.submit(driftwell.run, CHAIR, samples, [LEFT])
        ticks = 0
        while not job.done():
            time.sleep(0.001)
            ticks += 1
    assert len(job.result()[LEFT]) == 1000
    assert ticks > 20
