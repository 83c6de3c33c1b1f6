"""The whole course on a phone: each "Try it" gives its answer, and each cell and solution runs."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import live
from tests.support import NOTEBOOKS, as_shipped

# For each "Try it" of a notebook, in order: actions, typed values, and what must then be shown.
TRIALS = {
    "01": [
        ["Your tableau=1245/36", "? m = 5", "Your tableau=1345/62", "? holds 2, but it follows"],
        ["step:N=1", "? 81", "step:n=1", "shape:1,1,1,1", "? λ = (1,1,1,1)"],
        ["shape:5,1", "tab:tableaux", "? 2 multiplets", "tab:chain", "σ=3", "? spin 3/2"],
    ],
    "02": [
        ["rule:slide", "play", "end", "? mod 4 = 2", "step:n=1", "? n = 3 times"],
        [*["step:1"] * 5, "? Step 6", "end", "? −L mod 6 = 2"],
        ["place:1", "step:n=1", "? m = 2", "tab:practice", "place:new", "? ✓ Right"],
    ],
    "03": [
        [
            *["tab:practice", "place:new", "place:new", "take:1", "place:new", "place:0"],
            *["take:3", "place:2", "? Not there", "tab:construction", "turn:1", "? never matters"],
        ],
        ["view:chain", "step:N=1", "? (8)"],
    ],
    "04": [
        ["edge:2,1,1>1,1,1", "switch:counts", "? 5 paths"],
        ["switch:backtracks", "turn:1", "turn:1", "? of 16"],
    ],
    "05": [
        ["level:0", "overlay", "? from the Hamiltonian", "n=3", "N=9", "level:1", "? 3 spinons"],
        ["view:neutrons", "largest", "? x = 0", "? y = 0", "N=42", "largest", "? q = π"],
    ],
    "06": [["? 4 methods", "N=18", "? size: diagonalise.", "N=20", "? 2 methods agree"]],
    "07": [
        ["translate", "? as it was", "place:0", "translate", "? turned by 180°"],
        [
            *["view:neutrons", "classic:continuum", "largest", "? q = π", "classic:gap", "largest"],
            *["? q = π", "view:levels", "classic:dimers", "? by 2 multiplets, at m = 0, 6"],
        ],
    ],
    "08": [["? 2 links at k = 2", "last", "place:2", "? 2 links at k = 3"]],
    "09": [["view:shares", "Type a shape=singlet", "N=6", "? (4,2)", "? (2,2,2)"]],
}
WEIGHTS = "marks => marks.map(x => [+x.textContent.match(/weight (\\S+)/)[1], x.dataset.action])"

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def follow(ui, step):
    if step == "largest":
        _, step = max(ui.find("[data-action^='line:']").evaluate_all(WEIGHTS))
    if re.match(r"step:\w+=|[^?]+=", step) and ui.root.get_by_label("N", exact=True).is_hidden():
        ui.click("fold")
    if step.startswith("? "):
        assert step[2:] in "".join(ui.find(".reading, .body").all_text_contents())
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
def test_every_try_it_gives_its_answer(phone, address, path):
    cells, trials = as_shipped(path).cells, TRIALS.get(path.name[:2], [])
    assert len(trials) == sum(cell.source.startswith("**Try it") for cell in cells)
    for index, steps in enumerate(trials):
        ui = live(phone, f"{address}{path.stem}.html", index)
        for step in steps:
            follow(ui, step)
            assert phone.evaluate("document.documentElement.scrollWidth") == 390, step
        assert "too large" not in ui.text(".body")


@each_notebook
def test_every_cell_and_solution_runs_and_prints_what_is_stored(phone, address, path):
    phone.goto(f"{address}{path.stem}.html")
    phone.locator("main > details").evaluate_all("all => all.forEach(x => x.open = true)")
    cells = phone.locator(".cell[data-cell]").all()
    assert len(cells) == sum(cell.cell_type == "code" for cell in as_shipped(path).cells)
    for cell in cells:
        stored = words(cell)
        cell.locator("> .buttons > button:visible").first.tap()  # Run, or Show the code
        expect(cell.locator("> .buttons > :text('Done'), .error")).to_have_count(1)
        assert words(cell) == stored
