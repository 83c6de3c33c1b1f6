"""The costs of the entanglement of a state whose amplitudes are known."""

from collections.abc import Iterable

from ..wording.numerals import brief
from .budget import Cost
from .rates import CALL, ENTRY, FLOP, WORD


def singular_values(tables: Iterable[tuple[int, int]]) -> Cost:
    """Counts the reduction of some tables, given by their rows and columns, to bidiagonal form.

    They are taken in turn. Each may be complex, and LAPACK works on a copy.
    """
    steps = largest = 0
    for rows, columns in tables:
        steps += 4 * rows * columns * min(rows, columns) * FLOP + 10 * CALL
        largest = max(largest, rows * columns)
    work = f"The Schmidt decomposition, with tables of up to {brief(largest)} amplitudes,"
    return Cost(steps, 4 * largest * WORD, work, "Cut off fewer sites.")


def spectrum(eigenvalues: int) -> Cost:
    """Counts the copying and the sorting of so many eigenvalues."""
    work = f"An entanglement spectrum, with {brief(eigenvalues)} eigenvalues,"
    steps = 20 * eigenvalues * ENTRY
    return Cost(steps, 4 * eigenvalues * WORD, work, "entropy(k) needs no list of them.")
