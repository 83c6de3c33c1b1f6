"""The course's figures to touch, through the actions that a browser would send."""

import re
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given

import eyt_explorer as eyt
from eyt_explorer.render.kit.scene import Text, marks
from eyt_explorer.teaching.blocks import STAGES, blocks
from eyt_explorer.teaching.board import Board
from eyt_explorer.teaching.questions import questions
from eyt_explorer.widgets.page import page_of
from eyt_explorer.widgets.panels.lessons import LESSONS
from tests.support import all_arrangements, tableaux
from tests.widgets.acting import act, offered, words


def test_the_matrix_among_product_states_is_the_heisenberg_hamiltonian():
    N, pauli = 6, [[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]]

    def on_site(matrix, site):
        return np.kron(np.kron(np.eye(2**site), matrix), np.eye(2 ** (N - 1 - site)))

    H = sum(on_site(s, i) @ on_site(s, (i + 1) % N) for s in pauli for i in range(N))
    (block,) = blocks(N, "none")
    assert set(block.entries) == set(zip(*H.nonzero(), strict=True))


@pytest.mark.parametrize("N", [4, 6, 8])
def test_the_blocks_fill_the_matrix_and_their_sizes_are_the_tally(N):
    assert [sum(block.size for block in blocks(N, stage)) for stage in STAGES] == [2**N] * 3
    singlets = [block.size for block in blocks(N, "momentum") if block.kind == 0]
    assert singlets == [k for k in eyt.Chain(2, 1, N).sector("singlet").tally("enumerate") if k]


def test_a_shift_turns_the_wave_of_a_link_at_k_by_k_parts():
    ui = eyt.Explorer(N=6, panels="waves")
    for k in range(1, 6):
        act(ui, "waves", "link:", str(k))
        assert ui.tableau.links.index(1) + 1 == k and f"makes {k} whole turn" in words(ui)
        act(ui, "waves", "shift")
        assert f"same {k}/6 of a turn" in words(ui) and f"as m = {ui.tableau.m}." in words(ui)


@given(tableaux(max_n=3, max_sigma=2, max_boxes=6))
def test_the_board_accepts_just_the_minimal_extensions(t):
    n = max(2, len(t.shape))
    fewest = min(map(len, all_arrangements(t)))
    minimal = {columns for columns in all_arrangements(t) if len(columns) == fewest}
    width, solved = Board.of(t, n).width, 0
    for places in product(*(combinations(range(1, width + 1), length) for length in t.shape)):
        board = Board(t, n, places)
        columns = tuple(sorted(tuple(map(tuple, column)) for column in board.columns))
        assert (board.fault() is None) == (columns in minimal)
        if board.fault() is None:
            solved += 1
            assert board.extension.m == t.m
    assert solved


@given(tableaux(max_n=3, max_sigma=2, max_boxes=6))
def test_from_any_layout_the_hints_lead_to_a_solution(t):
    n = max(2, len(t.shape))
    width = Board.of(t, n).width
    for places in product(*(combinations(range(1, width + 1), length) for length in t.shape)):
        board = Board(t, n, places)
        for _ in range(width * sum(t.shape)):
            if board.fault() is None:
                break
            piece = board.fault().piece
            now, home = board.column_of(piece), board.homes[piece]
            assert now != home
            next_column = now + 1 if home > now else now - 1
            board = board.moved(piece.row, piece.position, next_column)
            assert board.column_of(piece) == next_column
        assert board.fault() is None


def test_the_hint_names_an_upper_box_or_one_in_the_way():
    ui = eyt.Explorer(tableau="125/346", panels="sliding")
    for move, column, hint in [
        ("2,0=", "2", "5 to the right"),
        ("2,1=", "4", "5 to the right"),
        ("1,2=", "4", "4 to the left"),
    ]:
        act(ui, "sliding", f"slide:{move}", column)
        assert f"Drag the marked {hint}" in words(ui)


def test_a_wrong_place_is_answered_with_its_reason():
    ui = eyt.Explorer(tableau="112/23/3", panels="sliding")
    for move, reply in [
        (("2,1=", "4"), "one more 3 can stand beneath a 2"),
        (("3,0=", "2"), "3 stands beneath 1"),
        (("3,0=", "3"), "Let the highest 3 take the highest 2"),
        (("3,0=", "1"), "one more 3"),
        (("2,1=", "3"), "It fits, with 3 dots"),
    ]:
        act(ui, "sliding", f"slide:{move[0]}", move[1])
        assert reply in words(ui)
    for answer, reply in [
        ("3/2 1/2", "rise from top to bottom"),
        ("1/2 3/2", "✓ Right"),
        ("5/2", "✓ Right"),
        ("3", "With the sum 3 and b₀ = −18"),
        ("2", "Mind the sign"),
        ("1", "(−18 + 3)/3 = −5, and modulo 3 that is m = 1"),
    ]:
        assert {("sliding", f"answer:{answer}"), ("sliding", "again")} <= set(offered(ui))
        act(ui, "sliding", f"answer:{answer}")
        assert reply in words(ui) and "link" not in words(ui)


def test_another_tableau_always_needs_sliding():
    ui, seen = eyt.Explorer(tableau="123/456", panels="sliding"), set()
    for _ in range(5):
        assert "Drag the marked" in words(ui)
        while ("sliding", "another") not in offered(ui):
            act(ui, "tabs", "clicker:1")
        act(ui, "sliding", "another")
        seen.add(str(ui.tableau))
    assert seen == {"123/456", "124/356", "125/346", "134/256"}  # 135/246 fits as it stands


@given(tableaux(max_boxes=9))
def test_just_one_option_of_each_question_is_right(t):
    e = t.extend(max(3, len(t.rows)))
    for question in [*questions(e, "dots"), *questions(e, "links")]:
        options = question.options()
        assert len(set(options)) == 4 and sum(map(question.accepts, options)) == 1


@pytest.mark.parametrize("rows, verdict", [("12112", "✓"), ("11112", "not 1"), ("21212", "not 1")])
def test_a_ring_of_six_spins_gets_a_verdict(rows, verdict):
    ui = eyt.Explorer(tableau="1", panels="coupling")
    for row in rows:
        assert "✓" not in words(ui)
        act(ui, "coupling", f"add:{row}")
    assert verdict in words(ui)


def test_the_tally_fills_only_with_right_answers():
    ui = eyt.Explorer(2, 2, 4, "S=1", panels="filling")
    for place, t in enumerate(ui.sector.tableaux(), 1):
        act(ui, "filling", f"drop:{(t.m + 1) % 4}")
        assert f"tableau {place} of 6" in words(ui) and "Not " in words(ui)
        act(ui, "filling", f"drop:{t.m}")
    assert ui.sector.tally("diagonalise") == (1, 2, 1, 2)
    assert "The tally is (1,2,1,2)" in words(ui) and "no tableaux, gives (1,2,1,2)" in words(ui)


def test_growing_reaches_every_tableau_with_its_own_m():
    ui, reached = eyt.Explorer(tableau="1", panels="growing"), set()
    for rows in product((1, 2), repeat=3):
        act(ui, "growing", "again")
        for row in rows:
            if ("growing", f"add:{row}") in offered(ui):
                act(ui, "growing", f"add:{row}")
                assert re.search(r"m = (\d)\. [^.]* link[^.]* gives? m = \1\.", words(ui))
        reached.add(ui.tableau)
    assert reached >= {x.tableau for x in eyt.Chain(2, 1, 4).bethe_states()}


def test_a_wall_can_follow_the_other_past_its_own_start():
    ui = eyt.Explorer(panels="walls")
    act(ui, "walls", "right:", "2")
    assert re.findall(r'aria-valuemax="(-?\d)"', ui._html) == ["2", "2"]
    act(ui, "walls", "left:", "2")
    assert re.findall(r'aria-valuemin="(-?\d)"', ui._html) == ["-2", "2"]
    assert "three in a row" in words(ui)


def test_the_dots_choose_their_tableau_and_its_line():
    ui = eyt.Explorer(N=24, panels="spinons")
    act(ui, "spinons", "dot:0=", "4")
    act(ui, "spinons", "dot:1=", "9")
    act(ui, "spinons", "dot:0=", "9")  # the dots cannot pass each other
    assert ui.tableau.extend(2).spinon_numbers == (7, 16)
    ground = ui.chain.bethe_states(max_spinons=0)[0]
    omega = ui.tableau.bethe_state(2).energy - ground.energy
    assert f"q = 11π/12, ω = {omega:.4g}" in words(ui)
    act(ui, "spinons", "length:100")
    assert (ui.N, ui.tableau.extend(2).dots) == (100, 2)


@pytest.mark.parametrize("name", LESSONS)
def test_a_figure_stands_alone_fits_a_phone_and_has_a_link(name):
    ui = eyt.Explorer(N=4, panels=name)
    assert ui.panels == (name,) and "controls" not in dict(offered(ui))
    assert page_of(ui._page.link).render() == ui._page.render()
    assert max(map(float, re.findall(r'<svg width="([\d.]+)"', ui._html))) <= 344
    (picture,) = ui._page.panels[name].pictures.values()
    sizes = [m.size for m, _, _ in marks(picture()._scene.items) if isinstance(m, Text)]
    assert min(sizes, default=11) >= 11
    ui.chain = eyt.Chain(4, (2, 1), 3)
    assert ('class="notice"' in ui._html) == (name != "walls")
