"""The site's explorer and pages."""

import re
import shutil
from urllib.parse import quote
from zipfile import ZipFile

import pytest
from PIL import Image
from playwright.sync_api import expect

from eyt_explorer.hosts.website.build import build
from tests.browser.driving import CRAMPED, TABS, Driver, live
from tests.support import CHAPTERS, FURTHER, NOTEBOOKS, ROOT

OCTETS = "#n=3&sigma=2&N=3&shape=3,2,1"
SMALLEST = """() => Math.min(...[...document.querySelectorAll("button, select, input, summary")]
  .filter(e => e.checkVisibility()).map(e => e.getBoundingClientRect().height))"""
CONTROLS = """() => [...document.querySelectorAll(
    "a, button, input, select, textarea, summary, [role=button], [role=slider]")]
  .filter(e => e.checkVisibility() && e.getBoundingClientRect().top < innerHeight).length"""


def test_it_starts_from_source_if_the_build_had_no_node(page, site, address, monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda name: None)
    build(site.with_name("plain"), None, None, None)
    for folder, suffix in ((site, "pyc"), (site.with_name("plain"), "py")):
        with ZipFile(folder / "python.zip") as archive:
            assert f"eyt_explorer/widgets/page.{suffix}" in archive.namelist()
    ui = live(page, address.replace("/eyt/", "/plain/") + OCTETS)
    assert ui.find(".entry .result").all_inner_texts() == ["m = 1", "m = 2"]


def test_a_link_every_tab_and_an_exercise(page, address):
    ui = live(page, address + OCTETS)
    assert ui.find(".entry .result").all_inner_texts() == ["m = 1", "m = 2"]
    for tab in TABS:
        ui.click(f"tab:{tab}")
        text = ui.text(".body")
        assert "numpy" not in text and "Error" not in text, tab
        assert ui.find(".body :is(svg, table)").count() > 0
    assert "4 methods agree" in ui.text(".body")
    ui.click("tab:practice")
    ui.drag("slide:2,1=", 1)
    for answer in ("1/2 3/2", "5/2", 3, -18, 1):
        ui.type("Your answer", answer)
    assert "Solved" in ui.text(".task")


def test_back_reload_and_copy_link(page, address):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    ui = live(page, address + OCTETS)
    ui.click("m:2")
    ui.click("tab:graph")
    assert page.url.endswith(f"{OCTETS}&m=2&tableau=113/22/3&tab=graph")
    ui.reveal(ui.find("[data-link]")).click()
    expect(ui.find("[data-link]")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == page.url.replace("#", "index.html#")
    page.go_back()  # to the first tab of the graph's group
    page.go_back()
    expect(ui.find(".entry .result")).to_have_text(["m = 2"])
    page.reload()
    expect(page.locator(".eyt[data-live] .entry .result")).to_have_text(["m = 2"])
    markup = "<img src=x onerror=alert(1)>"
    for link, why in (
        (f"shape={quote(markup)}", "<img"),
        ("N=1001", "goes up to"),
        ("x" * 9000, "no key"),
    ):
        page.evaluate("link => location.hash = link", link)
        expect(page.locator(".page > .fault")).to_contain_text(why)
    assert page.locator("img").count() == 0
    Driver(page).click("step:N=1")
    assert "7 sites" in page.inner_text(".reading") and page.locator(".fault").count() == 0


def test_back_keeps_the_controls_and_the_welcome(page, address):
    ui = live(page, address)
    ui.click("step:N=1")
    ui.click("fold")
    page.reload()
    page.locator(".eyt[data-live]").wait_for()
    page.go_back()
    expect(ui.find(".reading")).to_contain_text("6 sites")
    expect(ui.find(".fields.unfolded")).to_be_visible()
    expect(page.get_by_role("link", name="Start the course")).to_be_visible()
    assert page.url == address + "#controls=all"


def test_a_drag_or_an_animation_is_one_entry_of_the_history(page, address):
    ui = live(page, address + "#tableau=12/34&tab=construction")
    entries = page.evaluate("history.length")
    ui.click("play")
    expect(ui.find("[data-tick]")).to_have_count(0)
    assert page.evaluate("history.length") <= entries + 1
    page.evaluate("location.hash = 'N=6&panels=weaving'")
    action = ui.find("[data-drag]").last.get_attribute("data-drag")
    entries = page.evaluate("history.length")
    for steps in (-3, 2):
        ui.drag(action, steps)
    assert page.evaluate("history.length") == entries + 2


def test_saving(page, address):
    ui, saved = live(page, address), {}
    for suffix in ("svg", "tex", "png"):
        with page.expect_download() as download:
            ui.click(f"save:tally.{suffix}")
        saved[suffix] = download.value.path()
    width = float(re.search(r'width="([\d.]+)', saved["svg"].read_text("utf-8"))[1])
    with Image.open(saved["png"]) as image:
        assert (
            image.width == pytest.approx(3 * width, abs=3)
            and image.convert("L").getextrema()[0] < 99
        )
    assert "tikzpicture" in saved["tex"].read_text("utf-8")
    assert ui.find("[data-action$='.pdf']").count() == 0


def test_a_course_page_has_formulas_solutions_and_live_panels(page, address):
    ui = live(page, address + "A_dots.html")
    ui.click("place:1")
    assert "124/3, worked out" in ui.text(".body") and "#" not in page.url
    assert page.locator("svg.formula").count() > 3 and "$" not in page.inner_text("main")
    assert (
        page.locator(".picture svg").count() > 1
        and not page.locator("main > details[open]").count()
    )
    with page.expect_download() as download:
        page.get_by_text("Download this notebook").click()
    assert download.value.path().read_bytes() == FURTHER[0].read_bytes()
    page.click("[rel=next]")
    expect(page.locator("h1")).to_contain_text("B. ")


def test_every_page_suits_a_phone_before_python_has_started(browser, address):
    options = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "is_mobile": True}
    page = browser.new_context(**options, color_scheme="dark", java_script_enabled=False).new_page()
    for name in ["index", "jupyter", *(path.stem for path in NOTEBOOKS)]:
        page.goto(f"{address}{name}.html")
        assert name in ("summary", "jupyter") or page.locator(".eyt .body").count()
        assert page.evaluate("document.documentElement.scrollWidth") == 390, name
        assert page.evaluate(SMALLEST) >= 40, name
        assert page.locator("svg:not([aria-label], :has(> title))").count() == 0
    assert page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(17, 17, 17)"


def test_nothing_in_a_chapter_scrolls_sideways_or_is_too_small(browser, address):
    options = {"viewport": {"width": 390, "height": 660}, "has_touch": True, "is_mobile": True}
    page = browser.new_context(**options, java_script_enabled=False).new_page()
    for path in CHAPTERS:
        page.goto(f"{address}{path.stem}.html")
        assert page.evaluate(CRAMPED) == [], path.stem
        assert page.locator(".cell:not([data-folded])").count() == 0
    for name in ("index", CHAPTERS[0].stem):
        page.goto(f"{address}{name}.html")
        expect(page.get_by_text("How small can symmetry")).to_be_in_viewport(ratio=1)
        expect(page.locator("main svg").first).to_be_in_viewport(ratio=1)


def test_the_first_screen_has_at_most_25_controls_and_works_m_out(page, address):
    ui = live(page, address)
    assert 15 < page.evaluate(CONTROLS) <= 25
    page.set_viewport_size({"width": 1280, "height": 800})
    for selector in (".calculation svg", ".calculation .result"):
        expect(ui.find(selector)).to_be_in_viewport(ratio=1)
    ui.find("[data-present]").click()
    expect(ui.find(".hint").last).to_be_hidden()
    for selector in (".calculation svg", ".calculation .result"):
        expect(ui.find(selector)).to_be_in_viewport(ratio=1)


def test_any_figure_or_equation_is_two_clicks_from_the_front_page(page, address):
    page.context.route("**/worker.js*", lambda route: route.abort())  # Python is not needed
    page.set_viewport_size({"width": 1280, "height": 800})
    page.goto(address)
    assert page.locator(".welcome").bounding_box()["height"] <= 110
    page.get_by_role("link", name="Follow the paper").click()
    index = page.locator("main table").first
    expect(index).to_be_in_viewport(ratio=1)
    for link in index.get_by_role("link").all():
        link.click()
        expect(page.locator(":is(h2, h3):target")).to_be_in_viewport()
    tallest = "all => Math.max(...all.map(x => x.getBoundingClientRect().height))"
    assert page.locator("svg.formula").evaluate_all(tallest) < 90  # a bracket can stretch wildly
    for number in (3, 4, 5, 6, 7, 8, 10):
        expect(page.locator(f"[data-cell=equation-{number}] > pre")).to_be_visible()


def test_every_address_of_an_earlier_course_leads_to_its_successor(page, address, site):
    old = {path.stem for path in ROOT.glob("tests/released/v*/course/*.ipynb")}
    old -= {path.stem for path in NOTEBOOKS}
    reached = set()
    page.context.route("**/worker.js*", lambda route: route.abort())  # Python is not needed
    for name in sorted(old):
        page.goto(f"{address}{name}.html")
        page.wait_for_url(lambda url, name=name: name not in url)
        reached.add(now := page.url.removeprefix(address).removesuffix(".html"))
        download = site / f"notebooks/{name}.ipynb"
        assert download.read_bytes() == (ROOT / f"notebooks/{now}.ipynb").read_bytes()
    assert (len(old), len(reached)) == (12, 10)  # some chapters were merged


def test_an_exercise_fits_a_phone(phone, address):
    ui = live(phone, address + "#tableau=134/26/5&tab=practice")
    assert ui.find(".body").bounding_box()["y"] - ui.root.bounding_box()["y"] < 190
    for box in ("slide:3,0=", "slide:2,1="):
        ui.drag(box, 2)
        expect(ui.find(".feedback > p")).to_be_in_viewport(ratio=1)
    for answer, reply in (("3/2", "✓ Right"), ("7/2 5/2", "rise from"), ("5/2 7/2", "✓ Right")):
        ui.find("[data-next]").fill(answer)
        with ui.repainting():
            ui.find("[data-action=check]").tap()
        ui.page.wait_for_timeout(300)  # a second reply would follow at once
        expect(ui.find(".feedback > p")).to_be_in_viewport(ratio=1)
        assert reply in ui.text(".feedback")
    assert ui.find("[data-figure=exercise] .scroll").evaluate("e => e.scrollWidth <= e.clientWidth")


def test_the_summary_prints_on_one_page(page, address):
    page.goto(address + "summary.html")
    margin = dict.fromkeys(("top", "bottom", "left", "right"), "15mm")
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper, margin=margin))) == 1
