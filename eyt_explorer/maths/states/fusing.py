"""From a sum of words to its action on vectors, in as few passes as may be.

Gates on one side of the cut are multiplied and added up beforehand. Words that begin and end alike
share those ends, as in Horner's rule, so one site meets all the others in one trip.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import takewhile
from operator import matmul
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from .ring import Action, Ring, Side, Vectors
from .words import Terms, Word


class Run(NamedTuple):
    """A product of matrices on one side."""

    side: Side
    factors: list[Any]


class Term(NamedTuple):
    """A number times some steps, each of which is a run or a sum of products."""

    coefficient: float
    steps: list["Factor"]


Factor: TypeAlias = Run | list[Term]


def action(ring: Ring, terms: Terms) -> Action:
    """A sum of words, for real or complex vectors."""
    real = _real_action(ring, {word: c.real for word, c in terms.items() if c.real})
    if not any(c.imag for c in terms.values()):
        return real
    imaginary = _real_action(ring, {word: c.imag for word, c in terms.items() if c.imag})
    return lambda x: real(x) + 1j * imaginary(x)


def _real_action(ring: Ring, terms: Mapping[Word, float]) -> Action:
    total = _stage(ring, _planned(ring, terms))

    def apply(x: Vectors) -> Vectors:
        x = np.ascontiguousarray(x, complex if np.iscomplexobj(x) else float)
        return total(x.view(float).reshape(ring.size, -1)).view(x.dtype).reshape(x.shape)

    return apply


def _planned(ring: Ring, terms: Mapping[Word, float]) -> list[Term]:
    alike: dict[object, dict[Word, float]] = defaultdict(dict)
    products, by_side = [], defaultdict(list)
    for word, coefficient in terms.items():
        if (matrix := ring.across(word)) is not None:
            by_side[Side.CUT].append((coefficient, [matrix]))
            continue
        one_sided = len(word) > 2 and ring.side(min(word)) is ring.side(max(word))
        alike[(word[0], word[-1], one_sided) if len(word) > 2 else word][word] = coefficient
    for words in alike.values():
        match product := _factored(ring, words):
            case Term(_, [Run(side, factors)]) if ring.can_combine(side):
                by_side[side].append((product.coefficient, factors))
            case _:
                products.append(product)
    for side, found in by_side.items():
        if len(found) > 1:
            found = [(1, [sum(c * reduce(matmul, factors[::-1]) for c, factors in found)])]
        products += [Term(c, [Run(side, factors)]) for c, factors in found]
    return products


def _factored(ring: Ring, words: Mapping[Word, float]) -> Term:
    """Words with their common beginning and end taken out."""
    if len(words) == 1:
        ((word, coefficient),) = words.items()
        return Term(coefficient, _fused(ring, _runs(ring, word)))
    first = _common([word[:-1] for word in words])
    last = _common([word[len(first) :][::-1] for word in words])
    inner = _planned(ring, {w[len(first) : len(w) - len(last)]: c for w, c in words.items()})
    middle = inner[0] if len(inner) == 1 else Term(1, [inner])
    steps = [*_runs(ring, first), *middle.steps, *_runs(ring, last[::-1])]
    return Term(middle.coefficient, _fused(ring, steps))


def _common(words: Sequence[Word]) -> Word:
    """The beginning that some words share."""
    alike = takewhile(lambda gates: gates[0] == gates[1], zip(min(words), max(words), strict=False))
    return tuple(gate for gate, _ in alike)


def _runs(ring: Ring, word: Word) -> list[Factor]:
    return [Run(ring.side(gate), [ring.matrix(gate)]) for gate in word]


def _fused(ring: Ring, steps: Sequence[Factor]) -> list[Factor]:
    """Neighbours on one side become one run, multiplied out where that saves work."""
    fused: list[Factor] = []
    for step in steps:
        run = fused[-1] if fused else None
        if not (isinstance(step, Run) and isinstance(run, Run)):
            fused.append(step)
            continue
        if run.side is not step.side or not ring.can_combine(run.side):
            fused.append(step)
            continue
        for matrix in step.factors:
            apart = ring.work(run.side, matrix) + ring.work(run.side, run.factors[-1])
            if ring.work(run.side, both := matrix @ run.factors[-1]) <= apart:
                run.factors[-1] = both
            else:
                run.factors.append(matrix)
    return fused


def _stage(ring: Ring, step: Factor) -> Action:
    if isinstance(step, Run):
        return ring.stage(*step)
    products = [(c, [_stage(ring, inner) for inner in steps]) for c, steps in step]

    def apply(x: Vectors) -> Vectors:
        total = None
        for coefficient, stages in products:
            y = x
            for stage in stages:
                y = stage(y)
            y = y if coefficient == 1 and stages else coefficient * y
            total = y if total is None else np.add(total, y, out=total)
        return 0 * x if total is None else total

    return apply
