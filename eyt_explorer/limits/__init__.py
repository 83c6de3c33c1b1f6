"""Estimates of time and memory, which let work that is too large be refused before it starts.

Start with `rates`, which has the units of every estimate, and `budget`, which has the limits and
the class `Cost`. Most other modules hold the estimates for one subject.
"""
