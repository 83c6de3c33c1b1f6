"""The costs of states, of operators on a sector, and of its energies."""

from collections.abc import Sequence
from math import isqrt

from ..maths.partitions import Vector
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import graphs
from .bounds import HUGE
from .budget import Cost
from .orbits import count_states
from .routes import count_tableaux


def kets(shape: Vector, sigma: int, tableaux: int = 1) -> Cost:
    """Counts the product states, times the sites, the pairs of flavours and the powers of E."""
    N, rows = sum(shape) // sigma, len(shape)
    terms = 1 if rows == 1 else count_states(shape, sigma)
    each = (1 + N // 8) * N * min(sigma, sum(shape[1:]) + 1) * (1 + rows * (rows - 1) // 3)
    # A sum of many tableaux repeats the work of each length of chain about once for each site.
    steps = terms * each * min(tableaux, N) + tableaux * N * (25 + N // 4) + N * sigma
    return Cost(steps, terms * (700 + 40 * N) + 8 * N * sigma).about(
        f"A state of {shape_text(shape)}" + f", with up to {brief(terms)} kets," * (terms < HUGE),
        "As a vector over the tableaux it is far shorter.",
    )


def all_kets(shape: Vector, sigma: int) -> Cost:
    """Counts the state of every tableau, one by one."""
    one = kets(shape, sigma)
    return Cost(one.steps * count_tableaux(shape, sigma), one.memory).about(
        f"Finding the state of every tableau of {shape_text(shape)}", "Use translation()."
    )


def ring(shape: Vector, sigma: int, J: Sequence[float] = ()) -> Cost:
    """Counts the graph's pairs of edges, the bond across the cut, and the products of matrices."""
    size, graph, fan = _sizes(shape, sigma)
    N = sum(shape) // sigma
    gates = N + _gates(N, J)
    steps = 6 * graph.pairs * (2 + len(shape)) + size * fan // 6 + gates * (250 + isqrt(size) * fan)
    steps += graph.edges * fan**2 // 100 * sigma
    memory = size * (50 + 45 * fan) + gates * isqrt(size) * fan * 100
    work = f"An operator on {shape_text(shape)}" + f", with {brief(size)} tableaux," * (size < HUGE)
    return graphs.building(shape, sigma).plus(Cost(steps, memory)).about(work, "Take a smaller N.")


def matrix(size: int) -> Cost:
    """Counts the entries of a dense operator."""
    work = f"A dense matrix, with {brief(size)} rows,"
    return Cost(size**2 // 20, 32 * size**2, work, "Apply the operator with @ instead.")


def basis(shape: Vector, sigma: int, count: int) -> Cost:
    """Counts N translations of `count` vectors, and their orthogonalisation."""
    size, N = count_tableaux(shape, sigma), sum(shape) // sigma
    steps = N * _applying(shape, sigma, N, count) + size * count**2 // 4000
    return (
        ring(shape, sigma)
        .plus(Cost(steps, 80 * size * count))
        .about(
            f"A basis of {brief(count)} states of {shape_text(shape)}",
            "energies(m=…, lowest=…) needs none.",
        )
    )


def dense(shape: Vector, sigma: int, m: int | None) -> Cost:
    """Counts a basis and a dense diagonalisation for each pair ±m, and the vectors kept."""
    size, N = count_tableaux(shape, sigma), sum(shape) // sigma
    count, setup = size // N + 1, ring(shape, sigma)
    one = basis(shape, sigma, count)
    each = one.steps - setup.steps + size * count**2 // 4000 + count**3 // 1000
    blocks, kept = (min(size, N // 2 + 1), size) if m is None else (1, count)
    return Cost(setup.steps + blocks * each + 5 * kept, one.memory + 16 * size * kept)


def iterations(N: int, m: int | None, lowest: int) -> int:
    """About how often H is applied."""
    return lowest * (40 + 3 * N) * (1 if m is None else 2)


def iterative(shape: Vector, sigma: int, J: Sequence[float], m: int | None, lowest: int) -> Cost:
    """Counts the applications of H, with the Lanczos vectors and the states that are kept."""
    size, N = count_tableaux(shape, sigma), sum(shape) // sigma
    each = _applying(shape, sigma, _gates(N, J), 1) + size * (12 + lowest) // 1000 + 100
    return ring(shape, sigma, J).plus(
        Cost(iterations(N, m, lowest) * each, size * (320 + 48 * lowest))
    )


def solving(
    shapes: Sequence[Vector], sigma: int, J: Sequence[float], m: int | None, lowest: int | None
) -> tuple[Cost, list[tuple[bool, int]]]:
    """The cost of some sectors' energies; for each, whether to iterate, and its ticks of a bar."""
    N, steps, memory, multiplets, plan = sum(shapes[0]) // sigma, 0, 0, 0, []
    for shape in shapes:
        size, cost = count_tableaux(shape, sigma), dense(shape, sigma, m)
        way = False, N // 2 + 1 if m is None else 1
        if lowest and size > 20 * lowest * (1 if m is None else N):
            # Of many sectors, most are left after a level or two.
            wanted = lowest if shape in shapes[-3:] else min(lowest, 2)
            if (other := iterative(shape, sigma, J, m, wanted)).rank < cost.rank:
                cost, way = other, (True, iterations(N, m, wanted))
        steps, multiplets = steps + cost.steps, multiplets + size
        memory = max(memory, cost.memory) if lowest else memory + cost.memory
        plan.append(way)
        if size >= HUGE:
            break
    what = shape_text(shapes[0]) if len(shapes) == 1 else f"{brief(len(shapes))} sectors"
    work = f"Diagonalising {what}" + f", with {brief(multiplets)} multiplets," * (multiplets < HUGE)
    fewer = (
        "Take a smaller N, or fewer levels." if lowest else "lowest=… finds a few levels sooner."
    )
    return Cost(steps, memory, work, fewer), plan


def _sizes(shape: Vector, sigma: int) -> tuple[int, graphs.GraphSize, int]:
    """The tableaux, the graph, and about how many entries a row of a two-site operator has."""
    return count_tableaux(shape, sigma), graphs.size(shape, sigma), graphs.branching(shape, sigma)


def _gates(N: int, J: Sequence[float]) -> int:
    """The two-site operators in H. A pair that is r apart in the tableau takes 2r − 1."""
    return sum((N - r) * (2 * r - 1) + r * (2 * (N - r) - 1) for r, j in enumerate(J, 1) if j)


def _applying(shape: Vector, sigma: int, gates: int, vectors: int) -> int:
    size, _, fan = _sizes(shape, sigma)
    return 60 + gates * (5 + size * vectors * (2 + isqrt(fan)) // 4000)
