"""Broadened lines: their values, their sums, their picture and their errors."""

import pickle

import numpy as np
import pytest
from scipy.stats import norm

import eyt_explorer as eyt
from eyt_explorer.render.kit.palette import HEAT
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Lines, Text, marks

LINES = eyt.Chain(n=2, N=8).structure_factor()
GRID = np.linspace(0, 3, 151)


def test_each_line_is_a_gaussian():
    expected = np.zeros((8, len(GRID)))
    for m, omega, weight in LINES:
        expected[m] += weight * norm.pdf(GRID, omega, 0.1)
    assert LINES.broadened(GRID, width=0.1) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("width", [0.2, 0.05, 0.02, 1e-3, 1e-300])
@pytest.mark.parametrize("grid", [np.linspace(-2, 9, 221), np.geomspace(1, 12, 30) - 3, [0, 12]])
def test_the_weights_are_kept_on_fine_and_on_coarse_grids(grid, width):
    static = [sum(line.weight for line in LINES if line.m == m) for m in range(8)]
    assert LINES.broadened(grid, width) @ np.gradient(grid) == pytest.approx(static, abs=1e-7)


def test_lines_outside_a_coarse_grid_are_left_out():
    assert not LINES.broadened([20, 21], width=0.1).any()


def test_it_acts_as_a_plain_array_and_keeps_its_grid_in_a_pickle():
    S = LINES.broadened(GRID, width=0.1)
    assert type(S + 1) is type(S.sum(axis=1)) is np.ndarray
    assert type(S.max()) is np.float64
    assert repr(S).startswith("array(")
    S /= S.max()
    for protocol in (2, pickle.HIGHEST_PROTOCOL):
        again, part, picture = pickle.loads(pickle.dumps((S, S[1:], eyt.draw(S)), protocol))
        assert np.array_equal(again, S)
        assert np.array_equal(part, S[1:])
        assert eyt.draw(again).svg() == picture.svg() == eyt.draw(S).svg()
    with pytest.raises(ValueError, match="lost its grid"):
        eyt.draw(S[:, :10])


def test_the_map_is_brightest_at_the_strongest_line():
    lines = eyt.Chain(n=2, N=4).structure_factor()  # that line is at q = π and ω = 1
    scene = scene_of(eyt.draw(lines.broadened(GRID + 0.5, width=0.1)))
    drawn = [mark for mark, _, _ in marks(scene.items)]
    ((patch,),) = (x.chains for x in drawn if isinstance(x, Lines) and x.fill == HEAT[-1])
    labels = {x.text: x for x in drawn if isinstance(x, Text)}
    assert np.mean(patch, axis=0) == pytest.approx([labels["π"].x, labels["1"].y], abs=1)
    assert "<svg" in eyt.draw(lines.broadened([50, 51], width=0.1)).svg()


@pytest.mark.parametrize(
    ("omegas", "width", "error", "words"),
    [
        (GRID, 0, ValueError, "width must be above 0"),
        (GRID, np.nan, ValueError, "width must be above 0"),
        (GRID, np.inf, ValueError, "width must be finite"),
        (GRID, "0.1", TypeError, "width must be a number"),
        (100, 0.1, TypeError, "omegas must be a sequence"),
        ([1], 0.1, ValueError, "at least two"),
        ([0, 2, 1], 0.1, ValueError, "2 is followed by 1"),
        ([0, np.nan], 0.1, ValueError, "finite"),
        (np.ones((2, 2)), 0.1, TypeError, "real number"),
        (GRID + 0.1j, 0.1, TypeError, "real number"),
    ],
)
def test_bad_input_is_refused(omegas, width, error, words):
    with pytest.raises(error, match=words):
        LINES.broadened(omegas, width=width)
