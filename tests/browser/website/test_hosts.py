"""The site on hosts and in browsers that are less than kind."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import file_server, live
from tests.support import ROOT

MANUAL = (ROOT / "docs/hosting.md").read_text(encoding="utf-8")
POLICY = re.search(r"Content-Security-Policy: (.*)", MANUAL)[1]


def cannot_start(page, why):
    expect(page.locator("#status")).to_contain_text("cannot start")
    expect(page.locator("#status")).to_contain_text(why)
    expect(page.locator(".reading").first).to_be_visible()


def half(route):
    whole = route.fetch()
    route.fulfill(body=whole.body()[: len(whole.body()) // 2], content_type="application/wasm")


def sign_in(route):
    route.fulfill(body="<!doctype html><h1>Sign in</h1>", content_type="text/html")


@pytest.mark.parametrize(
    "file, answer, why",
    [
        ("*.wasm", lambda route: route.fulfill(status=404), "pyodide.asm.wasm could not be loaded"),
        ("*.wasm", lambda route: route.abort(), "the connection failed"),
        ("*.wasm", half, "did not arrive whole"),
        ("*.wasm", sign_in, "sign-in page"),
        ("python_stdlib.zip", sign_in, "sign-in page"),
        ("python.zip*", sign_in, "sign-in page"),
        ("pyodide.asm.js", sign_in, "a script did not arrive"),
        ("site.js*", lambda route: route.abort(), "script"),
    ],
)
def test_a_file_that_goes_wrong_is_named(page, address, file, answer, why):
    page.context.route(f"**/{file}", answer)
    page.goto(address + "#N=4")
    cannot_start(page, why)


@pytest.mark.parametrize(
    "policy, why",
    [
        (POLICY.replace("'wasm-unsafe-eval'", ""), "Content-Security-Policy"),
        (f"{POLICY}; worker-src 'none'", "Content-Security-Policy"),
        ("sandbox allow-scripts", "sandboxed"),
    ],
)
def test_a_policy_that_forbids_it_is_named(browser, site, policy, why):
    with file_server(site, policy) as root, browser.new_page() as page:
        page.goto(f"{root}/A_dots.html")
        cannot_start(page, why)
        expect(page.get_by_role("button", name="Run")).to_have_count(0)


def test_the_manuals_policy_is_enough(browser, site):
    with file_server(site, POLICY) as root, browser.new_page() as page:
        refused = []
        page.on("console", lambda message: refused.append(message.text))
        ui = live(page, f"{root}/E_models.html", 1)
        with page.expect_download():
            ui.click("save:energies.png")
        assert "Lowest" in ui.text(".body") and refused == []


def test_from_disk_it_says_how_to_serve_it(browser, site):
    with browser.new_page() as page:
        page.goto((site / "index.html").as_uri())
        cannot_start(page, "opened from disk")


def test_whatever_a_page_fetches_has_a_version(page, address):
    asked = []
    page.context.on("request", lambda request: asked.append(request.url))
    live(page, address + "E_models.html", 1)
    assert any("numpy.zip" in url for url in asked) and any(".wasm" in url for url in asked)
    assert [url for url in asked[1:] if not re.search(r"(\?v=|pyodide-)\w{10}", url)] == []


def test_present_needs_no_popovers(page, address):
    page.add_init_script(
        "for (const k of ['show', 'hide']) delete HTMLElement.prototype[k + 'Popover']"
    )
    ui = live(page, address)
    ui.root.get_by_role("button", name="Present").click()
    assert ui.root.bounding_box() == {"x": 0, "y": 0, **page.viewport_size}


def test_the_licences_cover_what_is_linked(site):
    text = (site / "licences.txt").read_text(encoding="utf-8")
    assert all(
        name in text
        for name in ("zstd", "libmpdec", "bzip2", "zlib", "liblzma", "NumPy Dev", "pocketfft")
    )
