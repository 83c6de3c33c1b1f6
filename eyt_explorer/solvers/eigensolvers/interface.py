"""What every eigensolver is asked, and what it answers.

A method is one function from a `Task` to a `Plan`, or to None where it does not apply. Making a
plan is quick and builds nothing, so work that is too large is refused before it starts.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, Protocol

from ...limits.budget import Cost
from ...limits.passes import Passes
from ...maths.bonds.algebra import BondHamiltonian
from ...maths.models import Model
from ...maths.partitions import Vector
from ...maths.states.model import Eigenpair
from ...maths.states.ring import Action, Vectors
from ..threads import blas_threads

Tick = Callable[[], object]  # advances the progress bar by one step


class Wanted(NamedTuple):
    """Which levels are asked for. None means any m, any parity, or all the levels."""

    m: int | None = None
    parity: int | None = None
    lowest: int | None = None

    def momenta(self, cells: int) -> list[int] | None:
        """The values of m to search, or None for all. Only the momenta 0 and π have a parity."""
        if self.m is not None:
            return [self.m]
        if self.parity is None:
            return None
        return [0] if cells % 2 else [0, cells // 2]


class Task(NamedTuple):
    """Some levels of one sector, with all that is known before its operators are built.

    If several sectors compete for the lowest levels, most hold none of them. Those are
    `is_unlikely`, which changes only the estimate.
    """

    model: Model
    shape: Vector
    size: int  # the number of tableaux
    passes: Passes
    wanted: Wanted
    has_momenta: bool = True
    is_unlikely: bool = False
    bonds: BondHamiltonian | None = None  # H on valence bonds, where it has that form


class Problem(Protocol):
    """A Hamiltonian as some method has prepared it: H = shift + scale · (a matrix of norm 1)."""

    @property
    def shape(self) -> Vector:
        """That of its sector."""

    @property
    def cells(self) -> int:
        """The number of cells, which is also the number of momenta."""

    @property
    def shift(self) -> float:
        """The multiple of the identity that was split off."""

    @property
    def scale(self) -> float:
        """The unit of the method's energies."""

    @property
    def tolerance(self) -> float:
        """Energies that differ by less are one level."""

    @property
    def reflection(self) -> Action | None:
        """The reflection, if H commutes with it and the eigenpairs do not know their parities."""

    def in_tableaux(self, columns: Vectors) -> Vectors:
        """The method's vectors of one level, as orthonormal vectors in the basis of tableaux."""


class Plan(NamedTuple):
    """How one method would do a task, and at what cost.

    `solve` takes the problem, a tick, and an energy called the ceiling. It returns the levels in
    any order, and may leave out those above the ceiling or past the `lowest`.

    A plan that `is_complete` finds every level of each block, and makes vectors only on demand.
    A method with a basis of its own brings its `problem`. The others take an `Eigenproblem`.
    """

    solve: Callable[[Any, Tick, float], list[Eigenpair]]
    cost: Cost
    ticks: int
    threads: bool  # whether BLAS gains from several threads
    is_complete: bool
    problem: Problem | None = None


Method = Callable[[Task], Plan | None]


@contextmanager
def working(cost: Cost, ticks: int, threads: bool) -> Iterator[Tick]:
    """Run work of a known cost, and give it a function that advances its progress bar.

    BLAS is held to one thread unless `threads` is set, because more only slow small matrices down.
    """
    with cost.running() as track, blas_threads(several=threads):
        steps = iter(track(range(ticks)))

        def tick() -> None:
            next(steps, None)  # the number of ticks is only an estimate, so they may run out

        yield tick
