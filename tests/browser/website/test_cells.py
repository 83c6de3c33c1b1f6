"""Editing and running the site's cells."""

import json
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.driving import TABS, live
from tests.support import ROOT


def press(cell, name):
    cell.get_by_role("button", name=name, exact=True).click()


def run(cell, source):
    if cell.get_attribute("data-folded") is not None:
        press(cell, "Show the code")
        expect(cell.get_by_role("status")).to_contain_text("Done")
    if cell.locator("textarea").is_hidden():
        press(cell, "Edit")
    cell.locator("textarea").fill(source)
    press(cell, "Run")


def test_an_edit_runs_after_the_earlier_cells_and_survives_a_reload(page, address):
    page.goto(address + "B_irreps.html")
    cell = page.locator("main > .cell").last
    stored = cell.locator(".results").inner_html()
    run(cell, source := "print('<b>bold</b>')\neyt.Tableau('13/2')")
    expect(cell.get_by_role("img", name="tableau 13/2")).to_be_visible()
    assert cell.locator(".output").inner_text() == "<b>bold</b>"
    page.reload()
    expect(cell.locator("textarea")).to_have_value(source)
    press(cell, "Reset")
    page.reload()
    expect(cell.locator("textarea")).to_be_hidden()
    assert cell.locator(".results").inner_html() == stored


def store_edits(page, address, release):
    edits = json.loads((ROOT / "tests/released" / release / "edited_cells.json").read_text("utf-8"))
    page.goto(address + "jupyter.html")
    for key, source in edits.items():
        stored = [key.format(folder=urlsplit(address).path), source]
        page.evaluate("([key, source]) => localStorage.setItem(key, source)", stored)
    return edits


@pytest.mark.parametrize("release", ["v3", "v4"])
def test_edits_that_were_made_in_a_release_open_and_run(page, address, release):
    edits = store_edits(page, address, release)
    for key in edits:
        _, file, name = key.format(folder="").split(":")
        page.goto(address + file)
        cell = page.locator(f'.cell[data-cell="{name}"]:visible')
        expect(cell.locator("textarea")).to_have_value(edits[key])
        press(cell, "Run")
        expect(cell.locator(".results")).to_contain_text("my ")


def test_a_page_leads_to_the_edits_of_the_one_that_it_replaces(page, address):
    store_edits(page, address, "v3")
    page.goto(address + "2_dots.html")
    page.get_by_role("link", name="Open them").click()
    expect(page.locator(".cell:visible textarea")).to_have_count(1)


def test_an_old_edit_of_a_panels_code_or_one_that_needs_earlier_cells_still_runs(page, address):
    page.goto(address + "jupyter.html")
    edits = {"cell-8": "print('my', triplets.multiplicity)", "view 1": "print('my view')"}
    for name, source in edits.items():
        stored = [f"eyt:{urlsplit(address).path}01_tableaux.html:{name}", source]
        page.evaluate("([key, source]) => localStorage.setItem(key, source)", stored)
    page.goto(address + "01_tableaux.html")
    for cell, printed in zip(page.locator(".cell:visible").all(), ("my 9", "my view"), strict=True):
        press(cell, "Run")
        expect(cell.locator(".results")).to_have_text(printed)


def test_a_page_that_lost_cells_runs_their_edits_apart_from_its_own(page, address):
    page.goto(address + "F_checking.html")
    expect(page.locator("#earlier")).to_be_hidden()
    store_edits(page, address, "v4")
    page.goto(address + "F_checking.html")
    page.get_by_role("link", name="They are kept at its end").click()
    kept = page.locator("#earlier .cell:visible")
    expect(kept).to_have_count(2)
    press(kept.last, "Run")
    expect(kept.last.locator(".results")).to_contain_text("my misprint")
    run(own := page.locator("main > .cell").last, "'TABLE_1' in globals()")
    expect(own.locator(".results")).to_have_text("False")


def test_errors_read_as_in_a_notebook(page, address):
    page.goto(address + "B_irreps.html")
    first, last = page.locator("main > .cell").first, page.locator("main > .cell").last
    for source, told in (
        ("x = 1\nx / 0", "Line 2: x / 0\nZeroDivisionError: division by zero"),
        ("print(", "SyntaxError: '(' was never closed"),
        ("eyt.Tableau('21/3')", "a row must not decrease"),
        ("import scipy", "The same code runs in Jupyter."),
        ("input('N? ')", "cannot ask for input"),
        ("raise SystemExit", "SystemExit"),
    ):
        run(last, source)
        expect(last.locator(".error")).to_contain_text(told)
    run(first, "oops")
    press(last, "Run")
    expect(last.get_by_role("status")).to_contain_text("An earlier cell failed")


def test_a_stopped_edit_is_not_run_again_unasked(page, address):
    page.goto(address + "B_irreps.html")
    cells = page.locator("main > .cell")
    run(cells.nth(1), "pass")
    run(cells.last, "6 * 7")
    expect(cells.last.locator(".results")).to_have_text("42")
    cells.nth(1).locator("textarea").fill("while True: print(1)")
    press(cells.last, "Run")
    expect(cells.last.get_by_role("status")).to_contain_text("earlier cell first: while True")
    expect(cells.nth(1).get_by_role("status")).to_have_text("Running…")
    page.wait_for_function("unfinishedEdits.names().length")  # the loop has begun
    press(cells.nth(1), "Stop")
    expect(cells.last.get_by_role("status")).to_have_text("Stopped.")
    for _ in ("at once", "after a reload"):
        press(cells.last, "Run")
        expect(cells.last.get_by_role("status")).to_contain_text("Done, without an earlier cell")
        page.reload()


def test_reset_leaves_nothing_of_an_edit(page, address):
    page.goto(address + "B_irreps.html")
    cell = page.locator("main > .cell").last
    stored = cell.locator(".results").inner_html()
    for source, remark in (("eyt = print = None", "Done"), ("while True: pass", "Running…")):
        run(cell, source)
        expect(cell.get_by_role("status")).to_contain_text(remark)
        press(cell, "Reset")
        assert cell.locator(".results").inner_html() == stored
        press(cell, "Run")
        expect(cell.get_by_role("status")).to_contain_text("Done")


def test_a_panel_outlasts_its_code_being_shown_stop_and_a_reload(page, address):
    ui = live(page, address + "A_dots.html")
    ui.click("step:N=1")
    own = page.locator("main > .cell:has(.eyt)").first
    press(own, "Show the code")
    expect(own.locator("> .buttons .remark")).to_have_text("Done.")
    press(own, "Hide the code")
    expect(own.locator("> pre")).to_be_hidden()
    run(cell := page.locator("main > .cell").last, "while True: pass")
    expect(cell.get_by_role("status")).to_have_text("Running…")
    expect(ui.find(".reading")).to_contain_text("5 sites")
    ui.find("[data-action='step:N=1']").click()  # Python is busy, and cannot answer
    press(cell, "Stop")
    expect(ui.find(".reading")).to_contain_text("6 sites")
    page.reload()
    expect(ui.find(".reading")).to_contain_text("6 sites")


def test_a_kept_edit_runs_though_a_hidden_cell_before_it_is_refused(page, address):
    page.goto(address + "jupyter.html")
    key = f"eyt:{urlsplit(address).path}07_states.html:cell-21"
    page.evaluate("key => localStorage.setItem(key, 'print(eyt.Chain(n=2, N=6).N)')", key)
    page.goto(address + "07_states.html")
    press(cell := page.locator(".cell:visible"), "Run")
    expect(cell.get_by_role("status")).to_have_text("Done.")
    expect(cell.locator(".results")).to_have_text("6")


def test_on_a_phone_code_is_whole_and_a_saved_file_can_be_had(phone, address):
    phone.goto(address + "B_irreps.html")
    cell = phone.locator("main > .cell").last
    run(cell, f"open('<b>.txt', 'w').close()  # {'long ' * 60}\nopen('m.csv', 'w').write('1,2')")
    expect(cell.get_by_role("link")).to_have_text(["Download <b>.txt", "Download m.csv"])
    fits = "e => e.scrollWidth <= e.clientWidth && e.scrollHeight <= e.clientHeight"
    assert cell.locator("textarea").evaluate(fits)
    with phone.expect_download() as download:
        cell.get_by_role("link").last.click()
    assert download.value.path().read_bytes() == b"1,2"


@pytest.mark.parametrize("link", ["#N=6", "#n=4&site=1,1&N=4"])
def test_the_python_of_every_view_runs(page, address, link):
    ui = live(page, address + link)
    ui.click("fold")
    for tab in TABS:
        ui.click(f"tab:{tab}")
        ui.find(".code").evaluate("details => details.open = true")
        ui.find("[data-edit]").click()
        expect(page.locator(".cell [role=status]")).to_contain_text("Done")
        assert page.locator(".cell textarea").input_value() == ui.find(".code pre").text_content()


def test_a_loop_keeps_calling_javascript_where_webkit_can_stop_it(page, address):
    """Python does so while this flag is set, which an interrupt buffer does."""
    page.goto(address + "B_irreps.html")
    source = "from ctypes import *\nc_int.in_dll(pythonapi, 'Py_EMSCRIPTEN_SIGNAL_HANDLING').value"
    run(cell := page.locator("main > .cell").first, source)
    expect(cell.locator(".results")).to_have_text("1", timeout=20_000)
