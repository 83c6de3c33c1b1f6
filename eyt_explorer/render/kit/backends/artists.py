"""Draw a scene (plain geometry) with matplotlib: for PDF, for PNG, and on a user's own axes.

All the outlines become one PathCollection, and each text becomes a Text artist. Font sizes and line
widths are in data units, so the picture scales as a whole. pyplot is never used, so no window opens
and its list of figures is left alone.
"""

from collections.abc import Callable, Sequence
from io import BytesIO
from typing import Any
from unicodedata import bidirectional

from matplotlib import rc_context, rcParams
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont, get_font
from matplotlib.path import Path
from matplotlib.patheffects import Normal
from matplotlib.text import Text as MatplotlibText

from ....limits import pictures
from ....limits.budget import Cost, TooLargeError
from ..palette import on_ground
from ..scene import Circle, Lines, Rect, Scene, Text, marks

_PIXELS_PER_INCH = 96
_LONGEST_SIDE = 30_000  # pixels of a PNG
_MOST_PIXELS = 60_000_000
_FOR_FILES: dict[Any, Any] = {
    "pdf.fonttype": 42,
    "pdf.use14corefonts": False,
    "savefig.bbox": None,
    "text.usetex": False,
}
_ALIGNMENTS: dict[str, Any] = {"start": "left", "middle": "center", "end": "right"}


def _points_per_unit(ax: Any) -> float:
    """The length of one data unit on the page, in typographic points."""
    origin, unit = ax.transData.transform([(0, 0), (1, 0)])
    return float(abs(unit[0] - origin[0]) * 72 / ax.figure.dpi)


class _Label(MatplotlibText):
    """Text whose size is in data units, so that it grows with the boxes around it."""

    data_size: float

    def draw(self, renderer: RendererBase) -> None:
        self.get_fontproperties().set_size(self.data_size * _points_per_unit(self.axes))
        # The built-in fonts of PDF and PostScript have no Greek, so there the text is outlined.
        built_in = rcParams["pdf.use14corefonts"] or rcParams["ps.useafm"]
        self.set_path_effects([Normal()] if built_in else [])
        super().draw(renderer)


class _Outlines(PathCollection):
    """Paths whose line widths are in data units."""

    data_widths: list[float]

    def draw(self, renderer: RendererBase) -> None:
        scale = _points_per_unit(self.axes)
        self.set_linewidth([width * scale for width in self.data_widths])
        super().draw(renderer)


def can_set(character: str) -> bool:
    """Whether the font has a character, and it reads from left to right."""
    has_glyph = get_font(findfont("DejaVu Sans")).get_char_index(ord(character)) > 0
    return has_glyph and bidirectional(character) not in ("R", "AL")


def colours(ax: Axes) -> Callable[[str], str]:
    """The light or the dark palette, whichever suits the background of the axes."""
    backgrounds = (ax, ax.figure) if ax.axison else (ax.figure,)
    for part in backgrounds:
        red, green, blue, opacity = to_rgba(part.get_facecolor())
        if opacity:
            return on_ground(red, green, blue)
    # All is transparent, so take the background to be the opposite of the text's colour.
    red, green, blue, _ = to_rgba(rcParams["text.color"])
    return on_ground(1 - red, 1 - green, 1 - blue)


def plot(scene: Scene, ax: Axes) -> None:
    """Fill the axes with the scene."""
    placed = list(marks(scene.items))
    _cost(scene).require()
    ax.set(xlim=(0, scene.width), ylim=(scene.height, 0), aspect="equal")
    ax.set_axis_off()
    shapes = [(mark, x, y) for mark, x, y in placed if not isinstance(mark, Text)]
    palette = colours(ax)
    ax.add_collection(_outlines(shapes, palette), autolim=False)
    for mark, x, y in placed:
        if isinstance(mark, Text) and mark.text:
            ax.add_artist(_label(mark, x, y, palette(mark.colour)))


def _cost(scene: Scene) -> Cost:
    return pictures.artists([isinstance(mark, Text) for mark, _, _ in marks(scene.items)])


def render(scene: Scene, file_format: str, scale: float) -> bytes:
    """The scene as a PDF, or as a PNG with up to `scale` pixels for each of its own."""
    if file_format == "png":
        area, side = scene.width * scene.height, max(scene.width, scene.height)
        scale = min(scale, _LONGEST_SIDE / side, (_MOST_PIXELS / area) ** 0.5)
        if scale < 0.7:
            raise TooLargeError(
                f"A PNG of {scene.width:,.0f} × {scene.height:,.0f} pixels is too large "
                "to stay legible. Save it as SVG."
            )
    undated = {"CreationDate": None} if file_format == "pdf" else {"Software": None}
    data = BytesIO()
    with _cost(scene).running(), rc_context(_FOR_FILES):
        figure, dpi = _figure(scene), scale * _PIXELS_PER_INCH
        figure.savefig(data, format=file_format, dpi=dpi, metadata=undated, facecolor="white")
    return data.getvalue()


def document(pages: Sequence[Scene]) -> bytes:
    """A PDF with a page for each scene."""
    data = BytesIO()
    with rc_context(_FOR_FILES), PdfPages(data, metadata={"CreationDate": None}) as pdf:
        for page in pages:
            pdf.savefig(_figure(page), facecolor="white")
    return data.getvalue()


def _figure(scene: Scene) -> Figure:
    inches = scene.width / _PIXELS_PER_INCH, scene.height / _PIXELS_PER_INCH
    figure = Figure(figsize=inches, facecolor="white")
    figure.set_layout_engine("none")
    plot(scene, figure.add_axes((0, 0, 1, 1)))
    return figure


def _label(text: Text, x: float, y: float, colour: str) -> _Label:
    drop = 0.36 * text.size  # from the middle of a digit to its baseline
    x += text.x
    y += text.y
    if text.upward:
        x += drop
    else:
        y += drop
    label = _Label(
        x,
        y,
        text.text,
        color=colour,
        horizontalalignment=_ALIGNMENTS[text.anchor],
        verticalalignment="baseline",
        rotation=90 if text.upward else 0,
        rotation_mode="anchor",
        fontfamily="DejaVu Sans",
        fontweight="bold" if text.bold else "normal",
        usetex=False,
        parse_math=False,
        in_layout=False,
        clip_on=False,
    )
    label.data_size = text.size
    return label


def _outlines(
    shapes: list[tuple[Rect | Circle | Lines, float, float]], palette: Callable[[str], str]
) -> _Outlines:
    def colour(role: str | None, opacity: float = 1) -> tuple[float, float, float, float]:
        return to_rgba(palette(role), opacity) if role else (0, 0, 0, 0)

    collection = _Outlines(
        [_path(*shape) for shape in shapes],
        facecolors=[colour(mark.fill, getattr(mark, "opacity", 1)) for mark, _, _ in shapes],
        edgecolors=[colour(mark.stroke) for mark, _, _ in shapes],
        joinstyle="round",
        capstyle="round",
        clip_on=False,
        snap=False,
    )
    collection.data_widths = [mark.weight if mark.stroke else 0 for mark, _, _ in shapes]
    return collection


def _path(mark: Rect | Circle | Lines, x: float, y: float) -> Path:
    if isinstance(mark, Circle):
        return Path.circle((x + mark.x, y + mark.y), mark.radius)
    if isinstance(mark, Lines):
        points, codes = [(x, y)], [Path.MOVETO]
        for chain in mark.chains:
            corners = [(x + px, y + py) for px, py in chain]
            points += corners
            codes += [Path.MOVETO] + [Path.LINETO] * (len(corners) - 1)
            if mark.fill:
                points.append(corners[0])
                codes.append(Path.CLOSEPOLY)
        return Path(points, codes)
    left, top, r = x + mark.x, y + mark.y, mark.radius
    right, bottom = left + mark.width, top + mark.height
    if not r:
        return Path(
            [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], closed=True
        )
    # Clockwise. Each side is a straight line, and then a quadratic Bézier curve round the corner.
    start = (left + r, top)
    points = [start]
    points += [(right - r, top), (right, top), (right, top + r)]
    points += [(right, bottom - r), (right, bottom), (right - r, bottom)]
    points += [(left + r, bottom), (left, bottom), (left, bottom - r)]
    points += [(left, top + r), (left, top), start]
    sides = [Path.LINETO, Path.CURVE3, Path.CURVE3] * 4
    return Path([*points, start], [Path.MOVETO, *sides, Path.CLOSEPOLY])
