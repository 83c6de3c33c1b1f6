"""Bethe states: by growth, and from Bethe's equations."""

from importlib.util import find_spec

import eyt_explorer as eyt
from tests.bench import quspin
from tests.bench.measuring import cold, compared, duration, in_new_process


def ground_energy(N):
    return eyt.Tableau([range(1, N + 1, 2), range(2, N + 1, 2)]).bethe_state(2).energy


def _timed(work, run, target=None):
    seconds, _ = cold(run, 3)
    return (
        work,
        duration(seconds),
        *((duration(target), seconds < target) if target else ("", None)),
    )


def rows():
    ground_energy(4)  # the imports are not timed
    for n, sigma, N, target in [(2, 1, 12, 5), (2, 1, 13, None), (2, 2, 8, None), (3, 1, 9, None)]:
        chain = eyt.Chain(n, sigma, N)
        count = sum(sector.multiplicity for sector in chain.sectors)
        work = f"all {count:,} Bethe states, SU({n}) σ = {sigma} N = {N}"
        yield _timed(work, chain.bethe_states, target)
    if find_spec("quspin"):
        quspin.energies(8, 1, (1,), True, 0, {1: 1})
        ours = cold(lambda: ground_energy(24))
        theirs = quspin.at_its_best(
            lambda general: quspin.energies(24, 1, (1,), general, 0, {1: 1})[0]
        )
        assert abs(ours[1] - theirs[1]) < 1e-9
        yield compared("ground energy, spin ½ N = 24, beside QuSpin", ours, theirs, 500)
    for N, is_target in ((1000, True), (4000, False)):
        statement = f"eyt.Tableau([range(1, {N}, 2), range(2, {N + 1}, 2)]).bethe_state(2)"
        seconds, megabytes = in_new_process(statement, "import eyt_explorer as eyt")
        verdict = ("0.5 s, 200 MB", seconds < 0.5 and megabytes < 200) if is_target else ("", None)
        measured = f"{duration(seconds)}, {megabytes:.0f} MB"
        yield f"ground energy, spin ½ N = {N}, in a new process", measured, *verdict
    for N, target in ((100, 1), (200, None)):
        chain = eyt.Chain(2, 1, N)
        work = f"the {N * (N + 2) // 8:,} two-spinon lines, spin ½ N = {N}"
        yield _timed(work, lambda chain=chain: chain.structure_factor(max_spinons=2), target)
    yield _timed(
        "the levels of up to two spinons, spin ½ N = 100",
        lambda: eyt.Chain(2, 1, 100).bethe_states(max_spinons=2),
    )
