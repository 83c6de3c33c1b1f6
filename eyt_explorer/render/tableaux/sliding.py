"""The picture of `draw(t, links=True)`: a tableau's links, found by jeu de taquin.

It serves any site that is a rectangle. Take the boxes of the sites k and k + 1 alone, and slide
them up and to the left until they form a tableau. Each box that ends lower than the height of one
site is a link at k. The momentum m is minus the sum of the links' k, modulo N.

maths/rule.py does the sliding. This file draws it, as scenes (plain geometry; see kit/scene.py).
"""

from collections.abc import Sequence
from itertools import islice, pairwise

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
    links = t.links
    pictures.filling(min(t.N, _MOST) * t.sigma * (t.N + 2)).require()
    labels = labels_of(t)
    arrow = Scene([layout.arrow(20).at(0, _SIZE - 5)], 20, _SIZE)
    found = []
    for k, pair in enumerate(islice(pairwise(path_of(t)), _MOST), 1):
        before = _before_sliding(t, labels, k)
        after = _after_sliding(rule.slid(*pair), k, t._site.height)
        both = layout.row([before, arrow, after], 9, layout.START)
        title = layout.heading(f"{counted(links[k - 1], 'link')} at k = {k}", 13, "green")
        found.append(layout.padded(layout.column([title, both], 4, layout.START), 5))
    if len(links) > _MOST:
        found.append(layout.label(f"… and {counted(len(links) - _MOST, 'more pair')}", 13, "muted"))
    return found


def _before_sliding(t: Tableau, labels: Sequence[Sequence[object]], k: int) -> Scene:
    """The boxes of the sites k and k + 1 where they lie in T. Earlier sites' boxes are blank."""
    sites = {
        (i, j): site
        for i, row in enumerate(t.rows, 1)
        for j, site in enumerate(row, 1)
        if site <= k + 1
    }
    first_column = min(j for i, j in sites if sites[i, j] >= k)
    shown: dict[boxes.Cell, object] = {}
    styles: dict[boxes.Cell, str] = {}
    for i, j in sites:
        if j < first_column:
            continue
        cell = (i, j - first_column + 1)
        if sites[i, j] < k:
            shown[cell] = ""
            styles[cell] = "faded"
        else:
            shown[cell] = labels[i - 1][j - 1]
    width = max(j for _, j in shown) * _SIZE
    height = max(i for i, _ in shown) * _SIZE
    return Scene(boxes.labelled(shown, _SIZE, styles), width, height)


def _after_sliding(slid: Sequence[Sequence[int]], k: int, height: int) -> Scene:
    """The two sites after sliding, with the links in green beneath a line at a site's `height`.

    `slid` numbers the rows of site k from 1 to `height`, and those of site k + 1 after them.
    """

    def label(number: int) -> str:
        offset, row = divmod(number - 1, height)
        letter = letter_text(row) if height > 1 else ""
        return f"{k + offset}{letter}"

    rows = [[label(number) for number in row] for row in slid]
    styles = {
        (i, j): "linked"
        for i, row in enumerate(rows, 1)
        for j in range(1, len(row) + 1)
        if i > height
    }
    after = boxes.filling(rows, _SIZE, styles)
    cut = Lines([[(-4, height * _SIZE), (after.width + 4, height * _SIZE)]], "green", 2.4)
    return after._replace(items=[*after.items, cut])


def scene(t: Tableau) -> Scene:
    """The pairs, over their sum."""
    total = layout.note(working.sentences(working.by_links(t)), 560, 13, "ink")
    return layout.column([layout.flow(parts(t), 560, 14), total], 10, layout.START)
