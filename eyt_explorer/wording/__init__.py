"""Formatting values as plain text, for labels, reprs and messages. `reading` does the reverse.

`numerals` formats numbers, `names` shapes and irreps, `kets` states, and `tables` aligned columns.
`cells` names the cell of a ladder.
"""
