"""The costs of spelling out what a small value stands for: tableaux, dots, edges and digits."""

from collections.abc import Sequence

from ..maths.capped import capped_comb
from ..maths.sites import Site
from ..wording.numerals import brief
from .budget import Cost
from .rates import ENTRY, ITEM, NUMBER, OBJECT, STEP, WORD

_FEWER = "Loop over them, take a shorter slice, or use momenta() or tally()."
_SMALLER_N = "m does not depend on n, so take a smaller n."
_TABLEAU = 2 * OBJECT  # the tableau itself, and the tuple of its rows


def tableau(boxes: int) -> Cost:
    """Counts the boxes of one tableau of a sector."""
    work = f"A tableau of {brief(boxes)} boxes"
    return Cost(boxes * ITEM, boxes * OBJECT, work, "tally() and momenta() need no tableau.")


def site_letters(boxes: int, site: Site, rows: int) -> Cost:
    """Counts the rows of the fillings that are tried for each site of a tableau that is read."""
    strips = capped_comb(2 * site.boxes, site.boxes)  # for each row of the site
    tried = min(site.capped_dimension(rows), strips**site.height)
    steps = 5 * boxes * STEP + 3 * boxes * tried * rows * ITEM
    work = f"Finding the letters of {brief(boxes)} boxes"
    return Cost(steps, 3 * (boxes + tried) * OBJECT, work, "Take smaller sites.")


def walked(count: int, passed: int) -> Cost:
    """Counts the tableaux kept from a walk, and those `passed` on the way to each."""
    work = f"A list of {brief(count)} tableaux"
    return Cost(count * (1 + passed) * STEP, count * _TABLEAU, work, _FEWER)


def built(count: int, N: int, boxes: int, instead: str = _FEWER) -> Cost:
    """Counts tableaux that are each built from nothing: a step to find a site, one to label it."""
    work = f"A list of {brief(count)} tableaux"
    return Cost(2 * count * N * STEP, count * (_TABLEAU + boxes * NUMBER), work, instead)


def grid(cells: int) -> Cost:
    """Counts the cells of an extension, which are held in a list and then in a tuple.

    Its n rows may be far more than the tableau has.
    """
    return Cost(cells * STEP, 2 * cells * WORD, f"A grid of {brief(cells)} cells", _SMALLER_N)


def spinon_numbers(cells: int) -> Cost:
    """Counts the cells of an extension, with a fraction in each."""
    fractions = Cost(2 * cells * STEP, cells * OBJECT)
    empty = grid(cells)
    return empty.plus(fractions).about(empty.work, empty.instead)


def couplings(N: int) -> Cost:
    """Counts a coupling for each of the N/2 distances."""
    work = f"A list of {brief(N // 2)} couplings"
    return Cost(N * STEP, N // 2 * NUMBER, work, "Take a smaller N.")


def edges(count: int, sigma: int, rows: int) -> Cost:
    """Counts three tuples for each edge of a graph: two shapes, and the rows of its σ boxes."""
    tuples, entries = 3 * count, count * (2 * rows + sigma)
    return Cost(max(tuples * STEP, entries * ITEM), tuples * OBJECT + entries * WORD).about(
        f"A list of {brief(count)} edges of {brief(sigma)} boxes", "Use edge_count."
    )


def text(tallies: Sequence[Sequence[int]]) -> Cost:
    """Counts the entries of some tallies, and their decimal digits, which are copied four times."""
    N = len(tallies[0])
    counts = N * len(tallies)
    decimals = N * sum(max(tally).bit_length() for tally in tallies) // 3
    copied = 4 * decimals
    return Cost(counts * STEP + copied * ENTRY, 2 * counts * OBJECT + copied).about(
        f"Writing out {brief(counts)} counts", "In Python, tally[m] gives a single count."
    )


def spinon_table(motifs: int, N: int, dots: int) -> Cost:
    """Counts the N links of each motif of a spectrum, and a fraction for each of all their dots."""
    seconds = motifs * (10 * STEP + N * ITEM) + 3 * dots * STEP
    return Cost(seconds, 5 * motifs * OBJECT + dots * OBJECT).about(
        f"A table of {brief(dots)} spinon numbers", "Take spectrum(max_spinons=…), or a smaller n."
    )
