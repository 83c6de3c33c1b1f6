"""Bethe states: the exact eigenstate of the integrable ring that each tableau names.

There are two methods, and this file chooses between them. Bethe's equations reach long rings, but
only for the tableaux that `maths/seas.py` describes. Adiabatic growth, in `growing.py`,
works for every tableau of a small sector. Both measure m on the state.

This module needs numpy, so it is imported on first use.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from ..limits import bethe as costs
from ..limits import states as state_costs
from ..limits.counting import count_tableaux
from ..maths import placement, ranking, seas
from ..maths.bethe import NotSolvedError, batches, roots, strings
from ..maths.bethe.vectors import bethe_vector
from ..maths.counting import walk
from ..maths.holes import Holes
from ..maths.partitions import Vector
from ..maths.rounding import clusters, without_noise
from ..maths.seas import Seas
from ..maths.sites import BOX, Site
from ..maths.states import words
from ..maths.states.eigenspaces import with_standard_phases
from ..maths.states.ring import Vectors
from ..maths.states.sums import WordSum
from ..maths.tableaux import Rows, strips_of
from .graphs import graph_of
from .growing import grown
from .rings import ring_of

_SAME = 1e-12  # energies that differ by less than this for each site are one level
_EXACT = 1e-7  # the largest residual of a unit vector that counts as an eigenvector


class BetheState(NamedTuple):
    """A Bethe state as either method gives it. Its energy is that of `J="integrable"`."""

    energy: float
    m: int
    shape: Vector
    tableau: Rows | Seas  # the rows of a long ring are slow to make, so its holes stand for them
    vector: Vectors | None = None  # with any phase; Bethe's equations give none


def rows_of(tableau: Rows | Seas) -> Rows:
    """The rows of a state's tableau."""
    if isinstance(tableau[0], Holes):
        return seas.rows_of(tableau)
    return tableau


def seas_of(rows: Rows, site: Site) -> Seas | None:
    """A tableau's holes, or None if Bethe's equations are not solved for it here."""
    return seas.seas_of(rows) if _suits_equations(_shape_of(rows), site) else None


def _suits_equations(shape: Vector, site: Site) -> bool:
    """The equations need σ = 1. A tall, thin shape has more roots than tableaux, and is grown."""
    if not site.is_box:
        return False
    count_roots = seas.count_roots(shape)
    return count_roots <= 2 * sum(shape) or count_roots <= count_tableaux(shape, BOX)


def long_ring_roots(rows: Rows) -> tuple[Vectors, ...] | None:
    """The roots of each sea of a standard tableau, or None if it has strings of another kind.

    They are real and rise. Only a singlet of spins ½ with two dots has a complex pair, at the end.
    """
    shape, its_seas = _shape_of(rows), seas.seas_of(rows)
    if its_seas is None:
        return None
    if len(shape) == 1:
        return ()
    costs.equations(shape, 1).require()
    with solved_or_refused():
        if not its_seas[0].has_string:
            return tuple(x[0] for x in roots.solved([its_seas], sum(shape)))
        (x,), (u,), (delta,) = strings.solved(its_seas, sum(shape))
    return (np.append(x, [u - 1j * (0.5 + delta), u + 1j * (0.5 + delta)]),)


def of_tableau(rows: Rows, site: Site, n: int) -> BetheState:
    """The state of one tableau."""
    shape = _shape_of(rows)
    N, its_seas = site.chain_length(shape), seas_of(rows, site)
    with solved_or_refused():
        if its_seas is None:
            (states,) = grown([shape], site, costs.instead_of_growth(n, site, N))
            place = _place_of(rows, site)
            energy = _ring_energy(states.energies[place], site, n, N)
            return BetheState(energy, states.momenta[place], shape, rows, states.vectors[:, place])
        costs.equations(shape, 1).require()
        energy, m, _ = batches.levels([its_seas], N)[its_seas]
    return BetheState(_ring_energy(energy, site, n, N), m, shape, rows)


def of_shapes(
    shapes: Sequence[Vector], site: Site, n: int, max_spinons: int | None
) -> list[BetheState]:
    """The states of all tableaux of some shapes, or of those with few dots, by rising energy."""
    if not shapes:
        return []
    boxes, N = sum(shapes[0]), site.chain_length(shapes[0])
    most_columns = boxes + 1 if max_spinons is None else (boxes + max_spinons) // n
    counts: dict[Vector, int] = {}  # of the states that come from Bethe's equations
    by_growth = []
    for shape in shapes:
        if shape[0] > most_columns:
            continue  # an extension is at least as wide as its tableau
        count = seas.count(shape, most_columns) if _suits_equations(shape, site) else None
        if count is None:
            by_growth.append(shape)
        else:
            counts[shape] = count
    total = costs.all_equations(counts)
    total.require()

    found: list[BetheState] = []
    with solved_or_refused():
        if by_growth:
            found += _by_growth(by_growth, site, n, max_spinons)
        with total.running() as track:
            for shape in counts:
                all_seas = list(seas.with_few_columns(shape, most_columns))
                solved = batches.levels(all_seas, N, track)
                for its_seas in all_seas:
                    energy, m, _ = solved[its_seas]
                    found.append(BetheState(_ring_energy(energy, site, n, N), m, shape, its_seas))
    levels = clusters(found, lambda state: state.energy, _SAME * N)
    return [state for level in levels for state in _as_one_level(level)]


def _by_growth(
    shapes: Sequence[Vector], site: Site, n: int, max_spinons: int | None
) -> Iterator[BetheState]:
    boxes, N = sum(shapes[0]), site.chain_length(shapes[0])
    all_states = grown(shapes, site, costs.instead_of_growth(n, site, N))
    for shape, states in zip(shapes, all_states, strict=True):
        find_rows = walk.row_finder()
        for place, (path, _) in enumerate(walk.paths(graph_of(shape, site))):
            rows = find_rows(path)
            if max_spinons is None or n * len(placement.box_by_box(rows)) - boxes <= max_spinons:
                energy = _ring_energy(states.energies[place], site, n, N)
                vector = states.vectors[:, place]
                yield BetheState(energy, states.momenta[place], shape, rows, vector)


def _as_one_level(states: list[BetheState]) -> list[BetheState]:
    """Give degenerate states one energy, and sort them by m and shape. Rows only break ties."""
    energy = states[0].energy
    if len({(state.m, state.shape) for state in states}) == len(states):
        ordered = sorted(states, key=lambda state: (state.m, state.shape))
    else:
        ordered = sorted(states, key=lambda state: (state.m, state.shape, rows_of(state.tableau)))
    return [state if state.energy == energy else state._replace(energy=energy) for state in ordered]


def _ring_energy(above_ferromagnet: float, site: Site, n: int, N: int) -> float:
    """An energy as `J="integrable"` counts it. Both methods count from the ferromagnet's."""
    ferromagnet = N * (1 - 1 / n) / 2 if site.is_box else 0
    return without_noise(bond_share(N) * (ferromagnet + above_ferromagnet), scale=N)


def bond_share(N: int) -> float:
    """The methods sum over N bonds. But a ring of two sites has one, and a single site has none."""
    return min(1, (N - 1) / 2)


def _shape_of(rows: Rows) -> Vector:
    return tuple(map(len, rows))


def _place_of(rows: Rows, site: Site) -> int:
    """A tableau's index among those of its shape."""
    path = [(strip,) for strip in strips_of(rows)]
    return ranking.place_of(path, graph_of(_shape_of(rows), site))


@contextmanager
def solved_or_refused() -> Iterator[None]:
    """Turn a failure of the numerics into an error that says so."""
    try:
        yield
    except (NotSolvedError, np.linalg.LinAlgError) as failure:
        raise ValueError(
            f"No Bethe state was found: {failure}. "
            'energies(J="integrable") finds the levels of a short ring, without their tableaux.'
        ) from None


def vector_of(rows: Rows, site: Site) -> Vectors:
    """The unit vector of a tableau's state. Complex roots, or several seas, need growth for it."""
    shape, its_seas = _shape_of(rows), seas_of(rows, site)
    N = site.chain_length(shape)
    with solved_or_refused():
        if its_seas is None or its_seas[0].has_string or len(shape) != 2:
            (states,) = grown([shape], site, costs.WITHOUT_VECTOR)
            return with_standard_phase(states.vectors[:, _place_of(rows, site)])
        with costs.vector(shape, count_tableaux(shape, BOX)).running() as track:
            (x,) = roots.solved([its_seas], N)
            vector = bethe_vector(x[0], N, track)
        _require_eigenvector(vector, _ring_energy(roots.energies(x)[0], BOX, 2, N), shape)
    return with_standard_phase(vector)


def _require_eigenvector(vector: Vectors, energy: float, shape: Vector) -> None:
    """Check a vector of spins ½, since terms cancel while it is built. NaN fails both tests."""
    N = sum(shape)
    state_costs.ring(shape, BOX, N).require()
    ring = ring_of(shape, BOX, 2)
    H = WordSum(ring, words.hamiltonian((1.0,), words.SPIN_PRODUCT, N))
    x = vector[ring.tableau_at]
    is_unit = abs(np.linalg.norm(x) - 1) < _EXACT
    if not (is_unit and np.linalg.norm(H.apply(x) - energy * x) < _EXACT):
        raise NotSolvedError("rounding has spoilt its vector")


def with_standard_phase(vector: Vectors) -> Vectors:
    """A vector whose first largest amplitude is positive. It is real if that phase makes it so."""
    turned: Vectors = with_standard_phases(vector[:, None])[:, 0]
    return turned.real.copy() if abs(turned.imag).max() < 1e-10 else turned


def parity_of_roots(shape: Vector, its_seas: Seas) -> int | None:
    """The parity of a state with real roots. It has one if every sea is symmetric about 0."""
    if seas.mirrored(its_seas) != its_seas:
        return None
    return -1 if seas.count_roots(shape) % 2 else 1


def parity_of(vector: Vectors, shape: Vector, site: Site, n: int) -> int | None:
    """A Bethe state's parity. It has none if its mirror image is another tableau's state."""
    N = site.chain_length(shape)
    state_costs.ring(shape, site, gates=4 * N * N).require()
    ring = ring_of(shape, site, n)
    x = vector[ring.tableau_at]
    overlap = np.vdot(x, WordSum(ring, {words.reflection(N): 1}).apply(x)).real
    return round(overlap) if abs(overlap) > 1 - _EXACT else None
