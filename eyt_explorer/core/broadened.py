"""The array that `StructureFactor.broadened` returns. It remembers its grid, for `draw`.

This module needs numpy, so it is imported on first use.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..maths import broadening
from .structure import StructureFactor


class Source(NamedTuple):
    """The arguments of `StructureFactor.broadened`."""

    lines: StructureFactor
    omegas: tuple[float, ...]
    width: float


class Broadened(np.ndarray[Any, Any]):
    """An array [m, ω]. A slice or a copy has no `source`, and arithmetic gives a plain array."""

    source: Source | None = None

    @staticmethod
    def of(source: Source) -> Broadened:
        """Broaden the lines."""
        lines, omegas, width = source
        array = broadening.broadened(lines, lines.chain.N, omegas, width).view(Broadened)
        array.source = source
        return array

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        if array is self:  # it was changed in place
            return self
        plain = np.asarray(array)
        return plain if plain.ndim else plain[()]

    def __reduce__(self) -> str | tuple[Any, ...]:
        """A pickle names the public method and not this class. It holds the numbers too."""
        plain = np.asarray(self).__reduce__()
        if self.source is None:
            return plain
        return StructureFactor.broadened, tuple(self.source), plain[2]

    def __repr__(self) -> str:
        return repr(np.asarray(self))
