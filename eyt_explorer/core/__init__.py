"""The classes that users see: chains, sectors, tableaux, tallies, states and energies.

They hold no mathematics of their own. A method validates its input with ``reading``, checks the
estimated cost with ``limits``, computes with ``maths``, and wraps the result in an immutable value.
"""
