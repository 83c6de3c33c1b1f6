"""The colours of all pictures, for a light and for a dark background.

A picture never names a colour. It names a role, such as "ink" or "spinon", which is looked up here.
The strong colours stay distinct under the common kinds of colour blindness.
"""

from collections.abc import Callable

# role → (on light paper, on dark paper)
COLOURS = {
    "paper": ("#ffffff", "#111111"),
    "panel": ("#f5f7fa", "#1c2026"),
    "line": ("#cdd4de", "#414a56"),
    "faint": ("#8d98a7", "#758192"),
    "muted": ("#566171", "#aab4c2"),
    "ink": ("#1c2533", "#e8edf3"),
    "box": ("#e9f1fa", "#1f3247"),
    "soft": ("#a9cbea", "#2f5a82"),
    "accent": ("#0a66b0", "#6cb6f5"),
    "spinon": ("#b84a00", "#ffa45c"),
    "glow": ("#fdeadb", "#3d2716"),
    "mark": ("#ffe28a", "#6b5407"),
    "green": ("#00795a", "#4ccba4"),
    "pink": ("#a8487e", "#e79ac4"),
    "tint1": ("#a9cbea", "#2f5a82"),
    "tint2": ("#f6c99a", "#7d4a1c"),
    "tint3": ("#a3dcc8", "#1d624e"),
    "tint4": ("#e8bdd6", "#743d5d"),
    "tint5": ("#f3e69a", "#665c17"),
    "tint6": ("#d5dae2", "#49515c"),
}
# The shades of an intensity map, from faint to strong.
HEAT = tuple(f"heat{k}" for k in range(1, 13))
_RAMP = """#fdf0df #fde0b8 #fdcb8e #fcb267 #f99648 #f17831 #e25c27 #cb432b #ac2f35 #89213c #64173b
#3f1031"""
_DARK_RAMP = """#25152b #3b1843 #561b55 #741f5c #93265b #b23252 #cd4543 #e26032 #f08122 #f8a62a
#fbcd55 #fdf0a4"""
for _role, _light, _dark in zip(HEAT, _RAMP.split(), _DARK_RAMP.split(), strict=True):
    COLOURS[_role] = (_light, _dark)


def light(role: str) -> str:
    """The colour for print and for files."""
    return COLOURS[role][0]


def on_ground(red: float, green: float, blue: float) -> Callable[[str], str]:
    """The function from role to colour that suits a background. Channels run from 0 to 1."""
    brightness = 0.3 * red + 0.59 * green + 0.11 * blue
    return _on_dark if brightness < 0.45 else light


def _on_dark(role: str) -> str:
    return COLOURS[role][1]
