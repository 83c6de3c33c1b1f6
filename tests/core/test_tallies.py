import csv
import io
import json
from math import comb

import numpy as np
import pandas as pd
import pytest
from hypothesis import given

import eyt_explorer as eyt
from eyt_explorer.maths.counting import characters, orbits, traces
from eyt_explorer.maths.sites import BOX
from eyt_explorer.solvers.tally_methods import METHODS
from tests.support import chains, reference, sector_of, sectors


@pytest.mark.parametrize("method", [None, *METHODS])
def test_reference_tallies(method):
    for case in reference("tallies"):
        sector = sector_of(case)
        if sector.multiplicity > 10**6 and method in ("enumerate", "diagonalise"):
            continue
        assert list(sector.tally(method)) == case["tally"], case


@given(sectors(max_n=7, max_sigma=4, max_boxes=9))
def test_the_four_methods_agree(sector):
    (tally,) = {sector.tally(method) for method in METHODS}
    assert sum(tally) == sector.multiplicity
    assert {type(count) for count in tally} == {int}


@given(chains(max_n=7, max_sigma=4, max_boxes=20))
def test_the_sectors_fill_the_whole_space(chain):
    assert sum(s.multiplicity * s.dimension for s in chain.sectors) == chain.dimension
    assert chain.dimension == comb(chain.n + chain.sigma - 1, chain.sigma) ** chain.N
    assert all(s.multiplicity > 0 for s in chain.sectors)
    assert list(chain.shapes) == sorted(set(chain.shapes), reverse=True)


@given(sectors(max_n=5, max_sigma=4, max_boxes=24))
def test_every_way_to_a_trace_agrees(sector):
    shape, site, N = sector.shape, sector.chain._site, sector.chain.N
    ways = [traces.by_series, traces.by_beads]
    if site.is_box:
        ways.append(traces.by_hooks)
    for d in characters.divisors(N):
        expected = characters.expansion(len(shape), site, N, d).get(shape, 0)
        assert [way({shape: 1}, site, d) for way in ways] == [expected] * len(ways)


@pytest.mark.slow
@given(chains(max_boxes=20))
@pytest.mark.long
def test_whole_chain_tallies_are_those_of_its_sectors(chain):
    assert list(chain.tallies()) == [s.tally("graph") for s in chain.sectors]
    assert [tally.sector for tally in chain.tallies("graph")] == list(chain.sectors)


def test_product_states_are_really_built():
    states, bits = orbits.product_states((2, 2), BOX)
    assert (bits, sorted(states)) == (1, [0b0011, 0b0101, 0b0110, 0b1001, 0b1010, 0b1100])


def test_orbits_of_states_too_long_for_a_machine_integer():
    sector = eyt.Chain(3, 1, 66).sector((64, 1, 1))
    assert sector.tally("diagonalise") == sector.tally("graph")


def test_long_chains_count_catalan_numbers():
    sector = eyt.Chain(2, 1, 1000).sector("singlet")
    assert sum(sector.tally()) == sector.multiplicity == comb(1000, 500) // 501


def test_few_large_spins():
    sector = eyt.Chain.of_spins(200, 4).sector("singlet")
    assert sector.multiplicity == 401
    assert sector.tally("graph") == sector.tally("characters")
    assert eyt.Chain(3, 1000, 3).sector("singlet").tally() == (1, 0, 0)


@pytest.mark.parametrize("N", [4, 70, 72, 74, 76, 78, 80, 1200])
def test_sums_in_pandas_are_exact_or_warned_of(N):
    tally = eyt.Chain(2, 1, N).sector("singlet").tally()
    frame = tally.to_pandas()
    assert list(frame) == ["shape", "m", "count"] and frame["count"].tolist() == list(tally)
    assert frame["count"].sum() == comb(N, N // 2) // (N // 2 + 1)
    by_shape = eyt.Chain(2, 1, min(N, 80)).tallies().to_pandas().groupby("shape")["count"].sum()
    assert by_shape.sum() == comb(min(N, 80), min(N, 80) // 2)
    if 72 <= N <= 76:
        with pytest.warns(RuntimeWarning, match="to_pandas"):
            tally.records()


@pytest.mark.filterwarnings("ignore:pandas would")
@pytest.mark.parametrize("N", [4, 70, 76, 78, 80, 100])
def test_numpy_and_pandas_keep_every_digit(N):
    tally = eyt.Chain(2, 1, N).sector("singlet").tally()
    assert np.array(tally).tolist() == list(tally)
    assert np.array(tally).sum() == tally.sector.multiplicity
    assert pd.DataFrame(tally)[0].tolist() == list(tally)
    assert pd.DataFrame(tally.records())["count"].tolist() == list(tally)
    tallies = tally.sector.chain.tallies()
    assert np.array(tallies).tolist() == [list(t) for t in tallies]
    assert pd.DataFrame(tallies).to_numpy(object).tolist() == [list(t) for t in tallies]
    assert pd.DataFrame(tallies.records())["count"].tolist() == [c for t in tallies for c in t]


def test_csv_and_json_keep_every_digit():
    tally = eyt.Chain(2, 1, 100).sector("singlet").tally()
    rows = list(csv.DictReader(io.StringIO(tally.to_csv())))
    assert [(r["shape"], int(r["m"]), int(r["count"])) for r in rows] == [
        ("50 50", m, count) for m, count in enumerate(tally)
    ]
    assert json.loads(tally.to_json()) == {
        "n": 2,
        "sigma": 1,
        "N": 100,
        "sectors": [
            {"shape": [50, 50], "multiplicity": sum(tally), "dimension": 1, "tally": list(tally)}
        ],
    }


def test_counts_past_the_limit_of_str_still_print():
    tally = eyt.Chain(60, 1, 3600).sector("singlet").tally()
    assert tally[0] > 10**4300
    assert len(repr(tally)) < 100
    assert len(tally.to_csv().splitlines()[1]) > 4300
