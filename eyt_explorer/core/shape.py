"""Shapes."""


class Shape(tuple[int, ...]):
    """Row lengths, longest first: a tuple that a notebook draws as a Young diagram."""

    __slots__ = ()
