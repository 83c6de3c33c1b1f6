"""`Explorer`, the Jupyter widget that users make.

It joins two classes. `BaseExplorer` reads the arguments, and holds the state and the page of
panels. `Screen` shows that page in Jupyter.
"""

from ..widgets.explorer import BaseExplorer
from ..widgets.page import Page
from .screen import Screen


class Explorer(BaseExplorer, Screen):
    """An interactive view of a chain, with linked panels, for a Jupyter notebook.

    Make it the result of a cell to show it. Without arguments it opens on six spins ½.

    Parameters
    ----------
    n : int or Chain or Sector or Tableau, optional
        The n of SU(n), from 2 to 50. Or a chain, a sector or a tableau to open on; then leave out
        `sigma`, `N` and `site`.
    sigma : int, optional
        The number of boxes σ on each site, from 1 to 50. For SU(2) it is twice the spin. By default
        it is 1.
    N : int, optional
        The number of sites, from 1 to 1000. By default it is 6.
    shape : sequence of int or str, optional
        The sector λ, in any form that `Chain.sector` reads. By default a chain of up to 12 boxes
        opens on its sector with most multiplets, and a larger one on the nearest to a singlet.
    m : int, optional
        List only the tableaux with momentum 2πm/N. By default all are listed.
    tableau : Tableau or str or sequence of sequences of int, optional
        The tableau to choose. It supplies the site, N and λ, and by default the smallest n that
        has room for it.
    panels : sequence of str or str, optional
        The names of the panels to show beneath the controls; see Notes. By default all are shown.
    tab : str, optional
        The name of the panel to open first. By default it is the first of `panels`.
    site : sequence of int or str, optional
        The Young diagram of each site, such as ``(1, 1)`` or ``"adjoint"``, in place of `sigma`.
    rule : {"dots", "links"}, default "dots"
        How the panels work m out: from the spinon numbers of the dots, as the paper does, or from
        the links.
    model : {"heisenberg", "haldane-shastry", "integrable"}, optional
        The Hamiltonian that the panels ``"states"`` and ``"spectrum"`` share. By default it is the
        integrable ring, which for σ = 1 is Heisenberg's. An explorer that opens on ``"spectrum"``
        starts with Haldane–Shastry. A chain that lacks the model gets the Heisenberg ring.
    view : str, optional
        The whole screen, as the property `view` gives it. Then leave out the other arguments.

    Attributes
    ----------
    n : int
        The n of SU(n).
    sigma : int
        The number of boxes on each site.
    site : Shape
        The Young diagram of each site. It can be set in any form that `Chain` reads for `sigma`.
    N : int
        The number of sites.
    shape : Shape
        The shape λ of the sector. It can be set in any form that `Chain.sector` reads.
    m : int or None
        The momentum number of the listed tableaux. None lists every m.
    sector : Sector
        The sector on screen.
    tableau : Tableau or None
        The chosen tableau. It is None while the list of tableaux is empty, or too large to index.
    rule : str
        How m is worked out, ``"dots"`` or ``"links"``.

    Raises
    ------
    ValueError
        If an argument is invalid, or if two of them contradict each other.
    TooLargeError
        If n, σ or N is past the end of its control.

    See Also
    --------
    draw : A single picture, to save or to plot.

    Notes
    -----
    The attributes above are traitlets. You can set them, observe them, and link them to another
    explorer or to the controls of ipywidgets. Separate explorers share nothing until you link them.
    All the traits move together before an observer runs. A bad value raises an error, and changes
    nothing.

    When the chain changes, λ keeps its spin or its Dynkin labels as nearly as it can. A singlet
    comes back as soon as the chain has one.

    A slider cannot stand at None. So while a slider is linked to `m`, the list stays filtered. With
    ``ipywidgets.interact``, set the traits inside the function, and show the explorer once, outside
    it.

    The panels are:

    ``"tableaux"``
        The chosen tableau with its m worked out, and each tableau beside its extension.
    ``"tally"``
        The multiplets at each m, which can be split by parity or by irrep of S_N, and a heat map of
        the whole chain. It shares a tab with ``"tableaux"``.
    ``"chain"``
        Every sector, and the sum of their states.
    ``"construction"``
        The extension box by box, and then m line by line.
    ``"graph"``
        The branching graph, with the chosen tableau's path. Past 48 nodes it is drawn compactly.
    ``"states"``
        The eigenstate that the chosen tableau names, its translation, and its coupled state.
    ``"spectrum"``
        The levels or the structure factor of the model.
    ``"own"``
        A tableau that you type. If it is not valid, the wrong box is marked.
    ``"practice"``
        The chosen tableau as an exercise, with hints: drag its boxes, and then find m.
    ``"check"``
        The sector's tally by each method that is quick enough.

    The course's figures are panels too, and are shown only if `panels` names them: ``"ring"``,
    ``"blocks"``, ``"coupling"``, ``"waves"``, ``"weaving"``, ``"turns"``, ``"flips"``,
    ``"sliding"``, ``"filling"``, ``"growing"``, ``"walls"``, ``"spinons"`` and ``"orbits"``. On
    their own they come without the controls.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> ui = eyt.Explorer(n=2, N=4, shape="singlet")
    >>> ui.observe(lambda change: print("λ is", change.new), "shape")
    >>> ui.N = 6
    λ is (3, 3)
    >>> ui.m = 3
    >>> ui.tableau
    Tableau('123/456')

    Open on a sector, with two panels only:

    >>> sector = eyt.Chain(n=3, sigma=2, N=3).sector("dim 8")
    >>> eyt.Explorer(sector, panels=["graph", "check"], tab="check")
    Explorer(n=3, sigma=2, N=3, shape=(3, 2, 1))

    Link a slider to the number of sites:

    >>> import ipywidgets
    >>> ui = eyt.Explorer()
    >>> slider = ipywidgets.IntSlider(6, min=1, max=12)
    >>> link = ipywidgets.link((slider, "value"), (ui, "N"))
    >>> slider.value = 4
    >>> ui.N
    4
    """

    def panel(self, name: str) -> Screen:
        """Make a widget of one panel, to show in another cell.

        Parameters
        ----------
        name : str
            The panel's name, such as ``"tally"``. `Explorer` lists them all.

        Returns
        -------
        ipywidgets.DOMWidget
            A widget that shares this explorer's state, so that a click in either moves both.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> ui = eyt.Explorer(n=2, N=4, shape="singlet")
        >>> ui.panel("tally")
        Explorer(n=2, sigma=1, N=4, shape=(2, 2)).panel('tally')
        """
        return Screen(Page(self, only=name))

    def _show(self, page: Page) -> None:
        Screen.__init__(self, page)
