"""One picture of every kind."""

from functools import partial

import eyt_explorer as eyt

CHAIN = eyt.Chain(3, 2, 3)
SECTOR = CHAIN.sector((3, 2, 1))
T = eyt.Tableau("112/23/3")
SPINS = eyt.Chain(2, 1, 8)

PICTURES = {
    "shape": lambda: eyt.draw((5, 3, 2, 1)),
    "tableau": lambda: eyt.draw(T),
    "extended": lambda: eyt.draw(T.extend(3)),
    "links": lambda: eyt.draw(T.extend(3), links=True),
    "line": lambda: eyt.draw(T.extend(4), line=True),
    "bonds": lambda: eyt.draw(eyt.Tableau("1247/3568"), bonds=True),
    "ring": lambda: eyt.draw(eyt.Tableau("147/258/36").extend(3), ring=True),
    "slid": lambda: eyt.draw(eyt.Tableau("1a 2a / 1b 3a / 2b 4a / 3b 4b"), links=True),
    "lettered": lambda: eyt.draw(eyt.Chain(4, (1, 1), 4).sector("singlet").tableaux()),
    "parallel": lambda: eyt.draw(eyt.Chain(3, "adjoint", 3).sector((4, 3, 2)).graph()),
    "negative": lambda: eyt.draw(eyt.Tableau("12/34").extend(5)),
    "step": lambda: eyt.draw(T.extend(3).steps()[4]),
    "steps": lambda: eyt.draw(T.extend(3).steps()),
    "gallery": lambda: eyt.draw(SECTOR.tableaux()),
    "chain": lambda: eyt.draw(CHAIN),
    "sector": lambda: eyt.draw(SECTOR),
    "graph": lambda: eyt.draw(SECTOR.graph(), tableau=T, counts=True, backtracks=True),
    "compact": lambda: eyt.draw(eyt.Chain(2, 1, 24).sector("singlet").graph()),
    "tally": lambda: eyt.draw(SPINS.sector(spin=1).tally()),
    "shares": lambda: eyt.draw(eyt.Chain(2, 2, 4).sector(spin=2).tally(), shares=True),
    "parities": lambda: eyt.draw(SPINS.sector(spin=1).tally(), parities=True),
    "no momenta": lambda: eyt.draw(SPINS.energies(H=lambda sector: sector.swap(1, 2))),
    "tallies": lambda: eyt.draw(SPINS.tallies()),
    "spectrum": lambda: eyt.draw(SPINS.spectrum()),
    "state": lambda: eyt.draw(eyt.Tableau("124/356").state(2)),
    "energies": lambda: eyt.draw(SPINS.energies()),
    "lines": lambda: eyt.draw(SPINS.structure_factor()),
    "map": lambda: eyt.draw(eyt.Chain(2, 1, 60).structure_factor("haldane-shastry")),
    "dispersion": lambda: eyt.draw(eyt.Tableau("1235/46").extend(2), dispersion=True),
} | {f"figure{k}": partial(eyt.figure, k) for k in range(1, 12)}
