"""`draw` draws every type that the package returns."""

import inspect
from collections.abc import Mapping

import pytest

import eyt_explorer as eyt
from eyt_explorer.render.kit.scene import Rect, marks
from eyt_explorer.render.physics import matrices

PUBLIC = [getattr(eyt, name) for name in dir(eyt)]
TYPES = {kind for kind in PUBLIC if inspect.isclass(kind) and not issubclass(kind, Exception)}
TYPES.remove(eyt.Explorer)  # it shows itself


def is_result(value):
    """Whether it is more than plain numbers: an object of ours, a dict, or a tuple of such."""
    if isinstance(value, (*TYPES, Mapping)):
        return True
    return isinstance(value, tuple | list) and bool(value) and all(map(is_result, value))


def answers(value):
    """Its attributes, what its methods return if they need no argument, and its first item."""
    for name in dir(value):
        # The first two export, and a chain's `sector` needs one of its optional arguments.
        skipped = ["records", "to_pandas", *(["sector"] if isinstance(value, eyt.Chain) else [])]
        if name.startswith("_") or name in skipped:
            continue
        answer = getattr(value, name)
        if inspect.ismethod(answer) and answer.__module__.startswith("eyt_explorer"):
            try:
                inspect.signature(answer).bind()
            except TypeError:
                continue
            answer = answer()
        yield f"{type(value).__name__}.{name}", answer


def results():
    """All that can be reached from a chain, by the attribute or method that first gave it."""
    chain = eyt.Chain(2, 1, 4)
    sector = chain.sector("singlet")
    t = sector.tableaux()[0]
    found, visited = {}, set()
    queue = [("chain", chain), ("sector", sector), ("extension", t.extend(2))]
    queue += [("Bethe state", sector.bethe_states()[0])]
    for name, value in queue:
        if not is_result(value):
            continue
        found[name] = value
        if type(value) in TYPES and type(value) not in visited:
            visited.add(type(value))
            queue += answers(value)
        if hasattr(value, "__len__") and not isinstance(value, Mapping) and len(value):
            queue.append((f"{name}[0]", value[0]))
    return found


def test_every_result_is_drawn():
    found = results()
    assert {type(value) for value in found.values()} >= TYPES
    for name, value in found.items():
        assert "</svg>" in eyt.draw(value).svg(), name


def test_the_squares_of_an_operator_are_its_elements():
    swap = eyt.Chain(2, 1, 4).sector("singlet").swap(2, 3)  # ±1/2 on the diagonal, √3/2 off it
    squares = [m for m, _, _ in marks(matrices.scene(swap).items) if isinstance(m, Rect)][1:]
    areas = [square.width**2 * (1 if square.fill else -1) for square in squares]
    expected = swap.toarray().ravel()
    assert [area / areas[0] for area in areas] == pytest.approx(expected / expected[0], 1e-5)
    assert (areas[0] > 0) == (expected[0] > 0)


def test_a_vast_operator_and_a_strange_dict_are_refused():
    with pytest.raises(eyt.TooLargeError, match="an operator"):
        eyt.draw(eyt.Chain(2, 1, 20).sector("singlet").translation())
    with pytest.raises(TypeError, match="no picture"):
        eyt.draw({"a": 1})
