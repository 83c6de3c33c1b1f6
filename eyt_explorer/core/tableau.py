"""``Tableau``: a Young tableau, which labels one multiplet of a chain.

The boxes that hold the label k belong to site k. So a tableau records the shape after each site is
added, and is a path in the branching graph. The functions below the class convert between a
tableau's rows and that path.

If a site's own shape has several rows, each box also has a letter a, b, … for its row in the site.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from ..limits import lists
from ..maths import placement, rule
from ..maths.cocharge import cocharge
from ..maths.partitions import trimmed
from ..maths.riggings import Strings, strings_of
from ..maths.sites import Site
from ..maths.tableaux import Filling, Rows, spelled, strips_of, up_to_label
from ..reading.chains import read_n_for
from ..reading.fillings import read_tableau
from ..reading.needs import COCHARGE, DOTS, INTEGRABLE_RING, KETS, LINKS, require_one_box
from ..wording.names import letter_text
from .extended import ExtendedTableau, extend
from .shape import Shape
from .state import State, of_tableau

if TYPE_CHECKING:
    from .energies import Multiplet


class Tableau:
    r"""A Young tableau, which labels one multiplet of a chain and gives its momentum.

    It is a semistandard tableau in which each of the labels 1…N occurs σ times. Labels never
    decrease along a row, and they increase down a column. The boxes k belong to site k.

    If a site's shape has several rows, each box also has a letter a, b, … for its row in the site.
    The letters of a site form a Littlewood–Richardson filling. Those that are forced may be left
    out, as in ``12/13/24/34``.

    Parameters
    ----------
    rows : str, sequence of sequences of int, or Tableau
        The labels, row by row from the top, such as ``"112/23/3"`` or ``[[1, 1, 2], [2, 3], [3]]``.
        Labels of 10 and above need spaces or commas in a text. Notes lists the other forms.

    Raises
    ------
    ValueError
        If the rows do not make a tableau. If one box is at fault, it is a ``BoxError``.

    See Also
    --------
    Sector.tableaux : All the tableaux of a sector.
    Tableau.extend : The extended tableau, with its dots and spinon numbers.

    Notes
    -----
    A text is parsed, never evaluated. It may be any of these:

    - typed rows: ``112/23/3``, ``1 1 2 / 2 3 / 3``, ``12;34``, or one row to a line, where
      indentation by spaces means nothing;
    - from a program: nested lists of Python, Sage, GAP or Mathematica; MATLAB's ``[1 2 4; 3 5 0]``;
      Sage's ``latex``, ``ascii_art`` and ``unicode_art``; box drawing; a Markdown table;
    - from a spreadsheet: a line for each row, with tabs, commas or semicolons between the cells;
    - from LaTeX: ``ytableau``, ``Young``, ``array``, ``tabular``, a matrix, bare ``&`` and ``\\``,
      ``\ytableaushort{112,23,3}`` or ``\young(112,23,3)``, with colours and fonts ignored;
    - the ``str``, ``repr`` or LaTeX of an extended tableau, whose dots are dropped once its columns
      have been checked.

    Quotes, dollar signs, a code fence, a leading ``T =`` or a constructor such as ``Tableau[…]``
    may surround any of them. A semicolon separates rows, unless the text is lines that begin
    ``1;``, as a spreadsheet saves them. Whatever this package prints or exports as a tableau reads
    back. Skew and shifted tableaux, several tableaux at once, and words beside the picture are
    refused.

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> t = eyt.Tableau("112/23/3")
    >>> t.rows
    ((1, 1, 2), (2, 3), (3,))
    >>> t.shape, t.sigma, t.N, t.m
    ((3, 2, 1), 2, 3, 1)

    Four sites of the shape (1, 1):

    >>> t = eyt.Tableau("1a 2a / 1b 3a / 2b 4a / 3b 4b")
    >>> t.site, t.links, t.m
    ((1, 1), (1, 1, 1), 2)
    """

    __slots__ = ("_find_rows", "_letters", "_m", "_path", "_rows")
    _rows: Rows | None  # None until first use, in a tableau made by `deferred`
    _letters: Rows | None  # None for sites of one row
    _m: int | None
    _find_rows: Callable[[Any], Rows]
    _path: Any

    def __init__(self, rows: str | Iterable[Iterable[int | str]] | Tableau) -> None:
        if isinstance(rows, Tableau):
            self._rows, self._letters = rows.rows, rows._letters
        else:
            self._rows, self._letters = read_tableau(rows)
        self._m = None

    @property
    def rows(self) -> Rows:
        """The labels, row by row from the top."""
        if self._rows is None:
            self._rows = self._find_rows(self._path)
        return self._rows

    @property
    def letters(self) -> Rows:
        """The letter of each box, laid out like ``rows``: 0 for a, 1 for b, and so on.

        A letter is the box's row in the shape of its site. For sites of one row, all are 0.
        """
        return self._letters or tuple((0,) * len(row) for row in self.rows)

    @property
    def shape(self) -> Shape:
        """The row lengths λ."""
        return Shape(map(len, self.rows))

    @property
    def N(self) -> int:
        """The number of sites, which is the largest label."""
        return max([row[-1] for row in self.rows])

    @property
    def sigma(self) -> int:
        """The number of boxes σ of one site, which is how often each label occurs."""
        return self._site.boxes if self._letters else self.rows[0].count(1)

    @property
    def site(self) -> Shape:
        """The shape of one site."""
        return Shape(trimmed([row.count(1) for row in self.rows]))

    @property
    def _site(self) -> Site:
        return Site.of(self.site)

    @property
    def links(self) -> tuple[int, ...]:
        """The numbers of links d_k, for k = 1…N − 1.

        A link at k is a box k + 1 that stands beneath a box k in the extended tableau. For σ = 1,
        d_k is 1 if k + 1 lies in a lower row than k, and otherwise 0.

        If the site is a rectangle of r rows, slide the boxes of the sites k and k + 1 into a
        straight shape by jeu de taquin. Then d_k is the number of boxes below row r. Any other site
        has no links, and raises ``ValueError``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("112/23/3").links
        (1, 2)
        """
        if not self._letters:
            return tuple(placement.links(self.rows))
        LINKS.require(self._site)
        return tuple(rule.links(*pair) for pair in pairwise(path_of(self)))

    @property
    def m(self) -> int:
        """The momentum number m = −Σ k·d_k mod N, where the d_k are the ``links``.

        The momentum is p = 2πm/N. It does not depend on n. If the site's shape is not a rectangle,
        a tableau has no m, and this raises ``ValueError``.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("123/4").m
        1
        """
        if self._m is None:
            self._m = -sum(k * d for k, d in enumerate(self.links, 1)) % self.N
        return self._m

    @property
    def cocharge(self) -> int:
        """The Lascoux–Schützenberger cocharge, for sites of one row.

        It is found from the reading word alone, without links. It equals m modulo N.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("112/23/3").cocharge
        4
        """
        COCHARGE.require(self._site)
        return cocharge(self.rows)

    def strings(self) -> Strings:
        """Find the tableau's Bethe strings and their riggings, for σ = 1.

        A tableau of R rows has R − 1 seas of Bethe roots. Sea a has one root for each box below row
        a. The roots gather in strings, and a string of length l is a bound state of l flipped
        spins. Its rigging is an integer from 0 up, which says how far right it lies in its sea.

        Returns
        -------
        tuple of tuples of (int, int)
            For each sea, the sorted pairs (length, rigging) of its strings.

        Raises
        ------
        ValueError
            If σ > 1.

        Notes
        -----
        This is the bijection of Kerov, Kirillov and Reshetikhin, and is exact. The strings classify
        a state: its actual roots can depart from their pattern. If every string has length 1, all
        roots are real, and ``bethe_state`` reaches long rings.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("1247/356").strings()
        (((1, 1), (2, 0)),)
        >>> eyt.Tableau("14/25/36").strings()
        (((1, 0), (1, 0), (1, 0), (1, 0)), ((1, 0), (1, 0)))
        """
        require_one_box(self._site, "Strings need")
        return strings_of(self.rows)

    def extend(self, n: int, rule: str = "boxes") -> ExtendedTableau:
        """Build the extended tableau for SU(n).

        Each box keeps its row, but moves right until the labels of every column are consecutive.
        The cells of the n rows that stay empty are the dots. For σ = 1 each is a spinon.

        Parameters
        ----------
        n : int
            The n of SU(n). It must be at least the number of rows.
        rule : {"boxes", "slide"}, optional
            "boxes", the default, places one box at a time and works for any σ. "slide" is the
            original rule, which slides the rows to the right and needs σ = 1. Both give the same
            columns, but their ``steps()`` are explained differently.

        Returns
        -------
        ExtendedTableau
            The extension, with its dots and spinon numbers.

        Raises
        ------
        ValueError
            If n is too small, the site has several rows, or "slide" is asked for with σ > 1.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.Tableau("12/34").extend(n=2))
        1 2 •
        • 3 4
        """
        if self._letters:
            DOTS.require(self._site)
        return extend(self, n, rule)

    def bethe_state(self, n: int) -> Multiplet:
        """Find the exact eigenstate that the tableau names.

        Read the tableau as the history of a ring that grows slowly, one site at a time. The ring
        stays in an eigenstate, and the tableau says which shape it has after each step. That picks
        one eigenstate of the integrable ring, ``J="integrable"``. For σ = 1 this is the Heisenberg
        ring with J = 1.

        Parameters
        ----------
        n : int
            The n of SU(n). It must be at least the number of rows.

        Returns
        -------
        Multiplet
            Its ``m`` is measured on the state, and is not taken from the tableau rule. Its
            ``vector`` is made on first use.

        Raises
        ------
        ValueError
            If n is too small, if the site has several rows, or if an iteration fails.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Sector.bethe_states : The states of all the tableaux of a sector.

        Notes
        -----
        For σ = 1, Bethe's equations reach thousands of sites. They solve every tableau whose
        ``strings`` all have length 1, and the singlets of spins ½ with two dots. Any other tableau
        needs the growth of its whole sector, which reaches about 14 spins ½.

        That the state has the tableau's own m is checked on thousands of tableaux, but not proved.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> t = eyt.Tableau("124/3")
        >>> t.bethe_state(n=2)
        Multiplet(energy=-1.000000, m=2, shape=(3, 1))
        >>> t.m
        2

        The ground state of 1,000 spins ½:

        >>> eyt.Tableau([range(1, 1001, 2), range(2, 1001, 2)]).bethe_state(n=2)
        Multiplet(energy=-443.148004, m=0, shape=(500, 500))
        """
        from . import bethe
        from .chain import Chain

        INTEGRABLE_RING.require(self._site)
        return bethe.of_tableau(Chain(read_n_for(self.rows, n), self.sigma, self.N), self)

    def state(self, n: int) -> State:
        """Write the tableau's coupled state as a sum of product states (kets).

        Couple site 2 to site 1, then site 3 to those two, and so on through the tableau's shapes.
        The states of a sector's tableaux are orthonormal.

        These states are the basis of a sector's vectors. They are in general not eigenstates, and
        have no momentum. The eigenstate with the tableau's ``m`` is ``bethe_state``.

        Parameters
        ----------
        n : int
            The n of SU(n). It must be at least the number of rows.

        Returns
        -------
        State
            The multiplet's state of highest weight, which for spins has Sz = S. Its amplitudes
            print as exact roots. The sign is fixed by the product state whose flavours are the row
            numbers of the boxes: its amplitude is positive.

        Raises
        ------
        ValueError
            If n is too small, or the site has several rows.
        TooLargeError
            If the estimated time or memory is over the limit; see ``allow``.

        See Also
        --------
        Tableau.bethe_state : The eigenstate that the tableau names.
        Sector.state : A sum of the coupled states of several tableaux.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> eyt.Tableau("13/24").state(n=2)
        1/2 |↑↓↑↓⟩ − 1/2 |↑↓↓↑⟩ − 1/2 |↓↑↑↓⟩ + 1/2 |↓↑↓↑⟩
        """
        KETS.require(self._site)
        return of_tableau(self, read_n_for(self.rows, n))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tableau):
            return NotImplemented
        return (self.rows, self._letters) == (other.rows, other._letters)

    def __hash__(self) -> int:
        return hash(self.rows)

    def __reduce__(self) -> tuple[type[Tableau], tuple[Rows | str]]:
        return Tableau, (str(self) if self._letters else self.rows,)

    def __str__(self) -> str:
        if self.N > 9 or self._letters:
            between_labels, between_rows = " ", " / "
        else:
            between_labels, between_rows = "", "/"
        rows = [between_labels.join(map(str, row)) for row in labels_of(self)]
        return between_rows.join(rows)

    def __repr__(self) -> str:
        return f"Tableau('{self}')"


def labels_of(tableau: Tableau) -> Sequence[Sequence[int | str]]:
    """What is written in each box: a number, or a text such as 2b if the sites have letters."""
    if not tableau._letters:
        return tableau.rows
    return [[f"{label}{letter_text(letter)}" for label, letter in row] for row in _boxes(tableau)]


def _boxes(tableau: Tableau) -> list[Iterable[tuple[int, int]]]:
    """Each row as pairs of (label, letter)."""
    rows = zip(tableau.rows, tableau.letters, strict=True)
    return [zip(labels, letters, strict=True) for labels, letters in rows]


def path_of(tableau: Tableau) -> list[Filling]:
    """The tableau as a path in the branching graph: the boxes that each site adds to each row."""
    height = tableau._site.height
    # Number the letters 1a, 1b, …, 2a, 2b, … as 1, 2, …. Each number then fills a horizontal strip.
    numbered = [
        tuple((label - 1) * height + letter + 1 for label, letter in row) for row in _boxes(tableau)
    ]
    strips = strips_of(tuple(numbered))
    return [tuple(strips[start : start + height]) for start in range(0, len(strips), height)]


def from_path(path: Sequence[Filling]) -> Tableau:
    """The inverse of `path_of`. It does not check that the path makes a tableau."""
    first_site = path[0]
    sigma = sum(map(sum, first_site))
    lists.tableau(len(path) * sigma).require()
    rows = tuple(filter(None, spelled(path)))  # without empty rows
    return from_spelled(rows, height=len(first_site))


def from_spelled(rows: Rows, height: int) -> Tableau:
    """The tableau whose `rows` write 1a, 1b, …, 2a, … as 1, 2, …, for sites of `height` rows."""
    tableau = object.__new__(Tableau)
    tableau._rows, tableau._letters, tableau._m = rows, None, None
    if height > 1:
        tableau._rows = tuple(tuple((k - 1) // height + 1 for k in row) for row in rows)
        tableau._letters = tuple(tuple((k - 1) % height for k in row) for row in rows)
    return tableau


def deferred(find_rows: Callable[[Any], Rows], path: Any, m: int | None) -> Tableau:
    """A tableau made in constant time: `find_rows(path)` waits until its rows are wanted."""
    tableau = object.__new__(Tableau)
    tableau._rows = tableau._letters = None
    tableau._m = m
    tableau._find_rows = find_rows
    tableau._path = path
    return tableau


def first_sites(tableau: Tableau, sites: int) -> Tableau:
    """The tableau of the first few sites alone, for sites of one row."""
    return from_spelled(up_to_label(tableau.rows, sites), height=1)


def by_columns(shape: Sequence[int]) -> Tableau:
    """The standard tableau that is filled column by column. No other has fewer dots.

    >>> by_columns((3, 2))
    Tableau('135/24')
    """
    rows: list[list[int]] = [[] for _ in shape]
    cells = sorted((column, row) for row, length in enumerate(shape) for column in range(length))
    for label, (_, row) in enumerate(cells, 1):
        rows[row].append(label)
    return from_spelled(tuple(map(tuple, rows)), height=1)


def places_of_links(tableau: Tableau) -> list[int]:
    """The k of every link, ascending. A k with several links is repeated.

    >>> places_of_links(Tableau("112/23/3"))
    [1, 2, 2]
    """
    return [k for k, count in enumerate(tableau.links, 1) for _ in range(count)]
