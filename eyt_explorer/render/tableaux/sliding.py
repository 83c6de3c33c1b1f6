"""The links of rectangular sites: each pair of neighbours, slid together."""

from itertools import pairwise

from ...core.tableau import Tableau, labels_of, path_of
from ...limits import pictures
from ...maths import rule
from ...wording.names import letter_text
from ...wording.numerals import counted
from ..kit import layout
from ..kit.scene import Lines, Scene
from . import boxes, working

_SIZE = 27
_MOST = 12  # pairs


def parts(t: Tableau) -> list[Scene]:
    """A picture for each k: the sites k and k + 1 where they lie, and what they slide into."""
    links, height, labels = t.links, t._site.height, labels_of(t)
    pictures.filling(min(t.N, _MOST) * t.sigma * (t.N + 2)).require()
    found = []
    for k, pair in zip(range(1, _MOST + 1), pairwise(path_of(t)), strict=False):
        cells = {
            (i, j): labels[i - 1][j - 1]
            for i, row in enumerate(t.rows, 1)
            for j, label in enumerate(row, 1)
            if label <= k + 1
        }
        first = min(j for i, j in cells if t.rows[i - 1][j - 1] >= k)
        earlier = {(i, j - first + 1) for i, j in cells if t.rows[i - 1][j - 1] < k}
        cells = {(i, j - first + 1): label for (i, j), label in cells.items() if j >= first}
        shown = {cell: "" if cell in earlier else label for cell, label in cells.items()}
        size = max(j for _, j in cells) * _SIZE, max(i for i, _ in cells) * _SIZE
        before = Scene(boxes.labelled(shown, _SIZE, dict.fromkeys(earlier, "faded")), *size)
        rows = [
            [
                f"{k + (box - 1) // height}{letter_text((box - 1) % height) * (height > 1)}"
                for box in row
            ]
            for row in rule.slid(*pair)
        ]
        below = {
            (i, j): "linked"
            for i, row in enumerate(rows, 1)
            for j in range(1, len(row) + 1)
            if i > height
        }
        after = boxes.filling(rows, _SIZE, below)
        cut = Lines([[(-4, height * _SIZE), (after.width + 4, height * _SIZE)]], "green", 2.4)
        arrow = Scene([layout.arrow(20).at(0, _SIZE - 5)], 20, _SIZE)
        both = layout.row(
            [before, arrow, after._replace(items=[*after.items, cut])], 9, layout.START
        )
        title = layout.heading(f"{counted(links[k - 1], 'link')} at k = {k}", 13, "green")
        found.append(layout.padded(layout.column([title, both], 4, layout.START), 5))
    rest = layout.label(f"… and {counted(len(links) - _MOST, 'more pair')}", 13, "muted")
    return found + [rest] * (len(links) > _MOST)


def scene(t: Tableau) -> Scene:
    """The pairs, over their sum."""
    total = layout.note(working.sentences(working.by_links(t)), 560, 13, "ink")
    return layout.column([layout.flow(parts(t), 560, 14), total], 10, layout.START)
