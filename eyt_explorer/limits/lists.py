"""The costs of spelling out what a small value stands for: tableaux, dots, edges and digits."""

from collections.abc import Sequence

from ..maths.capped import capped_comb
from ..maths.sites import Site
from ..wording.numerals import brief
from .budget import Cost

_FEWER = "Loop over them, take a shorter slice, or use momenta() or tally()."


def tableau(boxes: int) -> Cost:
    """Counts the boxes of one tableau of a sector."""
    work = f"A tableau of {brief(boxes)} boxes"
    return Cost(boxes // 10, 100 * boxes, work, "tally() and momenta() need no tableau.")


def site_letters(boxes: int, site: Site, rows: int) -> Cost:
    """Counts the fillings that are tried for each site of a tableau that is read."""
    tried = min(site.capped_dimension(rows), capped_comb(2 * site.boxes, site.boxes) ** site.height)
    work = f"Finding the letters of {brief(boxes)} boxes"
    return Cost(boxes * (5 + tried * rows // 4), 300 * (boxes + tried), work, "Take smaller sites.")


def walked(count: int, passed: int) -> Cost:
    """Counts the tableaux kept from a walk, and those `passed` on the way to each."""
    return Cost(count * (1 + passed), count * 200, f"A list of {brief(count)} tableaux", _FEWER)


def built(count: int, N: int, boxes: int, instead: str = _FEWER) -> Cost:
    """Counts the labels and boxes of tableaux that are each built from nothing."""
    work = f"A list of {brief(count)} tableaux"
    return Cost(count * 2 * N, count * (200 + 40 * boxes), work, instead)


def grid(cells: int, steps_each: int = 1, bytes_each: int = 16) -> Cost:
    """Counts the cells of an extension, whose n rows may be far more than the tableau has."""
    work, instead = (
        f"A grid of {brief(cells)} cells",
        "m does not depend on n, so take a smaller n.",
    )
    return Cost(cells * steps_each, cells * bytes_each, work, instead)


def spinon_numbers(cells: int) -> Cost:
    """Counts the cells of an extension, with a fraction in each."""
    return grid(cells, 3, 120)


def couplings(N: int) -> Cost:
    """Counts a coupling for each distance."""
    return Cost(N, 20 * N, f"A list of {brief(N // 2)} couplings", "Take a smaller N.")


def edges(count: int, sigma: int, rows: int) -> Cost:
    """Counts the edges of a graph, with the row of each of their σ boxes."""
    return Cost(count * (4 + sigma // 20), count * (300 + 8 * sigma + 16 * rows)).about(
        f"A list of {brief(count)} edges of {brief(sigma)} boxes", "Use edge_count."
    )


def text(tallies: Sequence[Sequence[int]]) -> Cost:
    """Counts the digits of tallies. In memory, equal counts share theirs."""
    N = len(tallies[0])
    counts, digits = N * len(tallies), N * sum(max(tally).bit_length() for tally in tallies) // 3
    return Cost(counts + digits // 100, 250 * counts + 4 * digits).about(
        f"Writing out {brief(counts)} counts", "In Python, tally[m] gives a single count."
    )
