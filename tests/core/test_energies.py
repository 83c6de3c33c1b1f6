import json
from collections import Counter
from math import pi, sin

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.limits.passes import Passes
from eyt_explorer.maths.models import Model
from eyt_explorer.maths.sites import BOX
from eyt_explorer.solvers.eigensolvers.choice import planned
from eyt_explorer.solvers.eigensolvers.interface import Wanted
from tests.support import iterating, reference, sector_of


@pytest.mark.parametrize("case", reference("heisenberg"), ids=lambda c: f"{c['n']}-{c['shape']}")
def test_reference_energies(case):
    sector = sector_of(case)
    everything = sector.energies(case["J"])
    assert [x.energy for x in everything] == sorted(x.energy for x in everything)
    for m, expected in enumerate(case["energies"]):
        for found in (sector.energies(case["J"], m), [x for x in everything if x.m == m]):
            assert [x.energy for x in found] == pytest.approx(expected, abs=1e-8)


def haldane_shastry(N):
    return [(2 * pi / N) ** 2 / (4 * sin(pi * r / N) ** 2) for r in range(1, N // 2 + 1)]


@pytest.mark.parametrize("n, N", [(2, 1), (2, 2), (2, 9), (2, 10), (3, 7), (4, 6)])
def test_haldane_shastry_couplings_give_the_spectrum(n, N):
    chain = eyt.Chain(n, 1, N)
    found = Counter((x.m, round(x.energy, 7), x.shape) for x in chain.energies(haldane_shastry(N)))
    levels = chain.spectrum()
    assert found == {
        (v.m, round(v.energy, 7), s): k for v in levels for s, k in v.multiplets.items()
    }


@pytest.mark.parametrize("N", [8, 18])
def test_majumdar_ghosh(N):
    first, second, third = eyt.Chain(2, 1, N).energies((1, 0.5), lowest=3)
    assert (first.m, second.m, first.shape) == (0, N // 2, (N // 2, N // 2))
    assert (
        first.energy == second.energy == pytest.approx(-3 * N / 8)
        and third.energy > -3 * N / 8 + 0.1
    )


@pytest.mark.parametrize(
    "chain, shape, J",
    [
        ((2, 1, 14), (8, 6), haldane_shastry(14)),
        ((3, 1, 10), (5, 3, 2), haldane_shastry(10)),
        ((2, 2, 9), (11, 7), (-1, 0.3)),
        ((3, 2, 7), (7, 5, 2), 1),
        ((2, 1, 14), (8, 6), 0),
        ((2, 1, 13), (8, 5), [1] * 6),
    ],
)
def test_iterating_finds_every_degenerate_level_with_its_m(chain, shape, J, monkeypatch):
    sector = eyt.Chain(*chain).sector(shape)
    H, C, N = sector.hamiltonian(J), sector.translation(), sector.chain.N
    asked = [(None, 7), (0, 1), (3, 1), (N - 1, 1)] + [(2, 3)] * (sector.multiplicity > 60 * N)
    whole = sector.energies(J)
    iterating(monkeypatch)
    for m, lowest in asked:
        found, block = sector.energies(J, m, lowest), [x for x in whole if m in (None, x.m)]
        assert [x.energy for x in found] == pytest.approx(
            [x.energy for x in block[:lowest]], abs=1e-8
        )
        assert Counter((x.m, round(x.energy, 6)) for x in found) <= Counter(
            (x.m, round(x.energy, 6)) for x in block
        )
        vectors = np.array([x.vector for x in found]).T
        assert vectors.conj().T @ vectors == pytest.approx(np.eye(lowest), abs=1e-6)
        for x in found:
            assert H @ x.vector == pytest.approx(x.energy * x.vector, abs=1e-7)
            assert C @ x.vector == pytest.approx(np.exp(2j * pi * x.m / N) * x.vector, abs=1e-7)
        assert np.array_equal(found[-1].vector, sector.energies(J, m, lowest)[-1].vector)


def test_the_lowest_singlet_of_fourteen_spins_1():
    (ground,) = eyt.Chain(2, 2, 14).sector("singlet").energies(lowest=1)
    assert (ground.energy, ground.m) == (pytest.approx(-19.6551334999, abs=1e-8), 0)


def test_28_spins_are_within_the_limits():
    passes = Passes.of_couplings(28, (1,))
    cost, _ = planned(Model(2, BOX, 28), [(14, 14)], passes, Wanted(lowest=1))
    assert cost.fits


def test_the_command_prints_a_table_csv_and_json(capsys):
    def printed(options):
        assert main(f"energies -n 2 -N 8 -J 1,1/2 {options}".split()) == 0
        return capsys.readouterr().out

    assert printed("--lowest 2").split()[3:] == [
        "(4,4)",
        "0",
        "-3.0000000000",
        "(4,4)",
        "4",
        "-3.0000000000",
    ]
    shape, m, energy = printed("--shape S=3 -m 2 --format csv").splitlines()[1].split(",")
    assert (shape, m, float(energy)) == ("7 1", "2", pytest.approx(1))
    found = json.loads(printed("--format json"))
    assert found["J"] == [1, 0.5] and len(found["multiplets"]) == 70


def test_haldane_shastry_by_name(capsys):
    chain = eyt.Chain(2, 1, 8)
    assert pytest.approx(haldane_shastry(8)) == chain.energies("Haldane–Shastry").J
    assert main(["energies", "-n2", "-N8", "-J", "haldane-shastry", "-m0", "--lowest=1"]) == 0
    assert f"{chain.spectrum()[0].energy:.10f}" in capsys.readouterr().out


@pytest.mark.parametrize("route", ["dense", "iterative"])
@pytest.mark.parametrize("unit", [1.6e-22, 1e20])
def test_energies_in_any_unit(unit, route, monkeypatch):
    if route == "iterative":
        iterating(monkeypatch)
    found = eyt.Chain(2, 1, 4).energies(unit, lowest=3)
    assert [x.energy / unit for x in found] == pytest.approx([-2, -1, 0])
    assert f"{-2 * unit:.10e}" in str(found) and f"{-unit:.6e}" in repr(found[1])
    assert ("e−22" if unit < 1 else "e+20") in eyt.draw(found).svg()


def test_blocks_of_one_state():
    assert [(x.energy, x.m) for x in eyt.Chain(2, 1, 2).energies()] == [
        (pytest.approx(-0.75), 1),
        (pytest.approx(0.25), 0),
    ]
    assert eyt.Chain(2, 1, 2).sector([2]).energies(H=np.array([[3.0]]))[0].vector.tolist() == [1]


def test_the_command_takes_a_parity(capsys):
    assert main(["energies", "-n", "2", "-N", "7", "--shape", "S=1/2", "--parity", "-1"]) == 0
    assert capsys.readouterr().out.split()[3:] == ["(4,3)", "0", "-0.7500000000"]
