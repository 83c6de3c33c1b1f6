"""What the pictures show, read back from their SVG."""

import re
from fractions import Fraction
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given
from IPython.core.interactiveshell import InteractiveShell

import eyt_explorer as eyt
from eyt_explorer.hosts.display import register_with_ipython
from eyt_explorer.render.kit import palette
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Circle, Lines, Rect, Text, marks, text_width
from eyt_explorer.render.sectors import layering
from eyt_explorer.render.tableaux import boxes
from tests.render.samples import CHAIN, PICTURES, SECTOR, T
from tests.support import extension, tableaux


def texts(picture):
    return [node.text or "" for node in ElementTree.fromstring(picture.svg()).findall(".//{*}text")]


@given(tableaux())
def test_an_extended_tableau_has_each_label_and_spinon_number_in_its_cell(t):
    e = extension(t, spare_rows=1)
    size, scene = boxes.cell_size(e.N, e.n), scene_of(eyt.draw(e))
    cells = {(int(m.x // size), int(m.y // size)): m for m in scene.items if isinstance(m, Text)}
    numbers = iter(e.spinon_numbers)
    for column, labels in enumerate(zip(*e.grid, strict=True)):
        for row, label in enumerate(labels):
            text = cells[column, row]
            assert text.text == str(label or next(numbers)).replace("-", "−")
            assert text.size >= 9 and text_width(text.text, text.size) < size
    assert sum(isinstance(mark, Circle) for mark in scene.items) == e.dots


@given(tableaux())
def test_each_link_has_a_tie_from_k_to_the_next_label(t):
    e = extension(t, spare_rows=1)
    size, scene = boxes.cell_size(e.N, e.n), scene_of(eyt.draw(e, links=True))
    bows = [chain for mark in scene.items if isinstance(mark, Lines) for chain in mark.chains]
    ends = [[e.grid[int(y // size)][int(x // size)] for x, y in (b[0], b[-1])] for b in bows]
    assert sorted(ends) == [[k, k + 1] for k, d in enumerate(t.links, 1) for _ in range(d)]
    assert sum((t.N - k) * d for k, d in enumerate(t.links, 1)) == t.cocharge


@given(tableaux())
def test_each_link_lowers_the_sum_of_the_dots_by_n_times_its_place(t):
    e = extension(t, spare_rows=1)
    shown = texts(eyt.draw(e, line=True))
    sums = [Fraction(text.split(" = ")[1]) for text in shown if text.startswith("sum = ")]
    places = [int(text.split(" × ")[1]) for text in shown if " × " in text]
    assert sums[0] == Fraction((e.n - 1) * e.sigma * t.N**2, 2)
    assert [before - after for before, after in pairwise(sums)] == [e.n * k for k in places]
    assert sum(places) == sum(k * d for k, d in enumerate(t.links, 1))
    assert shown[-1].endswith(f"m = {t.cocharge % t.N}")


@pytest.mark.parametrize("N, n", [(400, 2), (4, 300)])
def test_the_picture_of_dots_and_links_stays_small(N, n):
    t = eyt.Tableau([range(1, N, 2), range(2, N + 1, 2)])
    scene = scene_of(eyt.draw(t.extend(n), line=True))
    assert scene.width < 450 and scene.height < 450


@pytest.mark.parametrize("text, n", [("135/24", 2), ("147/258/36", 3)])
def test_the_groups_on_a_ring_are_antisymmetric_in_the_tableaus_state(text, n):
    t = eyt.Tableau(text)
    state = t.state(n)
    for k in (k for k, d in enumerate(t.links) if d):
        for p, amplitude in state.items():
            assert state[(*p[:k], p[k + 1], p[k], *p[k + 2 :])] == pytest.approx(-amplitude)
    placed = marks(scene_of(eyt.draw(t.extend(n), ring=True)).items)
    fills = [mark.fill for mark, _, _ in placed if isinstance(mark, Circle)]
    assert (fills.count("spinon"), fills.count("mark")) == (
        3,
        n - 1,
    )  # with the grid's and the key's


def test_bars_are_in_proportion_and_carry_their_counts():
    tally = eyt.Chain(2, 2, 6).sector(spin=2).tally()
    placed = [mark for mark, _, _ in marks(scene_of(eyt.draw(tally)).items)]
    heights = [mark.height for mark in placed if isinstance(mark, Rect)]
    assert [h / heights[0] * tally[0] for h in heights] == pytest.approx(tally)
    assert " ".join(map(str, tally)) in " ".join(texts(eyt.draw(tally)))


def test_counts_of_many_digits_are_exact():
    tally = eyt.Chain(2, 1, 100).sector("singlet").tally()
    assert set(map(str, tally)) <= set(texts(eyt.draw(tally)))


def test_a_graph_labels_its_edges_by_rows_and_says_when_it_is_compact():
    graph = eyt.Chain(2, 1, 4).sector((2, 2)).graph()
    assert sorted(t for t in texts(eyt.draw(graph)) if t.isdigit()) == list("11222")
    large = eyt.Chain(2, 1, 40).sector("singlet").graph()
    assert any("Compact form" in text for text in texts(eyt.draw(large)))


def test_untangling_removes_crossings():
    graph = eyt.Chain(3, 1, 9).sector((4, 3, 2)).graph()
    links = [edge[:2] for edge in graph.edges]
    shuffled = [[*layer[1::2], *layer[::2]] for layer in graph.layers]
    after = layering.crossings(layering.untangled(shuffled, links), links)
    assert after < layering.crossings(shuffled, links) / 2


def test_a_chain_sums_to_its_dimension():
    assert "7 + 10 + 9 + 1 = 27 = 3³ states" in texts(eyt.draw(eyt.Chain.of_spins(1, 3)))


@pytest.mark.parametrize("name", PICTURES)
def test_no_text_leaves_the_paper(name):
    scene = scene_of(PICTURES[name]())
    for mark, x, y in marks(scene.items):
        if isinstance(mark, Text) and not mark.upward:
            width = text_width(mark.text, mark.size, mark.bold)
            left = x + mark.x - width * {"start": 0, "middle": 0.5, "end": 1}[mark.anchor]
            assert left >= -10 and left + width <= scene.width + 10, mark
            assert 0 <= y + mark.y <= scene.height, mark


@pytest.mark.parametrize(
    "call, error, words",
    [
        (lambda: eyt.figure(12), ValueError, "Figures 1 to 11"),
        (lambda: eyt.figure(True), TypeError, "whole number"),
        (lambda: eyt.draw(2.5), TypeError, "no picture of 2.5"),
        (lambda: eyt.draw(T, counts=True), TypeError, "no option counts"),
        (lambda: eyt.draw("1234"), ValueError, "a shape or a tableau"),
        (lambda: eyt.draw(SECTOR.graph(), tableau="12"), ValueError, "the tableau has"),
        (lambda: eyt.draw(T.extend(3), dispersion=True), ValueError, "need σ = 1"),
    ],
)
def test_mistakes_are_named(call, error, words):
    with pytest.raises(error, match=re.escape(words)):
        call()


@pytest.mark.parametrize("theme", [0, 1])
@pytest.mark.parametrize(
    "text, ground",
    [("ink", "box"), ("ink", "mark"), ("spinon", "glow"), ("muted", "panel"), ("paper", "accent")],
)
def test_text_has_the_contrast_that_wcag_asks_for(theme, text, ground):
    def luminance(role):
        channels = [c / 255 for c in bytes.fromhex(palette.COLOURS[role][theme][1:])]
        r, g, b = (c / 12.92 if c < 0.04 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05

    darker, lighter = sorted([luminance(text), luminance(ground)])
    assert lighter / darker >= 4.4


def test_objects_show_as_pictures_in_a_notebook():
    shell = InteractiveShell.instance()
    try:
        register_with_ipython()
        show = shell.display_formatter.format
        for value in (CHAIN, SECTOR, SECTOR.shape, SECTOR.tally(), SECTOR.graph(), T, T.extend(3)):
            data, _ = show(value)
            assert data.keys() == {"text/plain", "image/svg+xml", "image/png"}
            assert data["text/plain"] == repr(value)
        assert "<td>agrees</td>" in show(CHAIN.verify())[0]["text/html"]
        assert "too large to draw" in show(eyt.Chain(50, 50, 10**6))[0]["text/plain"]
    finally:
        InteractiveShell.clear_instance()
