"""Write the program that the explorer shows under "Python for this view".

Every picture of a panel comes with the Python expression that draws it. This module puts before
those the definitions that they need, and no others. A comment names the whole view, as a link.
"""

import re
from collections.abc import Sequence

from .selection import Selection


def recipe(selection: Selection, shown: Sequence[str], link: str) -> str:
    """A program that ends in the expressions `shown`, after defining the names that they use.

    They may use `chain`, `sector`, `tableaux`, `t` and `e`, and assignments among them come first.
    """
    if selection.place is None:
        tableau = f"eyt.{selection.tableau!r}"
    else:
        tableau = f"tableaux[{selection.place}]"
    momentum = "" if selection.m is None else f"m={selection.m}"
    definitions = {
        "chain": f"eyt.{selection.chain!r}",
        "sector": f"chain.sector({tuple(selection.sector.shape)})",
        "tableaux": f"sector.tableaux({momentum})",
        "t": tableau,
        "e": "t.extend(chain.n)",
    }
    shown = list(dict.fromkeys(shown))
    lines = [line for line in shown if " = " in line]
    values = [value for value in shown if value not in lines] or ["sector"]
    single = len(values) == 1 and not values[0].startswith("*")
    lines.append(values[0] if single else f"eyt.draw([{', '.join(values)}])")
    for name, value in reversed(definitions.items()):
        as_variable = rf"(?<![\w.]){name}\b(?!=)"  # neither an attribute nor a keyword argument
        if any(re.search(as_variable, line) for line in lines):
            lines.insert(0, f"{name} = {value}")
    reopening = f'# eyt.Explorer(view="{link}") opens this view again.'
    return "\n".join(["import eyt_explorer as eyt", reopening, *lines])
