"""Applying an operator to vectors without building its matrix, by gate fusion and Horner's rule.

A *gate* is an operator on two neighbouring sites, a *word* is a product of gates, and an operator
is a sum of words (see `words.py`). `ring.py` *cuts* the chain in half, so that a gate on either
side of the cut is a small matrix. Each pass over a vector is costly, and two things save passes:

- Gates on one side of the cut are multiplied and added up beforehand.
- Words that begin and end alike share those ends, as in Horner's rule. For example,
  ABA + ACA = A(B + C)A applies A twice instead of four times. So one site can be carried past all
  the others in one trip, and interact with each on the way.

A gate's *side* is `Side.LOWER` or `Side.UPPER` if both its sites lie in one half. It is `Side.CUT`
if the gate joins the two halves, and its matrix is then as large as the sector.

`_planned` turns the words into a tree of sums and products, and `_stage` makes that tree callable:

- A *factor* is one matrix, and a `Run` is a product of factors that have the same side.
- A `Step` is a run or a bracketed sum, and a `Term` is a number times a product of steps.
- A *stage* is the function that applies one step to vectors. The step itself is only data.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import matmul
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from .ring import Action, Ring, Side, Vectors
from .words import Gate, Terms, Word


class Run(NamedTuple):
    """A product of matrices that have the same side. The first factor acts first."""

    side: Side
    factors: list[Any]


class Term(NamedTuple):
    """A number times a product of steps. Each step is a `Run`, or a sum of further terms."""

    coefficient: float
    steps: list["Step"]


Step: TypeAlias = Run | list[Term]


def action(ring: Ring, terms: Terms) -> Action:
    """The function that applies a sum of words to real or complex vectors."""
    real = _real_action(ring, {word: c.real for word, c in terms.items() if c.real})
    if not any(c.imag for c in terms.values()):
        return real
    imaginary = _real_action(ring, {word: c.imag for word, c in terms.items() if c.imag})
    return lambda x: real(x) + 1j * imaginary(x)


def _real_action(ring: Ring, terms: Mapping[Word, float]) -> Action:
    """The same for real coefficients. A complex vector is treated as two real ones."""
    total = _stage(ring, _planned(ring, terms))

    def apply(x: Vectors) -> Vectors:
        x = np.ascontiguousarray(x, complex if np.iscomplexobj(x) else float)
        real_columns = x.view(float).reshape(ring.size, -1)
        return total(real_columns).view(x.dtype).reshape(x.shape)

    return apply


def _planned(ring: Ring, terms: Mapping[Word, float]) -> list[Term]:
    """A sum of words as a sum of fewer terms, which needs fewer passes."""
    alike: dict[object, dict[Word, float]] = defaultdict(dict)  # groups of words with the same ends
    by_side = defaultdict(list)  # the terms that are a single run, and so can be added up
    for word, coefficient in terms.items():
        # In a large sector, a short word on the bond at the cut and its neighbours becomes one
        # sparse matrix. For any other word, `across` gives None.
        matrix = ring.across(word)
        if matrix is not None:
            by_side[Side.CUT].append((coefficient, [matrix]))
        elif len(word) > 2:
            # Gates sort by position, so min and max are the word's outermost gates on the chain.
            # Words within one half are grouped separately, since they can fuse into a single run.
            one_sided = ring.side(min(word)) is ring.side(max(word))
            alike[word[0], word[-1], one_sided][word] = coefficient
        else:
            alike[word][word] = coefficient

    products = []
    for words in alike.values():
        product = _factored(ring, words)
        match product.steps:
            case [Run(side, factors)] if ring.can_combine(side):
                by_side[side].append((product.coefficient, factors))
            case _:
                products.append(product)

    for side, runs in by_side.items():
        if len(runs) == 1:
            coefficient, factors = runs[0]
            products.append(Term(coefficient, [Run(side, factors)]))
        else:
            total = sum(c * reduce(matmul, factors[::-1]) for c, factors in runs)
            products.append(Term(1, [Run(side, [total])]))
    return products


def _factored(ring: Ring, words: Mapping[Word, float]) -> Term:
    """A sum of words as one term, with their common beginning and end factored out."""
    if len(words) == 1:
        (word,) = words
        return Term(words[word], _fused(ring, _runs(ring, word)))
    beginning = _common([word[:-1] for word in words])
    backwards = [word[len(beginning) :][::-1] for word in words]
    end = _common(backwards)[::-1]
    middles = {word[len(beginning) : len(word) - len(end)]: c for word, c in words.items()}
    inner = _planned(ring, middles)
    middle = inner[0] if len(inner) == 1 else Term(1, [inner])
    steps = [*_runs(ring, beginning), *middle.steps, *_runs(ring, end)]
    return Term(middle.coefficient, _fused(ring, steps))


def _common(words: Sequence[Word]) -> Word:
    """The beginning that some words share."""
    shared = []
    # Whatever the first and the last in sorted order share, all of them share.
    for gate, other in zip(min(words), max(words), strict=False):
        if gate != other:
            break
        shared.append(gate)
    return tuple(shared)


def _runs(ring: Ring, word: Word) -> list[Step]:
    """A run for each gate, in an order that brings the gates of one side together.

    Two gates commute unless they share a site. So a gate moves back to the last one of its own
    side, or to the front if there is none, unless a gate between is in its way.
    """
    ordered: list[Gate] = []
    for gate in word:
        place = len(ordered)
        for earlier in reversed(range(len(ordered))):
            if ring.side(ordered[earlier]) is ring.side(gate):
                place = earlier + 1
                break
            if abs(ordered[earlier].k - gate.k) <= 1:
                break
        else:
            place = 0
        ordered.insert(place, gate)
    return [Run(ring.side(gate), [ring.matrix(gate)]) for gate in ordered]


def _fused(ring: Ring, steps: Sequence[Step]) -> list[Step]:
    """Join neighbouring runs on one side, and multiply them out where that saves work."""
    fused: list[Step] = []
    for step in steps:
        run = fused[-1] if fused else None
        if not (isinstance(step, Run) and isinstance(run, Run)):
            fused.append(step)
            continue
        if run.side is not step.side or not ring.can_combine(run.side):
            fused.append(step)
            continue
        for matrix in step.factors:
            # Multiply two factors out only if their product costs no more to apply than they do
            # one after the other. A product of sparse matrices can be much denser than either.
            work_separately = ring.work(run.side, matrix) + ring.work(run.side, run.factors[-1])
            both = matrix @ run.factors[-1]
            if ring.work(run.side, both) <= work_separately:
                run.factors[-1] = both
            else:
                run.factors.append(matrix)
    return fused


def _stage(ring: Ring, step: Step) -> Action:
    """The function that applies one step to real vectors in columns."""
    if isinstance(step, Run):
        return ring.stage(step.side, step.factors)
    products = [(c, [_stage(ring, inner) for inner in steps]) for c, steps in step]

    def apply(x: Vectors) -> Vectors:
        total = None
        for coefficient, stages in products:
            y = x
            for stage in stages:
                y = stage(y)
            if coefficient != 1 or not stages:  # without stages, y is still the caller's array
                y = coefficient * y
            if total is None:
                total = y
            else:
                total += y
        return 0 * x if total is None else total

    return apply
