"""A finished picture, and the ways to take it away."""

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
    """What `draw` and `figure` return. It shows itself as the result of a cell."""

    _scene: Scene
    title: str
    _ytableau: Callable[[], str] | None = None
    _chart: Callable[[Axes], None] | None = None
    _recipe: Callable[[], Picture] | None = None  # the call that made it, which a pickle stores

    def svg(self) -> str:
        """The picture as SVG."""
        return svg(self._sheet(), self.title)

    def latex(self) -> str:
        """LaTeX to paste or \\input: ytableau for shapes and tableaux, and TikZ for the rest."""
        return self._ytableau() if self._ytableau else tikz(layout.padded(self._scene, 2))

    def save(self, path: str | PathLike[str]) -> None:
        """Write a file whose suffix is .svg, .png, .pdf or .tex."""
        suffix = option(Path(path).suffix.lower(), "The suffix", [f".{name}" for name in FORMATS])
        Path(path).expanduser().write_bytes(file_content(self, suffix[1:]))

    def plot(self, ax: Axes) -> Axes:
        """Draw onto matplotlib axes. A chart uses their data coordinates."""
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
    if option(file_format, "The format", FORMATS) in ("svg", "tex"):
        return (picture.svg() if file_format == "svg" else picture.latex()).encode()
    from .backends import artists

    return artists.render(picture._sheet(), file_format, scale=3)


def live_svg(picture: Picture, room: int = live.PAGE) -> str:
    """The SVG for a page that supplies the colours and listens for clicks."""
    return live.svg(layout.padded(picture._scene, 2), picture.title, room)


def scene_of(picture: Picture) -> Scene:
    """The geometry, for use in a larger picture."""
    return picture._scene
