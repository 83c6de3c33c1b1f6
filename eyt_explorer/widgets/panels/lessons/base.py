"""`Lesson`: a panel with one picture to touch, a few buttons, and a sentence that replies."""

from collections.abc import Container, Sequence

from markupsafe import Markup

from ....render.kit import layout
from ....render.kit.picture import Picture
from ....render.kit.scene import Scene
from ...markup import Child, bar, tag, unbroken, wrapping
from ..base import Panel


def stage(
    panel: Panel,
    name: str,
    scenes: Sequence[Scene],
    reply: str,
    buttons: Sequence[Child] = (),
    verdict: str = "",
) -> Markup:
    """The scenes, side by side if there is room. `verdict` is "right" or "wrong", or neither."""
    panel.pictures[name] = lambda: Picture(layout.wrap(scenes, 760, 28, 12), name)
    return tag(
        "div.stage",
        wrapping(scenes, name),
        bar(*buttons) if buttons else None,
        tag(f"p.reply.{verdict}" if verdict else "p.reply", *unbroken(reply), aria_live="polite"),
        data_figure=name,
    )


class Lesson(Panel):
    """A clicker takes the figure's own steps, and never leaves for another tableau."""

    answers = "none"  # each is the answer to its own touch

    def require_spins(self, lengths: Container[int], which: str) -> int:
        """N, if the chain is one of spins ½ that the figure can show."""
        chain = self.selection.chain
        if (chain.n, chain.sigma) != (2, 1) or chain.N not in lengths:
            raise ValueError(f"This figure shows spins ½, with {which}.")
        return chain.N

    def on_clicker(self, change: str) -> None:
        self.step(int(change))
