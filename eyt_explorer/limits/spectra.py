"""The costs of the Haldane–Shastry spectrum: from motifs, and from the Hamiltonian.

A motif fixes the energy and momentum of a level. Its dots are the level's spinons.
"""

from math import factorial

from ..maths.capped import HUGE, capped_comb
from ..wording.numerals import brief
from .bounds import AnyChain, count_partitions
from .budget import Cost, with_count
from .rates import CALL, DIGIT, ENTRY, FLOP, NUMBER, OBJECT, RECORD, STEP, WORD, integer_size

_LEVEL_STEPS = 12  # to find a motif's energy and momentum, and to file it in a level


def count_motifs(n: int, N: int, max_dots: int) -> int:
    """At most how many motifs have up to `max_dots` dots, and so how many levels."""
    by_dots = 0  # the ways to share the dots among the columns
    for dots in range(-N % n, max_dots + 1, n):
        columns = (N + dots) // n
        by_dots += capped_comb(dots + columns - 1, dots)
        if by_dots >= HUGE or dots > 2000 * n:
            by_dots = HUGE
            break
    ways = [1]  # to make each number of boxes out of columns of at most n
    while len(ways) <= N and ways[-1] < by_dots:
        ways.append(sum(ways[-n:]))
    return min(by_dots, ways[-1])


def levels(chain: AnyChain, max_dots: int) -> Cost:
    """The cost of the levels with up to `max_dots` spinons, and how to have fewer."""
    count = count_motifs(chain.n, chain.N, max_dots)
    few = -chain.N % chain.n + chain.n
    if _motifs(chain, few).fits:
        instead = f"spectrum(max_spinons={brief(few)}) gives the levels with few spinons."
    else:
        instead = "Take a smaller N, or a small max_spinons."
    work = f"The spectrum of {chain!r}, with up to {brief(count)} levels,"
    return _motifs(chain, max_dots).about(work, instead)


def _motifs(chain: AnyChain, max_dots: int) -> Cost:
    """Counts the motifs, which have N bits each, and a table with an entry for each site.

    Past SU(2), it also counts the shapes that each motif can hold.
    """
    rows, N = chain.max_rows, chain.N
    motifs = count_motifs(chain.n, N, max_dots)
    shapes = 0
    if rows > 2:
        shapes = motifs * count_partitions(min(N, max(1, max_dots)), rows)
    steps = motifs * _LEVEL_STEPS + 3 * shapes * min(rows, 4) + N * (rows + 10)
    reading_bits = motifs * N * DIGIT
    level = RECORD + 2 * OBJECT + integer_size(N)
    memory = motifs * level + 3 * shapes * OBJECT + N * (3 * OBJECT + integer_size(N // 2))
    return Cost(steps * STEP + reading_bits, memory)


def two_spinon_lines(N: int) -> Cost:
    """Counts the triplets with two dots. Each is a line, with the places of its dots."""
    count = N * (N + 2) // 8
    work = f"A list of {brief(count)} lines"
    return Cost(2 * count * STEP, 4 * count * NUMBER, work, "Take a smaller N.")


def diagonalising(n: int, N: int) -> Cost:
    """Counts the product states of a weight, and a complex matrix on their orbits for each m.

    The weight with evenly shared flavours is the largest. Some four for each flavour come near it.
    """
    flavours = min(n, N)
    if N > 100:
        states = HUGE
    else:
        each, extra = divmod(N, n)
        states = factorial(N) // factorial(each) ** flavours // (each + 1) ** extra
    weights = min(4 * flavours, count_partitions(N, flavours))
    orbits = states // N + 1
    one_weight = states * N * STEP + N * orbits**3 * FLOP
    memory = 3 * N * orbits**2 * 2 * WORD  # three copies of N complex matrices
    size = with_count(states, "states in a block")
    return Cost(weights * one_weight, memory).about(
        f"Diagonalising {brief(N)} sites of SU({brief(n)}){size}",
        "spectrum() finds the same levels from tableaux.",
    )


def broadening(lines: int, N: int, points: int) -> Cost:
    """Counts a Gaussian on the whole grid for each line, which is worth some 15 passes over it."""
    work = f"Broadening {brief(lines)} lines on {brief(points)} energies"
    steps = lines * 3 * CALL + 15 * lines * points * ENTRY
    return Cost(steps, N * points * WORD, work, "Take a coarser grid.")
