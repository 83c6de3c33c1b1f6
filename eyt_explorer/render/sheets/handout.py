"""Lay out a document of paragraphs and pictures, either as A4 pages or as LaTeX to edit.

The document is a list of sections, and a section is never split across pages. Each page is a scene
(plain geometry; see kit/scene.py), which matplotlib turns into PDF, so no TeX is needed.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..kit import layout
from ..kit.backends.tikz import escape
from ..kit.picture import Picture, scene_of
from ..kit.scene import Lines, Scene

_PAGE, _MARGIN = (794, 1123), 60  # A4, in pixels
WIDTH = _PAGE[0] - 2 * _MARGIN

Part = str | Sequence[Picture]  # a paragraph, or pictures in a row


class Section(NamedTuple):
    """What stays together on a page."""

    title: str
    parts: Sequence[Part]


def pages(head: Section, blocks: Sequence[Section], label: str) -> list[Scene]:
    """As many blocks on each page as fit, and the label at the foot of each."""
    rule = Scene([Lines([[(0, 0), (WIDTH, 0)]], "line")], WIDTH, 0)
    filled = [[_scene(head, 20)]]
    for block in blocks:
        scene = layout.column([rule, _scene(block, 14)], 10, layout.START)
        if sum(s.height + 18 for s in filled[-1]) + scene.height > _PAGE[1] - 2 * _MARGIN:
            filled.append([])
        filled[-1].append(scene)
    found = []
    for number, scenes in enumerate(filled, 1):
        foot = layout.heading(f"{label} Page {number} of {len(filled)}", 11, "muted", bold=False)
        body = layout.column(scenes, 18, layout.START).at(_MARGIN, _MARGIN)
        found.append(Scene([body, foot.at(_MARGIN, _PAGE[1] - 48)], *_PAGE))
    return found


def _scene(block: Section, size: float) -> Scene:
    parts = (
        layout.note(part, WIDTH, 12.5, "ink")
        if isinstance(part, str)
        else layout.wrap(list(map(scene_of, part)), WIDTH, 28, 12)
        for part in block.parts
    )
    return layout.column([layout.heading(block.title, size), *parts], 8, layout.START)


def latex(head: Section, blocks: Sequence[Section], label: str, side: float) -> str:
    """A whole document for the packages ytableau and tikz, with boxes of `side` millimetres."""
    body = "".join(
        "\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{1ex}\\raggedright\n"
        f"\\subsection*{{{escape(block.title)}}}\n{_source(block)}\\end{{minipage}}\\bigskip\n\n"
        for block in blocks
    )
    return (
        "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n"
        "\\usepackage{ytableau,tikz}\n\\setlength{\\parindent}{0pt}\n"
        "\\makeatletter\n"
        f"\\renewcommand{{\\@oddfoot}}{{\\small {escape(label)} Page \\thepage\\hfil}}\n"
        "\\makeatother\n"
        f"\\ytableausetup{{boxsize={side:.1f}mm, aligntableaux=bottom}}\n\\begin{{document}}\n"
        f"\\section*{{{escape(head.title)}}}\n{_source(head)}\\bigskip\n\n{body}\\end{{document}}\n"
    )


def _source(block: Section) -> str:
    """The LaTeX of a section's parts, with a paragraph for each."""
    source = ""
    for part in block.parts:
        if isinstance(part, str):
            paragraph = escape(part)
        else:
            paragraph = "\\qquad ".join(picture.latex() for picture in part)
        source += paragraph.rstrip() + "\n\n"
    return source
