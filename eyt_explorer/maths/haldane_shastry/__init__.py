"""The Haldane–Shastry chain: a ring of SU(n) spins whose exchange falls as the distance squared.

Each site is one box (σ = 1). Each tableau is one multiplet, whose energy is a sum over its spinons.

- `dispersion` has the exact momenta and energies of spinons.
- `motifs` lists the levels, without listing the tableaux.
- `neutrons` has the dynamical structure factor of spins ½, in closed form.
- `hamiltonian` diagonalises the Hamiltonian, as an independent check.
"""
