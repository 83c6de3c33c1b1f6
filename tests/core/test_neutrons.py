"""The structure factor: against product states, its sum rule, and its three routes."""

import json
import pickle
import subprocess
import sys
from math import pi, sin

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure

import eyt_explorer as eyt
from eyt_explorer.limits.budget import Cost
from eyt_explorer.maths.haldane_shastry import neutrons
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Circle, marks
from eyt_explorer.solvers import scattering
from eyt_explorer.solvers.eigensolvers import blocks
from tests.support import chains, reference

WITH_SINGLETS = chains(max_n=4, max_boxes=12).filter(
    lambda c: c.sigma * c.N % c.n == 0 and c.n <= c.N
)


def by_lanczos(chain, J):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(scattering, "PATIENT", 0)
        patch.setattr(
            blocks,
            "cost",
            lambda task: Cost(10**7 * (len({*task.shape}) > 1 or len(task.shape) < chain.n)),
        )
        return chain.structure_factor(J)


def strong(lines, least):
    return np.array([line for line in lines if line[2] > least])


@pytest.mark.parametrize(
    "case",
    reference("structure_factor"),
    ids=lambda c: f"{c['n']}-{c['site']}-{c['N']}",
)
def test_reference_lines(case):
    found = eyt.Chain(case["n"], case["site"], case["N"]).structure_factor(case["J"])
    assert strong(found, 1e-9) == pytest.approx(np.array(case["lines"]), abs=1e-8)
    assert found.lanczos_steps is None


@settings(max_examples=30)
@given(WITH_SINGLETS, st.sampled_from([0, 0.3, 0.5]))
def test_the_weights_add_up_and_lanczos_has_the_same_sums(chain, second):
    n, sigma, N = chain.n, chain.sigma, chain.N
    J = (1, second)[: N // 2]
    try:
        exact = chain.structure_factor(J)
    except ValueError:
        assert chain.energies(J, lowest=1)[0].shape != chain.sector("singlet").shape
        return
    assert sum(line.weight for line in exact) == pytest.approx(
        N * sigma * (n + sigma) / (2 * n * (n + 1))
    )
    rough = by_lanczos(chain, J)
    assert rough.lanczos_steps == 100
    for m in range(N):
        a, b = (
            [sum(x.weight * x.omega**k for x in found if x.m == m) for k in range(3)]
            for found in (exact, rough)
        )
        assert a == pytest.approx(b, abs=1e-8)


@pytest.mark.parametrize(
    "chain, J", [((2, 1, 16), 1), ((2, 2, 9), 1), ((3, 1, 12), 1), ((2, 1, 14), (1, 0.5))]
)
def test_lanczos_has_the_strong_low_lines_exactly(chain, J):
    exact, rough = eyt.Chain(*chain).structure_factor(J), by_lanczos(eyt.Chain(*chain), J)
    low = [
        np.array([x for x in found if x.weight > 0.02 and x.omega < 2.5])
        for found in (exact, rough)
    ]
    assert len(low[0]) > 3 and low[1] == pytest.approx(low[0], abs=1e-8)
    assert (
        "Lanczos" in str(rough)
        and "Lanczos" in eyt.draw(rough).svg()
        and "Lanczos" not in str(exact)
    )


@pytest.mark.parametrize("N", [2, 4, 10, 14])
def test_the_closed_form_agrees_with_diagonalisation(N):
    chain, J = eyt.Chain(2, 1, N), [(pi / N / sin(pi * r / N)) ** 2 for r in range(1, N // 2 + 1)]
    lines = chain.structure_factor("haldane-shastry")
    doubled = chain.structure_factor([2 * coupling for coupling in J])  # this is diagonalised
    assert np.array(lines) == pytest.approx(np.array(doubled) / [1, 2, 1], abs=1e-10)
    ground = chain.spectrum(max_spinons=0)[0]
    for line, dots in zip(lines, neutrons.triplets(N), strict=True):
        e, counts = line.tableau.extend(2), dots.full_columns()
        assert (e.dots, (e.m - ground.m) % N) == (2, line.m)
        assert (e.energy - ground.energy, neutrons.weight(*counts)) == pytest.approx(line[1:])


def test_the_J_of_a_result_is_the_same_model_again():
    chain = eyt.Chain(2, 1, 100)
    lines = chain.structure_factor("haldane-shastry")
    assert type(lines.J) is tuple and chain.structure_factor(lines.J) == lines
    assert chain.structure_factor(json.loads(lines.to_json())["J"]) == lines
    for other in (lines.J[:-1], (*lines.J[:-1], lines.J[-1] * (1 + 1e-12))):
        with pytest.raises(eyt.TooLargeError):
            chain.structure_factor(other)


def test_the_closed_form_adds_up_exactly_and_needs_no_numpy():
    assert sum(neutrons.weight(*dots.full_columns()) for dots in neutrons.triplets(60)) == 15
    code = "eyt.draw(eyt.Chain(2, 1, 200).structure_factor('haldane-shastry')).svg()"
    code = f"import sys, eyt_explorer as eyt; {code}; print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"


def test_it_exports_pickles_and_draws():
    found = eyt.Chain(2, 1, 4).structure_factor()
    assert [float(x) for x in found.to_csv().split()[2].split(",")] == pytest.approx([2, 1, 2 / 3])
    assert json.loads(found.to_json())["lines"] == found.records()
    assert pickle.loads(pickle.dumps(found)) == found
    areas = [
        (m.radius - 0.3) ** 2
        for m, _, _ in marks(scene_of(eyt.draw(found)).items)
        if type(m) is Circle
    ]
    assert [area / areas[0] for area in areas] == pytest.approx([1, 4, 1])
    sizes = eyt.draw(found).plot(Figure().subplots()).collections[0].get_sizes()
    assert list(sizes / sizes[0]) == pytest.approx([1, 4, 1])


@pytest.mark.parametrize(
    "mistake, cause",
    [
        (lambda: eyt.Chain(2, 1, 5).structure_factor(), "has no singlet"),
        (lambda: eyt.Chain(2, 1, 6).structure_factor([]), "J is empty"),
        (lambda: eyt.Chain(2, 1, 6).structure_factor(1e200), "1e.200 is too large.*unit of energy"),
        (lambda: eyt.Chain(2, 1, 5).structure_factor("haldane-shastry"), "has no singlet"),
        (lambda: eyt.Chain(2, 2, 5).structure_factor(-1), r"no ground state: \(6,4\) has a level"),
        (lambda: by_lanczos(eyt.Chain(3, 1, 9), -1), r"no ground state: \(4,3,2\) has a level"),
        (lambda: eyt.Chain(2, 1, 40).structure_factor(), "too large"),
        (lambda: eyt.Chain(2, 1, 10**6).structure_factor("haldane-shastry"), "too large"),
    ],
)
def test_mistakes_are_named(mistake, cause):
    with pytest.raises(ValueError, match=cause):
        mistake()
