"""Bethe states: by growth, and from Bethe's equations."""

from importlib.util import find_spec
from random import Random

import eyt_explorer as eyt
from eyt_explorer.maths.bethe import wronskian
from tests.bench import quspin
from tests.bench.measuring import cold, compared, duration, in_new_process, sector


def ground_energy(N, n=2):
    return eyt.Tableau([range(row, N + 1, n) for row in range(1, n + 1)]).bethe_state(n).energy


def _random_tableau(n, N):
    """Each box joins a random row that has room for it."""
    dice, rows = Random(0), [[] for _ in range(n)]
    for label in range(1, N + 1):
        with_room = [r for r in range(n) if r == 0 or len(rows[r]) < len(rows[r - 1])]
        rows[dice.choice(with_room)].append(label)
    return eyt.Tableau(rows)


def _timed(work, run, target=None):
    seconds, _ = cold(run, 3)
    return (
        work,
        duration(seconds),
        *((duration(target), seconds < target) if target else ("", None)),
    )


def roots_rows():
    """Only the equations are timed, since the states of these tableaux take minutes to grow."""
    shapes = [(16 - flips, flips) for flips in (4, 6, 7, 8)]
    sample = [t for shape in shapes for t in list(sector(shape).tableaux())[::400]]
    seconds = max(cold(lambda t=t: wronskian.roots_of(t.rows), 1)[0] for t in sample)
    work = f"the Wronskian equations, spin ½ N = 16, the slowest of {len(sample)} tableaux"
    yield work, duration(seconds), duration(0.5), seconds < 0.5


def rows():
    ground_energy(4)  # the imports are not timed
    for n, sigma, N, target in [(2, 1, 12, 5), (2, 1, 13, None), (2, 2, 8, None), (3, 1, 9, None)]:
        chain = eyt.Chain(n, sigma, N)
        count = sum(sector.multiplicity for sector in chain.sectors)
        work = f"all {count:,} Bethe states, SU({n}) σ = {sigma} N = {N}"
        yield _timed(work, chain.bethe_states, target)
    yield from roots_rows()
    if find_spec("quspin"):
        quspin.energies(8, 1, (1,), True, 0, {1: 1})
        ours = cold(lambda: ground_energy(24))
        theirs = quspin.at_its_best(
            lambda general: quspin.energies(24, 1, (1,), general, 0, {1: 1})[0]
        )
        assert abs(ours[1] - theirs[1]) < 1e-9
        yield compared("ground energy, spin ½ N = 24, beside QuSpin", ours, theirs, 500)
    for n, N, target in ((2, 1000, 0.5), (2, 4000, None), (3, 999, 3), (4, 1000, None)):
        tableau = f"eyt.Tableau([range(row, {N + 1}, {n}) for row in range(1, {n + 1})])"
        statement = f"{tableau}.bethe_state({n})"
        seconds, megabytes = in_new_process(statement, "import eyt_explorer as eyt")
        verdict = ("", None)
        if target:
            verdict = (f"{target} s, 200 MB", seconds < target and megabytes < 200)
        measured = f"{duration(seconds)}, {megabytes:.0f} MB"
        sites = "spin ½" if n == 2 else f"SU({n})"
        yield f"ground energy, {sites} N = {N}, in a new process", measured, *verdict
    yield _timed("ground energy, SU(4) N = 60", lambda: ground_energy(60, 4), 0.03)
    for n, target in ((2, 0.05), (4, 0.05), (10, 0.05), (30, None)):
        t = _random_tableau(n, 1000)
        yield _timed(f"the strings of a random tableau, SU({n}) N = 1000", t.strings, target)
    for N, target in ((100, 1), (200, None)):
        chain = eyt.Chain(2, 1, N)
        work = f"the {N * (N + 2) // 8:,} two-spinon lines, spin ½ N = {N}"
        yield _timed(work, lambda chain=chain: chain.structure_factor(max_spinons=2), target)
    yield _timed(
        "the levels of up to two spinons, spin ½ N = 100",
        lambda: eyt.Chain(2, 1, 100).bethe_states(max_spinons=2),
    )
