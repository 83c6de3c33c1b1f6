"""Converting a semistandard Young tableau between three forms.

A box's *label* is the number of its site. The tableau 112/23/3 can be written

- as its `Rows`: ((1, 1, 2), (2, 3), (3,));
- as the rows in which each label lies: [[1, 1], [1, 2], [2, 3]];
- as one horizontal `Strip` for each label, which counts that label's boxes in every row:
  [(2, 0, 0), (1, 1, 0), (0, 1, 1)].

A site whose own shape has several rows needs one strip for each of them. Those strips make up its
`Filling`. A *path* is a tableau given as one filling for each site.
"""

from collections.abc import Sequence

from .partitions import Vector

Rows = tuple[Vector, ...]
Strip = Vector
"""The boxes of one label: how many lie in each row, from the top."""
Filling = tuple[Strip, ...]
"""The boxes of one site: a strip for each of its rows, whose boxes have the letters a, b, …"""


def rows_by_label(rows: Rows) -> list[list[int]]:
    """The rows of the boxes 1, of the boxes 2, and so on. Rows count from 1.

    >>> rows_by_label(((1, 1, 2), (2, 3), (3,)))
    [[1, 1], [1, 2], [2, 3]]
    """
    found: list[list[int]] = [[] for _ in range(max([labels[-1] for labels in rows]))]
    for row, labels in enumerate(rows, 1):
        for label in labels:
            found[label - 1].append(row)
    return found


def up_to_label(rows: Rows, last: int) -> Rows:
    """The tableau of the labels 1 to `last` alone.

    >>> up_to_label(((1, 2, 4), (3,)), 2)
    ((1, 2),)
    """
    shortened = (tuple(label for label in row if label <= last) for row in rows)
    return tuple(row for row in shortened if row)


def strips_of(rows: Rows) -> list[Strip]:
    """The strip of each label, from 1 to N.

    >>> strips_of(((1, 1, 2), (2, 3), (3,)))
    [(2, 0, 0), (1, 1, 0), (0, 1, 1)]
    """
    row_numbers = range(1, len(rows) + 1)
    return [tuple(map(own_rows.count, row_numbers)) for own_rows in rows_by_label(rows)]


def filled(strips: Sequence[Strip]) -> Rows:
    """The rows in which the labels 1, 2, … take up these strips. Empty rows are kept."""
    rows: list[list[int]] = [[] for _ in strips[0]]
    for label, strip in enumerate(strips, 1):
        for row, boxes in zip(rows, strip, strict=True):
            if boxes:
                row += [label] * boxes
    return tuple(map(tuple, rows))


def spelled(path: Sequence[Filling]) -> Rows:
    """The rows of a path, in which the strips of all its sites are numbered 1, 2, … in turn.

    For sites of one row, those numbers are the labels.
    """
    return filled([strip for filling in path for strip in filling])


def strip_rows(strip: Strip) -> Vector:
    """The row of each box, counted from 1.

    >>> strip_rows((2, 0, 1))
    (1, 1, 3)
    """
    return tuple(row for row, boxes in enumerate(strip, 1) for _ in range(boxes))
