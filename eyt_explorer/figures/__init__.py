"""The paper's eleven figures, reconstructed from its captions and text.

Each figure is a function that computes its content, and returns it in three layouts (see parts.py).
`figure` gives the one for a page or the one for a slide. The website and the explorer show the
third, whose parts wrap. Those of Figures 1 to 9 are narrow enough for a phone.

`FIGURES` lists these functions in the paper's order, each with its title.
"""

from functools import partial

from ..reading.scalars import integer
from ..render.kit.picture import Picture
from ..render.kit.scene import Scene
from . import catalogues, extensions, graphs, tableaux

FIGURES = (
    ("a diagram, a filling, and the standard tableaux of (4,2)", tableaux.diagrams),
    ("branching from one box to three, for SU(2) and SU(3)", tableaux.branching),
    ("three spins 1", tableaux.three_spins),
    ("sliding the lower row, with the dots for two values of n", extensions.sliding),
    ("an SU(3) extended tableau, box by box", extensions.box_by_box),
    ("the extended tableaux of four spins ½", catalogues.four_spins_half),
    ("box by box for σ = 2, where the order matters", extensions.ambiguity),
    ("three sites of the SU(3) irrep 6", catalogues.three_sextets),
    ("four spins 1 with total spin 2 or more", catalogues.four_spins_one),
    ("the branching graph of (2,2,1), with one path", graphs.one_path),
    ("a branching graph with its backtrack lists", graphs.backtrack_lists),
)


def figure(number: int, *, links: bool = False, wide: bool = False) -> Picture:
    """Draw one of the paper's eleven figures.

    The figures are reconstructed from the paper's captions and text, and their content is computed.
    Figures 5 to 9 show how each m follows from the spinon numbers a_i.

    Parameters
    ----------
    number : int
        The figure's number in the paper:

        1. a diagram, a general tableau, and the standard tableaux of (4,2)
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
    links : bool, default False
        Add the links to Figures 4 to 9. A link at k is a box k + 1 beneath a box k, and m is minus
        the sum of their k. Links are not in the paper. The other figures have none.
    wide : bool, default False
        Lay the figure out to fill a 16:9 slide.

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
    The paper does not say which three tableaux of Figure 9 it identifies with the irrep (3,1).
    Those with a 4 in the lower row are taken, since they have the momenta that its text names.

    The command ``eyt-explorer figures DIR`` writes all eleven into a folder.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> eyt.figure(6)
    <Figure 6: the extended tableaux of four spins ½>
    >>> eyt.figure(8, links=True, wide=True)
    <Figure 8, with links, wide: three sites of the SU(3) irrep 6>
    """
    number = integer(number, "The figure number")
    if not 1 <= number <= len(FIGURES):
        raise ValueError(f"The paper has Figures 1 to {len(FIGURES)}, and no Figure {number}.")
    _, compose = FIGURES[number - 1]
    layouts = compose(links)
    scene = layouts.slide if wide else layouts.page
    recipe = partial(figure, number, links=links, wide=wide)
    return Picture(scene, full_title(number, links, wide), _recipe=recipe)


figure.__module__ = "eyt_explorer"


def parts_of(number: int, links: bool = False) -> list[Scene]:
    """The parts of a figure, for a page that wraps them."""
    _, compose = FIGURES[number - 1]
    return compose(links).parts


def title_of(number: int) -> str:
    """What a figure shows, as in "three spins 1"."""
    title, _ = FIGURES[number - 1]
    return title


def full_title(number: int, links: bool = False, wide: bool = False) -> str:
    """The title of a figure's picture. It names the options, so it identifies the picture."""
    options = (", with links" if links else "") + (", wide" if wide else "")
    return f"Figure {number}{options}: {title_of(number)}"
