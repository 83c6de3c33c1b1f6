"""The README's first command: it starts JupyterLab, and the explorer there answers."""

from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect

from tests.browser.driving import LABELS


def test_the_server_asks_for_its_token(lab):
    with pytest.raises(HTTPError, match="403"):
        build_opener(ProxyHandler({})).open(f"{lab[0]}/api/contents")


def test_the_papers_example_from_the_controls(ui):
    ui.type("n", 3)
    ui.click("step:sigma=1")
    ui.type("N", 3)
    ui.pick("Shape λ", "3,2,1")
    assert ui.find(".entry .result").all_inner_texts() == ["m = 1", "m = 2"]
    first, second = (entry.locator(LABELS).all_text_contents() for entry in ui.find(".entry").all())
    assert first[6:9] == ["1/2", "3/2", "5/2"] and second[6:9] == ["3/2", "5/2", "7/2"]
    bars = ui.find("[data-figure=tally] [role=button] > title").all_text_contents()
    assert [bar.split(": ")[1] for bar in bars] == ["0 multiplets", "1 multiplet", "1 multiplet"]
    ui.click("tab:graph")
    expect(ui.find("[data-figure=graph] svg")).to_be_visible()
    expect(ui.find("[data-figure=graph] [role=button]")).to_have_count(4)
