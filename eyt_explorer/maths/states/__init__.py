"""Vectors, operators and eigenstates in the basis of Young tableaux.

A *sector* holds a chain's multiplets of one shape (Young diagram). Coupling the sites one after
another gives it an orthonormal basis, with one state for each tableau. Nothing here uses the
paper's rule for a tableau's momentum, so these states can check it.

- `pairs`, `skew` and `conjugates` give the small matrices of an operator on two neighbouring sites.
- `words` writes any operator in terms of those two-site operators, which are called *gates*.
- `blocks`, `matrices` and `ring` turn a gate into a matrix that acts on a sector's vectors.
- `sums` has the arithmetic of operators, and `fusing` applies a whole operator in few passes.
- `programs` applies nested sums and products, `listing` stores them, and `measuring` finds their
  sizes and errors.
- `folding` reorders the sites for the solvers, and `projectors` keeps vectors at one momentum.
- `dense` and `lowest` find the eigenstates of a `model`, the latter with `lanczos`. `eigenspaces`
  chooses the vectors of a degenerate level.
- `neutrons` and `spectral` find their spectral weights.
- `integrable` has the bonds of the integrable ring.
- `kets` expands a tableau's state in product states.
"""
