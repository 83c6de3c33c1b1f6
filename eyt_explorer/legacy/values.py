"""The functions, class names and attributes that the pickles of earlier releases expect.

`keep_old_values` adds them to the modules and classes of `core`, so that `core` itself needs to
know nothing of earlier releases.
"""

from typing import Any

from ..core import graph, tableaux
from ..core.energies import Energies
from ..core.shape import Shape
from ..maths.sites import Site


def _branching_graph(shape: Shape, sigma: int) -> graph.BranchingGraph:
    """Release 0.1 stored a graph as a call of this function."""
    return graph.built_graph(shape, Site.of((sigma,)))


def _open_energies(energies: Energies, state: dict[str, Any]) -> None:
    """Releases 0.2 and 0.3 stored the chain with the sequence, and not with each multiplet."""
    vars(energies).update(state)
    for multiplet in energies:
        vars(multiplet)["_chain"] = energies.chain


def keep_old_values() -> None:
    """Put each of these where pickle looks for it."""
    vars(graph)["branching_graph"] = _branching_graph
    vars(tableaux)["_LengthOverflow"] = tableaux.LengthOverflow
    Energies.__setstate__ = _open_energies  # type: ignore[attr-defined]
