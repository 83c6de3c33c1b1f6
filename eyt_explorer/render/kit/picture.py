"""`Picture`, the object that `draw` and `figure` return.

A picture is a scene (plain geometry; see scene.py) with a title. Each of its methods hands the
scene to one of the back ends, which write SVG, TikZ or matplotlib artists.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...limits.budget import TooLargeError, budget
from ...reading.scalars import option
from . import layout
from .backends import live
from .backends.svg import svg
from .backends.tikz import tikz
from .scene import Scene

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FORMATS = ("svg", "png", "pdf", "tex")


@dataclass(frozen=True, repr=False, eq=False)
class Picture:
    """A finished picture, as `draw` and `figure` return it.

    It shows itself as the result of a notebook's cell. It is immutable, and can be pickled. Get one
    from those two functions; the constructor is not public.

    Attributes
    ----------
    title : str
        What the picture shows. This is also the title of its SVG.

    See Also
    --------
    eyt_explorer.draw : The picture of an object.
    eyt_explorer.figure : A figure of the paper.

    Notes
    -----
    A notebook stores each picture both as SVG and as PNG. To convert the notebook to LaTeX or PDF
    without Inkscape, tell nbconvert to skip the SVG::

        jupyter nbconvert --to latex --SVG2PDFPreprocessor.enabled=False mine.ipynb

    Examples
    --------
    >>> import eyt_explorer as eyt
    >>> picture = eyt.draw((3, 2, 1))
    >>> picture.title
    'shape (3,2,1)'
    """

    _scene: Scene
    title: str
    _ytableau: Callable[[], str] | None = None  # writes its LaTeX, if that is not the scene's TikZ
    _chart: Callable[[Axes], None] | None = None  # plots it in data coordinates; see plots.py
    _recipe: Callable[[], Picture] | None = None  # the call that made it, which a pickle stores

    def svg(self) -> str:
        """Write the picture as SVG.

        Returns
        -------
        str
            A whole SVG document, with a white background.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> "<title>shape (2,1)</title>" in eyt.draw((2, 1)).svg()
        True
        """
        return svg(self._sheet(), self.title)

    def latex(self) -> str:
        r"""Write the picture as LaTeX, to paste into a document or to ``\input``.

        Returns
        -------
        str
            The source. Its first line is a comment that names the package that it needs. That is
            ``ytableau`` for shapes, tableaux and extended tableaux, and ``tikz`` for the rest.

        Raises
        ------
        TooLargeError
            If a TikZ picture would be larger than the greatest length that TeX has.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> print(eyt.draw((3, 2, 1)).latex(), end="")
        % needs \usepackage{ytableau}
        \ydiagram{3,2,1}
        """
        return self._ytableau() if self._ytableau else tikz(layout.padded(self._scene, 2))

    def save(self, path: str | PathLike[str]) -> None:
        """Write the picture to a file.

        Parameters
        ----------
        path : str or path-like
            The file. Its suffix chooses the format: ``.svg``, ``.png``, ``.pdf`` or ``.tex``. An
            existing file is replaced.

        Raises
        ------
        ValueError
            If the suffix is none of these.
        TooLargeError
            If the picture is too large for the format. SVG has no such limit.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> from pathlib import Path
        >>> from tempfile import TemporaryDirectory
        >>> with TemporaryDirectory() as folder:
        ...     path = Path(folder) / "shape.pdf"
        ...     eyt.draw((3, 2, 1)).save(path)
        ...     print(path.read_bytes()[:4])
        b'%PDF'
        """
        suffix = option(Path(path).suffix.lower(), "The suffix", [f".{name}" for name in FORMATS])
        Path(path).expanduser().write_bytes(file_content(self, suffix[1:]))

    def plot(self, ax: Axes) -> Axes:
        """Draw the picture on matplotlib axes.

        A chart is drawn in the axes' data coordinates, so that you can style it and add to it. The
        charts are a plain tally, the heat map of all tallies, a plain spectrum, a list of energies
        and a structure factor. Any other picture fills the axes, and turns their frame off. Dark
        styles, other fonts and TeX text all work.

        Parameters
        ----------
        ax : matplotlib.axes.Axes
            Where to draw.

        Returns
        -------
        matplotlib.axes.Axes
            The same axes.

        Examples
        --------
        >>> import eyt_explorer as eyt
        >>> from matplotlib.figure import Figure
        >>> tally = eyt.Chain(n=2, N=4).sector("singlet").tally()
        >>> ax = eyt.draw(tally).plot(Figure().add_subplot())
        >>> [int(bar.get_height()) for bar in ax.patches]
        [1, 0, 1, 0]
        """
        from matplotlib.axes import Axes

        from .backends import artists

        if not isinstance(ax, Axes):
            raise TypeError(f"plot needs matplotlib axes, not a {type(ax).__name__}.")
        if self._chart:
            self._chart(ax)
        else:
            artists.plot(layout.padded(self._scene, 2), ax)
        return ax

    def _sheet(self) -> Scene:
        """The scene on white paper, so that it can be read on a dark page too."""
        return layout.padded(self._scene, 10, "paper")

    def _repr_mimebundle_(self, include: Any = None, exclude: Any = None) -> Any:
        """SVG, and a PNG for where SVG is not shown, as in an untrusted notebook."""
        from .backends import artists

        sheet = self._sheet()
        data: dict[str, str | bytes] = {"image/svg+xml": self.svg()}
        try:
            with budget(seconds=3):
                data["image/png"] = artists.render(sheet, "png", scale=2)
        except TooLargeError:
            return data, {}
        return data, {"image/png": {"width": round(sheet.width)}}

    def __reduce_ex__(self, protocol: Any) -> str | tuple[Any, ...]:
        return (self._recipe, ()) if self._recipe else super().__reduce_ex__(protocol)

    def __repr__(self) -> str:
        return f"<{self.title}>"


def file_content(picture: Picture, file_format: str) -> bytes:
    """The bytes of a file in one of `FORMATS`."""
    chosen = option(file_format, "The format", FORMATS)
    if chosen == "svg":
        return picture.svg().encode()
    if chosen == "tex":
        return picture.latex().encode()
    from .backends import artists  # matplotlib is slow to import

    return artists.render(picture._sheet(), file_format, scale=3)


def live_svg(picture: Picture, room: int = live.PAGE) -> str:
    """The SVG for the explorer's page, which supplies the colours and listens for clicks."""
    return live.svg(layout.padded(picture._scene, 2), picture.title, room)


def scene_of(picture: Picture) -> Scene:
    """The geometry, for use in a larger picture."""
    return picture._scene
