"""Counting multiplets by momentum, by parity and by permutation symmetry.

A *sector* holds a chain's multiplets of one shape (Young diagram). Its *tally* is N integers, of
which entry m counts the multiplets with the momentum 2πm/N. Four methods give it:

- "enumerate" (`walk`) visits every tableau;
- "graph" (`vectors`) uses dynamic programming on the branching graph;
- "characters" (`characters`, `traces`, `beads`) takes traces of the translation;
- "diagonalise" (`orbits`) splits the product states into translation orbits.

The first two use the paper's rule for a tableau's m. The last two do not, and so they check it.

`momenta` lists the m of every tableau, and `weights` tallies states rather than multiplets.
`mirror` counts by parity, and `symmetric_group` by irrep of S_N.
`cells` folds a tally for a ladder.
"""
