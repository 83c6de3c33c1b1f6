"""The matrix of a small Heisenberg ring of spins ½, in three bases that use ever more symmetry.

The first basis is the product states. The second has a block for each total spin S, which repeats
for each of the 2S + 1 values of Sz. The third splits each of those by momentum.
"""

from typing import NamedTuple

from ..core.chain import Chain

STAGES = ("none", "spin", "momentum")


class Block(NamedTuple):
    """A square on the diagonal, with the rows and columns of its non-zero entries.

    `kind` numbers the total spins from the lowest. It is None if the block has them all.
    """

    size: int
    entries: list[tuple[int, int]]
    kind: int | None = None


def blocks(N: int, stage: str) -> list[Block]:
    """The blocks, from the top left.

    >>> [block.size for block in blocks(4, "spin")]
    [2, 3, 3, 3, 1, 1, 1, 1, 1]
    """
    if stage == "none":
        return [Block(2**N, _among_product_states(N))]
    found = []
    for kind, sector in enumerate(reversed(Chain(2, 1, N).sectors)):
        H = sector.hamiltonian().toarray()
        matrices = [H]
        if stage == "momentum":
            bases = [sector.momentum_basis(m) for m, count in enumerate(sector.tally()) if count]
            matrices = [basis.conj().T @ H @ basis for basis in bases]
        one_copy = []
        for matrix in matrices:
            rows, columns = (abs(matrix) > 1e-9).nonzero()
            entries = list(zip(rows.tolist(), columns.tolist(), strict=True))
            one_copy.append(Block(len(matrix), entries, kind))
        found += one_copy * sector.dimension
    return found


def _among_product_states(N: int) -> list[tuple[int, int]]:
    """A state is a number whose bits are its spins. H exchanges neighbours that are opposite."""
    bonds = [(1 << site) | (1 << (site + 1) % N) for site in range(N)]
    entries = []
    for state in range(2**N):
        opposite = [bond for bond in bonds if (state & bond).bit_count() == 1]
        entries += [(state, state ^ bond) for bond in opposite]
        if 2 * len(opposite) != N:  # otherwise parallel and opposite pairs cancel on the diagonal
            entries.append((state, state))
    return entries
