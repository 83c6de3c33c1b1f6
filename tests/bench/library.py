"""The library against itself, against numpy, and against the clock."""

import tracemalloc
from statistics import median

import eyt_explorer as eyt
from eyt_explorer.solvers.tally_methods import METHODS
from tests.bench.measuring import cold, duration, in_new_process, sector
from tests.support import TABLE_1

FAR = [(2, 1, 100), (2, 2, 60), (3, 2, 18), (4, 2, 12)]


def rows():
    yield from _loop()
    yield from _momenta()
    for n, sigma, N in [(2, 1, 1000), (3, 2, 60), (4, 2, 40)]:
        work = f"eyt.Chain({n}, {sigma}, {N}).sector('singlet').tally()"
        seconds, peak = in_new_process(work, "import eyt_explorer as eyt")
        measured, met = f"{duration(seconds)}, {peak:.0f} MB", seconds < 1 and peak < 500
        yield f"tally of the singlets, SU({n}) σ = {sigma} N = {N}", measured, "1 s, 500 MB", met
    imports = [
        [in_new_process(f"import {m}")[0] for m in ("eyt_explorer", "numpy")] for _ in range(11)
    ]
    ours, numpy = map(median, zip(*imports, strict=True))
    measured = f"{ours / numpy:.2f}× ({duration(ours)})"
    yield "`import eyt_explorer`, beside `import numpy`", measured, "2×", ours <= 2 * numpy

    seconds, levels = cold(lambda: eyt.Chain(2, 1, 20).spectrum(), 3)
    assert sum(level.states for level in levels) == 2**20
    yield "whole spectrum, spin ½ N = 20", duration(seconds), "2 s", seconds < 2
    shapes = eyt.Chain(2, 2, 14).shapes
    seconds = max(cold(lambda s=s: sector(s, 2).permutation_content(), 1)[0] for s in shapes)
    yield "S_N content, slowest sector of spin 1 N = 14", duration(seconds), "2 s", seconds < 2
    seconds, _ = cold(lambda: sector((50, 50)).tableaux(m=7)[10**20])
    yield "tableau 10²⁰ with m = 7 of (50,50)", duration(seconds), "", None

    seconds = _verified(TABLE_1, tuple(METHODS))
    yield "verify all of Table 1 by four methods", duration(seconds), "about 60 s", seconds < 60
    seconds = _verified(FAR, ["graph", "characters"])
    work = "verify spin ½ N = 100, spin 1 N = 60, SU(3) σ = 2 N = 18 and SU(4) σ = 2 N = 12"
    yield f"{work}, by `graph` and `characters`", duration(seconds), "", None


def _verified(chains, methods):
    seconds, reports = cold(lambda: [eyt.Chain(*c).verify(methods, False) for c in chains], 1)
    assert all(c.ok and not c.skipped for report in reports for c in report.comparisons)
    return seconds


def _loop():
    def each(shape, runs):
        seconds, _ = cold(lambda: sum(t.m for t in sector(shape).tableaux()), runs)
        return seconds / sector(shape).multiplicity

    short, long = each((8, 8), 41), each((13, 13), 5)
    measured = f"{long / short:.2f}× ({long * 1e6:.2f} µs and {short * 1e6:.2f} µs)"
    yield "loop reading m, per tableau, N = 26 beside N = 16", measured, "1.3×", long <= 1.3 * short


def _momenta():
    seconds, array = cold(lambda: sector((16, 16)).momenta())
    copying, _ = cold(array.copy)
    tracemalloc.start()
    cold(lambda: sector((16, 16)).momenta(), 1)
    memory = tracemalloc.get_traced_memory()[1] / array.nbytes
    tracemalloc.stop()
    yield (
        "`momenta()` of (16,16), beside copying the result",
        f"{seconds / copying:.1f}× the time ({duration(seconds)}), {memory:.2f}× the memory",
        "4× and 4×",
        seconds <= 4 * copying and memory <= 4,
    )
