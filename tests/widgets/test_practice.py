"""The student does every part, and each slip gets its own hint."""

import re

import pytest
from hypothesis import given, settings

import eyt_explorer as eyt
from eyt_explorer.render.kit.picture import file_content
from eyt_explorer.teaching.questions import questions
from tests.support import tableaux
from tests.widgets.acting import act, words


def practise(tableau, actions="", **more):
    ui = eyt.Explorer(tableau=tableau, tab="practice", **more)
    for action in actions.split():
        act(ui, "practice", action)
    return ui


def answering(tableau, answered, **more):
    """Practice with the boxes in place, and so many questions answered."""
    ui = practise(tableau, **more)
    while "It fits" not in words(ui):
        act(ui, "practice", "show")
    for _ in range(answered):
        act(ui, "practice", "show")
    return ui


@settings(max_examples=25)
@given(tableaux(max_boxes=9))
def test_show_me_completes_any_exercise(t):
    ui = practise(t)
    while "what is the momentum number" not in words(ui):
        act(ui, "practice", "show")
    act(ui, "practice", "answer", str(t.cocharge % t.N + t.N))
    assert "Nearly" in words(ui)
    act(ui, "practice", "answer", f"m = {t.cocharge % t.N}")
    assert "Solved" in words(ui)


def test_the_wrong_order_can_be_tried_and_is_explained():
    ui = practise("112/23/3", "slide:2,1=4 slide:3,0=3")
    assert "Let the highest 3 take the highest 2" in words(ui)
    for action in ("undo", "slide:2,1=3"):
        act(ui, "practice", action)
    assert "It fits, with 3 dots" in words(ui) and "framed column" in words(ui)


def test_a_box_that_is_dragged_out_and_back_restores_its_row():
    ui = practise("1234/56")
    before = ui._page.panels["practice"].board
    for column in (3, 4, 3, 2):
        act(ui, "practice", f"slide:1,1={column}")
    assert ui._page.panels["practice"].board == before


@pytest.mark.parametrize(
    "answered, answer, reply",
    [
        (0, "3/2 1/2", "rise from top to bottom"),
        (0, "0, 1", "½ comes off later"),
        (0, "1 1", "No two dots"),
        (0, "1", "Give 2 numbers"),
        (0, "x", "is no number"),
        (2, "9/2", "off every spinon number"),
        (3, "18", "negative"),
        (3, "−9", "left out σ"),
        (3, "-6", "N², not N"),
        (4, "-5", "Nearly"),
        (4, "0", "divide by n = 3"),
        (4, "2", "Mind the sign"),
    ],
)
def test_the_usual_slips_are_recognised(answered, answer, reply):
    ui = answering("112/23/3", answered)
    act(ui, "practice", "answer", answer)
    assert reply in words(ui)


@settings(max_examples=40)
@given(tableaux(max_boxes=9))
def test_no_reply_asserts_a_wrong_number_and_no_first_reply_works_anything_out(t):
    e = t.extend(max(3, len(t.rows)))
    for question in [*questions(e, "dots"), *questions(e, "links")]:
        wrong = [w for w, _ in question.slips] + [(k,) for k in range(-t.N, 2 * t.N)]
        for answer in (w for w in wrong if not question.accepts(w)):
            first, *later = (question.reply(answer, tries) for tries in range(4))
            constants = r"[nNσ] = \d+|Give .*?\.|by [12]|− 1|N²/2|least 0|Eq. 8"
            assert not re.search(r"[0-9]", re.sub(constants, "", first)), first
            for reply in later:
                assert not re.search(r"modulo \d+ (that )?is", reply)
                for sum_, value in re.findall(r"(\(.*\)/\d+) = (−?\d+)", reply):
                    assert eval(sum_.replace("−", "-")) == int(value.replace("−", "-"))
                    assert int(value.replace("−", "-")) % t.N == t.cocharge % t.N


def test_the_wrong_sign_is_not_met_with_another_exercises_numbers():
    ui = answering("134/26/5", 6)
    act(ui, "practice", "answer", "5")
    assert "Not 5. Mind the sign: the number that you reduce modulo N is negative." in words(ui)


@pytest.mark.parametrize(
    "answered, answer",
    [(0, "1,5"), (1, "2,5 3,5"), (1, "2,5; 3,5"), (1, "2,5, 3,5"), (1, "2.5,3.5")],
)
def test_a_comma_may_be_a_decimal_point(answered, answer):
    ui = answering("134/26/5", answered)
    act(ui, "practice", "answer", answer)
    assert "✓ Right" in words(ui)


def test_the_way_by_links():
    ui = answering("112/23/3", 0, rule="links")
    for answer, reply in [("2 3 3", "upper label"), ("2,1,2", "✓"), ("5", "sign"), ("1", "Solved")]:
        act(ui, "practice", "answer", answer)
        assert reply in words(ui)


def test_hints_grow_more_specific():
    ui = answering("112/23/3", 3)
    for hint in ("b₀ = −(n − 1)σN²/2.", "n = 3, σ = 2 and N = 3", "−2·2·3²/2"):
        assert hint not in words(ui)
        act(ui, "practice", "answer", "77")
        assert hint in words(ui)


def test_it_opens_on_the_typed_tableau_and_n_returns_to_the_users():
    ui = eyt.Explorer(tab="own")
    for text, n in (("112/23/3", 3), ("1/2/3/4", 4), ("1122/3344", 2)):
        act(ui, "own", "typed", text)
        assert ui.n == n
    act(ui, "tabs", "tab:practice")
    assert str(ui._page.panels["practice"].board.tableau) == "1122/3344"
    ui.n = 3
    act(ui, "own", "typed", "13/24")
    assert ui.n == 3


def test_a_saved_exercise_has_no_highlight():
    ui = practise("112/23/3")
    assert "f-mark" in ui._html
    saved = file_content(ui._page.panels["practice"].pictures["exercise"](), "svg").decode()
    assert ">2<" in saved and "#ffe28a" not in saved


def test_the_worked_table_can_be_saved():
    saved = (
        eyt.Explorer(tableau="112/23/3")._page.panels["tableaux"].pictures["calculation"]().svg()
    )
    assert ">5/2<" in saved and "(−18 + 3)/3 = −5" in saved
