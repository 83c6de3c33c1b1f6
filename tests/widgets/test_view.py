"""A view holds all that is on the screen, and hides every answer when it is asked to."""

import random
import re

import pytest

import eyt_explorer as eyt
from eyt_explorer.render.kit.scene import Text, marks
from eyt_explorer.widgets.links import KEYS
from eyt_explorer.widgets.markup import tag
from eyt_explorer.widgets.page import page_of
from eyt_explorer.widgets.panels import EVERY_PANEL, LESSONS, PANELS
from eyt_explorer.widgets.panels.base import Panel
from tests.widgets.acting import act, act_at_random, words


def page(ui):
    """The HTML without the frame's bookkeeping, and without the message of a refused action."""
    for panel in ui._page.panels.values():
        panel.fault = None
    return ui._page.render()


def drawn(picture):
    return [mark.text for mark, _, _ in marks(picture._scene.items) if isinstance(mark, Text)]


STARTS = [
    *(f"N=4&controls=all&tab={tab}" for tab in PANELS),
    "tableau=112/23/3&tab=practice",
    "sigma=2&N=3&tab=spectrum",
    "n=4&site=1,1&N=4",
    *(f"tableau=124/3&panels={name}" for name in LESSONS),
]


@pytest.mark.parametrize("start", STARTS)
def test_after_any_actions_an_explorer_opened_on_the_view_shows_the_same_page(start):
    ui, dice = eyt.Explorer(view=start), random.Random(start)
    random.seed(start)
    for _ in range(25):
        act_at_random(ui, dice)
        again = eyt.Explorer(view=ui.view)
        assert page(again) == page(ui) and again.view == ui.view


def test_a_panel_keeps_no_choice_outside_the_view():
    ui, dice = eyt.Explorer(N=4), random.Random(1)
    for ui.tab in PANELS:
        for _ in range(8):
            act_at_random(ui, dice)
    own = {name for panel in ui._page.panels.values() for name in vars(panel)}
    bookkeeping = {"state", "pictures", "shown", "fault", "download", "is_calm"}
    assert own - bookkeeping <= {"_has_reveal_button", "_last", "_heisenberg", "_haldane_shastry"}


def test_a_half_solved_board_and_a_model_come_back():
    ui = eyt.Explorer(tab="own")
    act(ui, "own", "typed", "1123/234/4")
    act(ui, "spectrum", "j2", "1/2")
    ui.tab = "practice"
    act(ui, "practice", "slide:2,1=3")
    other = eyt.Explorer()
    other.view = f"https://example.org/index.html#{ui.view}"
    assert other._page.panels["practice"].board.places == ((1, 2, 3, 4), (1, 3, 4), (1,))
    other.tab = "spectrum"
    assert "Heisenberg ring with J₂ = 0.5" in words(other)


def test_a_choice_ends_with_what_it_is_about():
    ui = eyt.Explorer(view="N=4&shape=3,1&tab=construction&step=3&bars=parity")
    ui.tableau = "134/2"
    assert "step=" not in ui.view and "bars=parity" in ui.view


@pytest.mark.parametrize(
    "arguments, error, told",
    [
        ({"view": "N=4", "N": 5}, TypeError, "Leave out the others"),
        ({"view": 4}, TypeError, "text of a link"),
        ({"view": "N=4&colour=red"}, ValueError, "no key 'colour'"),
        ({"view": "step=0"}, ValueError, "step must be from 1"),
    ],
)
def test_a_bad_view_is_refused(arguments, error, told):
    with pytest.raises(error, match=told):
        eyt.Explorer(**arguments)


def test_a_bad_view_changes_nothing():
    ui = eyt.Explorer(N=4)
    before = ui.view
    with pytest.raises(ValueError, match="bars"):
        ui.view = "N=5&bars=wrong"
    act(ui, "tabs", "view:", "N=5&bars=wrong")
    assert ui.view == before and "cannot be opened" in words(ui)


@pytest.mark.parametrize("text", ["1", "7", "999999", "9,9,9", "-1,0,0,2,0,99", "<b>"])
def test_no_value_of_a_choice_breaks_a_panel(text):
    fixed = ("n", "sigma", "N", "shape", "m", "tableau", "panels", "tab", "site")
    kept = []
    for key in (key for key in KEYS if key not in fixed and key != "figure"):
        try:
            page_of(f"{key}={text}")
            kept.append(f"{key}={text}")
        except ValueError as error:
            assert key.lower()[:4] in str(error).lower() or key == "J2"
    for name in EVERY_PANEL:
        html = page_of("&".join([f"tableau=124/3&panels={name}", *kept])).frame()
        assert f'data-panel="{name}"' in html and "<b>&" not in html


GIVEN_AWAY = r"m = \d|E = |ω = |p = \d|✓ same|multiplets?</title>|f-glow"


@pytest.mark.parametrize("more", ["", "&model=haldane-shastry&plot=neutrons", "&figure=6"])
@pytest.mark.parametrize("tab", PANELS)
def test_every_panel_hides_its_answers_until_the_clicker_asks(tab, more):
    ui = eyt.Explorer(view=f"tableau=124/3&panels={tab}&answers=hidden{more}")
    assert not re.search(GIVEN_AWAY, ui._html)
    if tab != "chain" or "figure" in more:
        for _ in range(4 if tab in ("construction", "practice") and "figure" not in more else 1):
            act(ui, "tabs", "clicker:1")
        assert re.search(GIVEN_AWAY, ui._html) and str(ui.tableau) == "124/3"


def test_a_new_panel_is_hidden_without_a_word_from_it():
    class Forgetful(Panel):
        def content(self):
            return tag("p", "m = 2")

    ui = eyt.Explorer(view="panels=check&answers=hidden")
    ui._page.panels["check"] = Forgetful(ui)
    assert "m = 2" not in ui._page.render()
    act(ui, "check", "reveal")
    assert "m = 2" in words(ui)


def test_the_clicker_reveals_the_tally_after_the_last_tableau():
    ui, seen = eyt.Explorer(view="N=4&shape=2,2&answers=hidden"), []
    for _ in range(4):
        act(ui, "tabs", "clicker:1")
        seen.append((str(ui.tableau), "Modulo N" in words(ui), 'data-figure="tally"' in ui._html))
    assert seen == [
        ("12/34", True, False),
        ("13/24", False, False),
        ("13/24", True, False),
        ("13/24", True, True),
    ]


@pytest.mark.parametrize(
    "tab, last", [("construction", "Step 9 of 9"), ("practice", "Solved"), ("states", "After 3")]
)
def test_a_step_back_from_the_first_lands_on_the_last_step_before_it(tab, last):
    ui = eyt.Explorer(tableau="124/3", tab=tab)
    act(ui, "tabs", "clicker:-1")
    assert str(ui.tableau) == "123/4" and last in words(ui)


def test_present_keeps_the_notes_that_make_a_number_true():
    ui = eyt.Explorer(view="N=16&shape=13,3&tab=spectrum&model=heisenberg&J2=0.3")
    assert re.search(r'class="caveat">Only', ui._html)


def python_of(ui):
    *lines, last = ui._page.code().splitlines()
    exec("\n".join(lines), names := {})
    return drawn(eyt.draw(eval(last, names)))


@pytest.mark.parametrize(
    "view, texts",
    [
        ("tab=tableaux", ["multiplets", "6"]),
        ("tab=states", ["energy E", "6", "0.344"]),
        ("tab=spectrum", ["energy E", "spinon energy ε", "6"]),
    ],
)
def test_the_python_for_a_view_draws_each_of_its_pictures(view, texts):
    ui = eyt.Explorer(view=view)
    assert set(texts) <= set(python_of(ui))
    assert f'eyt.Explorer(view="{ui.view}")' in ui._page.code()


@pytest.mark.parametrize("view", ["tab=practice", "tab=states&answers=hidden"])
def test_the_python_for_a_question_draws_no_answer(view):
    assert python_of(eyt.Explorer(view=f"tableau=124/3&{view}")) == list("1243")
