"""A notebook that has not been run, two explorers in one notebook, and the Voilà page."""

from urllib.request import ProxyHandler, build_opener

import nbformat
from playwright.sync_api import expect

from tests.browser.driving import Driver, command, offline_page, serving, wait_for_kernel
from tests.support import NOTEBOOKS


def test_an_untrusted_notebook_shows_its_figures_and_no_debris(browser, lab):
    (address, token), path = lab, NOTEBOOKS[2]
    page = offline_page(browser, address, height=14_000)  # so that every cell is drawn
    page.goto(f"{address}/lab/tree/{path.name}?token={token}")
    cells = nbformat.read(path, 4).cells
    stored = [o for c in cells for o in c.get("outputs", []) if "image/png" in o.get("data", {})]
    images = page.locator(".jp-OutputArea-output img")
    expect(images).to_have_count(len(stored))
    assert page.evaluate("!jupyterapp.shell.currentWidget.model.cells.get(2).trusted")
    assert all(image.evaluate("e => e.naturalWidth > 100") for image in images.all())
    text = " ".join(page.locator(".jp-OutputArea-output").all_inner_texts())
    assert "123/4  m = 1" in text and not any(w in text for w in ("Explorer", "Error", "<Figure"))
    for number in (4, 5, 6):
        expect(page.get_by_role("heading", name=f"Figure {number}:")).to_be_visible()
    expect(page.locator(".jp-InputPlaceholder")).to_have_count(3)  # the folded solutions


def test_a_panel_alone_follows_its_own_explorer_and_no_other(browser, tmp_path):
    sources = [
        "import eyt_explorer as eyt; first = eyt.Explorer(panels='tally'); first",
        "first.panel('check')",
        "eyt.Explorer(panels='tally')",
    ]
    notebook = nbformat.read(NOTEBOOKS[0], 4)
    notebook.cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(notebook, tmp_path / "two.ipynb")
    with serving(tmp_path, "--folder", str(tmp_path)) as (address, token):
        page = offline_page(browser, address, height=2400)
        page.goto(f"{address}/lab/tree/two.ipynb?token={token}")
        wait_for_kernel(page)
        command(page, "notebook:run-all-cells")
        expect(page.locator(".eyt")).to_have_count(3)
        first, check, second = (Driver(page, index) for index in range(3))
        first.click("step:N=1")
        expect(check.find("h3")).to_contain_text("(5,2)")
        assert "7 sites" in first.text(".reading") and "6 sites" in second.text(".reading")


def test_the_app_serves_the_explorer_with_no_code(browser, tmp_path):
    with serving(tmp_path, "app") as (address, token):
        page = offline_page(browser, address)
        page.goto(f"{address}/?token={token}")
        ui = Driver(page)
        ui.click("m:1")
        assert ui.find(".entry .result").all_inner_texts() == ["m = 1"]
        assert "eyt.Explorer" not in page.locator("body").inner_text()
        assert page.outside == []
        with build_opener(ProxyHandler({})).open(address) as without_token:
            assert "/login" in without_token.url
