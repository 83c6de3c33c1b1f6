"""Applying nested sums and products of operators, with each shared part computed once.

A recursion such as Chebyshev's, T_(k+1) = 2 H T_k − T_(k−1), uses each T_k twice. Followed naively,
it takes exponential time. So the nest is first written out as a *straight-line program*: a list of
steps, each of which makes one vector from earlier ones. A part that meets the same vector again
reuses its result.

That helps only if the shared part acts first. If it acts last, as in T_k H, the program is written
for the products in reverse order, and is then turned round. For a three-term recursion this gives
Clenshaw's algorithm.

A nest is made of *brackets*, which are sums of products, and of *leaves*, which the caller applies.
Nothing here recurses, so a nest may have any depth.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from .ring import Vectors

Product = tuple[complex, Sequence[Hashable]]  # a coefficient, and factors in the order they act
Nest = Mapping[Hashable, Sequence[Product]]  # each bracket's products; other factors are leaves
MOST_STEPS = 4**9


class Step(NamedTuple):
    """A linear combination of earlier vectors, to which a leaf is applied unless it is None.

    Vector 0 is the program's input, and vector k is the result of its k-th step.
    """

    leaf: Any
    sources: list[tuple[complex, int]]


class Program:
    """Some steps, of which the last gives the result."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps
        self._last_use = {j: k for k, step in enumerate(steps, 1) for _, j in step.sources}

    def run(self, x: Vectors, apply: Callable[[Any, Vectors], Vectors]) -> Vectors:
        """The result for x, where `apply(leaf, y)` acts with one leaf. Spent vectors are freed."""
        vectors = {0: x}
        for k, (leaf, sources) in enumerate(self.steps, 1):
            parts = (vectors[j] if c == 1 else c * vectors[j] for c, j in sources)
            y = sum(parts, next(parts))
            vectors[k] = y if leaf is None else apply(leaf, y)
            for _, j in sources:
                if self._last_use[j] == k:
                    vectors.pop(j, None)
        return vectors[len(self.steps)]


def compiled(nest: Nest, root: Hashable) -> Program | None:
    """A short program for one bracket, or None if it would have more than `MOST_STEPS`."""
    mirrored = {bracket: [(c, factors[::-1]) for c, factors in nest[bracket]] for bracket in nest}
    most = 16
    while most <= MOST_STEPS:
        if steps := _written_out(nest, root, most):
            return Program(steps)
        if steps := _written_out(mirrored, root, most):
            return Program(_turned_round(steps))
        most *= 4
    return None


def _written_out(nest: Nest, root: Hashable, most: int) -> list[Step] | None:
    """The steps that apply a bracket, or None if there are too many."""
    steps: list[Step] = []
    results: dict[tuple[Hashable, int], int] = {}  # what each factor has made of each vector

    def write(factor: Hashable, source: int) -> Iterator[tuple[Hashable, int]]:
        """Add a factor's step, after yielding each inner factor and vector that it waits for."""
        if factor in nest:
            parts = []
            for coefficient, factors in nest[factor]:
                vector = source
                for inner in factors:
                    if (inner, vector) not in results:
                        yield inner, vector
                    vector = results[inner, vector]
                parts.append((coefficient, vector))
            steps.append(Step(None, parts))
        else:
            steps.append(Step(factor, [(1, source)]))
        results[factor, source] = len(steps)

    waiting = [write(root, 0)]
    while waiting:
        needed = next(waiting[-1], None)
        if needed is None:
            waiting.pop()
        else:
            waiting.append(write(*needed))
        if len(steps) > most:
            return None
    return steps


def _turned_round(steps: Sequence[Step]) -> list[Step]:
    """The program in which all data flow the other way, so that every product is reversed."""
    last = len(steps)
    turned = [Step(step.leaf, []) for step in reversed(steps)] + [Step(None, [])]
    turned[0].sources.append((1, 0))
    for k, step in enumerate(steps, 1):
        for coefficient, j in step.sources:
            turned[last - j].sources.append((coefficient, last - k + 1))
    return turned
