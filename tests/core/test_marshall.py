"""Iteration starts in the block that Marshall's sign rule names, and must still find the lowest."""

import pytest

import eyt_explorer as eyt
from eyt_explorer.solvers.eigensolvers import choice, iteration


@pytest.mark.parametrize(
    ("sigma", "N", "J"),
    [(1, 12, 1), (1, 14, 2), (2, 8, 1), (3, 6, 1), (1, 13, 1), (1, 12, (1, 0.8))],
)
def test_the_lowest_level_of_each_sector_is_that_of_the_whole_spectrum(sigma, N, J, monkeypatch):
    sectors = [s for s in eyt.Chain(2, sigma, N).sectors if s.multiplicity > iteration.FEW]
    expected = [sector.energies(J=J)[0] for sector in sectors]
    monkeypatch.setattr(choice, "METHODS", (iteration.plan,))
    for sector, level in zip(sectors, expected, strict=True):
        (found,) = sector.energies(J=J, lowest=1)
        assert found.energy == pytest.approx(level.energy, abs=1e-9)
        assert (found.m, found.parity) == (level.m, level.parity)
