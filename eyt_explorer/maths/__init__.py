"""The mathematics of SU(n) spin chains, as plain functions on tuples and integers.

Nothing here checks input, limits a cost or words a message, and nothing imports our other folders.

A chain is a ring of N sites, each in one irrep of SU(n) whose Young diagram has σ boxes. A *shape*
is a Young diagram, given as its row lengths. A *sector* holds the chain's multiplets of one shape,
and has one Young tableau for each. A multiplet has the momentum 2πm/N, and a *tally* counts a
sector's multiplets at each m.

- Shapes and irreps: `partitions`, `irreps`, `littlewood_richardson`, `sites`.
- Tableaux, as paths of the branching graph: `tableaux`, `graph`, `ranking`.
- The m of one tableau: `placement` and `spinons` as in the paper, `rule` as a shortcut, and
  `cocharge` as a check.
- Tallies: `counting/`.
- Vectors, operators and energies: `states/` and `haldane_shastry/`.
- Small tools: `capped`, `rounding`, `tracking`.
"""
