"""Pictures of whole sectors. A sector is all the multiplets of one SU(n) irrep, or shape.

decomposition.py   a chain as a sum of its sectors
tallies.py         the number of multiplets at each momentum
graphs.py          a sector's branching graph
layering.py        the order of that graph's nodes
"""
