"""The costs of the Haldane–Shastry spectrum: from motifs, and from the Hamiltonian."""

from math import factorial

from ..maths.capped import HUGE, capped_comb
from ..wording.numerals import brief
from .bounds import AnyChain, count_partitions
from .budget import Cost


def count_motifs(n: int, N: int, max_dots: int) -> int:
    """At most how many motifs have up to `max_dots` dots, and so how many levels."""
    by_dots = 0
    for dots in range(-N % n, max_dots + 1, n):
        by_dots += capped_comb(dots + (N + dots) // n - 1, dots)
        if by_dots >= HUGE or dots > 2000 * n:
            by_dots = HUGE
            break
    ways = [1]  # to make each number of boxes out of columns
    while len(ways) <= N and ways[-1] < by_dots:
        ways.append(sum(ways[-n:]))
    return min(by_dots, ways[-1])


def levels(chain: AnyChain, max_dots: int) -> Cost:
    """The cost of the levels with up to `max_dots` spinons, and how to have fewer."""
    few, count = -chain.N % chain.n + chain.n, count_motifs(chain.n, chain.N, max_dots)
    return _motifs(chain, max_dots).about(
        f"The spectrum of {chain!r}, with up to {brief(count)} levels,",
        f"spectrum(max_spinons={brief(few)}) gives the levels with few spinons."
        if _motifs(chain, few).fits
        else "Take a smaller N, or a small max_spinons.",
    )


def _motifs(chain: AnyChain, max_dots: int) -> Cost:
    """Counts the motifs, with the shapes that each can have."""
    count, rows, N = count_motifs(chain.n, chain.N, max_dots), chain.max_rows, chain.N
    shapes = 0 if rows <= 2 else count_partitions(min(N, max(1, max_dots)), rows)
    steps = count * (12 + N // 200 + 3 * shapes * min(rows, 4)) + N * (rows + 10)
    return Cost(steps, count * (600 + N // 5 + 300 * shapes) + N * (300 + N // 16))


def two_spinon_lines(N: int) -> Cost:
    """Counts the triplets with two dots."""
    count = N * (N + 2) // 8
    return Cost(2 * count, 160 * count, f"A list of {brief(count)} lines", "Take a smaller N.")


def diagonalising(n: int, N: int) -> Cost:
    """Counts the product states with evenly shared flavours, and the cube of their orbits."""
    each, extra = divmod(N, n)
    states = (
        HUGE if N > 100 else factorial(N) // factorial(each) ** min(n, N) // (each + 1) ** extra
    )
    blocks, orbits = min(4 * min(n, N), count_partitions(N, min(n, N))), states // N + 1
    return Cost(blocks * (states * N + N * orbits**3 // 4000), 48 * N * orbits**2).about(
        f"Diagonalising {brief(N)} sites of SU({brief(n)})"
        + f", with {brief(states)} states in a block," * (states != HUGE),
        "spectrum() finds the same levels from tableaux.",
    )
