"""The singlets of spins ½ in the basis of valence bonds, where a block of momentum is small.

Read a singlet's tableau from box 1 on. A box of the top row opens a bond, and a box of the bottom
row closes the last one that is open. That draws chords on the ring which do not cross: a *pattern*,
or Rumer diagram. Each chord is a singlet of its two spins. The patterns are a basis of the sector,
though not an orthogonal one, and the translation permutes them.

patterns.py   the patterns as bits, and their orbits under the translation
algebra.py    a Hamiltonian as a sum of products of Temperley and Lieb's operators e
blocks.py     its matrix at one momentum and parity
arnoldi.py    the lowest eigenvalues of such a matrix, which is not symmetric
coupling.py   from amplitudes on the patterns to those on the coupled states of the tableaux

Sites count from 0 here. All but algebra.py need numpy.
"""
