"""Lay out a document of paragraphs and pictures, either as A4 pages or as LaTeX to edit.

The document is a list of sections, and only a very tall one is split across pages. Each page is a
scene (plain geometry; see kit/scene.py), which matplotlib turns into PDF, so no TeX is needed.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..kit import layout
from ..kit.backends.tikz import escape
from ..kit.picture import Picture, scene_of
from ..kit.scene import Lines, Scene, text_width

_PAGE, _MARGIN = (794, 1123), 60  # A4, in pixels
WIDTH = _PAGE[0] - 2 * _MARGIN
_TALL = 800  # pixels of a section that may be split between its parts

Part = str | Sequence[Picture]  # a paragraph, or pictures in a row


class Section(NamedTuple):
    """What stays together on a page."""

    title: str
    parts: Sequence[Part]


class Handout(NamedTuple):
    """Sections that begin on a new page, and the label at the foot of each of their pages."""

    head: Section
    sections: Sequence[Section]
    label: str


def pages(handout: Handout) -> list[Scene]:
    """As many sections on each page as fit."""
    filled = [[_scene(handout.head, 20)]]
    for piece in _pieces(handout):
        scene = _scene(piece, 14)
        if piece.title:
            rule = Scene([Lines([[(0, 0), (WIDTH, 0)]], "line")], WIDTH, 0)
            scene = layout.column([rule, scene], 10, layout.START)
        if sum(s.height + 18 for s in filled[-1]) + scene.height > _PAGE[1] - 2 * _MARGIN:
            filled.append([])
        filled[-1].append(scene)
    found = []
    for number, scenes in enumerate(filled, 1):
        text = f"{_short(handout.label)} Page {number} of {len(filled)}"
        foot = layout.heading(text, 11, "muted", bold=False)
        body = layout.column(scenes, 18, layout.START).at(_MARGIN, _MARGIN)
        found.append(Scene([body, foot.at(_MARGIN, _PAGE[1] - 48)], *_PAGE))
    return found


def _pieces(handout: Handout) -> list[Section]:
    """The sections. A tall one is cut into its parts, but its title stays with a picture."""
    pieces = []
    for section in handout.sections:
        if _scene(section, 14).height <= _TALL:
            pieces.append(section)
        else:
            kept = 2 if isinstance(section.parts[0], str) else 1
            pieces.append(Section(section.title, section.parts[:kept]))
            pieces += [Section("", [part]) for part in section.parts[kept:]]
    return pieces


def _short(label: str) -> str:
    """As much of a label as fits beside the page's number."""
    while text_width(label, 11) > 0.7 * WIDTH:
        label = label[:-2] + "…"
    return label


def _scene(block: Section, size: float) -> Scene:
    scenes = [layout.heading(block.title, size)] if block.title else []
    for part in block.parts:
        if isinstance(part, str):
            scenes.append(layout.note(part, WIDTH, 12.5, "ink"))
        else:
            scenes.append(layout.wrap(list(map(scene_of, part)), WIDTH, 28, 12))
    return layout.column(scenes, 8, layout.START)


def latex(handouts: Sequence[Handout], side: float) -> str:
    """A whole document for the packages ytableau and tikz, with boxes of `side` millimetres."""
    return (
        "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n"
        "\\usepackage{ytableau,tikz}\n\\setlength{\\parindent}{0pt}\n"
        "\\newcommand{\\sheetlabel}{}\n\\makeatletter\n"
        "\\renewcommand{\\@oddfoot}{\\small\\sheetlabel{} Page \\thepage\\hfil}\n"
        "\\makeatother\n"
        f"\\ytableausetup{{boxsize={side:.1f}mm, aligntableaux=bottom}}\n\\begin{{document}}\n"
        f"\\raggedright\n{''.join(map(_body, handouts))}\\end{{document}}\n"
    )


def _body(handout: Handout) -> str:
    body = (
        f"\\renewcommand{{\\sheetlabel}}{{{escape(_short(handout.label))}}}\n"
        f"\\setcounter{{page}}{{1}}\n\\section*{{{escape(handout.head.title)}}}\n"
        f"{_source(handout.head)}\\bigskip\n\n"
    )
    for piece in _pieces(handout):
        body += "\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{1ex}\\raggedright\n"
        if piece.title:
            body += f"\\subsection*{{{escape(piece.title)}}}\n"
        body += f"{_source(piece)}\\end{{minipage}}\\bigskip\n\n"
    return body + "\\clearpage\n"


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
