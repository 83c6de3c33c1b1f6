"""QuSpin and SageMath on the same work. Their answers must equal ours."""

from importlib import import_module
from math import gcd

from tests.bench.measuring import cold, duration, sector
from tests.bench.quspin import at_its_best


def rows():
    for module, compare in (("quspin.basis", _quspin), ("sage.all__sagemath_combinat", _sage)):
        try:
            peer = import_module(module)
        except ImportError:
            yield module, 'not installed: pip install ".[bench]"', "", None
        else:
            yield from compare(peer)


def _row(work, ours, theirs, factor):
    (fast, our_answer), (slow, their_answer) = ours, theirs
    assert our_answer == their_answer, work
    measured = f"{slow / fast:,.0f}× faster ({duration(fast)} and {duration(slow)})"
    return work, measured, f"{factor:,}×", slow >= factor * fast


def _quspin(basis):
    def states(general, up, m):
        if general:
            return basis.spin_basis_general(24, Nup=up, k=([*range(1, 24), 0], m)).Ns
        return basis.spin_basis_1d(24, Nup=up, kblock=m).Ns

    def tally(general):
        """The size of a block depends only on gcd(m, N), so one m of each kind is enough."""
        kinds = {gcd(m, 24) % 24 for m in range(24)}
        sizes = {m: states(general, 12, m) - states(general, 13, m) for m in kinds}
        return tuple(sizes[gcd(m, 24) % 24] for m in range(24))

    ours, theirs = cold(lambda: sector((12, 12)).tally()), at_its_best(tally)
    yield _row("tally of spin ½ N = 24 singlets, beside QuSpin", ours, theirs, 100)


def _sage(sage):
    kostka_foulkes = import_module("sage.combinat.sf.kfpoly").KostkaFoulkesPolynomial

    def tally(shape):
        N = sum(shape) // 2
        counts = [0] * N
        for charge, count in kostka_foulkes(list(shape), [2] * N).dict().items():
            counts[(N * (N - 1) - charge) % N] += int(count)  # cocharge = σN(N − 1)/2 − charge
        return tuple(counts)

    for shape in [(14, 14), (8, 8, 8)]:
        ours, theirs = cold(lambda s=shape: sector(s, 2).tally()), cold(lambda s=shape: tally(s), 1)
        yield _row(f"tally of {shape}, σ = 2, beside Sage's Kostka–Foulkes", ours, theirs, 1000)

    ours, momenta = cold(lambda: [t.m for t in sector((10, 10)).tableaux()])
    standard = sage.StandardTableaux([10, 10])
    theirs, majors = cold(lambda: [t.standard_major_index() for t in standard], 1)
    our_m = dict(zip((t.rows for t in sector((10, 10)).tableaux()), momenta, strict=True))
    their_m = {tuple(map(tuple, t)): -k % 20 for t, k in zip(standard, majors, strict=True)}
    yield _row("loop over (10,10) reading m, beside Sage", (ours, our_m), (theirs, their_m), 20)

    yield from _loops(sector((10, 10)), standard)
    yield from _loops(sector((13, 13), 2), sage.SemistandardTableaux([13, 13], [2] * 13))


def _loops(ours, theirs):
    """Loops that use each tableau, beside Sage's loop that does nothing with it."""

    def extended():
        for t in ours.tableaux():
            e = t.extend(ours.chain.n)
            e.spinon_numbers, e.m  # noqa: B018

    def bare():
        for _ in theirs:
            pass

    count, (slow, _) = ours.multiplicity, cold(bare, 1)
    name = f"per tableau of {ours.shape}, σ = {ours.chain.sigma}, beside Sage's bare loop"
    seconds, rows = cold(lambda: [t.rows for t in ours.tableaux()])
    assert set(rows) == {tuple(map(tuple, t)) for t in theirs}
    each = f"{seconds / count * 1e6:.1f} µs and {slow / count * 1e6:.0f} µs"
    measured = f"{slow / seconds:.0f}× faster ({each})"
    yield f"`t.rows`, {name}", measured, "10×", slow >= 10 * seconds
    seconds, _ = cold(extended)
    measured = f"{seconds / slow:.2f}× the time ({seconds / count * 1e6:.0f} µs)"
    yield f"`extend`, `spinon_numbers` and `m`, {name}", measured, "2×", seconds <= 2 * slow
