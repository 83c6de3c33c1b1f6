"""A pickle of energies holds what is known, and gives the same vectors after loading."""

import pickle

import numpy as np
import pytest

import eyt_explorer as eyt
from tests.support import iterating


def reloaded(value):
    return pickle.loads(pickle.dumps(value))


def agree(loaded, levels):
    assert loaded == levels
    for x, y in zip(loaded, levels, strict=True):
        assert x.parity == y.parity
        assert x.vector == pytest.approx(y.vector, abs=1e-8)


@pytest.mark.parametrize(
    "chain, options",
    [
        ((2, 1, 8), {"J": (1, 0.5)}),
        ((2, 1, 8), {"J": "haldane-shastry"}),
        ((2, 1, 8), {"J": 0, "lowest": 9}),
        ((2, 1, 8), {"J": "haldane-shastry", "parity": -1}),
        ((2, 2, 5), {"J": "integrable", "m": 3}),
        ((3, (2, 1), 3), {}),
        ((2, 1, 6), {"H": lambda sector: sector.swap(1, 2)}),
    ],
)
def test_vectors_and_parities_are_the_same_after_loading(chain, options):
    levels = eyt.Chain(*chain).energies(**options)
    loaded, one = reloaded(reloaded(levels)), reloaded(levels[-1])
    agree(loaded, levels)
    agree([one], [levels[-1]])
    agree(reloaded(loaded), levels)


def test_a_pickle_grows_with_the_levels_and_not_with_their_vectors():
    levels = eyt.Chain(2, 1, 12).energies()
    assert len(pickle.dumps(levels)) < 100 * len(levels)


def test_a_block_is_solved_once_after_loading_and_known_vectors_not_at_all(monkeypatch):
    sector = eyt.Chain(2, 1, 10).sector("singlet")
    dense = sector.energies(m=1)
    assert len(dense[0].vector) == 42
    with monkeypatch.context() as patch:
        iterating(patch)
        dense, iterated = reloaded((dense, sector.energies(lowest=3)))
    calls, solve = [], eyt.Sector.energies
    monkeypatch.setattr(
        eyt.Sector, "energies", lambda *args, **more: calls.append(1) or solve(*args, **more)
    )
    assert np.shape([x.vector for x in (dense[0], *iterated)]) == (4, 42) and not calls
    assert np.shape([x.vector for x in dense]) == (5, 42) and len(calls) == 1


def test_too_many_vectors_of_a_users_operator_are_refused():
    levels = eyt.Chain(2, 1, 12).energies(H=lambda sector: sector.hamiltonian())
    with eyt.allow(gigabytes=0.001):
        with pytest.raises(eyt.TooLargeError, match=r"924 eigenvectors of your own H.*a slice"):
            pickle.dumps(levels)
        assert reloaded(levels[:3]) == levels[:3]
