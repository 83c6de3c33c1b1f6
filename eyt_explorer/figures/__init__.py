"""The paper's eleven figures, reconstructed from its captions and text.

Each figure is a function that computes its content, and returns its parts as scenes (plain
geometry; see render/kit/scene.py). `figure` sets the parts side by side. The website lets them wrap
instead, so the parts of Figures 1 to 8 are narrow enough for a phone.

`FIGURES` lists these functions in the paper's order, each with its title.
"""

from functools import partial

from ..reading.scalars import integer
from ..render.kit import layout
from ..render.kit.picture import Picture
from . import extensions, graphs, tableaux

FIGURES = (
    ("a diagram, a filling, and the standard tableaux of (4,2)", tableaux.diagrams),
    ("branching from one box to three, for SU(2) and SU(3)", tableaux.branching),
    ("three spins 1", tableaux.three_spins),
    ("sliding the lower row, with the dots for two values of n", extensions.sliding),
    ("an SU(3) extended tableau, box by box", extensions.box_by_box),
    ("the extended tableaux of four spins ½", extensions.four_spins_half),
    ("box by box for σ = 2, where the order matters", extensions.ambiguity),
    ("three sites of the SU(3) irrep 6", extensions.three_sextets),
    ("four spins 1 with total spin 2 or more", extensions.four_spins_one),
    ("the branching graph of (2,2,1), with one path", graphs.one_path),
    ("a branching graph with its backtrack lists", graphs.backtrack_lists),
)


def figure(number: int) -> Picture:
    """Draw one of the paper's eleven figures.

    The figures are reconstructed from the paper's captions and text, and their content is computed.
    Figures 4 to 9 also show the links, in green, which the paper does not have.

    Parameters
    ----------
    number : int
        The figure's number in the paper:

        1. a diagram, a filling, and the standard tableaux of (4,2)
        2. branching from one box to three, for SU(2) and SU(3)
        3. three spins 1
        4. sliding the lower row, with the dots for two values of n
        5. an SU(3) extended tableau, box by box
        6. the extended tableaux of four spins ½
        7. box by box for σ = 2, where the order matters
        8. three sites of the SU(3) irrep 6
        9. four spins 1 with total spin 2 or more
        10. the branching graph of (2,2,1), with one path
        11. a branching graph with its backtrack lists

    Returns
    -------
    Picture
        It shows itself as the result of a notebook's cell. Its methods ``save``, ``svg``, ``latex``
        and ``plot`` export it.

    Raises
    ------
    ValueError
        If `number` is not from 1 to 11.

    See Also
    --------
    draw : The picture of any object.

    Notes
    -----
    The command ``eyt-explorer figures DIR`` writes all eleven into a folder.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> eyt.figure(6)
    <Figure 6: the extended tableaux of four spins ½>
    """
    number = integer(number, "The figure number")
    if not 1 <= number <= len(FIGURES):
        raise ValueError(f"The paper has Figures 1 to {len(FIGURES)}, and no Figure {number}.")
    title, compose = FIGURES[number - 1]
    scene = layout.wrap(compose(), 760, 40, 26, layout.START)
    return Picture(scene, f"Figure {number}: {title}", _recipe=partial(figure, number))


figure.__module__ = "eyt_explorer"
