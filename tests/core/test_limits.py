"""Vast requests are refused before they start, and large ones below the limits work."""

import math
import subprocess
import sys

import pytest

import eyt_explorer as eyt
from eyt_explorer.core import graph
from eyt_explorer.limits.budget import budget
from eyt_explorer.limits.cache import SizedCache
from eyt_explorer.maths import rule
from eyt_explorer.maths.sites import RowSite

VAST = [
    "Chain(50, 50, 10**6).shapes",
    "Chain(50, 50, 10**6).sectors",
    "Chain(50, 50, 10**9).dimension",
    "Chain(50, 50, 10**6).verify()",
    "Chain(50, 50, 10**6).tallies()",
    "Chain(50, 50, 10**6).sector(dim=8)",
    "Chain(10**12, 1000, 3).sector(dim=8)",
    "Chain(10**9, 1, 10**9).sector('singlet')",
    "Chain(2, 1, 60).spectrum()",
    "Chain(4, 1, 20).spectrum()",
    "Chain(2, 1, 10**6).spectrum(max_spinons=2)",
    "Chain(2, 1, 24).diagonalise()",
    *(
        f"{chain}.{work}"
        for chain in ("Chain(50, (10**6, 10**5, 7), 4)", "Chain(6, (9, 5, 4, 1), 6)")
        for work in ("shapes", "verify()", "energies(lowest=1)")
    ),
    *(
        f"tall.{work}"
        for work in ("tally()", "graph()", "parities()", "translation()", "permutation_content()")
    ),
    "Chain(4, (6, 6), 3).sector('singlet').energies()",
    "Chain(3, 'adjoint', 14).sector('singlet').energies(lowest=1)",
    "vast.multiplicity",
    "vast.graph()",
    *(
        f"{s}.{work}"
        for s in ("vast", "hundred")
        for work in ("translation()", "energies(lowest=1)")
    ),
    "hundred.momentum_basis(1)",
    "hundred.tableaux()[0].state(2)",
    "Chain(2, 1, 24).energies()",
    "Chain(2, 1, 22).sector('singlet').swap(1, 2).toarray()",
    "Chain(50, 50, 10**9).tally()",
    "Chain(50, 50, 10**6).tally(weight=[10**6] * 50)",
    "vast.tally()",
    *(f"vast.tally('{m}')" for m in ("enumerate", "graph", "characters", "diagonalise")),
    "vast.momenta()",
    "vast.tableaux()[0]",
    "vast.tableaux(m=1)[0]",
    "iter(vast.tableaux())",
    "vast.permutation_content()",
    "hundred.tally('enumerate')",
    "hundred.tally('diagonalise')",
    "hundred.momenta()",
    "list(hundred.tableaux())",
    "numpy.array(Chain(2, 1, 40).sector('singlet').tableaux())",
    "numpy.array(hundred.tableaux(m=3))",
    "pandas.DataFrame(Chain(2, 1, 40).sector('singlet').tableaux())",
    "pandas.Series(Chain(2, 1, 40).sector('singlet').tableaux())",
    "hundred.tableaux()[:10**9]",
    "hundred.tableaux(m=3)[::2]",
    "list(Chain(2, 1, 40).sector('singlet').tableaux())",
    "sorted(Chain(2, 1, 40).sector('singlet').tableaux(m=0))",
    "Chain(2, 2, 100).sector('singlet').permutation_content()",
    "long_rows.tableaux()[0]",
    "next(iter(long_rows.tableaux())).rows",
    "long_rows.graph().edges",
    "Tableau('1').extend(10**12).grid",
    "draw(long_rows.tableaux())",
    "draw(Chain(50, 50, 10**6))",
    "draw(Chain(10**9, 2, 5))",
    "draw((10**9,))",
    "draw(Tableau('12').extend(10**7))",
    "Explorer(50, 50, 10**6)",
]

UNDER_CAPS = """
import resource, sys, numpy, pandas, eyt_explorer.core.solving
from eyt_explorer import *
vast = Chain(50, 50, 10**6).sector("singlet")
tall = Chain(40, (50, 30, 20), 400).sector('singlet')
hundred = Chain(2, 1, 100).sector("singlet")
long_rows = Chain(2, 10**12, 2).sector("singlet")
taken = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (taken + 300 * 10**6,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
for request in sys.argv[1:]:
    try:
        eval(request)
        print("not refused", flush=True)
    except TooLargeError as error:
        print(error, flush=True)
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="the caps on memory and time need Linux")
def test_vast_requests_are_refused_under_caps_with_a_size_and_a_way_out():
    run = subprocess.run([sys.executable, "-c", UNDER_CAPS, *VAST], capture_output=True, text=True)
    messages = dict(zip(VAST, run.stdout.splitlines(), strict=False))
    assert run.returncode == 0, f"{VAST[len(messages)]}\n{run.stderr}"
    for request, message in messages.items():
        size, _, way_out = message.rpartition(". ")
        assert any(map(str.isdigit, size)) and way_out, (request, message)


def test_a_refusal_names_the_cheaper_route():
    sector = eyt.Chain(2, 1, 100).sector("singlet")
    with pytest.raises(eyt.TooLargeError, match=r"1\.98e27 tableaux.*method='characters'"):
        sector.tally("enumerate")
    with pytest.raises(ValueError, match=r"spectrum\(max_spinons=2\)"):
        sector.chain.spectrum()


@pytest.mark.slow
def test_a_chain_far_longer_than_the_recursion_limit():
    N = 3 * sys.getrecursionlimit()
    sector = eyt.Chain(2, 1, N).sector((N - 1, 1))
    expected = (0, *[1] * (N - 1))
    assert all(sector.tally(m) == expected for m in ("enumerate", "graph", "characters"))
    assert sorted(sector.momenta().tolist()) == list(range(1, N))
    *_, last = sector.tableaux()
    assert last == sector.tableaux()[-1] and last.extend(2).m == last.cocharge % N == N - 1


def test_counts_past_every_machine_integer_and_past_the_limit_of_str():
    tally = eyt.Chain(2, 1, 16000).sector("singlet").tally()
    assert sum(tally) == math.comb(16000, 8000) // 8001
    assert "e4806" in repr(tally)


def test_a_budget_ends_with_its_block():
    sector = eyt.Chain(2, 1, 20).sector("singlet")
    with pytest.raises(eyt.TooLargeError), budget(1e-6):
        sector.tally()
    assert sum(sector.tally()) == 16796


def test_a_cache_forgets_the_oldest_when_it_is_full():
    cache, computed = SizedCache(1000, len), []
    for key in "abacab":
        cache.get(key, lambda key=key: computed.append(key) or key * 400)
    assert computed == list("abcb")


@pytest.mark.parametrize("module, name", [(rule, "shift"), (RowSite, "edges")])
@pytest.mark.parametrize(
    "work",
    [
        lambda sector, at_m: tuple(sector.tally("graph")),
        lambda sector, at_m: tuple(sector.tally("enumerate")),
        lambda sector, at_m: sector.momenta().tolist(),
        lambda sector, at_m: at_m[5],
        lambda sector, at_m: sector.chain.verify(progress=False).ok,
    ],
)
def test_an_interrupt_leaves_every_object_usable(monkeypatch, module, name, work):
    def fresh():
        graph._graphs.cache_clear()
        sector = eyt.Chain(3, 2, 6).sector((6, 4, 2))
        return sector, sector.tableaux(m=1)

    expected, objects = work(*fresh()), fresh()
    real, calls = getattr(module, name), iter(range(10))

    def interrupted(*arguments):
        if next(calls, None) is None:
            raise KeyboardInterrupt
        return real(*arguments)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(module, name, interrupted)
        work(*objects)
    assert work(*objects) == expected


def test_allow_raises_and_lowers_each_limit_for_a_block():
    sector = eyt.Chain(2, 1, 200).sector("singlet")
    with eyt.allow(seconds=0.01):
        with pytest.raises(eyt.TooLargeError, match=r"limit 0.01 s\).*eyt.allow\(seconds=…\)"):
            sector.tally("graph")
        with eyt.allow(gigabytes=1e-6), pytest.raises(ValueError, match="seconds=…, gigabytes=…"):
            sector.tally("graph")
        with eyt.allow(seconds=math.inf):
            assert sector.tally("graph") == sector.tally("characters")
    with pytest.raises(eyt.TooLargeError, match=r"limit 120 s.*limit 2 GB"):
        sector.momenta()


def test_allow_gets_past_the_usual_limits():
    singlet = eyt.Chain(2, 10_000_001, 2).sector("singlet").tableaux()
    with pytest.raises(eyt.TooLargeError, match="20,000,002 boxes"):
        singlet[0]
    with eyt.allow(gigabytes=3):
        assert singlet[0].shape == (10_000_001, 10_000_001)


@pytest.mark.parametrize("value", [0, -1, math.nan, "60", True])
def test_allow_takes_positive_numbers(value):
    with pytest.raises((ValueError, TypeError), match="seconds must be"):
        eyt.allow(seconds=value)
