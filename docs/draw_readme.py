"""Draw the README's extended tableau: python docs/draw_readme.py"""

from fractions import Fraction
from pathlib import Path

import eyt_explorer as eyt
from eyt_explorer.render.kit import layout
from eyt_explorer.render.kit.picture import Picture
from eyt_explorer.render.tableaux import boxes
from eyt_explorer.wording.numerals import signed

FILE = Path(__file__).with_name("extended.svg")


def picture() -> Picture:
    e = eyt.Tableau("123/4").extend(n=2)
    total = sum(a - Fraction(1, 2) for a in e.spinon_numbers)
    terms = " + ".join(f"({a} − ½)" for a in e.spinon_numbers)
    working = [
        layout.heading(f"the dots give {terms} = {total}", 15, bold=False),
        layout.heading(f"the chain's offset is {signed(e.b0)}", 15, bold=False),
        layout.heading(f"m = ({signed(e.b0)} + {total})/{e.n} mod {e.N} = {e.m}", 17, "accent"),
    ]
    tableaux = boxes.beside(boxes.tableau(e.tableau, 44), boxes.extended(e, 44), fits=True)
    scene = layout.row([tableaux, layout.column(working, 4, layout.START)], 32)
    return Picture(scene, f"{e.tableau}, its spinon numbers and its momentum")


if __name__ == "__main__":
    FILE.write_text(picture().svg(), encoding="utf-8")
