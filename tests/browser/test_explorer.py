"""Each panel, driven by real clicks and keys in JupyterLab."""

import re

import pytest
from playwright.sync_api import expect

import eyt_explorer as eyt
from tests.browser.driving import LABELS, TABS, set_theme

# The boxes that stick out of the page, or whose text is cut off, outside the scrolling parts.
OVERFLOWING = """root => {
  const page = root.querySelector(".page").getBoundingClientRect();
  return [...root.querySelectorAll(".page *:not(.scroll *, option, sub, select, textarea)")]
    .filter(e => e.getBoundingClientRect().right > page.right
      || (!e.matches(".scroll, input") && e.clientWidth && e.scrollWidth > e.clientWidth + 1))
    .map(e => e.outerHTML.slice(0, 80));
}"""


def chosen(ui):
    return ui.find(".entry[aria-pressed=true] svg").get_attribute("aria-label").split(" ", 1)[1]


def test_chain(ui):
    ui.click("tab:chain")
    assert "7 + 25 + 27 + 5 = 64" in ui.find("[data-figure=sectors]").text_content()
    ui.click("shape:3,3")
    ui.click("step:N=1")
    ui.click("step:N=1")
    assert "λ = (4,4) is its singlet sector: 14 multiplets" in ui.text(".reading")


def test_gallery(ui):
    tableaux = [str(t) for t in eyt.Chain(2, 1, 6).sector((4, 2)).tableaux()]
    ui.click("place:1")
    assert chosen(ui) == tableaux[1] and "(−18 + 2)/2 = −8" in ui.text(".calculation")
    ui.click("rule:links")
    assert "3 + 5 = 8" in ui.text(".calculation")
    ui.click("rule:dots")
    ui.click("last")
    assert chosen(ui) == tableaux[-1]
    ui.type("Go to tableau number", 5)
    assert chosen(ui) == tableaux[4]
    ui.click("random")
    assert chosen(ui) in set(tableaux) - {tableaux[4]}


def test_tally(ui):
    ui.click("m:4")
    assert ui.find(".entry .result").all_inner_texts() == ["m = 4", "m = 4"]
    ui.click("view:chain")
    ui.click("cell:3,3>3")
    assert "(3,3)" in ui.text(".reading") and ui.text("[data-action=all]") == "m = 3 ✕"
    ui.pick("Examples", "Figure 9: four spins 1")
    ui.click("tab:tableaux")
    ui.click("view:shares")
    assert ui.find(".tally tr").all_inner_texts()[2].split() == ["(3,1)", *"10111"]


def test_construction(ui):
    ui.pick("Examples", "Figure 4: one row slides")
    ui.click("tab:practice")
    ui.drag("slide:2,0=", 1)
    assert "It fits, with 2 dots" in ui.text(".feedback")
    for key in ("ArrowRight", "b"):  # b would add a cell to the notebook
        ui.page.keyboard.press(key)
    expect(ui.find(".feedback")).to_contain_text("3 can stand beneath 2")
    ui.press("Home")
    assert "3 stands beneath 1" in ui.text(".feedback")
    for action in ("tab:construction", "step:1", "step:1"):
        ui.click(action)
    assert "joins the column of 2" in ui.text(".sentence")
    ui.click("play")
    expect(ui.find(".sums")).to_contain_text("m = 2")
    ui.click("play")
    ui.pick("Examples", "Figure 7: the order matters")
    ui.click("tab:construction")
    ui.click("jump:5")
    assert "Lower first: 6 dots, m = 0" in ui.text(".body")


def test_graph(ui):
    ui.pick("Examples", "Figure 6: four spins ½")
    ui.click("tab:graph")
    ui.click("edge:2,1>1,1")
    expect(ui.find("[data-figure=tableau] svg")).to_have_attribute("aria-label", "tableau 134/2")
    ui.click("switch:counts")
    ui.click("switch:backtracks")
    assert {"3", "[0]"} <= set(ui.find("[data-figure=graph]").locator(LABELS).all_text_contents())


def test_spectrum(ui):
    ui.click("tab:spectrum")
    ui.click("model:haldane-shastry")
    ui.click("level:0")
    assert "m = 3, E = −2.81010" in ui.text(".columns") and "singlet" in ui.text(".reading")
    ui.click("level:1")
    ui.click(ui.find(".members .entry").last.get_attribute("data-action"))
    assert eyt.Tableau(chosen(ui)) == eyt.Chain(2, 1, 6).spectrum()[1].tableaux()[-1]
    assert ui.find("[data-figure=dispersion] circle").count() == 2
    ui.click("overlay")
    levels = len(eyt.Chain(2, 1, 6).spectrum())
    assert ui.find("[data-figure=spectrum] circle.s-pink").count() == levels + 1  # and the key
    ui.click("step:sigma=1")
    assert "The Heisenberg ring" in ui.text(".body")
    ui.click("classic:dimers")
    assert "E = −4.50000, shared by 2 multiplets" in ui.text(".body")
    ui.click("multiplet:1")
    assert "m = 6, E = −4.50000 in the Heisenberg ring with J₂ = 0.5" in ui.text(".body")
    ui.click("model:haldane-shastry")


def test_states(ui):
    ui.pick("Examples", "Figure 4: one row slides")
    ui.click("tab:states")
    ui.click("model:haldane-shastry")
    ui.click("integrable")
    ui.click("last")
    assert "m = 0, E = −2.00000" in ui.text(".aside")
    ui.find(".body summary").click()
    sums = ui.find("details svg[aria-label='the sum']").all()
    terms = [svg.locator(LABELS).all_text_contents() for svg in sums]
    assert terms == [[*"34", *"1324"], ["−", *"12", *"1234"]]  # √(3/4) 13/24 − 1/2 12/34
    ui.click("place:0")
    ui.click("translate")
    assert "every arrow turned by 180°" in ui.text(".aside")


def test_a_bright_line_of_a_hundred_spins_shows_its_two_dots(ui):
    ui.pick("Examples", "A hundred spins ½")
    for action in ("tab:spectrum", "model:heisenberg", "view:neutrons"):
        ui.click(action)
    ui.type("J₂", 0)
    lines = eyt.Chain(2, 1, 100).structure_factor(max_spinons=2)
    brightest = max(lines, key=lambda line: line.weight)
    ui.click(f"line:{lines.index(brightest)}")
    assert "q = π, ω = 0.04529" in ui.text(".body") and "has 2 dots" in ui.text(".body")
    assert ui.find("[data-figure=extension] circle").count() == 2
    ui.click("view:levels")
    ui.click("model:haldane-shastry")


def test_your_own_tableau(ui):
    ui.click("tab:own")
    ui.type("Your tableau", "113/12/3")
    assert "row 2, column 1" in ui.text(".fault")
    ui.type("Your tableau", "1 <img/src=x>")
    assert "<img" in ui.text(".fault") and ui.find("img").count() == 0
    expect(ui.find("textarea")).to_have_value("1 <img/src=x>")
    ui.find("textarea").fill("1 1 2\n2 3\n3")
    ui.click("read")
    assert "SU(3) irrep 6" in ui.text(".reading") and "m = 1" in ui.text(".body")


def test_practice(ui):
    ui.choose(3, 2, 3, "singlet")  # its one tableau is 11/22/33
    ui.click("tab:practice")
    ui.drag("slide:3,1=", 1)
    assert "one more 3 can stand beneath a 2" in ui.text(".feedback")
    ui.click("undo")
    ui.find("[data-next]").focus()
    assert "What is the offset" in ui.text(".task")
    ui.page.keyboard.type("b=18")  # in the notebook, b would add a cell
    ui.press("Enter")
    assert "The offset is negative" in ui.text(".feedback")
    ui.type("Your answer", -18)
    ui.type("Your answer", 0)
    assert "that is m = 0" in ui.text(".feedback")
    assert ui.root.evaluate("root => root.contains(document.activeElement)")


@pytest.mark.parametrize("motion, moving", [("no-preference", 1), ("reduce", 0)])
def test_boxes_slide_unless_the_browser_asks_for_less(ui, motion, moving):
    ui.page.emulate_media(reduced_motion=motion)
    ui.pick("Examples", "Figure 4: one row slides")
    for action in ("tab:construction", "end", "jump:1", "step:1"):
        ui.click(action)
    # A box that is still in flight would go on moving, and be counted with the new one.
    ui.root.evaluate("""root => root.querySelectorAll("[data-box]")
      .forEach(box => box.getAnimations().forEach(one => one.finish()))""")
    ui.root.evaluate("""root => new MutationObserver(() => window.moving =
      [...root.querySelectorAll("[data-box]")].filter(box => box.getAnimations().length).length
    ).observe(root, { subtree: true, attributeFilter: ["data-revision"] })""")
    ui.click("step:1")
    assert ui.page.evaluate("moving") == moving


def test_present_fills_the_screen_and_follows_a_clicker(ui):
    ui.click("tab:construction")
    ui.click("fold")
    ui.find("[data-present]").click()
    for key in ("PageDown", "ArrowRight", "ArrowRight", "PageUp"):
        ui.press(key)
    assert "Step 3 of 11" in ui.text(".body")
    assert ui.find("[data-figure=step] svg").bounding_box()["width"] > 1000
    assert not ui.find(".save").first.is_visible() and not ui.find(".code").is_visible()
    for action in ("fold", "step:N=1", "fold", "last", "tab:tableaux", "hide"):
        ui.click(action)
    assert "7 sites" in ui.text(".reading") and "m = ?" in ui.text(".entries")
    ui.click("hide")
    ui.page.keyboard.press("Escape")
    expect(ui.find(".hint").last).to_be_visible()


def test_check(ui):
    ui.click("tab:check")
    assert "4 methods agree" in ui.text(".good")
    assert ui.find("tr").all_inner_texts()[1].split() == [*"002222", "✓", "same"]


def test_a_hundred_spins_keep_every_digit(ui):
    ui.pick("Examples", "A hundred spins ½")
    assert ui.text(".total") == "of 1,978,261,657,756,160,653,623,774,456"
    ui.type("Go to tableau number", 10**27 + 1)
    assert chosen(ui) == str(eyt.Chain(2, 1, 100).sector("singlet").tableaux()[10**27])
    assert ui.find(".entry .scroll").first.evaluate("e => e.scrollWidth > e.clientWidth")


def test_the_keyboard_does_what_clicks_do(ui):
    keys, cells = ui.page.keyboard, ui.page.locator(".jp-Cell").count()
    ui.root.get_by_label("N", exact=True).focus()
    ui.press("ArrowDown")
    ui.press("ArrowDown")
    assert "4 sites" in ui.text(".reading")
    ui.find("[data-action='view:chain']").focus()
    for key in ("Tab", "ArrowRight", "ArrowRight", "b"):  # b would add a cell to the notebook
        keys.press(key)
    ui.press("Enter")
    keys.press("ArrowRight")
    ui.press("Space")
    assert chosen(ui) == "134/2" and ui.page.locator(".jp-Cell").count() == cells
    ui.find("[role=tab][aria-selected=true]").focus()
    keys.press("End")
    ui.press("Enter")  # to JupyterLab this would be "edit the cell"
    ui.find(".within [aria-selected=true]").focus()
    keys.press("End")
    ui.press("Enter")
    assert "methods agree" in ui.text(".body")


def test_a_change_patches_the_page_in_place_and_keeps_half_typed_text(ui):
    ui.find("[data-figure=tally] svg").evaluate("e => e.marked = true")
    with ui.repainting():
        ui.root.get_by_label("Type a shape").fill("sing")
        elsewhere = ui.root.get_by_label("N", exact=True)  # changed without taking the focus
        elsewhere.dispatch_event("keydown", {"key": "ArrowUp"})
    assert ui.find("[data-figure=tally] svg").evaluate("e => e.marked")
    ui.page.keyboard.type("let")
    tabs = ui.find(".top nav").evaluate("e => e.offsetTop")
    ui.press("Enter")
    assert "has no singlet" in ui.text(".fault")
    assert ui.find(".top nav").evaluate("e => e.offsetTop") == tabs
    expect(ui.root.get_by_label("Type a shape")).to_have_value("singlet")


@pytest.mark.parametrize(
    "name, start",
    [
        ("tally.svg", b"<svg"),
        ("gallery.pdf", b"%PDF"),
        ("tally.tex", rb"% needs \usepackage"),
    ],
)
def test_saving(ui, name, start):
    with ui.page.expect_download() as download:
        ui.click(f"save:{name}")
    assert download.value.suggested_filename == name
    assert download.value.path().read_bytes().startswith(start)


@pytest.mark.parametrize("theme", ["Dark", "Light"])
def test_nothing_sticks_out_at_1280_pixels(ui, theme):
    set_theme(ui.page, theme)
    expect(ui.page.locator("#filebrowser")).to_be_visible()
    paper = ui.find(".page").evaluate("e => getComputedStyle(e).backgroundColor")
    assert (int(re.search(r"\d+", paper)[0]) < 128) == (theme == "Dark")
    for chain in [(3, 2, 3, "3,2,1"), (4, 2, 7, "6,4,3,1"), (2, 1, 100, "singlet")]:
        ui.choose(*chain)
        for tab in TABS:
            ui.click(f"tab:{tab}")
            assert ui.root.evaluate(OVERFLOWING) == [], (chain, tab)
