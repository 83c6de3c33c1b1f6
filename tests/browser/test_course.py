"""The notebooks as a new user meets them. CI runs this against the wheel too."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import command, offline_page, wait_for_kernel
from tests.support import CHAPTERS, FURTHER, PAPER, as_shipped


def test_an_untrusted_notebook_shows_its_figures_and_no_debris(browser, lab):
    (address, token), path = lab, CHAPTERS[1]
    page = offline_page(browser, address, height=14_000)  # so that every cell is drawn
    page.goto(f"{address}/lab/tree/{path.name}?token={token}")
    cells = as_shipped(path).cells
    stored = [o for c in cells for o in c.get("outputs", []) if "image/png" in o.get("data", {})]
    images = page.locator(".jp-OutputArea-output img")
    expect(images).to_have_count(len(stored))
    assert page.evaluate("!jupyterapp.shell.currentWidget.model.cells.get(1).trusted")
    assert all(image.evaluate("e => e.naturalWidth > 100") for image in images.all())
    text = " ".join(page.locator(".jp-OutputArea-output").all_inner_texts())
    assert not any(w in text for w in ("Explorer", "Error", "<Figure"))
    for number in (4, 5, 6):
        expect(page.get_by_role("heading", name=f"Figure {number}:")).to_be_visible()
    expect(page.locator("details.choice")).to_have_count(3)


@pytest.mark.parametrize("path", [CHAPTERS[1], FURTHER[-2], PAPER], ids=lambda path: path.stem)
def test_a_copied_notebook_runs_and_its_stills_come_alive(browser, lab, path):
    page = offline_page(browser, lab[0], height=9000)
    page.goto(f"{lab[0]}/lab/tree/{path.name}?token={lab[1]}&reset")
    expect(page).to_have_title(re.compile(path.stem[:8]))
    wait_for_kernel(page)
    command(page, "notebook:run-all-cells")
    live = sum("eyt.Explorer(" in cell.source for cell in as_shipped(path).cells)
    expect(page.locator(".eyt:visible .body")).to_have_count(live)
    assert page.locator("[data-mime-type$=stderr]").count() == 0


def test_the_papers_index_leads_to_its_headings(browser, lab):
    page = offline_page(browser, lab[0])
    page.goto(f"{lab[0]}/lab/tree/{PAPER.name}?token={lab[1]}&reset")
    for heading in ("Figure 6", "Equation 10", "Equations B.1 to B.4", "3. Extended tableaux"):
        page.locator(".jp-WindowedPanel-outer").evaluate("notebook => notebook.scrollTo(0, 0)")
        page.locator(f"td a[href='#{heading.replace(' ', '-')}']").first.click()
        expect(
            page.locator(".jp-Notebook").get_by_role("heading", name=heading)
        ).to_be_in_viewport()
