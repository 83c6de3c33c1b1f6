"""The gates of a sector, built within the limits and shared by all its operators.

This module needs numpy, so it is imported on first use.
"""

from importlib.util import find_spec
from weakref import WeakValueDictionary

from ..limits import states as limits
from ..limits.budget import refusal
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..maths.states.ring import Ring
from ..wording.names import shape_text
from .graphs import graph_of

HAS_SCIPY = find_spec("scipy") is not None  # a browser has none

_rings: WeakValueDictionary[tuple[Vector, Site, int], Ring] = WeakValueDictionary()


def ring_of(shape: Vector, site: Site, n: int) -> Ring:
    """What a sector's operators are built from. They share it for as long as one of them lives."""
    ring = _rings.get((shape, site, n))
    if ring is None:
        with limits.ring(shape, site).running():
            ring = Ring(graph_of(shape, site), n)
        if ring.is_large and not HAS_SCIPY:
            work = f"An operator on {shape_text(shape)}, with {ring.size:,} tableaux,"
            raise refusal(work, f"{work} is too large without scipy. Take a smaller N.")
        _rings[shape, site, n] = ring
    return ring
