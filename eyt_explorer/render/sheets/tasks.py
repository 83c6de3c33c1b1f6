"""The title, question and answer of each kind of task on a worksheet.

`rule` is how m is worked out: "dots", from the spinon numbers aᵢ, or "links".
"""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from ...core.chain import Chain
from ...core.extended import ExtendedTableau
from ...core.sector import Sector
from ...maths.haldane_shastry import dispersion
from ...maths.placement import link_places
from ...teaching.exercises import Exercise
from ...wording.names import shape_text, site_text
from ...wording.numerals import counted, signed
from ..kit import layout
from ..kit.picture import Picture
from ..sectors import graphs
from ..tableaux import boxes, working
from .handout import WIDTH, Part
from .pictures import blank, extension, grid, room, tableau

ORDER = "Place equal labels from the highest row down, each beneath the highest free partner."


class Task(NamedTuple):
    """What the sheet and the key show of one exercise."""

    title: str
    question: list[Part]
    answer: list[Part]


def worded(exercise: Exercise, rule: str) -> Task:
    """An exercise in words and pictures."""
    kind, subject, wrong = exercise
    if isinstance(subject, Chain):
        return _spinons(subject.N)
    if isinstance(subject, Sector):
        return _tally(subject) if kind == "tally" else _graph(subject)
    if wrong:
        return _mistake(subject, wrong, rule)
    if kind == "inverse":
        return _inverse(subject)
    return _energy(subject) if kind == "energy" else _extend(subject, rule)


def chain_text(c: Chain) -> str:
    """A chain in words and in numbers."""
    sites = f"{counted(c.N, 'site')} of {site_text(c.n, c._site)}"
    return f"{sites}: n = {c.n}, σ = {c.sigma}, N = {c.N}"


def solution(e: ExtendedTableau, rule: str) -> list[Part]:
    """The extension of a tableau, and the way from it to m."""
    parts: list[Part] = [[tableau(e.tableau), extension(e, links=rule == "links")]]
    if e.ambiguous_labels:
        parts.append(ORDER)
    if rule == "links":
        return [*parts, working.sentences(working.by_links(e.tableau))]
    if e.dots:
        parts.append([Picture(working.table(e, WIDTH), "the columns")])
    return [*parts, working.sentences(working.by_dots(e))]


def _listed(numbers: Iterable[Fraction]) -> str:
    return ", ".join(map(signed, numbers)) or "none"


def _grid_for(e: ExtendedTableau) -> Picture:
    """A grid with spare columns, so that its size gives nothing away."""
    return grid(e.n, min(e.sigma * e.N, len(e.columns) + 3))


def _blanks(rule: str) -> list[Part]:
    if rule == "links":
        return [[blank("links at k =", 200), blank("their sum ="), blank("m =")]]
    return [[blank("aᵢ =", 560)], [blank("Σ (aᵢ − ½) ="), blank("b₀ ="), blank("m =")]]


def _extend(e: ExtendedTableau, rule: str) -> Task:
    step = "number the dots" if rule == "dots" else "mark the links"
    question: list[Part] = [[tableau(e.tableau), _grid_for(e)], *_blanks(rule)]
    return Task(f"Extend, {step}, and find m", question, solution(e, rule))


def _mistake(e: ExtendedTableau, wrong: ExtendedTableau, rule: str) -> Task:
    k = min(Counter(link_places(e.columns)) - Counter(link_places(wrong.columns)))
    question: list[Part] = [
        f"This extension gives m = {wrong.m}. Mend it.",
        [tableau(e.tableau), extension(wrong, links=False)],
        [_grid_for(e)],
        *_blanks(rule),
    ]
    why = f"A link at k = {k} is missing: one more {k + 1} can stand beneath a {k}."
    return Task("Find the mistake", question, [why, *solution(e, rule)])


def _inverse(e: ExtendedTableau) -> Task:
    dots = f"dots with the numbers aᵢ = {_listed(e.spinon_numbers)}" if e.dots else "no dots"
    question: list[Part] = [
        f"Find a tableau of the shape {shape_text(e.tableau.shape)} whose extension has {dots}. "
        "Draw the extension first, and then slide its boxes to the left.",
        [_grid_for(e)],
        [room(28 * len(e.tableau.shape))],
    ]
    answer: list[Part] = [
        [extension(e, links=False), tableau(e.tableau)],
        "If another tableau of this shape has the same numbers, it is right too.",
    ]
    return Task("Go back from the dots to a tableau", question, answer)


def _energy(e: ExtendedTableau) -> Task:
    """The Haldane–Shastry energy, exactly, in units of u = π²/N²."""
    n, N = e.n, e.N
    momenta = [dispersion.momentum(a, n, N) for a in e.spinon_numbers]
    energies = [N**2 * dispersion.epsilon(p, n, N) for p in momenta]
    rest = N**2 * dispersion.epsilon(Fraction(0), n, N)
    ground = N**2 * dispersion.energy([], n, N)
    total = N**2 * dispersion.energy(momenta, n, N)
    question: list[Part] = [
        "In the Haldane–Shastry chain each dot is a spinon, with the momentum pᵢ = 2π(aᵢ − ½)/(nN) "
        f"and the energy εᵢ = npᵢ(2π/n − pᵢ)/4 + ({rest})u, where u = π²/N². The tableau's energy "
        f"is E = E₀ + Σ εᵢ, and this chain has E₀/u = {signed(ground)}. Find each pᵢ, and E.",
        [tableau(e.tableau), _grid_for(e)],
        [blank("aᵢ =", 560)],
        [blank("pᵢ/π =", 540)],
        [blank("εᵢ/u =", 340), blank("E/u =")],
    ]
    answer: list[Part] = [
        [tableau(e.tableau), extension(e, links=False)],
        f"aᵢ = {_listed(e.spinon_numbers)}.",
        f"pᵢ/π = {_listed(momenta)}.",
        f"εᵢ/u = {_listed(energies)}.",
        f"Add them to E₀/u = {signed(ground)}: E/u = {signed(total)}.",
    ]
    return Task("Find the spinons' momenta, and the energy", question, answer)


def _spinons(N: int) -> Task:
    pairs = N // 2
    triplets, singlets = pairs * (pairs + 1) // 2, pairs * (pairs - 1) // 2
    question: list[Part] = [
        f"Take a ring of {N} spins ½. Each dot is a spinon. Which numbers a₁ < a₂ can the dots of "
        "a tableau with exactly two dots have? Count those tableaux. Each of total spin S stands "
        "for 2S + 1 states. How many states have two spinons?",
        [room(110)],
        [blank("with S = 0:", 80), blank("with S = 1:", 80), blank("states:", 80)],
    ]
    answer: list[Part] = [
        "Two boxes stand alone, and their labels are a₁ and a₂. Every other column holds two "
        f"consecutive labels, so a₁ is odd and a₂ is even. That leaves {triplets} choices.",
        f"With both lone boxes in the top row, S = 1: {counted(triplets, 'tableau', 'tableaux')}. "
        "With the second in the bottom row, S = 0. But if a₂ = a₁ + 1 it would slide beneath the "
        f"first, so {pairs} choices drop out: {counted(singlets, 'tableau', 'tableaux')}.",
        f"So 3·{triplets} + {singlets} = {3 * triplets + singlets} states have two spinons.",
    ]
    return Task("Count the states with two spinons", question, answer)


def _tally(sector: Sector) -> Task:
    c, shape = sector.chain, shape_text(sector.shape)
    question: list[Part] = [
        f"Take {chain_text(c)}. Write down every tableau of the shape {shape}, and find its m.",
        [room(150)],
        "Count the tableaux at each m.",
        [blank(f"m = {m}:", 36) for m in range(c.N)],
    ]
    size = min(24, WIDTH / sector.shape[0])
    tableaux = []
    for t in sector.tableaux():
        scene = layout.column([boxes.filling(t.rows, size), layout.label(f"m = {t.m}", 12.5)], 2)
        tableaux.append(Picture(scene, ""))
    tally = f"The tally of {shape}, from m = 0 to {c.N - 1}, is {sector.tally()}."
    return Task("List a sector, and make its tally", question, [tableaux, tally])


def _graph(sector: Sector) -> Task:
    c, shape = sector.chain, shape_text(sector.shape)
    removed = "one box" if c.sigma == 1 else f"{c.sigma} boxes, no two from one column,"
    question: list[Part] = [
        f"Take {chain_text(c)}. Draw the shape {shape}. Beneath it draw each shape that is left "
        f"when you take {removed} away, with an arrow to it. Go on down to one site, whose shape "
        f"is ({c.sigma}). Each path that ends there is a tableau. Write beside each shape how many "
        "paths lead down from it.",
        [room(45 * c.N)],
        [blank("tableaux:")],
    ]
    answer: list[Part] = [
        [Picture(graphs.graph(sector.graph(), counts=True), "the branching graph")],
        "An arrow's label gives the rows that lose a box. "
        f"The shape {shape} has {sector.multiplicity} tableaux.",
    ]
    return Task("Draw a branching graph", question, answer)
