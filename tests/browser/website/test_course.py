"""The whole course on a phone: each figure does what the text says, and each cell runs."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import CRAMPED, Driver
from tests.support import CHAPTERS, NOTEBOOKS, as_shipped

# For each panel of a notebook, in order: actions, typed values, sliders with their steps, and what
# must then be shown.
TRIALS = {
    "1": [
        ["flip:2", "? ↑↑↑↓"],
        ["stage:spin", "? 3 × 3", "stage:momentum", "? 1 × 1", "length:8", "? 4 × 4"],
        ["add:1", "add:2", "add:1", "add:1", "add:2", "? ✓ Six spins with total spin 1"],
    ],
    "2": [
        ["slide:2,0= 3", "? 4 can stand beneath 3", "slide:2,0= -1", "? It fits, with 2 dots"],
        ["slide:2,0= 1", "answer:1", "answer:4", "answer:4", "answer:2", "? that is m = 2"],
        ["slide:2,0= 1", "? 5 stands beneath 1", "slide:3,0= 2", "answer:1/2 3/2", "? ✓ Right"],
        ["slide:2,0= 1", "slide:1,2= 1", "answer:1", "answer:4", "answer:4", "answer:1", "? sign"],
    ],
    "3": [
        ["slide:2,1= 2", "answer:1", "answer:2", "answer:2", "answer:1", "? (−16 + 2)/2 = −7"],
        ["slide:3,0= 2", "again", "slide:2,1= 1", "answer:1/2 3/2", "? ✓ Right"],
        ["drop:3", "? ✓ Right", "rest", "? gives (1,2,1,2)"],
        ["slide:2,1= 1", "slide:3,0= 2", "? It fits"],
    ],
    "4": [
        ["link: 2", "? 3 whole turns", "shift", "? m = −3"],
        ["away: -5", "? fades out", "away: -5", "? Heisenberg ring of 6"],
        ["add", "add", "add", "? wave of 4 turns is new"],
        ["second: -3", "? neighbours 56%", "first: 3", "? neighbours 100%"],
        ["slide:2,0= 2", "slide:1,3= 1", "answer:3 6", "answer:5", "? ✓"],
        ["add:2", "add:1", "add:2", "add:1", "add:2", "? m = 3. No level of this ring is lower"],
    ],
    "5": [
        ["left: -2", "right: 1", "? alternate again"],
        [
            "dot:0= 1",
            "dot:1= -1",
            "? 3 and 22,",
            "? has q = π,",
            "length:100",
            "dot:0= 9",
            "? 27 and 92",
        ],
    ],
    "A": [["place:1", "step:n=1", "? m = 2", "? −16", "rule:links", "? m = 2"]],
    "B": [["step:N=1", "? 81", "step:n=1", "shape:1,1,1,1", "? λ = (1,1,1,1)"]],
    "C": [
        ["edge:2,1,1>1,1,1", "switch:counts", "? 5 paths"],
        ["switch:backtracks", "turn:1", "turn:1", "? of 16"],
    ],
    "D": [
        ["level:0", "overlay", "? from the Hamiltonian", "n=3", "N=9", "level:1", "? 3 spinons"],
        ["view:neutrons", "largest", "? x = 0", "? y = 0", "N=42", "largest", "? q = π"],
    ],
    "E": [
        ["translate", "? as it was", "place:0", "translate", "? turned by 180°"],
        ["classic:dimers", "? by 2 multiplets, at m = 0, 6"],
        ["turn", "? None is back", "turn", "? m = 0 and 3", "turn", "? m = 1, 3 and 5"],
    ],
    "F": [["? 4 methods", "N=18", "? size: diagonalise.", "N=20", "? 2 methods agree"]],
    "G": [["? 2 links at k = 2", "last", "place:2", "? 2 links at k = 3"]],
    "p": [
        ["N=6", "? 9 multiplets"],
        ["N=6", "? 729"],
        ["place:1", "? m = 2", "n=3", "? −16"],
        ["view:shares", "Type a shape=singlet", "N=6", "? (4,2)", "? (2,2,2)"],
        ["edge:2,1,1>1,1,1", "switch:counts", "? 5 paths"],
        ["? 4 methods", "N=18", "? size: diagonalise."],
        ["switch:backtracks", "turn:1", "turn:1", "? of 16"],
        ["N=8", "? 14 nodes"],
        ["n=4", "? −27", "? m = 1"],
    ],
    "e": [["m:1", "? m = 1"]],
}
WEIGHTS = "marks => marks.map(x => [+x.textContent.match(/weight (\\S+)/)[1], x.dataset.action])"

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def follow(ui, step):
    if step == "largest":
        _, step = max(ui.find("[data-action^='line:']").evaluate_all(WEIGHTS))
    slider = re.fullmatch(r"(\S+[:=]) (-?\d+)", step)
    if step.startswith("? "):
        assert step[2:] in "".join(ui.find(".reading, .body").all_text_contents())
    elif slider:
        ui.drag(slider[1], int(slider[2]))
    elif step.startswith(("line:", "level:", "edge:")):  # such marks may overlap
        with ui.repainting():
            ui.find(f'[data-action="{step}"]').first.dispatch_event("click")
    elif "=" in step and ":" not in step:
        ui.type(*step.split("="))
    else:
        ui.click(step)


def words(cell):
    """A cell's output. A refusal names the limit, which is lower in a browser."""
    return re.sub(r"\(limit \d+ s\)", "", cell.locator(".results").text_content()).split()


@each_notebook
def test_every_panel_gives_its_answers_and_every_cell_prints_what_is_stored(phone, address, path):
    sources = [cell.source for cell in as_shipped(path).cells if cell.cell_type == "code"]
    trials = TRIALS.get(path.name[0], [])
    assert len(trials) == sum("eyt.Explorer(" in source for source in sources)
    phone.goto(f"{address}{path.stem}.html")
    phone.locator("main > details").evaluate_all("all => all.forEach(x => x.open = true)")
    cells = phone.locator(".cell[data-cell]").all()
    assert len(cells) == len(sources)

    for index, steps in enumerate(trials):
        phone.locator(".eyt[data-live]").nth(index).wait_for()
        ui = Driver(phone, index)
        for step in steps:
            follow(ui, step)
            assert phone.evaluate("document.documentElement.scrollWidth") == 390, step
        assert "too large" not in ui.text(".body")
        assert path not in CHAPTERS or phone.evaluate(CRAMPED) == []

    shown = [words(cell) for cell in cells]  # what is stored, and each panel as it was left
    for cell, before in zip(cells, shown, strict=True):
        cell.locator("> .buttons > button:visible").first.tap()  # Show the code, which also runs it
        expect(cell.locator("> .buttons > :text('Done'), .error")).to_have_count(1)
        assert words(cell) == before
