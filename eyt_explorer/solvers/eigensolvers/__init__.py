"""The methods that find the energies of one sector, each with its cost, and the choice among them.

- `interface` says what a method is asked, and what it answers.
- `blocks` diagonalises dense blocks of momentum, and `iteration` is the Lanczos method.
- `bonds` has both kinds of method for the singlets of spins ½, in the basis of valence bonds.
- `choice` lists the methods, and takes the cheapest that applies.

The algorithms themselves are in `maths/states/` and `maths/bonds/`. These modules need numpy.
"""
