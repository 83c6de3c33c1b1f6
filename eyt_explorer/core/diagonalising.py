"""Between the public classes and the solver: sectors go in, and `Energies` come out.

This module needs numpy, so it is imported on first use.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from ..maths.models import Model
from ..maths.partitions import Vector
from ..maths.states.sums import WordSum
from ..reading.models import Couplings, is_function
from ..solvers.eigensolvers.interface import Wanted
from ..solvers.solving import eigenstates
from .energies import Energies, Multiplet
from .operator import as_sum

if TYPE_CHECKING:
    from .sector import Sector

_blocks: WeakValueDictionary[object, Energies] = WeakValueDictionary()


def energies(
    sectors: Sequence[Sector],
    model: Model,
    H: Any,
    m: int | None,
    parity: int | None,
    lowest: int | None,
) -> Energies:
    """Solve some sectors of one chain. H is the user's operator, if the model is one."""
    chain = sectors[0].chain
    by_shape: dict[Vector, Sector] = {sector.shape: sector for sector in sectors}

    def operator_on(shape: Vector) -> WordSum:
        """H may be an operator, a matrix, or a function that makes one from a sector."""
        return as_sum(by_shape[shape], H(by_shape[shape]) if is_function(H) else H)

    J, wanted = model.J, Wanted(m, parity, lowest)
    multiplets = []
    for x in eigenstates(model, list(by_shape), wanted, operator_on if model.is_operator else None):
        shape = by_shape[x.shape].shape
        source = None if J is None or x.place is None else (J, parity, x.place)
        multiplets.append(
            Multiplet(
                x.energy, x.m, shape, x.vector, x.parity, chain, _source=source, cell=model.cell
            )
        )
    return Energies(chain, J, tuple(multiplets), model.cell)


def shared_block(
    sector: Sector, J: Couplings, m: int | None, parity: int | None, cell: int
) -> Energies:
    """All the levels of one block. It is solved only once for as long as someone holds it."""
    block = _blocks.get((sector, J, m, parity, cell))
    if block is None:
        block = _blocks[sector, J, m, parity, cell] = sector.energies(
            J, m=m, parity=parity, cell=cell
        )
    return block
