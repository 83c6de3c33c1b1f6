"""An operator as flat lists of numbers, tuples and users' matrices, which is how it is pickled.

There is a list for each bracket, and the last is the operator itself. It has an entry
`(word, coefficient, error)` for each term. In a word, a gate is the tuple `(k, kind)`, a bracket is
the index of its list, and a matrix is the user's own object. Stored files hold this format, so it
must stay readable.
"""

from typing import Any

from .ring import Ring
from .sums import Factors, Matrix, WordSum
from .words import Gate

Listing = list[list[tuple[Factors, complex, float]]]


def listed(operator: WordSum) -> Listing:
    """The lists of an operator. They name no class of this package, and are not nested."""
    index = {bracket: k for k, bracket in enumerate(operator.brackets())}

    def stored(factor: Any) -> Any:
        if isinstance(factor, Gate):
            return tuple(factor)
        return factor.value if isinstance(factor, Matrix) else index[factor]

    return [
        [(tuple(map(stored, word)), c, x.errors.get(word, 0)) for word, c in x.terms.items()]
        for x in index
    ]


def from_listing(ring: Ring, listing: Listing) -> WordSum:
    """The operator that has these lists."""
    brackets: list[WordSum] = []
    matrices: dict[int, Matrix] = {}  # a matrix that occurs twice stays one factor

    def factor(stored: Any) -> Any:
        if isinstance(stored, tuple):
            return Gate(*stored)
        if isinstance(stored, int):
            return brackets[stored]
        return matrices.setdefault(id(stored), Matrix(stored))

    for entries in listing:
        terms: dict[Factors, complex] = {}
        errors: dict[Factors, float] = {}
        for stored, coefficient, error in entries:
            word = tuple(map(factor, stored))
            terms[word] = terms.get(word, 0) + coefficient
            errors[word] = errors.get(word, 0) + error
        brackets.append(WordSum(ring, terms, errors))
    return brackets[-1]
