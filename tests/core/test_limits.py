"""Vast requests are refused before they start, and large ones below the limits work."""

import math
import pickle
import subprocess
import sys

import pytest

import eyt_explorer as eyt
from eyt_explorer.limits import characters, counting, spectra, states
from eyt_explorer.limits import graphs as graph_costs
from eyt_explorer.limits.budget import budget
from eyt_explorer.limits.cache import SizedCache
from eyt_explorer.limits.passes import Passes
from eyt_explorer.maths import rule
from eyt_explorer.maths.models import Model
from eyt_explorer.maths.sites import RowSite
from eyt_explorer.solvers import graphs, scattering
from eyt_explorer.solvers.eigensolvers.choice import planned
from eyt_explorer.solvers.eigensolvers.interface import Wanted
from eyt_explorer.solvers.tally_methods import METHODS, fastest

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
import resource, sys, numpy, pandas, eyt_explorer.core.diagonalising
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


def heisenberg(chain):
    return Model(chain.n, chain._site, chain.N)


def energies(chain, shapes, m=None, lowest=None):
    """The cost of some sectors' energies, and their plans."""
    passes = Passes.of_couplings(chain.N, (1,))
    return planned(heisenberg(chain), shapes, passes, Wanted(m=m, lowest=lowest))


def structure_factor(chain):
    """Its cost, and its Lanczos steps."""
    return scattering.estimate(heisenberg(chain), chain.sector("singlet").shape, 1)


def estimate(work, chain):
    """The cost of some work on a chain's singlets, which is not run."""
    shape, site = chain.sector("singlet").shape, chain._site
    estimates = {
        "tally": lambda: fastest(shape, site).cost(shape, site),
        "branching graph": lambda: graph_costs.building(shape, site),
        "content": lambda: characters.content(shape, site),
        "momenta": lambda: counting.momenta(shape, site),
        "lowest": lambda: energies(chain, [shape], lowest=1)[0],
        "one momentum": lambda: energies(chain, [shape], m=0)[0],
        "energies": lambda: energies(chain, [shape])[0],
        "structure factor": lambda: structure_factor(chain)[0],
        "state": lambda: states.kets(shape, site),
    }
    return METHODS[work].cost(shape, site) if work in METHODS else estimates[work]()


# The longest chains that release 0.3 accepted, for each of these n and σ.
SITES = [(2, 1), (2, 2), (3, 2), (4, 2)]
RELEASED_REACH = {
    "tally": (178566, 89315, 2244, 394),
    "branching graph": (3994, 2548, 375, 158),
    "graph": (1102, 637, 219, 114),
    "content": (1000, 36, 33, 34),
    "momenta": (38, 24, 18, 16),
    "enumerate": (34, 23, 15, 16),
    "diagonalise": (28, 17, 9, 8),
    "lowest": (28, 18, 12, 12),
    "one momentum": (20, 13, 9, 10),
    "energies": (20, 13, 9, 10),
    "structure factor": (24, 16, 12, 12),
    "state": (22, 14, 9, 6),
}


@pytest.mark.parametrize("work", RELEASED_REACH)
def test_singlets_reach_as_far_as_in_a_release_and_not_three_times_as_far(work):
    for (n, sigma), N in zip(SITES, RELEASED_REACH[work], strict=True):
        assert estimate(work, eyt.Chain(n, sigma, N)).fits
        if (work, sigma) != ("content", 1):  # that takes no work at any N
            assert not estimate(work, eyt.Chain(n, sigma, 3 * N)).fits


@pytest.mark.parametrize(
    "n, site, N, lowest",
    [
        (2, 2, 12, 1200),
        (3, (4, 2), 2, None),
        (4, (2, 2), 5, None),
        (3, "adjoint", 7, None),
        (4, (2, 1), 7, 1),
        (3, (1, 1), 18, 1),
    ],
)
def test_whole_chains_that_a_release_just_accepted(n, site, N, lowest):
    chain = eyt.Chain(n, site, N)
    cost, _ = energies(chain, chain.shapes, lowest=lowest)
    assert cost.fits


@pytest.mark.parametrize("n, longest, diagonalised", [(2, 31, 17), (3, 20, 11), (4, 18, 9)])
def test_spectra_reach_as_far_as_in_a_release(n, longest, diagonalised):
    assert spectra.levels(eyt.Chain(n, 1, longest), n * longest).fits
    assert spectra.diagonalising(n, diagonalised).fits
    assert not spectra.diagonalising(n, diagonalised + 2).fits


def test_sites_of_many_boxes_are_refused_for_minutes_and_not_for_seconds():
    seconds, minutes = eyt.Chain(5, "adjoint", 4), eyt.Chain(4, (3, 2, 1), 4)
    assert energies(seconds, seconds.shapes)[0].fits
    assert not energies(minutes, minutes.shapes)[0].fits


def test_a_few_long_sites_are_counted_on_their_graph():
    long, usual = eyt.Chain(2, 10**6, 4), eyt.Chain(3, 2, 60)
    assert estimate("tally", long).fits and not estimate("characters", long).fits
    assert fastest((40, 40, 40), usual._site).name == "characters"
    assert eyt.Chain(2, 10**12, 2).sector("singlet").tally() == (1, 0)


def test_the_solver_iterates_on_large_sectors_alone():
    def plan(N, lowest):
        _, plans = energies(eyt.Chain(2, 1, N), [(N // 2, N // 2)], lowest=lowest)
        return plans[0]

    assert plan(10, 1).is_complete and not plan(18, 1).is_complete
    assert not plan(16, None).threads and plan(20, None).threads


def test_a_structure_factor_is_exact_up_to_sixteen_spins():
    steps = [structure_factor(eyt.Chain(2, 1, N))[1] for N in (16, 18)]
    assert steps == [None, scattering.LANCZOS_STEPS]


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
        graphs._graphs.cache_clear()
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


def test_the_graph_of_three_vast_sites_of_two_rows_is_as_small_as_estimated():
    """Three sites add up to a singlet, so H = −(3/2) S·S."""
    sector = eyt.Chain(3, (1000, 1000), 3).sector("singlet")
    assert sector.hamiltonian().toarray()[0, 0] == pytest.approx(-1.5 * 1000 * 1003 / 3)
    with pytest.raises(eyt.TooLargeError, match=r"into blocks .* Take a smaller N, n or σ"):
        sector.energies()


def test_a_refusal_has_its_parts_as_fields_and_keeps_them_in_a_pickle():
    with eyt.allow(seconds=1), pytest.raises(eyt.TooLargeError) as caught:
        eyt.Chain(2, 1, 32).sector("singlet").tally("enumerate")
    for error in caught.value, pickle.loads(pickle.dumps(caught.value)):
        assert error.exceeded == ("seconds",)
        assert error.reason.startswith(error.work) and error.reason.endswith("'characters'.")
        assert str(error) == f"{error.reason} eyt.allow(seconds=…) raises the limit."
