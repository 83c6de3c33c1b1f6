from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eyt_explorer as eyt
from tests.support import tableaux

SU3, SPINS = eyt.Chain(3, 2, 3), eyt.Chain.of_spins("1/2", 5)
OCTET = [
    *[(3, 2, 1), [3, 2, 1], np.array([3, 2, 1]), (3, 2, 1, 0, 0), range(3, 0, -1)],
    *["3,2,1", "(3, 2, 1)", "[3 2 1]", " 3 2 1 0\n", "3,2,1,", "3\xa02\t1", "（３，２，１）"],
    *["dynkin 1,1", "Dynkin=(1, 1)", "dim 8", "DIM=8", "dimension: 8", "\ufeff3,2,1"],
]


@pytest.mark.parametrize("form", OCTET, ids=repr)
def test_shape_forms(form):
    shape = SU3.sector(form).shape
    assert shape == (3, 2, 1) and {type(length) for length in shape} == {int}


@pytest.mark.parametrize("form", ["2^3", "(2^2, 2)", "2³", "2^{3}", "singlet", " SINGLET", "2 ^ 3"])
def test_singlet_forms(form):
    assert SU3.sector(form).shape == (2, 2, 2)


@pytest.mark.parametrize(
    "spin", [1.5, "3/2", "1½", "1.5", Fraction(3, 2), np.float32(1.5), "1 1/2"]
)
def test_spin_forms(spin):
    assert SPINS.sector(spin=spin).shape == SPINS.sector(f"S={spin}").shape == (4, 1)


def test_keywords():
    assert SPINS.sector(spin="½") == SPINS.sector("spin ½") == SPINS.sector(dynkin=[1])
    assert SU3.sector(dynkin=(1, 1)) == SU3.sector(dim=8) == SU3.sector((3, 2, 1))
    assert eyt.Chain.of_spins(1, 3).sector(spin=1) == eyt.Chain(2, (2,), np.int8(3)).sector("S=1")


@pytest.mark.parametrize(
    "form",
    [
        [[1, 1, 2], [2, 3], [3]],
        [np.array([1, 1, 2]), (2, 3), [3], []],
        "112/23/3",
        "112 / 23 / 3",
        "1 1 2 / 2 3 / 3",
        "1 1 2\n2 3\n3",
        "\ufeff1\t1\t2\r\n\r\n2\t3\t\r\n3\t\t\r\n",
        "1,1,2\r2,3,\r3,,\r,,",
        "1\xa01\xa02\u20282\u202f3\n3",
        "[[1, 1, 2], [2, 3], [3]]",
        "((1, 1, 2), (2, 3), (3,))",
        "Tableau('112/23/3')",
        r"\begin{ytableau} 1 & 1 & 2 \\ 2 & 3 \\ 3 \\ \end{ytableau}",
    ],
    ids=repr,
)
def test_tableau_forms(form):
    assert eyt.Tableau(form).rows == ((1, 1, 2), (2, 3), (3,))


def test_labels_of_ten_and_above():
    assert eyt.Tableau("1 2 3 4 5 6 7 8 9 11 / 10").rows[1] == (10,)
    assert eyt.Tableau("/".join(map(str, range(1, 13)))).shape == (1,) * 12


@given(tableaux(max_boxes=24))
def test_a_tableau_reads_its_own_text(t):
    assert eyt.Tableau(str(t)) == eyt.Tableau(repr(t)) == eyt.Tableau(str(t.rows)) == t


MISTAKES = [
    (lambda: SU3.sector((2, 4)), "row 2 has 4 boxes and row 1 has 2"),
    (lambda: SU3.sector((3, 0, 3)), "must not grow"),
    (lambda: SU3.sector((3, 1, 1, 1)), r"4 rows, but SU\(3\)"),
    (lambda: eyt.Chain(4, 2, 2).sector((2, 1, 1)), "3 rows.*N = 2"),
    (lambda: SU3.sector((2, 1)), r"3 boxes.*needs σN = 6.*full columns.*\(3,2,1\)"),
    (lambda: SU3.sector((1, 1)), r"needs σN = 6.*Dynkin labels it is \(3,2,1\)"),
    (lambda: SU3.sector((3, 0)), r"left off, it is \(4,1,1\).*Dynkin labels it is \(4,1,1\)"),
    (lambda: SU3.sector((0, 3)), r"must not grow.*Dynkin labels it is \(3,3\)"),
    (lambda: SU3.sector("321"), r"write \(3,2,1\)"),
    (lambda: SU3.sector("3,,3"), "comma with no number"),
    (lambda: SU3.sector("3.5,2.5"), "whole number, not '3.5'"),
    (lambda: SU3.sector((7, -1)), "at least 0, not -1"),
    (lambda: SU3.sector(dim=10), r"2 sectors.*\(4,1,1\).*\(3,3\)"),
    (lambda: SU3.sector(dim=9), "no sector of dimension 9"),
    (lambda: SU3.sector(spin=1), r"SU\(2\) only"),
    (lambda: SU3.sector(dynkin=(1, 1, 1)), "2 Dynkin labels, not 3"),
    (lambda: SU3.sector(dynkin=(1, 0)), "no sector with Dynkin labels"),
    (lambda: SU3.sector("__import__('os')"), "whole number"),
    (lambda: SU3.sector("ground state"), "names no sector"),
    (lambda: SPINS.sector("singlet"), "no singlet.*5 boxes"),
    (lambda: eyt.Chain(4, 2, 2).sector("singlet"), "no singlet.*4 different sites"),
    (lambda: SPINS.sector(spin=1), "from 1/2 to 5/2"),
    (lambda: SPINS.sector(spin=0.3), "1/2, 1, 3/2"),
    (lambda: SPINS.sector(spin=float("nan")), "1/2, 1, 3/2"),
    (lambda: SPINS.sector(spin="1/0"), "1/2, 1, 3/2"),
    (lambda: eyt.Tableau("1/23"), "row 2 has 2 boxes"),
    (lambda: eyt.Tableau("13/22"), "row 2, column 2 holds 2.*beneath a 3.*column must increase"),
    (lambda: eyt.Tableau("132"), "row 1, column 3.*row must not decrease"),
    (lambda: eyt.Tableau("12/4"), "label 3 is missing"),
    (lambda: eyt.Tableau("112/23"), "3 occurs 1 time and 1 occurs 2 times"),
    (lambda: eyt.Tableau("01/2"), "from 1"),
    (lambda: eyt.Tableau("1x/2"), "row 1, column 2 must be a whole number, not 'x'"),
    (lambda: eyt.Tableau("12345678910"), "spaces between the labels"),
    (lambda: eyt.Tableau("[[1, 2], [3]"), "brackets"),
    (lambda: eyt.Tableau(" "), "at least one box"),
    (lambda: eyt.Chain(1, 1, 4), "n must be at least 2"),
    (lambda: eyt.Chain(2, 1, 0), "N must be at least 1"),
    (lambda: eyt.Chain(2, 0, 4), "σ must be at least 1"),
    (lambda: eyt.Chain(2, (2, 1), 4), "has a full column"),
    (lambda: eyt.Chain(3, "1,2", 4), "must not grow"),
    (lambda: eyt.Chain.of_spins(0, 4), "at least 1/2"),
    (lambda: SU3.sector("singlet").tally("guess"), "enumerate, graph, characters, diagonalise"),
]
WRONG_TYPES = [
    (lambda: eyt.Chain(2, 1, 2.5), "N must be a whole number, not 2.5"),
    (lambda: eyt.Chain(2, True, 4), "σ must be a whole number, not True"),
    (lambda: eyt.Chain(2, 1, np.True_), "N must be a whole number"),
    (lambda: eyt.Chain("2", 1, 4), "not the text '2'"),
    (lambda: SU3.sector((3.0, 3)), "row length must be a whole number"),
    (lambda: SU3.sector({3, 2, 1}), "must be a sequence"),
    (lambda: SU3.sector(6), r"\(6,\)"),
    (lambda: SU3.sector(), "exactly one way"),
    (lambda: SU3.sector("singlet", dim=1), "exactly one way"),
    (lambda: SPINS.sector(spin=True), "not True"),
    (lambda: eyt.Tableau([1, 2]), "A row must be a sequence"),
    (lambda: eyt.Tableau([[1, True]]), "row 1, column 2"),
]


@pytest.mark.parametrize(
    ("error", "mistake", "cause"),
    [(ValueError, *case) for case in MISTAKES] + [(TypeError, *case) for case in WRONG_TYPES],
)
def test_each_mistake_names_its_cause(error, mistake, cause):
    with pytest.raises(error, match=cause):
        mistake()


PIECES = [
    *"0123456789 ,/;^()[]{}\n\t-+.=½²٣&%'",
    *["11", "2 2", "9" * 30, "9" * 5000, "S=", "dim ", "dynkin ", "singlet", "Tableau(", "<b>"],
    *[r"\begin{ytableau}", r"\end{ytableau}", r"\\", r"\none", r"\yng(", r"\young("],
    *["•", "│", "|", "┌┬┐", "*", "bar", "irrep ", "None", "$", "`", '"', "□", r"\bar"],
]


@pytest.mark.slow
@settings(max_examples=1500)
@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=10).map("".join))
def test_any_text_gives_an_object_or_a_clear_error(text):
    for read in (eyt.Tableau, SU3.sector, SPINS.sector):
        try:
            value = read(text)
        except ValueError as error:
            message = str(error)
            assert message.endswith(".") and "\n" not in message and len(message) < 500
        else:
            if isinstance(value, eyt.Tableau):
                chain = eyt.Chain(max(2, len(value.rows)), value.sigma, value.N)
                assert value in chain.sector(value.shape).tableaux()
            else:
                assert value.shape in value.chain.shapes


@pytest.mark.parametrize("text", [r"\ytableaushort{112,23,3}", r"\young(11{2}, 23, 3)"])
def test_the_short_latex_forms(text):
    assert eyt.Tableau(text).rows == ((1, 1, 2), (2, 3), (3,))


@pytest.mark.parametrize("text", ["12 34", "12,34", "13579/2468 10"])
def test_labels_that_ran_together_get_advice(text):
    with pytest.raises(ValueError, match="A slash parts the rows"):
        eyt.Tableau(text)


def test_sectors_by_the_names_of_their_multiplets():
    assert eyt.Chain(2, 1, 6).sector("Triplet").spin == 1
    assert {eyt.Chain(3, 2, 3).sector(name).shape for name in ("octet", "irrep 8")} == {(3, 2, 1)}


def test_a_sequence_of_tableaux_is_searched_in_any_form():
    tableaux = eyt.Chain(2, 1, 6).sector(spin=1).tableaux()
    assert "1245/36" in tableaux and "123/456" not in tableaux
    assert tableaux.index([[1, 2, 4, 5], [3, 6]]) == 2
