"""The picture of an operator: its matrix between the tableaux of its sector, as a Hinton diagram.

Each element is a square whose area is its size. It is solid if the element is positive, and open
if it is negative. The result is a scene (plain geometry; see kit/scene.py).
"""

from collections.abc import Sequence
from math import sqrt
from typing import TYPE_CHECKING

from ...limits import pictures
from ...wording.numerals import counted
from ..kit import layout
from ..kit.scene import Item, Rect, Scene

if TYPE_CHECKING:
    from ...core.operator import Operator

_SIDE = 340  # pixels
_DIGITS = 6  # of an element, relative to the largest; so rounding noise is not drawn


def scene(operator: "Operator") -> Scene:
    """The matrix. A complex one has its real and imaginary parts side by side."""
    size = operator.shape[0]
    pictures.matrix(size).require()
    matrix = operator.toarray()
    largest = float(max(abs(matrix.real).max(), abs(matrix.imag).max()))
    real, imaginary = (
        (part / (largest or 1)).round(_DIGITS).tolist() for part in (matrix.real, matrix.imag)
    )
    squares = _squares(real)
    if any(map(any, imaginary)):
        parts = {"real part": squares, "imaginary part": _squares(imaginary)}
        titled = [layout.column([layout.label(name, 13), part], 4) for name, part in parts.items()]
        squares = layout.row(titled, 24)
    key = (
        f"A row and a column for each of {counted(size, 'tableau', 'tableaux')}. Solid squares are "
        f"positive, and open ones negative. Area is size; the largest is {largest:.4g}."
    )
    return layout.column([squares, layout.note(key, max(_SIDE, squares.width))], 8, layout.START)


def _squares(rows: Sequence[Sequence[float]]) -> Scene:
    """The diagram of a real matrix whose elements lie between −1 and 1."""
    cell = min(36, _SIDE / len(rows))
    side = cell * len(rows)
    items: list[Item] = [Rect(0, 0, side, side, "panel", "line")]
    for i, row in enumerate(rows):
        for j, element in enumerate(row):
            width = 0.86 * cell * sqrt(abs(element))
            x, y = (j + 0.5) * cell - width / 2, (i + 0.5) * cell - width / 2
            if element > 0:
                items.append(Rect(x, y, width, width, "accent"))
            elif element < 0:
                items.append(Rect(x, y, width, width, None, "spinon", min(1.5, cell / 8)))
    return Scene(items, side, side)
