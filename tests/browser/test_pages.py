"""Two explorers in one notebook, and the Voilà page."""

import time
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import expect

from tests.browser.driving import Driver, offline_page, run_cells, serving


def test_a_panel_alone_follows_its_own_explorer_and_no_other(browser, tmp_path):
    sources = [
        "import eyt_explorer as eyt; first = eyt.Explorer(panels='tally'); first",
        "first.panel('check')",
        "eyt.Explorer(panels='tally')",
    ]
    with serving(tmp_path, "--folder", str(tmp_path)) as server:
        page = offline_page(browser, server[0], height=2400)
        run_cells(page, server, tmp_path, sources)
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
        assert page.outside == [] and page.locator("img:visible").count() == 0
        with build_opener(ProxyHandler({})).open(address) as without_token:
            assert "/login" in without_token.url


def test_the_app_ends_the_kernel_of_a_closed_page_but_not_of_an_idle_one(browser, tmp_path):
    soon = ["--MappingKernelManager.cull_idle_timeout=8", "--MappingKernelManager.cull_interval=1"]
    with serving(tmp_path, "app", *soon) as (address, token):
        idle, closed = offline_page(browser, address), offline_page(browser, address)
        for page in (idle, closed):
            page.goto(f"{address}/?token={token}")
            Driver(page).click("m:1")
        closed.context.close()
        deadline = time.monotonic() + 60
        while "Kernel shutdown" not in (tmp_path / "server.log").read_text("utf-8", "replace"):
            assert time.monotonic() < deadline
            idle.wait_for_timeout(200)
        Driver(idle).click("step:N=1")
        assert "7 sites" in Driver(idle).text(".reading")
