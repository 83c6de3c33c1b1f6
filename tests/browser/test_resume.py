"""The user's work comes back after a restart, the next day, and in the app."""

import json
from urllib.request import ProxyHandler, Request, build_opener

from playwright.sync_api import expect

from tests.browser.driving import Driver, command, offline_page, run_cells, serving, wait_for_kernel

CELL = "import eyt_explorer as eyt\neyt.Explorer()"
NOTEBOOK = "jupyterapp.shell.currentWidget"
KEPT = "You can then resume"


def link(ui):
    return ui.find(".frame").get_attribute("data-now")


def run_again(page, index=0):
    """Run every cell, and give the explorer that takes the old one's place."""
    page.locator(".eyt").evaluate_all("all => all.forEach(old => old.dataset.old = '')")
    wait_for_kernel(page)
    command(page, "notebook:run-all-cells")
    expect(page.locator(".eyt[data-old]")).to_have_count(0)
    return Driver(page, index)


def resume(ui):
    with ui.repainting():
        ui.root.get_by_role("button", name="Resume where you left off").click()
    expect(ui.find(".resume")).to_have_count(0)


def test_a_half_solved_board_comes_back_after_a_restart(browser, tmp_path):
    with serving(tmp_path, "--folder", str(tmp_path)) as server:
        page = offline_page(browser, server[0], height=2000)
        run_cells(page, server, tmp_path, [CELL, CELL])
        ui = Driver(page)
        ui.click("tab:own")
        ui.type("Your tableau", "1123/234/4")
        ui.click("tab:practice")
        ui.drag("slide:3,0=", 1)
        ui.drag("slide:2,2=", 1)
        work, words = link(ui), ui.text(".body")
        command(page, "docmanager:save")
        page.evaluate(f"{NOTEBOOK}.sessionContext.restartKernel()")
        ui.find("[data-action='step:N=1']").click()
        expect(ui.find(".advice")).to_contain_text(KEPT)

        ui = run_again(page)
        assert Driver(page, 1).find(".resume").count() == 0  # the same code, but another cell
        ui.click("m:1")  # a stray click loses nothing
        resume(ui)
        assert (link(ui), ui.text(".body")) == (work, words)

        ui = run_again(page)
        ui.root.get_by_label("Do not resume").click()
        assert run_again(page).find(".resume").count() == 0

        Driver(page).click("m:1")
        source = CELL.replace("()", "(N=8)")
        page.evaluate(f"text => {NOTEBOOK}.model.cells.get(0).sharedModel.setSource(text)", source)
        ui = run_again(page)
        assert "8 sites" in ui.text(".reading") and ui.find(".resume").count() == 0
        assert page.errors == []
        page.context.close()


def test_hidden_answers_are_presented_the_next_day_on_another_server(browser, tmp_path):
    with serving(tmp_path, "--folder", str(tmp_path)) as server:
        page = offline_page(browser, server[0])
        run_cells(page, server, tmp_path, [CELL])
        ui = Driver(page)
        ui.click("step:N=1")
        ui.find("[data-present]").click()
        ui.click("hide")
        prepared, words = link(ui), ui.text(".body")
        assert "answers=hidden" in prepared
        page.keyboard.press("Escape")
        command(page, "docmanager:save")
        page.context.close()

    with serving(tmp_path, "--folder", str(tmp_path)) as (address, token):
        page = offline_page(browser, address)  # a new profile, which has kept nothing
        page.goto(f"{address}/lab/tree/cells.ipynb?token={token}&reset")
        expect(page.locator(".eyt .advice")).to_contain_text(KEPT)
        ui = run_again(page)
        resume(ui)
        ui.find("[data-present]").click()
        assert (link(ui), ui.text(".body")) == (prepared, words)

        ui.reveal(ui.find("header select").first).focus()
        for key in ("ArrowRight", "ArrowDown", "ArrowLeft", "ArrowUp"):
            ui.press(key)
            assert link(ui).startswith("n=2&sigma=1&N=7&")
        page.context.close()


def test_the_app_says_to_reload_and_then_resumes(browser, tmp_path):
    with serving(tmp_path, "app") as (address, token):
        page = offline_page(browser, address)
        page.goto(f"{address}/?token={token}")
        ui = Driver(page)
        ui.click("step:N=1")
        work = link(ui)
        kernel = json.loads(page.locator("#jupyter-config-data").text_content())["kernelId"]
        end = Request(f"{address}/api/kernels/{kernel}?token={token}", method="DELETE")
        build_opener(ProxyHandler({})).open(end).close()
        ui.find("[data-action='step:N=1']").click()
        expect(ui.find(".advice")).to_contain_text(f"eload the page. {KEPT}")
        assert "cell" not in ui.text(".advice")
        page.reload()
        ui = Driver(page)
        resume(ui)
        assert link(ui) == work
        page.context.close()
