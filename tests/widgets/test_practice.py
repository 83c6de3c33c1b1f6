"""The student does every part, and each slip gets its own hint."""

import re

import pytest
from hypothesis import given, settings

import eyt_explorer as eyt
from eyt_explorer.render.kit.picture import file_content
from eyt_explorer.teaching.questions import questions
from tests.support import tableaux
from tests.widgets.acting import act, words

UP_TO_THE_3S = "place:new place:new take:1 place:new place:0"


def practise(tableau, actions="", **more):
    ui = eyt.Explorer(tableau=tableau, tab="practice", **more)
    act(ui, "practice", "way:dots")
    for action in actions.split():
        act(ui, "practice", action)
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
    ui = practise("112/23/3", UP_TO_THE_3S)
    assert "Which 3 goes next?" in words(ui)
    for action in ("take:3", "place:2"):
        act(ui, "practice", action)
    assert "Place the higher 3 first" in words(ui) and "Hint:" not in words(ui)
    act(ui, "practice", "place:new")
    assert "Hint: the 3 of row 3 joins column 1" in words(ui)
    act(ui, "practice", "place:0")  # the lower 3 first does no harm beneath the lower 2
    assert "✓ Right." in words(ui)


def test_a_new_column_opens_where_it_is_asked_for_or_the_panel_says_why_not():
    ui = practise("112/23/3", "place:new place:new take:1 open:1")
    assert "left of the 1 in its row" in words(ui)
    start = "show " * 6 + "take:1 place:new"  # the 4 of row 2 is left, and has no partner
    for action, last in (("open:4", [2, 1]), ("place:new", [1, 2])):
        columns = (
            practise("11224/334", f"{start} {action}")._page.panels["practice"].attempt.columns
        )
        assert [column[0].row for column in columns[-2:]] == last


@pytest.mark.parametrize(
    "answered, answer, reply",
    [
        (0, "3/2 1/2", "rise from top to bottom"),
        (0, "0, 1", "½ comes off later"),
        (0, "1 1", "No two dots"),
        (0, "1", "Give 2 numbers"),
        (0, "x", "is no number"),
        (2, "18", "negative"),
        (2, "−9", "left out σ"),
        (2, "-6", "N², not N"),
        (3, "-5", "Nearly"),
        (3, "0", "divide by n = 3"),
        (3, "2", "Mind the sign"),
    ],
)
def test_the_usual_slips_are_recognised(answered, answer, reply):
    ui = practise("112/23/3", "show " * (6 + answered))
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
            constants = r"[nσ] = \d+|Give .*?\.|by [12]|− 1|N²/2|least 0|Eq. 8"
            assert not re.search(r"[0-9]", re.sub(constants, "", first)), first
            for reply in later:
                assert not re.search(r"modulo \d+ is", reply)
                for sum_, value in re.findall(r"(\(.*\)/\d+) = (−?\d+)", reply):
                    assert eval(sum_.replace("−", "-")) == int(value.replace("−", "-"))
                    assert int(value.replace("−", "-")) % t.N == t.cocharge % t.N


def test_the_wrong_sign_is_not_met_with_another_exercises_numbers():
    ui = practise("134/26/5", "show " * 11)
    act(ui, "practice", "answer", "5")
    assert "Not 5. Mind the sign: the number that you reduce modulo N is negative." in words(ui)


@pytest.mark.parametrize(
    "answered, answer",
    [(0, "1,5"), (1, "2,5 3,5"), (1, "2,5; 3,5"), (1, "2,5, 3,5"), (1, "2.5,3.5")],
)
def test_a_comma_may_be_a_decimal_point(answered, answer):
    ui = practise("134/26/5", "show " * (6 + answered))
    act(ui, "practice", "answer", answer)
    assert "✓ Right" in words(ui)


def test_the_way_by_links():
    ui = practise("112/23/3", "show " * 6 + "way:links")
    assert "s-green" not in ui._html
    for answer, reply in [("2 3 3", "upper label"), ("2,1,2", "✓"), ("5", "sign"), ("1", "Solved")]:
        act(ui, "practice", "answer", answer)
        assert reply in words(ui)


def test_hints_grow_more_specific():
    ui = practise("112/23/3", "show " * 8)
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
    assert str(ui._page.panels["practice"].attempt.tableau) == "1122/3344"
    ui.n = 3
    act(ui, "own", "typed", "13/24")
    assert ui.n == 3


def test_a_saved_exercise_has_no_buttons_or_highlight():
    ui = practise("112/23/3", "place:new place:new take:1")
    assert ">+<" in ui._html and "f-mark" in ui._html
    saved = file_content(ui._page.panels["practice"].pictures["exercise"](), "svg").decode()
    assert ">2<" in saved and not any(sign in saved for sign in (">+<", ">?<", "#ffe28a"))


def test_the_worked_table_can_be_saved():
    saved = (
        eyt.Explorer(tableau="112/23/3")._page.panels["tableaux"].pictures["calculation"]().svg()
    )
    assert ">1/2, 3/2<" in saved and "(−18 + 3)/3 = −5" in saved
