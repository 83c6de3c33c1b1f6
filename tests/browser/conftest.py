import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driving import (
    FLAGS,
    NO_BROWSER,
    find_browser,
    offline_page,
    run_explorer,
    serving,
)
from tests.support import missing


@pytest.fixture(scope="module")
def browser():
    if not (path := find_browser()):
        missing(NO_BROWSER)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    """The address and token of the real command, started by a new user."""
    with serving(tmp_path_factory.mktemp("home")) as server:
        yield server


@pytest.fixture(scope="module")
def running(browser, lab):
    return run_explorer(offline_page(browser, lab[0]), *lab)


@pytest.fixture
def ui(running):
    """The explorer on its first view. No test may cause a script error or leave the machine."""
    running.click("tab:tableaux")
    running.click("view:sector")  # this unfolds the controls
    running.pick("Examples", "Figure 6: four spins ½")
    running.pick("Examples", "Figure 1: the tableaux of (4,2)")
    running.click("close")
    yield running
    assert (running.page.errors, running.page.outside) == ([], [])
