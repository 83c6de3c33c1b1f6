import copy
import pickle
import tracemalloc
from itertools import islice
from math import comb

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eyt_explorer as eyt
from eyt_explorer.core.graph import reroute
from eyt_explorer.limits import graphs as graph_size
from tests.support import all_fillings, sectors


@pytest.mark.parametrize("chain", [eyt.Chain(4, 1, 5), eyt.Chain(3, 2, 3), eyt.Chain(2, 3, 2)])
def test_the_tableaux_are_all_the_fillings(chain):
    for sector in chain.sectors:
        rows = [t.rows for t in sector.tableaux()]
        assert sorted(rows) == sorted(all_fillings(sector.shape, chain.sigma))


@given(sectors(max_boxes=10))
def test_indexing_agrees_with_iteration(sector):
    everything = list(sector.tableaux())
    assert [t.m for t in everything] == [eyt.Tableau(t.rows).m for t in everything]
    assert sector.momenta().tolist() == [t.m for t in everything]
    for m in [None, *range(sector.chain.N)]:
        sequence, expected = sector.tableaux(m), [t for t in everything if m in (None, t.m)]
        assert list(sequence) == expected == [sequence[i] for i in range(len(sequence))]
        assert [sequence.index(t) for t in expected] == list(range(sequence.size))
        assert list(reversed(sequence)) == expected[::-1]
        for part in (slice(None), slice(1, -1, 2), slice(None, None, -3), slice(5, 2)):
            assert sequence[part] == expected[part]
        assert bool(sequence) == bool(expected)


@given(sectors(max_boxes=10))
def test_the_order_is_the_documented_one(sector):
    paths = [sector.graph().path(t) for t in sector.tableaux()]
    assert paths == sorted(paths, reverse=True)


@pytest.mark.parametrize("m", [None, 7])
def test_far_into_the_singlets_of_100_sites(m):
    sequence = eyt.Chain(2, 1, 100).sector("singlet").tableaux(m)
    t = sequence[10**20]
    assert eyt.Tableau(t.rows).shape == (50, 50)
    assert sequence.index(t) == 10**20
    assert m in (None, t.cocharge % 100)
    assert sequence[10**20 : 10**20 + 2][0] == t
    assert sequence[-1] == sequence[sequence.size - 1]
    assert list(islice(sequence, 5)) == [sequence[i] for i in range(5)]
    with pytest.raises(OverflowError, match=r"\.size"):
        len(sequence)


@pytest.mark.parametrize("m", [None, 2, 1])
def test_numpy_and_pandas_collect_the_tableaux(m):
    sequence = eyt.Chain(2, 1, 4).sector("singlet").tableaux(m)
    assert np.array(sequence).tolist() == pd.Series(sequence).tolist() == list(sequence)
    if not pd.__version__.startswith("2."):  # its DataFrame takes only Python's own sequences
        assert pd.DataFrame(sequence, columns=["t"])["t"].tolist() == list(sequence)


@given(sectors(max_boxes=10), st.randoms())
def test_rows_may_be_read_in_any_order_after_the_walk(sector, dice):
    walked = list(enumerate(sector.tableaux()))
    for place, t in dice.sample(walked, min(8, len(walked))):
        assert t.rows == sector.tableaux()[place].rows


def test_bad_indices():
    sequence = eyt.Chain(2, 1, 4).sector((3, 1)).tableaux()
    with pytest.raises(IndexError, match="3 tableaux"):
        sequence[3]
    with pytest.raises(TypeError, match="whole number"):
        sequence[1.0]
    with pytest.raises(ValueError, match="not among"):
        sequence.index(eyt.Tableau("12/34"))
    with pytest.raises(ValueError, match="m = 3"):
        sequence.sector.tableaux(m=-1)


def test_iteration_takes_no_memory_for_past_tableaux():
    tableaux = iter(eyt.Chain(2, 1, 40).sector("singlet").tableaux())
    next(tableaux)
    tracemalloc.start()
    count = sum(1 for _ in islice(tableaux, 100_000))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (count, peak < 50_000) == (100_000, True)


@pytest.mark.parametrize(
    ("chain", "shape", "dtype"),
    [
        (eyt.Chain(2, 1, 22), (11, 11), np.uint8),
        (eyt.Chain(3, 2, 9), (8, 6, 4), np.uint8),
        (eyt.Chain(2, 1, 128), (126, 2), np.uint8),
        (eyt.Chain(2, 1, 256), (254, 2), np.uint8),
        (eyt.Chain(2, 1, 257), (255, 2), np.uint16),
        (eyt.Chain(2, 1, 5000), (4999, 1), np.uint16),
    ],
)
def test_momenta_of_large_sectors(chain, shape, dtype):
    sector = chain.sector(shape)
    momenta = sector.momenta()
    assert momenta.dtype == dtype
    assert momenta.tolist() == [t.m for t in sector.tableaux()]


def test_graph_sizes_of_appendix_b():
    hook = eyt.Chain(3, 1, 8).sector((6, 1, 1)).graph()
    rectangle = eyt.Chain(2, 1, 6).sector((3, 3)).graph()
    assert (hook.node_count, hook.bound) == (18, comb(9, 3))
    assert (rectangle.node_count, rectangle.edge_count, rectangle.bound) == (9, 11, 10)


def test_backtrack_lists_and_path_counts():
    graph = eyt.Chain(3, 1, 5).sector((2, 2, 1)).graph()
    assert graph.backtrack_list((2, 2, 1)) == (0, 2)
    assert graph.backtrack_list((2, 1, 1)) == (1, 2)
    assert graph.backtrack_list((1, 1, 1)) == ()
    assert [graph.path_count(s) for s in graph.layers[1]] == [2, 3]
    assert graph.edges[:2] == (((2, 2, 1), (2, 2), (3,)), ((2, 2, 1), (2, 1, 1), (2,)))


@given(sectors(max_n=6, max_sigma=5, max_boxes=25))
def test_the_size_estimate_is_not_far_too_small(sector):
    graph, size = sector.graph(), graph_size.size(sector.shape, sector.chain._site)
    assert graph.node_count <= min(graph.bound, 2 * size.nodes)
    assert graph.edge_count <= 2 * size.edges
    assert sector.multiplicity.bit_length() <= size.bits


@given(sectors(max_boxes=7))
def test_rerouting_keeps_as_much_of_the_path_as_it_can(sector):
    graph, start = sector.graph(), sector.tableaux()[-1]
    old, paths = set(graph.path(start)), [set(graph.path(t)) for t in sector.tableaux()]
    for upper, lower, _ in graph.edges:
        new = set(graph.path(reroute(graph, start, upper, lower)))
        assert {upper, lower} <= new
        assert len(new & old) == max(len(p & old) for p in paths if {upper, lower} <= p)


def values():
    sector = eyt.Chain(3, 2, 3).sector((3, 2, 1))
    t = next(iter(sector.tableaux()))
    return [
        sector.chain,
        sector,
        t,
        t.extend(3),
        sector.graph(),
        sector.tally(),
        sector.tableaux(1),
    ]


def test_reprs_are_short_and_stable():
    assert [repr(value) for value in values()] == [
        "Chain(n=3, sigma=2, N=3)",
        "Chain(n=3, sigma=2, N=3).sector((3, 2, 1))",
        "Tableau('112/23/3')",
        "ExtendedTableau('112/23/3', n=3, dots=3, m=1)",
        "BranchingGraph((3,2,1), sigma=2, nodes=4, edges=4)",
        "Tally(0, 1, 1)",
        "Chain(n=3, sigma=2, N=3).sector((3, 2, 1)).tableaux(m=1)",
    ]


def test_objects_are_immutable_values():
    for value, twin in zip(values(), values(), strict=True):
        assert value == twin == pickle.loads(pickle.dumps(value)) == copy.deepcopy(value)
        assert hash(value) == hash(twin)
        for name in ("shape", "m", "N", "anything"):
            with pytest.raises(AttributeError):
                setattr(value, name, 0)
