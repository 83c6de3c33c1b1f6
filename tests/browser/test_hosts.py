"""The explorer where people put it: Notebook 7, other widgets' boxes, a restarted kernel."""

from itertools import product

import nbformat
import pytest
from nbconvert import HTMLExporter
from playwright.sync_api import expect

from eyt_explorer.widgets import assets
from eyt_explorer.widgets.page import page_of
from tests.browser.driving import Driver, command, offline_page, run_cells, serving, wait_for_kernel

EXPLORER = "import eyt_explorer as eyt, ipywidgets as w\nui = eyt.Explorer({})\n"
ADVICE = "Run its cell again"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    with serving(home, "--folder", str(home)) as found:
        yield found, home


@pytest.fixture
def run(browser, server, request):
    """Runs cells in a new notebook, and gives its page."""
    pages = []

    def run(*cells, route="lab/tree", width=1280):
        pages.append(page := offline_page(browser, server[0][0], width, 1600))
        name = f"{abs(hash(request.node.name))}.ipynb"
        run_cells(page, *server, cells, name, route)
        return page

    yield run
    for page in pages:
        page.context.close()


@pytest.mark.parametrize("route", ["notebooks", "lab/tree"])
def test_keys_inside_the_explorer_leave_the_notebook_alone(run, route):
    page = run(EXPLORER.format("") + "ui", "1", route=route)
    ui = Driver(page)
    for place in (".reading", "[data-action='m:2']", "[data-action='group:Tableaux']"):
        ui.find(place).click()
        for key in ("d", "d", "x", "m", "b", "ArrowDown", "ArrowUp"):
            page.keyboard.press(key)
        assert ui.root.evaluate("root => root.contains(document.activeElement)")
    assert page.locator(".jp-CodeCell").count() == 2
    ui.reveal(ui.root.get_by_label("Type a shape")).click()
    page.keyboard.type("dim 5")
    ui.press("Enter")
    expect(ui.find(".reading")).to_contain_text("spin 2")


def test_after_a_restart_it_says_to_run_the_cell_again(run):
    page = run(EXPLORER.format("") + "ui")
    ui = Driver(page)
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    ui.find("[data-action='step:N=1']").click()
    expect(ui.find(".advice")).to_contain_text("cell again", timeout=10_000)
    assert ui.root.get_attribute("aria-busy") is None


def test_while_a_cell_runs_it_says_so_and_then_catches_up(run):
    page = run(EXPLORER.format("") + "ui")
    ui = Driver(page)
    block = "import time; ui.observe(lambda _: time.sleep(6), 'n')"
    kernel = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"
    page.evaluate(f"code => {kernel}.requestExecute({{ code }}).done.then(() => 0)", block)
    ui.click("step:n=1")
    ui.find("[data-action='step:N=1']").click()
    expect(ui.find(".advice")).to_contain_text("has not answered")
    expect(ui.find(".reading")).to_contain_text("7 sites")
    expect(ui.find(".advice")).to_have_count(0)


def test_a_saved_notebook_shows_its_last_picture_the_next_day(run, browser, server):
    page = run(EXPLORER.format("") + "ui")
    Driver(page).click("step:N=1")
    command(page, "docmanager:save")
    path = page.evaluate("jupyterapp.shell.currentWidget.context.path")
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    page.context.close()
    (address, token), _ = server
    page = offline_page(browser, address)
    page.goto(f"{address}/lab/tree/{path}?token={token}&reset")
    wait_for_kernel(page)
    expect(page.locator(".eyt .reading")).to_contain_text("7 sites")
    expect(page.locator(".eyt .advice")).to_contain_text(ADVICE)
    assert page.get_by_text("model not found").count() == 0


def test_it_has_a_width_in_other_widgets_boxes(run):
    page = run(
        EXPLORER.format("") + "w.HBox([w.VBox([ui.panel('tally')]), w.Button()])",
        "out = w.Output()\nwith out: display(ui.panel('tally'))\nw.HBox([out, w.Button()])",
        "w.HBox([ui.panel('tally'), ui.panel('check')])",
    )
    expect(page.locator(".eyt .page")).to_have_count(4)
    for panel in page.locator(".eyt .page").all():
        box = panel.bounding_box()
        assert box["width"] > 350 and box["x"] + box["width"] < 1280


def test_a_held_key_skips_to_the_latest(run):
    ui = Driver(run(EXPLORER.format("N=100") + "ui"))
    box = ui.reveal(ui.root.get_by_label("N", exact=True))
    before = int(ui.find(".frame").get_attribute("data-revision"))
    box.evaluate(
        """box => { for (let k = 0; k < 40; k++) {
          box.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
        } }"""
    )
    expect(ui.find(".reading")).to_contain_text("140 sites")
    assert int(ui.find(".frame").get_attribute("data-revision")) == before + 2


def test_at_phone_width_a_picture_fits_or_shows_that_it_goes_on(run):
    ui = Driver(run(EXPLORER.format("") + "ui", route="notebooks", width=390))
    holder = ui.find(".entry .scroll").first
    assert holder.evaluate("e => e.scrollWidth <= e.clientWidth + 1")
    ui.click("fold")
    ui.type("N", 100)
    expect(holder).to_have_attribute("data-more", "right")
    holder.evaluate("e => e.scrollLeft = 1e5")
    expect(holder).to_have_attribute("data-more", "left")
    expect(holder.locator("text", has_text="100").last).to_be_in_viewport()


IN_A_SHADOW = """html => {
  const shadow = document.body.attachShadow({ mode: "open" });
  const listeners = {};
  const model = {
    get: (name) => (name === "_html" ? html : undefined),
    on: (event, listener) => (listeners[event] = listener),
    async send(message) {
      html = await answer(message);
      listeners["change:_html"]();
    },
  };
  render({ model, el: shadow.appendChild(document.createElement("div")) });
}"""


def test_the_keyboard_works_inside_a_shadow_dom(browser):
    """marimo puts each widget in one."""
    explorer = page_of("controls=all")

    def answer(message):
        explorer.act(message["panel"], message["action"], message.get("value", ""))
        return explorer.frame()

    with browser.new_page() as page:
        page.expose_function("answer", answer)
        page.add_script_tag(content=assets.script())
        page.evaluate(IN_A_SHADOW, explorer.frame())
        ui = Driver(page)
        ui.root.get_by_label("N", exact=True).focus()
        ui.press("ArrowUp")
        assert "7 sites" in ui.text(".reading")
        ui.click("m:1")
        page.keyboard.press("ArrowRight")
        ui.press("Enter")
        assert explorer.state.m == 2
        ui.click("group:Extending")
        ui.find("[data-action='tab:practice']").focus()
        ui.press("Enter")
        ui.find("[data-drag='slide:2,0=']").focus()
        ui.press("ArrowRight")  # the box moves, and what had the focus is redrawn
        assert ui.root.evaluate("root => root.contains(root.getRootNode().activeElement)")


def test_an_exported_notebook_shows_the_still_offline(run, browser, server):
    page = run(EXPLORER.format("") + "ui", "display(ui.panel('tally'))")
    expect(page.locator(".eyt .page")).to_have_count(2)
    expect(page.locator(".jp-OutputArea img:visible")).to_have_count(0)
    command(page, "docmanager:save")
    path = server[1] / page.evaluate("jupyterapp.shell.currentWidget.context.path")
    notebook = nbformat.read(path, 4)
    assert "widgets" in notebook.metadata
    stateless = nbformat.read(path, 4)
    del stateless.metadata["widgets"]
    for saved, template in product((notebook, stateless), ("lab", "classic")):
        html, _ = HTMLExporter(template_name=template).from_notebook_node(saved)
        page = offline_page(browser, server[0][0])
        page.set_content(html)
        expect(page.locator("img:visible")).to_have_count(2)
        page.context.close()
