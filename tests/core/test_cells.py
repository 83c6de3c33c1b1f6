"""Rings that repeat after a cell of several sites: reference values, and dense matrices."""

import json
import pickle

import numpy as np
import pytest
from matplotlib.figure import Figure

import eyt_explorer as eyt
from tests.support import iterating, reference, sector_of

LADDER = [(1, 2, 1.3), (1, 3, 1), (2, 4, 1)]
TRIMERS = [(1, 2, 1), (2, 3, 1), (3, 4, 0.4)]


def repeated(bonds, cell):
    """The H that has these bonds (i, j, J) in every cell."""

    def H(sector):
        N = sector.chain.N
        return sum(
            J * sector.spin_product((i + t - 1) % N + 1, (j + t - 1) % N + 1)
            for i, j, J in bonds
            for t in range(0, N, cell)
        )

    return H


def block(sector, cell, m, parity=None):
    """Orthonormal columns that span one block, from the dense projector."""
    cells = sector.chain.N // cell
    step = np.linalg.matrix_power(sector.translation().toarray(), cell)
    step = step * np.exp(-2j * np.pi * m / cells)
    projector = sum(np.linalg.matrix_power(step, t) for t in range(cells)) / cells
    if parity:
        projector = (projector + parity * sector.reflection().toarray() @ projector) / 2
    values, columns = np.linalg.eigh(projector)
    return columns[:, values > 0.5]


def energies_of(levels):
    return [x.energy for x in levels]


@pytest.mark.parametrize("case", reference("cells"), ids=lambda c: f"{c['model']}-{c['shape']}")
def test_reference_values(case, monkeypatch):
    sector, cell = sector_of(case), case["cell"]
    H = repeated(case["bonds"], cell)(sector)
    assert list(sector.tally(cell=cell)) == case["tally"]
    levels = sector.energies(H=H, cell=cell)
    iterating(monkeypatch)
    for m, lowest in enumerate(case["lowest"]):
        at_m = [x.energy for x in levels if x.m == m]
        assert len(at_m) == case["tally"][m]
        assert at_m[:4] == pytest.approx(lowest, abs=1e-9)
        iterated = sector.energies(H=H, cell=cell, m=m, lowest=2)
        assert energies_of(iterated) == pytest.approx(lowest[:2], abs=1e-9)


def twisted(sector):
    """A complex ladder, whose levels at m and −m differ."""
    H, N = repeated(LADDER, 2)(sector), sector.chain.N
    for i in range(0, N, 2):
        first = sector.swap(i + 1, (i + 2) % N + 1)
        second = sector.swap((i + 2) % N + 1, (i + 3) % N + 1)
        H = H + 0.3j * (first @ second - second @ first)
    return H


MODELS = {
    "ladder": (eyt.Chain(2, 1, 8), (5, 3), 2, repeated(LADDER, 2)),
    "singlets": (eyt.Chain(2, 1, 12), (6, 6), 3, repeated(TRIMERS, 3)),
    "matrix": (eyt.Chain(2, 1, 8), (5, 3), 2, lambda s: repeated(LADDER, 2)(s).toarray()),
    "odd": (eyt.Chain(3, 1, 9), (3, 3, 3), 3, repeated(TRIMERS, 3)),
    "spin 1": (eyt.Chain(2, 2, 6), (7, 5), 3, repeated(TRIMERS, 3)),
    "one cell": (eyt.Chain(2, 1, 6), (4, 2), 6, repeated([(1, 2, 1), (3, 4, 2), (5, 6, 1)], 6)),
    "complex": (eyt.Chain(2, 1, 8), (5, 3), 2, twisted),
}


@pytest.mark.parametrize("iterates", [False, True])
@pytest.mark.parametrize("name", MODELS)
def test_levels_are_those_of_the_dense_matrix(name, iterates, monkeypatch):
    chain, shape, cell, model = MODELS[name]
    sector, cells = chain.sector(shape), chain.N // cell
    H = model(sector)
    matrix = H if isinstance(H, np.ndarray) else H.toarray()
    lowest = 3 if iterates else None
    if iterates:
        iterating(monkeypatch)
    asked = [(None, None), (cells - 1, None)]
    if name != "complex":
        asked += [(m, parity) for m in sector.parities(cell=cell) for parity in (1, -1)]
    for m, parity in asked:
        basis = np.eye(len(matrix)) if m is None else block(sector, cell, m, parity)
        exact = np.linalg.eigvalsh(basis.conj().T @ matrix @ basis)
        levels = sector.energies(H=H, cell=cell, m=m, parity=parity, lowest=lowest)
        assert energies_of(levels) == pytest.approx(exact[:lowest], abs=1e-9)
        for x in levels[:2]:
            moved = sector.translation() ** cell @ x.vector
            assert np.allclose(matrix @ x.vector, x.energy * x.vector)
            assert np.allclose(moved, np.exp(2j * np.pi * x.m / cells) * x.vector)
            assert (x.parity is not None) == (name != "complex" and 2 * x.m % cells == 0)
            if x.parity:
                assert np.allclose(sector.reflection() @ x.vector, x.parity * x.vector)


@pytest.mark.parametrize("cell", [2, 4, 8])
def test_couplings_keep_their_levels_and_fold_their_momenta(cell, monkeypatch):
    chain = eyt.Chain(n=2, N=8)

    def folded(levels):
        return sorted((round(x.energy, 8), x.m % (8 // cell), x.shape) for x in levels)

    levels = chain.energies((1, 0.3), cell=cell)
    assert max(x.m for x in levels) == 8 // cell - 1
    assert folded(levels) == folded(chain.energies((1, 0.3)))
    triplets = chain.sector(spin=1)
    lowest = triplets.energies()[:1]
    iterating(monkeypatch)
    assert folded(triplets.energies(cell=cell, lowest=1)) == folded(lowest)


@pytest.mark.parametrize(("n", "sigma", "N"), [(2, 1, 6), (2, 1, 9), (3, 2, 4)])
@pytest.mark.long
def test_counts_are_the_sizes_of_the_blocks(n, sigma, N):
    chain = eyt.Chain(n, sigma, N)
    for cell in (cell for cell in range(1, N + 1) if N % cell == 0):
        tallies = chain.tallies(cell=cell)
        for sector, tally in zip(chain.sectors, tallies, strict=True):
            assert tally == sector.tally(cell=cell)
            assert list(tally) == [block(sector, cell, m).shape[1] for m in range(N // cell)]
            for m, counts in sector.parities(cell=cell).items():
                assert counts == tuple(block(sector, cell, m, p).shape[1] for p in (1, -1))
        dimensions = [sector.dimension for sector in chain.sectors]
        assert list(chain.tally(cell=cell)) == list(dimensions @ np.array(tallies))
        for m, counts in chain.parities(cell=cell).items():
            split = np.array([sector.parities(cell=cell)[m] for sector in chain.sectors])
            assert list(counts) == list(dimensions @ split)
            if n == 2:  # each multiplet has one state of the smallest Sz
                Sz = sigma * N % 2 / 2
                assert chain.parities(Sz=Sz, cell=cell)[m] == tuple(split.sum(axis=0))
                assert chain.tally(Sz=Sz, cell=cell)[m] == split.sum()


@pytest.mark.parametrize("asked", [{"m": 0}, {"parity": 1}, {"m": 0, "cell": 3}])
def test_an_error_names_the_smallest_cell(asked):
    singlets = eyt.Chain(n=2, N=12).sector("singlet")
    with pytest.raises(ValueError, match="give cell=2"):
        singlets.energies(H=repeated(LADDER, 2), **asked)
    with pytest.raises(ValueError, match="Leave out"):
        singlets.energies(H=singlets.swap(1, 2), **asked)


def test_a_cell_that_the_hamiltonian_lacks_gives_a_warning():
    singlets = eyt.Chain(n=2, N=12).sector("singlet")
    with pytest.warns(RuntimeWarning, match="by 3 sites.*give cell=2"):
        (x,) = singlets.energies(H=repeated(LADDER, 2), cell=3, lowest=1)
    assert x.m is None


def test_an_imprecise_hamiltonian_is_averaged_over_its_cells():
    sector = eyt.Chain(n=2, N=8).sector(spin=1)
    H = repeated(LADDER, 2)(sector)
    with pytest.warns(RuntimeWarning, match="averaged"):
        rounded = sector.energies(H=H.toarray().astype("float32"), cell=2, m=1)
    exact = sector.energies(H=H, cell=2, m=1)
    assert energies_of(rounded) == pytest.approx(energies_of(exact), abs=1e-5)


@pytest.mark.parametrize(
    ("cell", "words"),
    [(3, "divide N"), (16, "divide N"), (0, "cell"), (-2, "cell"), (1.5, "cell"), (None, "cell")],
)
def test_a_bad_cell_is_refused(cell, words):
    chain = eyt.Chain(n=2, N=8)
    sector = chain.sector("singlet")
    methods = [chain.energies, chain.tally, chain.tallies, chain.parities]
    for method in [*methods, sector.energies, sector.tally, sector.parities]:
        with pytest.raises((TypeError, ValueError), match=words):
            method(cell=cell)


def test_m_and_parity_are_read_for_the_cells():
    chain = eyt.Chain(n=2, N=8)
    with pytest.raises(ValueError, match="N/2 − 1 = 3"):
        chain.energies(cell=2, m=4)
    with pytest.raises(ValueError, match="into m = 3, so only m = 0 and m = N/4"):
        chain.energies(cell=2, m=1, parity=1)


def results(**cell):
    chain = eyt.Chain(n=2, N=6)
    tally = chain.sector(spin=1).tally(**cell)
    return [chain.energies(**cell), tally, chain.tallies(**cell), chain.tally(**cell)]


@pytest.mark.long
def test_results_name_their_cell():
    for result, plain in zip(results(cell=2), results(), strict=True):
        assert "cell=2" in repr(result)
        assert pickle.loads(pickle.dumps(result)).cell == 2
        assert {(row["m"], row["cell"]) for row in result.records()} == {(0, 2), (1, 2), (2, 2)}
        record = json.loads(result.to_json())
        assert (record["N"], record["cell"]) == (6, 2)
        assert "Cells of 2 sites" in eyt.draw(result).svg()
        assert "cell" not in repr(plain) + plain.to_csv() + plain.to_json()
        assert b"cell" not in pickle.dumps(plain)
    for result in results(cell=2)[:3]:
        ax = Figure().subplots()
        eyt.draw(result).plot(ax)
        assert list(ax.get_xticks()) == [0, 1, 2]
        assert "cells of 2 sites" in ax.get_xlabel()


def test_a_pickle_solves_its_vectors_again_in_the_same_cell():
    levels = eyt.Chain(n=2, N=8).sector(spin=1).energies((1, 0.3), cell=2)
    for loaded, x in zip(pickle.loads(pickle.dumps(levels)), levels, strict=True):
        assert (loaded, loaded.parity) == (x, x.parity)
        assert np.allclose(loaded.vector, x.vector)
