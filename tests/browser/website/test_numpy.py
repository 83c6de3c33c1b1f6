"""numpy on the site: it comes when it is first needed, and the same code then runs."""

from playwright.sync_api import expect

import eyt_explorer as eyt
from tests.browser.driving import live
from tests.browser.website.test_cells import press, run

OWN_MODEL = """import numpy as np
sector = eyt.Chain.of_spins(1, 6).sector("singlet")
bonds = [sector.spin_product(i, i % 6 + 1) for i in range(1, 7)]
H = sum(b + b @ b / 3 for b in bonds)
x = sector.energies(H=H, lowest=1)[0]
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
    run(cell, "eyt.Chain(n=2, N=20).sector('singlet').energies(lowest=1)")
    expect(cell.locator(".error")).to_contain_text("too large")
    run(cell, "eyt.Explorer(N=4)")
    cell.locator("[data-live] [data-action='step:N=1']").click()
    expect(cell.locator(".reading")).to_contain_text("5 sites")
    press(cell, "Reset")
    expect(cell).not_to_contain_text("5 sites")
