"""numpy on the site: it comes when it is first needed, and the same code then runs."""

from playwright.sync_api import expect

import eyt_explorer as eyt
from tests.browser.driving import Driver, live
from tests.browser.website.test_cells import press, run

OWN_MODEL = """import numpy as np
sector = eyt.Chain.of_spins(1, 6).sector("singlet")
bonds = [sector.spin_product(i, i % 6 + 1) for i in range(1, 7)]
H = sum(b + b @ b / 3 for b in bonds)
x = sector.energies(H=H, lowest=1)[0]
np.testing.assert_allclose(x.energy, -4)
print(x.energy, x.parity, np.allclose(H @ x.vector, x.vector @ H), sector.momenta().size)
display(sector.energies(H=H.toarray() + 1))
print(sector.chain.verify().ok, len(sector.chain.structure_factor()) > 0)
help(sector.tally)"""


def test_the_spectrum_tab_solves_any_j2_and_refuses_what_is_too_large(page, address):
    asked = []
    page.context.on("request", lambda request: asked.append(request.url))
    ui = live(page, address + "#N=8&shape=singlet&tab=tableaux")
    assert not any("numpy" in url for url in asked)
    page.context.route("**/numpy.zip", lambda route: route.abort())
    ui.click("tab:spectrum")
    ui.click("model:heisenberg")
    assert "could not be downloaded" in ui.text(".body")
    page.context.unroute("**/numpy.zip")
    page.get_by_role("button", name="Try again").click()
    expect(ui.find(".body")).to_contain_text("Lowest: E = −3.65109")
    ui.type("J₂", 0.37)
    (lowest,) = eyt.Chain(2, 1, 8).energies(J=(1, 0.37), lowest=1)
    assert f"Lowest: E = −{-lowest.energy:.5f}" in ui.text(".body")
    ui.type("N", 26)
    assert "too large" in ui.text(".body")


def test_a_download_that_stalls_is_given_up_and_back_meanwhile_is_obeyed(page, address):
    def impatient(route):
        script = route.fetch().text().replace("patience = 30_000", "patience = 2000")
        route.fulfill(body=script, content_type="text/javascript")

    page.context.route("**/worker.js*", impatient)
    stalled = []
    page.context.route("**/numpy.zip", lambda route: stalled.append(route))
    ui = live(page, first := address + "#N=4&panels=tableaux,spectrum&model=heisenberg")
    ui.click("step:N=1")
    ui.find("[data-action='tab:spectrum']").click()
    expect(page.locator("#status")).to_contain_text("Loading numpy")
    notice = page.locator("#status").bounding_box()
    assert notice["y"] + notice["height"] <= page.locator("main").bounding_box()["y"]
    page.go_back()
    expect(page.get_by_role("button", name="Try again")).to_be_visible()
    expect(ui.find(".reading")).to_contain_text("4 sites")
    assert page.url == first
    ui.click("tab:spectrum")
    assert "could not be downloaded" in ui.text(".body") and len(stalled) == 1
    stalled[0].abort()


def test_a_hamiltonian_outlasts_back_reload_stop_and_copy_link(page, address):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    ui = live(page, address + "#N=8&shape=singlet&tab=spectrum&controls=all")
    ui.click("model:heisenberg")
    ui.type("J₂", 0.5)
    majumdar_ghosh = "Lowest: E = −3.00000"
    ui.click("tab:tableaux")
    for go in (page.go_back, page.reload):
        go()
        expect(ui.find(".body")).to_contain_text(majumdar_ghosh)
    ui.find(".code").evaluate("details => details.open = true")
    ui.find("[data-edit]").click()
    expect((cell := page.locator(".cell")).get_by_role("status")).to_contain_text("Done")
    run(cell, "while True: pass")
    press(cell, "Stop")
    Driver(page).click("tab:spectrum")  # the new Python answers this
    assert majumdar_ghosh in ui.text(".body")
    ui.find("[data-link]").click()
    expect(ui.find("[data-link]")).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert majumdar_ghosh in live(page, copied).text(".body")


def test_a_reader_types_a_hamiltonian_and_sees_its_levels(page, address):
    page.context.route("**/numpy.zip", lambda route: route.fulfill(body="Sign in"))
    page.goto(address + "B_irreps.html")
    run(cell := page.locator("main > .cell").last, OWN_MODEL)
    expect(cell.locator(".error")).to_contain_text("could not be downloaded")
    page.context.unroute("**/numpy.zip")
    page.get_by_role("button", name="Try again").click()
    expect(cell.get_by_role("status")).to_have_text("Done.")
    first, last = cell.locator(".output").all_inner_texts()
    assert first == "-4.0 1 True 15" and last.startswith("True True") and "multiplets" in last
    expect(cell.get_by_role("img")).to_contain_text("energy E")
    run(cell, "eyt.Chain(n=2, N=30).sector('singlet').energies(lowest=1)")
    expect(cell.locator(".error")).to_contain_text("too large")
    run(cell, "eyt.Explorer(N=4)")
    cell.locator("[data-live] [data-action='step:N=1']").click()
    expect(cell.locator(".reading")).to_contain_text("5 sites")
    press(cell, "Reset")
    expect(cell).not_to_contain_text("5 sites")
