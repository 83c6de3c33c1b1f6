from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import eyt_explorer as eyt
from tests.support import all_arrangements, extension, reference, tableaux

FIGURE_6 = [
    ("1234", [1, 2, 3, 4], 0),
    ("123/4", [1, 2], 1),
    ("124/3", [1, 4], 2),
    ("134/2", [3, 4], 3),
    ("12/34", [1, 4], 2),
    ("13/24", [], 0),
]


def labels(e):
    return [tuple(box.label for box in column) for column in e.columns]


@pytest.mark.parametrize("rule", ["boxes", "slide"])
def test_figure_6(rule):
    chain = eyt.Chain.of_spins("1/2", 4)
    found = [t.extend(2, rule) for sector in chain.sectors for t in sector.tableaux()]
    assert [(str(e.tableau), list(e.spinon_numbers), e.m) for e in found] == FIGURE_6


@pytest.mark.parametrize("case", reference("cocharge"), ids=lambda case: str(case["rows"]))
def test_reference_cocharge(case):
    t = eyt.Tableau(case["rows"])
    assert t.cocharge == case["cocharge"]
    assert t.m == extension(t).m == case["cocharge"] % t.N


def test_the_example_of_figure_8():
    e = eyt.Tableau("112/23/3").extend(3)
    assert labels(e) == [(1, 2, 3), (1,), (2, 3)]
    assert e.grid == ((1, 1, 2), (2, None, 3), (3, None, None))
    assert e.spinon_numbers == (Fraction(1, 2), Fraction(3, 2), Fraction(5, 2))
    assert (e.column_numbers, e.b0, e.m) == ((0, 1, 2), -18, 1)
    assert {type(x) for x in (*e.spinon_numbers, *e.column_numbers, e.b0)} == {Fraction}
    wrong = e.lowest_first(3)
    assert (len(wrong.columns), wrong.m) == (4, 0)


def test_rows_stay_in_order_where_the_literal_rule_fails():
    e = eyt.Tableau("1122334467/5567").extend(2)
    assert [cell for cell in e.grid[1] if cell] == [5, 5, 6, 7]


def test_the_leftmost_column_takes_the_lowest_box():
    e = eyt.Tableau("1133/224/4").extend(3)
    assert e.grid == ((1, 1, 3, 3), (2, 2, None, 4), (None, None, 4, None))


@given(tableaux(max_n=6, max_sigma=4, max_boxes=20), st.integers(0, 4))
def test_the_sum_the_shortcut_and_cocharge_agree_for_every_n(t, spare_rows):
    e = extension(t, spare_rows)
    assert (e.b0 + sum(e.column_numbers)) / e.n == t.cocharge - t.N * (
        t.sigma * t.N - len(e.columns)
    )
    assert e.m == t.m == t.cocharge % t.N
    assert sum(a - Fraction(1, 2) for a in e.spinon_numbers) == sum(e.column_numbers)


@given(tableaux(max_n=6, max_sigma=4, max_boxes=24))
def test_removing_the_dots_gives_the_tableau_back(t):
    e = extension(t, 1)
    assert eyt.Tableau([[cell for cell in row if cell] for row in e.grid]) == t
    assert sum(cell is None for row in e.grid for cell in row) == e.dots == len(e.spinon_numbers)
    assert all(c == tuple(range(c[0], c[0] + len(c))) for c in labels(e))


@given(tableaux())
def test_no_arrangement_has_fewer_dots(t):
    assert len(extension(t).columns) == min(map(len, all_arrangements(t)))


@given(tableaux(max_sigma=1, max_boxes=16))
def test_sliding_gives_the_same_picture(t):
    assert t.extend(5, rule="slide").grid == t.extend(5).grid


@given(tableaux())
def test_steps_add_one_box_each(t):
    e = extension(t)
    steps = e.steps()
    assert [sum(map(len, s.columns)) for s in steps] == list(range(1, sum(t.shape) + 1))
    assert steps[-1].columns == e.columns
    for s in steps:
        assert t.rows[s.row - 1][s.source - 1] == e.grid[s.row - 1][s.column - 1] == s.label
        assert s.reason.endswith(".")


def test_sliding_steps_say_how_far():
    assert [s.reason for s in eyt.Tableau("123/45").extend(2, "slide").steps()[3:]] == [
        "Box 4 lies in a lower row than 3, so it slides 2 places right to stand beneath 3.",
        "Box 5 lies no lower than 4, so it stays one column right of 4.",
    ]


@given(tableaux(max_boxes=15))
def test_ambiguous_labels_are_those_where_the_other_order_costs_dots(t):
    e = extension(t)
    worse = tuple(k for k in range(1, t.N + 1) if e.lowest_first(k).dots > e.dots)
    assert e.ambiguous_labels == worse


def test_refusals():
    with pytest.raises(ValueError, match=r"3 rows, but SU\(2\)"):
        eyt.Tableau("1/2/3").extend(2)
    with pytest.raises(ValueError, match="sliding rule needs σ = 1"):
        eyt.Tableau("11/22").extend(2, rule="slide")
    with pytest.raises(ValueError, match="boxes, slide"):
        eyt.Tableau("12").extend(2, rule="jump")
