"""The number of a sector's tableaux, which most estimates need, and the cost of finding it."""

from functools import lru_cache

from ..maths import graph
from ..maths.capped import HUGE
from ..maths.counting.traces import Algorithm, Shapes
from ..maths.partitions import Vector
from ..maths.sites import Site
from ..maths.tracking import Track, untracked
from ..wording.names import shape_text
from ..wording.numerals import brief
from . import characters, graphs
from .budget import Cost, Limits
from .rates import ENTRY, SECOND

_MAX_COUNTING = 6 * SECOND // 10  # spent on counting tableaux for an estimate


def multiplicity(shape: Vector, site: Site) -> tuple[Cost, Algorithm]:
    """The cheaper algorithm to count tableaux: the trace of the identity, or the graph's paths."""
    cost, algorithm = characters.trace(shape, site)
    building = graphs.building(shape, site)
    if building.rank < cost.rank:
        cost, algorithm = building, _by_paths
    work = f"Counting the tableaux of {shape_text(shape)}"
    return cost.about(work, "Take a smaller N or n."), algorithm


def _by_paths(shapes: Shapes, site: Site, d: int, track: Track) -> int:
    (shape,) = shapes
    return sum(root.paths for root in graph.build(shape, site, track)[-1])


@lru_cache(maxsize=1024)
def count_tableaux(shape: Vector, site: Site) -> int:
    """The multiplicity, or `HUGE` where it takes long to count: then there are too many to list."""
    shape, site = site.simpler(shape)
    if len(shape) == 1:
        return 1
    cost, algorithm = multiplicity(shape, site)
    if cost.steps > _MAX_COUNTING or cost.memory > Limits().memory:
        return HUGE
    return algorithm({shape: 1}, site, 1, untracked)


def occurs(shape: Vector, site: Site) -> bool:
    """Whether sites make a shape of their size. One too large to count is taken on trust."""
    if not site.may_occur(shape, site.chain_length(shape)):
        return False
    return site.makes_every_shape or count_tableaux(shape, site) > 0


def momenta(shape: Vector, site: Site) -> Cost:
    """Counts a walk's preparation twice, and about five passes over the array of momenta."""
    count, prepared = count_tableaux(shape, site), graphs.walking(shape, site)
    N = site.chain_length(shape)
    entry_size = next((size for size in (1, 2) if 256**size >= N), 4)
    array = Cost(prepared.steps + 5 * count * ENTRY, count * entry_size)
    what = "momenta" if count == HUGE else f"{brief(count)} momenta"
    return prepared.plus(array).about(
        f"An array of the {what} of {shape_text(shape)}", "tally() counts them without a list."
    )
