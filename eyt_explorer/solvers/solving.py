"""Exact diagonalisation of a Hamiltonian, one sector at a time.

The steps are: estimate the cost, prepare each sector's `Eigenproblem`, solve it by the method that
`eigensolvers/choice.py` picks, and sort the results. The singlets of spins ½ may be solved in
valence bonds. If that proves unreliable, all is solved again in the basis of tableaux.

This module needs numpy, so it is imported on first use.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from math import inf

from ..limits import states as state_limits
from ..limits.bethe import with_bethe_advice
from ..limits.budget import Cost
from ..limits.passes import Passes
from ..maths.bonds import algebra
from ..maths.bonds.algebra import BondHamiltonian
from ..maths.bonds.arnoldi import UnreliableError
from ..maths.models import Model
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..maths.states import projectors, words
from ..maths.states.eigenspaces import with_standard_phases
from ..maths.states.ring import Vectors
from ..maths.states.sums import WordSum
from ..wording.cells import cells_text, translation_text
from . import counting
from .eigenproblem import Eigenproblem, eigenproblem
from .eigensolvers.choice import planned
from .eigensolvers.interface import Plan, Problem, Tick, Wanted, working
from .multiplets import Eigenstate, Solution, in_order
from .rings import ring_of
from .symmetries import cell_advice, checked
from .threads import blas_threads


def eigenstates(
    model: Model,
    shapes: Sequence[Vector],
    wanted: Wanted,
    operator_on: Callable[[Vector], WordSum] | None = None,
) -> list[Eigenstate]:
    """The wanted eigenstates of some sectors of one chain, by rising energy and then by m.

    If the model is a user's operator, `operator_on` gives it for each shape.
    """
    if model.has_spins_half and (model.N // 2,) * 2 in shapes:
        with suppress(UnreliableError):
            return _eigenstates(model, shapes, wanted, operator_on, try_bonds=True)
    return _eigenstates(model, shapes, wanted, operator_on, try_bonds=False)


def _eigenstates(
    model: Model,
    shapes: Sequence[Vector],
    wanted: Wanted,
    operator_on: Callable[[Vector], WordSum] | None,
    try_bonds: bool,
) -> list[Eigenstate]:
    def estimate(has_momenta: bool = True) -> tuple[Cost, list[Plan]]:
        cost, plans = planned(model, shapes, passes, wanted, has_momenta, in_bonds)
        cost = with_bethe_advice(cost, model)
        cost.require()
        return cost, plans

    # Refuse before any operator is built. A user's H is at first taken to be a plain ring.
    passes = Passes.of_couplings(model.N, model.couplings)
    in_bonds = algebra.of_couplings(model.couplings, model.N, model.cell) if try_bonds else None
    cost, plans = estimate()
    prepared: dict[Vector, Eigenproblem] = {}  # the sectors that are solved among tableaux
    if operator_on is None:
        with blas_threads(several=False):
            for shape, plan in zip(shapes, plans, strict=True):
                if plan.problem is None:
                    prepared[shape] = problem_of(model, shape)
    else:
        operators = {shape: operator_on(shape) for shape in shapes}
        passes = Passes.of_words(model.N, operators[shapes[-1]].terms)
        in_bonds = _in_bonds(operators[(model.N // 2,) * 2], model.cell) if try_bonds else None
        cost, plans = estimate()
        rest = [shape for shape, plan in zip(shapes, plans, strict=True) if plan.problem is None]
        prepared = _checked([operators[shape] for shape in rest], model.cell, wanted.m)
        if not all(problem.model.has_momenta for problem in prepared.values()):
            if len(rest) < len(shapes):  # levels get an m only if they do in every sector
                prepared = _checked(list(operators.values()), model.cell, wanted.m)
            in_bonds = None
            cost, plans = estimate(has_momenta=False)
    if wanted.parity is not None:
        _require_momenta(list(prepared.values()), model.cell)
        prepared = {shape: _with_reflection(problem) for shape, problem in prepared.items()}

    problems = [plan.problem or prepared[shape] for shape, plan in zip(shapes, plans, strict=True)]
    ticks = sum(plan.ticks for plan in plans)
    with working(cost, ticks, threads=any(plan.threads for plan in plans)) as tick:
        return _solve_sectors(problems, plans, tick, wanted)[: wanted.lowest]


def _in_bonds(H: WordSum, cell: int) -> BondHamiltonian | None:
    """A user's H in valence bonds. It must be made of gates, with exact coefficients."""
    return algebra.of_words(H.terms, H.ring.N, cell) if H.has_only_gates and not H.errors else None


def _checked(operators: Sequence[WordSum], cell: int, m: int | None) -> dict[Vector, Eigenproblem]:
    """The problem of a user's H in each of some sectors."""
    if not operators:
        return {}
    with blas_threads(several=False):
        problems = checked([eigenproblem(operator, cell) for operator in operators], m)
    return {problem.shape: problem for problem in problems}


def problem_of(model: Model, shape: Vector) -> Eigenproblem:
    """The Hamiltonian of a model that is given by J, on one sector."""
    return eigenproblem(WordSum(ring_of(shape, model.site, model.n), model.terms()), model.cell)


def _require_momenta(problems: Sequence[Eigenproblem], cell: int) -> None:
    """Refuse a parity if H has no momenta."""
    if not all(problem.model.has_momenta for problem in problems):
        raise ValueError(
            f"H does not commute with {translation_text(cell)}, and only levels at m = 0 and "
            f"m = {cells_text(2 * cell)} have a parity. "
            f"{cell_advice(problems) or 'Leave out parity=.'}"
        )


def _with_reflection(problem: Eigenproblem) -> Eigenproblem:
    """Hand the reflection to the solver, which then stays among the states of one parity."""
    if problem.model.R is not None:
        return problem
    if problem.reflection is None:
        raise ValueError(
            "H does not commute with the reflection, so its levels have no parity. "
            "Leave out parity=."
        )
    return replace(problem, model=problem.model._replace(R=problem.reflection))


def _solve_sectors(
    problems: Sequence[Problem], plans: Sequence[Plan], tick: Tick, wanted: Wanted
) -> list[Eigenstate]:
    """Solve each sector, starting from the last.

    The last shapes are the most even ones, which usually hold the lowest levels. Once enough levels
    are known, the highest of them is a ceiling above which the other sectors need not be searched.
    """
    origin = min((problem.shift for problem in problems), key=abs)
    tolerance = max(problem.tolerance for problem in problems)
    found: list[Solution] = []
    lowest = wanted.lowest
    for problem, plan in zip(reversed(problems), reversed(plans), strict=True):
        shift = problem.shift - origin
        ceiling = inf
        if lowest and len(found) >= lowest:
            highest_wanted = found[lowest - 1].energy + 100 * tolerance  # keeps its equals in sight
            ceiling = (highest_wanted - shift) / problem.scale
        for pair in plan.solve(problem, tick, ceiling):
            energy = shift + problem.scale * pair.energy
            found.append(Solution(energy, pair, problem, plan.is_complete))
        found.sort(key=lambda solution: solution.energy)
        if lowest and len(found) > lowest:
            highest_wanted = found[lowest - 1].energy + 100 * tolerance
            found = [solution for solution in found if solution.energy <= highest_wanted]
    return in_order(found, origin, wanted.parity)


def momentum_basis(shape: Vector, site: Site, n: int, m: int) -> Vectors:
    """Orthonormal columns that span the states of one momentum."""
    ring = ring_of(shape, site, n)
    C = WordSum(ring, {words.translation(ring.N): 1})
    count = counting.block_sizes(shape, site)[m]
    with state_limits.basis(shape, site, count).running():
        basis = projectors.momentum_basis(ring, C.apply, m, count)
        return with_standard_phases(basis[ring.place_of])
