"""``Shape``: the row lengths of a Young diagram, which name an irrep."""


class Shape(tuple[int, ...]):
    """The row lengths of a Young diagram, longest first.

    It is a tuple, and equals the plain tuple of the same numbers. The only difference is that a
    notebook draws it as a diagram. Wherever a shape is asked for, a plain sequence will do.

    See Also
    --------
    Chain.shapes : The shapes that occur in a chain.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> shape = eyt.Chain(n=2, N=6).sector(spin=1).shape
    >>> isinstance(shape, eyt.Shape), shape == (4, 2)
    (True, True)
    """

    __slots__ = ()
