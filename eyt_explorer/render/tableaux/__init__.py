"""Pictures of tableaux, of their extensions, and of the calculation of the momentum m.

The extension E(T) of a tableau T has the same boxes, slid to the right within their rows. Its gaps
are dots, each with a spinon number. A link at k is a box k + 1 beneath a box k in E(T).

boxes.py          shapes, tableaux and extensions; the other files build on it
construction.py   an extension step by step
working.py        the calculation of m, by links and by dots
line.py           why those two calculations agree
pairing.py        the columns of an extension as singlets on the ring
bonds.py          a singlet of spins ½ as chords on the ring
sliding.py        the links of sites that have several rows
ytableau.py       LaTeX for the package ytableau
"""
