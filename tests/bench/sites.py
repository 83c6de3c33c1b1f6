"""Sites of several rows."""

from importlib import import_module
from importlib.util import find_spec

import eyt_explorer as eyt
from eyt_explorer.maths.counting.characters import divisors, from_traces
from tests.bench.measuring import cold, compared, duration

EIGHT, SIX = (3, (2, 1)), (4, (1, 1))


def singlets(n, site, N):
    return eyt.Chain(n, site, N).sector("singlet")


def plethysm(n, site, N):
    """The tally from Sage's p_d[s_site], with each power kept to n rows."""
    sage = import_module("sage.all__sagemath_combinat")
    functions = sage.SymmetricFunctions(sage.QQ)
    s, p, traces = functions.schur(), functions.power(), {}
    for d in divisors(N):
        factor, power = s(p[d](s[site])).restrict_partition_lengths(n, exact=False), s.one()
        for _ in range(N // d):
            power = (power * factor).restrict_partition_lengths(n, exact=False)
        traces[d] = int(power.coefficient([sum(site) * N // n] * n))
    return tuple(from_traces(traces, N))


def rows():
    def name(chain):
        return "SU({}) site {} N = {}".format(*chain)

    for *chain, target in [(*EIGHT, 60, 0.2), (*SIX, 40, 0.2), (4, (2, 1, 1), 40, None)]:
        seconds, _ = cold(lambda c=chain: singlets(*c).tally(), 3)
        verdict = (duration(target), seconds < target) if target else ("", None)
        yield f"tally of the singlets, {name(chain)}", duration(seconds), *verdict
    if find_spec("sage"):
        plethysm(*EIGHT, 2)
        ours, theirs = (
            cold(lambda: singlets(*EIGHT, 12).tally()),
            cold(lambda: plethysm(*EIGHT, 12), 1),
        )
        assert ours[1] == theirs[1]
        yield compared(
            f"tally of the singlets, {name((*EIGHT, 12))}, beside Sage's plethysm",
            ours,
            theirs,
            100,
        )
    singlets(*SIX, 2).energies()
    for *chain, expected, target in [
        (*EIGHT, 10, -18.2473341055, 5),
        (*SIX, 12, -16.0206311700, 1),
        (3, (2, 2), 9, None, None),
        (4, (2, 1, 1), 6, None, None),
    ]:
        seconds, (ground,) = cold(lambda c=chain: singlets(*c).energies(lowest=1), 3)
        assert expected is None or abs(ground.energy - expected) < 1e-8, chain
        verdict = (duration(target), seconds < target) if target else ("", None)
        yield f"lowest singlet, {name(chain)}", duration(seconds), *verdict
