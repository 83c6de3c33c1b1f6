"""Testing a user's H on random vectors, before it is solved.

Its scale is measured first, and then whether it is Hermitian and commutes with the translation. If
it has a symmetry only to the precision of its entries, it is symmetrised with a warning, because
the solver relies on exact symmetries. That precision follows from the types of its numbers alone.
"""

import sys
import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import ceil, isfinite, log2
from types import FrameType
from typing import NamedTuple

import numpy as np

from ..maths.states import measuring
from ..maths.states.model import RingHamiltonian
from ..maths.states.ring import Vectors
from ..maths.states.sums import WordSum
from ..wording.cells import translation_text
from ..wording.names import shape_text
from ..wording.numerals import counted
from .eigenproblem import EXACT, TYPED, Eigenproblem, action, commutator, prepared

_ROUNDING = EXACT / 5  # the scale is large enough to keep the rounding of H/scale below this
_LOOSE = 16  # a bound that exceeds the measured scale by less is kept, with the gates fused for it
_RESIDUE = 1e-12  # the most that rounding leaves where numbers of order 1 cancel


class _Sizes(NamedTuple):
    """What was measured of one sector's H, in the user's units."""

    mean: float  # without the problem's shift
    spread: float
    rounding: float
    entry_error: float


def checked(problems: Sequence[Eigenproblem], m: int | None) -> list[Eigenproblem]:
    """Try a user's H on random vectors. Its levels get an m only if they do in every sector."""
    changes: dict[str, float] = {}  # what was done to H, and by how much that changed it
    problems = [_hermitian(problem, changes) for problem in _rescaled(problems, changes)]
    errors = [commutator(p.model.H, p.model.C, p.ring.size) for p in problems]
    broken = [p for p, error in zip(problems, errors, strict=True) if error > p.precision]
    if broken and m is not None:
        raise ValueError(f"{_no_momentum(broken[0])} {cell_advice(problems) or 'Leave out m=.'}")
    if broken and broken[0].model.cell > 1:
        _warn(f"{_no_momentum(broken[0])} {cell_advice(problems) or 'Leave out cell=.'}")
    if broken:
        problems = [replace(p, model=p.model._replace(has_momenta=False, R=None)) for p in problems]
    else:
        problems = [
            _without_broken_reflection(_translation_invariant(problem, error, changes))
            for problem, error in zip(problems, errors, strict=True)
        ]
    for change, size in changes.items():
        _warn(f"{change} That changes it by about {size:.0e}.")
    return problems


def _no_momentum(problem: Eigenproblem) -> str:
    return (
        f"H does not commute with {translation_text(problem.model.cell)} on "
        f"{shape_text(problem.ring.shape)}, so its levels have no momentum."
    )


def cell_advice(problems: Sequence[Eigenproblem]) -> str | None:
    """Name the smallest cell that would give an H its momenta, if the ring holds several."""
    N = problems[0].ring.N
    for cell in range(1, N // 2 + 1):
        if N % cell == 0 and all(problem.repeats_after(cell) for problem in problems):
            return f"H does repeat after {counted(cell, 'site')}, so give cell={cell}."
    return None


def _rescaled(problems: Sequence[Eigenproblem], changes: dict[str, float]) -> list[Eigenproblem]:
    """Give each problem its measured scale and its precision."""
    measured = [(problem, _measured(problem)) for problem in problems]
    largest = max(abs(p.shift + sizes.mean) + sizes.spread for p, sizes in measured)
    varying = {
        k: _with_scale(problem, sizes)
        for k, (problem, sizes) in enumerate(measured)
        if not _is_constant(problem, sizes, largest, changes)
    }
    # A constant has no scale of its own, and must not coarsen the tolerance of the other sectors.
    least = min((p.scale for p in varying.values()), default=largest / 1000 or 1)
    return [
        varying.get(k)
        or prepared(WordSum(problem.ring, {}), _constant(problem, sizes), least, problem.model.cell)
        for k, (problem, sizes) in enumerate(measured)
    ]


def _measured(problem: Eigenproblem) -> _Sizes:
    with np.errstate(over="ignore", invalid="ignore"):
        mean, spread = measuring.mean_and_spread(problem.model.H, problem.ring.size)
        rounding = measuring.rounding_error(problem.unfolded)
        entry_error = measuring.entry_error(problem.unfolded)
    sizes = _Sizes(*(problem.scale * x for x in (mean, spread, rounding, entry_error)))
    if not all(map(isfinite, (problem.shift, *sizes))):
        raise _not_hermitian(problem)
    return sizes


def _is_constant(
    problem: Eigenproblem, sizes: _Sizes, largest: float, changes: dict[str, float]
) -> bool:
    """Whether H is a multiple of the identity, perhaps but for the rounding in a user's matrix.

    `largest` is the size of H in all the sectors.
    """
    size = abs(sizes.mean) + sizes.spread
    if not problem.unfolded.has_matrix:
        return size == 0 and sizes.rounding == 0
    if size <= min(8 * sizes.entry_error, 1e-14 * abs(problem.shift)):
        return True
    if size < _RESIDUE * min(1, largest):
        return True
    # A matrix does not show what cancelled in it. But if it is tiny and far from Hermitian, then it
    # is no Hamiltonian in small units.
    if size < _RESIDUE and problem.scale * _asymmetry(problem) > 1e-4 * size:
        _note(changes, "H is tiny and not Hermitian, so it is taken for a rounded constant.", size)
        return True
    return False


def _constant(problem: Eigenproblem, sizes: _Sizes) -> float:
    """The value of a constant H. It is 0 if it is no larger than the rounding around it."""
    value = problem.shift + sizes.mean
    return value if abs(value) > 10 * sizes.spread else 0.0


def _with_scale(problem: Eigenproblem, sizes: _Sizes) -> Eigenproblem:
    """The scale is a power of 2, and the shift grows by a multiple of it, so both are exact."""
    scale = 2.0 ** ceil(log2(max(2 * sizes.spread, sizes.rounding / _ROUNDING)))
    if not problem.unfolded.has_only_gates or problem.scale > _LOOSE * scale:
        offset = scale * round(sizes.mean / scale)
        rest = problem.unfolded.scaled(problem.scale) + WordSum(problem.ring, {(): -offset})
        problem = prepared(rest, problem.shift + offset, scale, problem.model.cell)
    typed = TYPED * max(1, min(1 / problem.scale, 1e3))
    return replace(problem, precision=max(typed, 4 * sizes.entry_error / problem.scale))


def _asymmetry(problem: Eigenproblem) -> float:
    """A matrix element of H − H† between random unit vectors."""
    H = problem.model.H
    x, y = measuring.random_vectors(problem.ring.size, 2)
    return float(abs(np.vdot(y, H(x)) - np.vdot(H(y), x)))


def _not_hermitian(problem: Eigenproblem) -> ValueError:
    return ValueError(
        f"H is not Hermitian, or not finite, on {shape_text(problem.ring.shape)}, so it has "
        "no energies. (H + H.H)/2 is its Hermitian part."
    )


def _hermitian(problem: Eigenproblem, changes: dict[str, float]) -> Eigenproblem:
    """Take the Hermitian part of an imprecise H, and refuse one that is further from it."""
    error = _asymmetry(problem)
    if error < EXACT:
        return problem
    if not error < problem.precision:
        raise _not_hermitian(problem)
    change = "H is Hermitian only to the precision of its entries, so its Hermitian part is taken."
    _note(changes, change, error * problem.scale)
    part = (problem.unfolded + problem.unfolded.transposed(conjugate=True)).scaled(0.5)
    model = problem.model._replace(H=action(part, problem.is_folded))
    return replace(problem, unfolded=part, model=model)


def _translation_invariant(
    problem: Eigenproblem, error: float, changes: dict[str, float]
) -> Eigenproblem:
    """The solver needs the symmetry exactly, so an imprecise H is averaged over translations."""
    if error < EXACT:
        return problem
    change = (
        "H commutes with the translation only to the precision of its entries, so it is averaged "
        "over the translations."
    )
    _note(changes, change, error * problem.scale)
    averaged = partial(_average, problem.model)
    return replace(problem, model=problem.model._replace(H=averaged), error=error)


def _without_broken_reflection(problem: Eigenproblem) -> Eigenproblem:
    """The solver may use the reflection only if H has it exactly."""
    model = problem.model
    if model.R is None or commutator(model.H, model.R, model.ring.size) < EXACT:
        return problem
    return replace(problem, model=model._replace(R=None))


def _average(model: RingHamiltonian, x: Vectors) -> Vectors:
    """(1/L) Σ_t C^(L − t) H C^t x for L cells, by Horner's rule."""
    total = model.H(x)
    for _ in range(model.cells - 1):
        x = model.C(x)
        total = model.C(total) + model.H(x)
    return model.C(total) / model.cells


def _note(changes: dict[str, float], change: str, size: float) -> None:
    changes[change] = max(size, changes.get(change, 0))


def _warn(message: str) -> None:
    """Warn at the user's own line, since Python shows a warning only once for each line."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").startswith("eyt_explorer."):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, RuntimeWarning, stacklevel=level)
