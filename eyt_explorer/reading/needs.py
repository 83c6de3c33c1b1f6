"""The features that only some sites have, each with the message that refuses the others.

A site is an irrep, given by its Young diagram. Extended tableaux and their *dots* need a
diagram of one row. *Links*, which give a tableau's momentum number m, need a rectangle. Code that
offers such a feature first calls, for example, `DOTS.require(site)`.
"""

from typing import NamedTuple

from ..maths.sites import Site
from ..wording.names import shape_text


class Need(NamedTuple):
    """A feature that needs a site of one row, or any rectangle if `rectangle` is true.

    `what` begins the message, and ends with its verb.
    """

    what: str
    rectangle: bool = False

    def refusal(self, site: Site) -> str | None:
        """Why a site cannot have it, and what the site has instead; or None if it can."""
        if site.has_dots or (self.rectangle and site.has_rule):
            return None
        kind = "is a rectangle" if self.rectangle else "has one row"
        has = (
            "Links still give each tableau's m, and tallies"
            if site.has_rule
            else "No rule gives its tableaux an m, but tallies by characters"
        )
        return (
            f"{self.what} a site that {kind}, and this one is {shape_text(site.rows)}. "
            f"{has}, graphs and energies work."
        )

    def require(self, site: Site) -> None:
        """Refuse a site that cannot have it."""
        refusal = self.refusal(site)
        if refusal:
            raise ValueError(refusal)


def require_one_box(site: Site, what: str) -> None:
    """Refuse any site but σ = 1. `what` begins the message, and ends with its verb."""
    if not site.is_box:
        raise ValueError(f"{what} σ = 1, a site of one box. This one is {shape_text(site.rows)}.")


DOTS = Need("Extensions and their dots need")
KETS = Need("States as kets need")
ENTANGLEMENT = Need("The entanglement of a multiplet that is no singlet needs")
COCHARGE = Need("The cocharge needs")
SPINONS = Need("The Haldane–Shastry spectrum needs")
INTEGRABLE_RING = Need("The integrable ring and its Bethe states need")
WORKSHEETS = Need("A worksheet needs")
LINKS = Need("Links, and so a tableau's m, need", rectangle=True)
NEUTRONS = Need("The structure factor needs", rectangle=True)
