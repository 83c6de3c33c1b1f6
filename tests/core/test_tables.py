"""The results that are tables behave alike, and numpy and pandas read results rightly."""

import csv
import io
import json
import pickle
from collections import Counter
from functools import reduce
from itertools import accumulate
from math import log, prod

import numpy as np
import pandas as pd
import pytest

import eyt_explorer as eyt

SIX = eyt.Chain(2, 1, 6)
TABLES = {
    "tally": lambda: SIX.sector("singlet").tally(),
    "tallies": SIX.tallies,
    "counts": SIX.tally,
    "energies": SIX.energies,
    "Bethe states": SIX.bethe_states,
    "structure factor": SIX.structure_factor,
    "spectrum": eyt.Chain(3, 1, 5).spectrum,
}


@pytest.mark.parametrize("name", TABLES)
def test_the_exports_of_a_table_agree(name):
    table = TABLES[name]()
    records = table.records()
    assert table.to_pandas().to_dict("records") == records
    lines = list(csv.DictReader(io.StringIO(table.to_csv())))
    assert list(lines[0]) == list(records[0])
    assert [int(line["m"]) for line in lines] == [record["m"] for record in records]
    assert json.loads(table.to_json())["N"] in (5, 6)


def test_the_counts_of_a_chain_are_exported():
    counts = eyt.Chain(2, 1, 2).tally()
    assert counts.to_csv() == "m,count\n0,3\n1,1\n"
    assert json.loads(counts.to_json()) == {"N": 2, "tally": [3, 1]}
    assert str(counts) == "(3, 1)"


@pytest.mark.parametrize("n, N", [(2, 1), (2, 8), (3, 6), (4, 5), (5, 3)])
def test_the_rows_of_a_spectrum_are_those_of_the_extended_tableaux(n, N):
    chain, expected = eyt.Chain(n, 1, N), Counter()
    for sector in chain.sectors:
        for e in (t.extend(n) for t in sector.tableaux()):
            expected[e.spinon_numbers, e.m, round(e.energy, 8)] += sector.dimension
    rows = [row.values() for row in chain.spectrum().records()]
    assert len(rows) == len(expected)
    assert {(a, m, round(energy, 8)): states for a, m, energy, states in rows} == expected


def test_spinon_numbers_are_printed_as_fractions_and_exported_as_decimals():
    spectrum = eyt.Chain(3, 1, 2).spectrum()
    assert str(spectrum).splitlines()[1].split()[0] == "3/2"
    assert spectrum.to_csv().splitlines()[1].startswith("1.5,1,")
    assert json.loads(spectrum.to_json())["rows"][0]["spinon_numbers"] == [1.5]


def test_a_vast_table_of_spinons_is_refused():
    with pytest.raises(eyt.TooLargeError, match="spinon numbers"):
        str(eyt.Chain(10**9, 1, 3).spectrum())


@pytest.mark.parametrize("N", [6, 34, 62, 63, 64, 68, 70, 80])
def test_numpy_adds_and_multiplies_counts_exactly(N):
    chain = eyt.Chain(2, 1, N)
    sector = chain.sector((N - N // 2 + 2, N // 2 - 2))
    assert int(np.sum(chain.tally())) == 2**N
    for counts in (chain.tally(), sector.tally(), chain.parities()[0], sector.parities()[0]):
        assert np.asarray(counts).dtype in (np.int64, object)  # never the 32 bits of a browser
        assert int(np.sum(counts)) == int(np.array(counts).sum()) == sum(counts)
        assert np.cumsum(counts).tolist() == list(accumulate(counts))
        assert int(np.prod(counts)) == int(np.cumprod(counts)[-1]) == prod(counts)
        assert int(np.dot(counts, counts)) == sum(count**2 for count in counts)
        assert np.power(counts, 3).tolist() == [count**3 for count in counts]
        assert (np.full(len(counts), 10**9) * counts).tolist() == [10**9 * c for c in counts]
    assert np.log(chain.tally())[0] == pytest.approx(log(chain.tally()[0]))


def test_small_counts_stay_ordinary_arrays():
    tally = SIX.sector("singlet").tally()
    assert np.multiply(tally, 2).dtype == np.concatenate([tally, tally]).dtype == np.int64
    assert np.multiply(tally, 0.5).dtype == float
    assert np.fft.fft(tally)[0] == np.mean(tally) * 6 == 5
    assert (pd.Series([2] * 6) * tally).sum() == np.multiply(pd.Series([2] * 6), tally).sum() == 10
    assert type(pickle.loads(pickle.dumps(SIX.parities()))[0]) is tuple


@pytest.mark.parametrize("n, N", [(2, 62), (2, 63), (2, 64), (2, 66), (3, 40), (10**5, 4)])
def test_a_count_times_a_dimension_is_exact_in_pandas(n, N):
    chain = eyt.Chain(n, 1, N)
    table = chain.tallies().to_pandas()
    dimensions = table["shape"].map(lambda shape: chain.sector(shape).dimension)
    assert int((table["count"] * dimensions).sum()) == n**N
    assert int(chain.tally().to_pandas()["count"].cumsum().iloc[-1]) == n**N


def test_the_states_of_a_spectrum_add_up_in_pandas():
    spectrum = eyt.Chain(250, 1, 8).spectrum()
    assert spectrum.to_pandas()["states"].sum() == 250**8


@pytest.mark.parametrize("sigma, N", [(1, 4), (1, 5), (2, 3), (3, 3)])
def test_the_array_of_a_state_is_an_eigenvector_of_kronecker_products(sigma, N):
    S = sigma / 2
    Sz = S - np.arange(sigma + 1)
    up = np.diag(np.sqrt(S * (S + 1) - Sz[1:] * (Sz[1:] + 1)), 1)
    spin = [(up + up.T) / 2, (up - up.T) / 2j, np.diag(Sz)]

    def on(site, matrix):
        return reduce(np.kron, [matrix if k == site else np.eye(sigma + 1) for k in range(N)])

    H = sum(on(k, s) @ on((k + 1) % N, s) for k in range(N) for s in spin)
    for x in eyt.Chain(2, sigma, N).energies():
        psi = x.state()
        assert psi.toarray().shape == (sigma + 1,) * N
        assert np.vdot(psi, psi) == pytest.approx(1)
        assert H @ np.ravel(psi) == pytest.approx(x.energy * np.ravel(psi))
        assert np.vdot(psi, sum(on(k, spin[2]) for k in range(N)) @ np.ravel(psi)) == pytest.approx(
            float(x.spin)
        )


def test_the_array_of_a_zero_state_and_of_a_vast_one():
    zero = eyt.Chain(3, 2, 3).sector((3, 2, 1)).state([0, 0])
    assert np.array_equal(zero, np.zeros((6, 6, 6)))
    with pytest.raises(eyt.TooLargeError, match=r"2\^60 amplitudes"):
        np.array(eyt.Tableau([range(1, 61)]).state(2))
