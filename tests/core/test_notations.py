"""Text from other programs, and from this one, is read rightly or refused with the reason."""

from collections import UserList
from fractions import Fraction
from numbers import Rational

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.maths import irreps
from eyt_explorer.wording.names import labels_text, shape_text, site_text
from tests.support import chains, extension, reference, sectors, tableaux
from tests.widgets.acting import act

SU3 = eyt.Chain(3, 2, 3)
# As passagemath 10.8 prints it.
SAGE_LATEX = r"""{\def\lr#1{\multicolumn{1}{|@{\hspace{.6ex}}c@{\hspace{.6ex}}|}{\raisebox{-.3ex}{$#1$}}}
\raisebox{-.6ex}{$\begin{array}[b]{*{3}c}\cline{1-3}
\lr{1}&\lr{1}&\lr{2}\\\cline{1-3}
\lr{2}&\lr{3}\\\cline{1-2}
\lr{3}\\\cline{1-1}
\end{array}$}
}"""  # noqa: E501
BOXES = "┌───┬───┬───┐\n│ 1 │ 1 │ 2 │\n├───┼───┼───┘\n│ 2 │ 3 │    \n├───┼───┘\n│ 3 │\n└───┘"


@pytest.mark.parametrize("case", reference("inputs"), ids=lambda case: case["text"])
def test_reference_inputs(case):
    read = {
        "tableau": lambda text: str(eyt.Tableau(text)),
        "sector": lambda text: list(eyt.Chain(*case["chain"]).sector(text).shape),
        "spin": lambda text: str(Fraction(eyt.Chain.of_spins(text, 2).sigma, 2)),
    }[case["kind"]]
    if case["result"] == "refused":
        with pytest.raises(ValueError, match=r"skew|one at a time|2 sectors|conjugate"):
            read(case["text"])
    else:
        assert read(case["text"]) == case["result"]


@pytest.mark.parametrize(
    "text",
    [
        *[SAGE_LATEX, BOXES, "  1  1  2\n  2  3\n  3", "SemistandardTableau([[1,1,2],[2,3],[3]])"],
        *[
            "Out[3]= {{1, 1, 2}, {2, 3}, {3}}",
            "T = [1 1 2; 2 3 0; 3 0 0];",
            "{[1 1 2], [2 3], [3]}",
        ],
        *["[1, 1, 2;\n 2, 3;\n 3]", "ans =\n\n  1  1  2\n  2  3  0\n  3  0  0\n", "112;23;3"],
        *[
            "1 1 2;\n2 3;\n3",
            "[1 1 2\n 2 3\n 3]",
            "112;23\n3",
            '"1";"1";"2"\n"2";"3";""\n"3";"";""\n',
            "`112/23/3`",
        ],
        *[
            "\t1\t1\t2\n\t2\t3\n\t3",
            "\t1 1 2\n\t2 3\n\t3",
            "array([[1, 1, 2], [2, 3, 0], [3, 0, 0]])",
        ],
        "| 1 | 1 | 2 |\n|---|---|---|\n| 2 | 3 |   |\n| 3 |   |   |",
        "+---+---+---+\n| 1 | 1 | 2 |\n+---+---+---+\n| 2 | 3 |\n+---+---+\n| 3 |\n+---+",
        r"\[ T = \begin{ytableau} 1&1&\bm{2}\\2&\textcolor{red}{3}&\none\\3\end{ytableau}. \]",
        r"\ytableausetup{centertableaux} \ytableaushort{11{*(red)2},23,3}",
        r"\begin{array}{|c|c|c|}\hline 1&1&2\\ \hline 2&3&\\[2pt] 3 \end{array}",
        r"\begin{Young} 1&1&2\cr 2&3\cr 3\cr \end{Young}",
    ],
    ids=repr,
)
def test_tableaux_from_other_programs(text):
    assert str(eyt.Tableau(text)) == "112/23/3"
    assert eyt.draw(text).title == "tableau 112/23/3"


@pytest.mark.parametrize(
    "text",
    [
        *["{3, 2, 1}", "Partition([3, 2, 1])", "┌┬┬┐\n├┼┼┘\n├┼┘\n└┘", "***\n**\n*", "□□□/□□/□"],
        *[r"$\yng(3,2,1)$", r"\lambda = (3,2,1)", r"\begin{ytableau} ~&&\\ {}&\\ ~\end{ytableau}"],
        BOXES.translate(str.maketrans("123", "   ")),
        SAGE_LATEX.replace("lr{1}", "lr{2}")
        .replace("lr{3}", "lr{2}")
        .replace("{2}", r"{\phantom{x}}"),
    ],
    ids=repr,
)
def test_shapes_from_other_programs(text):
    assert SU3.sector(text).shape == (3, 2, 1)
    assert eyt.draw(text).title == "shape (3,2,1)"


@pytest.mark.parametrize(
    "text, why",
    [
        *((t, "skew") for t in (r"\young(:13,24)", r"\ytableaushort{\none13,24}", ";1;3\n2;4")),
        *((t, "skew") for t in ("[[None, 1, 3], [2, 4]]", "  .  1  3\n  2  4", "\t1\t3\n2\t4")),
        *((t, "skew") for t in ("1,,3\n2,4", "    │ 1 │ 3 │\n│ 2 │ 4 │", "│ 1 │ 2 │\n    │ 3 │")),
        (r"\young(12,3) + \young(13,2)", "one at a time"),
        ("12/3\n13/2", "one at a time"),
        ("[[1, 2], [3]], [[1, 3], [2]]", "one tableau"),
        ("│ 1 │ │ 1 │\n│ 2 │ │ 2 │", "needs a label"),
        (r"2\,\young(12,3)", "Remove '2'"),
        (r"\begin{ytableau} 1 \end{ytableau} 2 & 3", "Remove"),
        (r"\begin{ytableau} 1 & \none[2] \end{ytableau}", "whole number"),
        (BOXES + "\n4", "Remove '4'"),
        ("1 3 •\n• 2 4", "column 2 does not count up"),
        ("• 1\n2 •", "1 in the corner"),
        ("3/23/112", "French"),
        (r"\yng(2,1)", "needs a label"),
    ],
)
def test_text_that_is_not_all_accounted_for_is_refused(text, why):
    with pytest.raises(ValueError, match=why):
        eyt.Tableau(text)


@pytest.mark.parametrize("text", [r"\ydiagram{1+3,3}", " ┌┬┬┐\n┌┼┼┴┘\n└┴┘", r"\yng(3) \yng(3)"])
def test_skew_and_several_shapes_are_refused(text):
    with pytest.raises(ValueError, match=r"skew|one at a time"):
        SU3.sector(text)


def test_a_line_of_a_spreadsheet_is_a_row_and_typed_semicolons_part_rows():
    assert [eyt.Tableau(text).shape for text in ("1;2;3\r\n", "1;2;3")] == [(3,), (1, 1, 1)]


@given(tableaux(max_n=12, max_boxes=24), st.integers(0, 9))
def test_every_form_of_a_tableau_reads_back(t, spare_rows):
    e = extension(t, spare_rows)
    forms = [form(x) for x in (t, e, e.lowest_first(t.N)) for form in (str, repr)]
    for text in [*forms, eyt.draw(t).latex(), eyt.draw(e).latex(), str(t.rows), str(list(t.rows))]:
        assert eyt.Tableau(text) == t, text


@given(sectors(max_n=14, max_boxes=16))
def test_every_form_of_a_sector_reads_back(sector):
    chain, shape = sector.chain, sector.shape
    forms = [str(shape), shape_text(shape), eyt.draw(shape).latex(), eyt.draw(sector).latex()]
    forms += [labels_text(sector.dynkin), sector.tally().to_csv().split("\n")[1].split(",")[0]]
    forms += [f"λ = {shape_text(shape)}, {labels_text(sector.dynkin)}"]
    assert {chain.sector(text) for text in forms} == {eval(repr(sector), vars(eyt))} == {sector}
    star = "*" if irreps.conjugation(shape, chain.n) < 0 else ""
    name = f"irrep {sector.dimension}{star}"
    try:
        assert chain.sector(name) == sector
    except ValueError as twins:
        assert "prime" in str(twins) and shape_text(shape) in str(twins)


@given(chains(max_n=9, max_sigma=9))
def test_the_name_of_a_site_reads_back(chain):
    assert eyt.Chain(chain.n, site_text(chain.n, chain._site), chain.N) == chain


def test_a_shape_of_many_different_rows_has_a_whole_repr():
    sector = eyt.Chain(30, 1, 465).sector(range(30, 0, -1))
    assert eval(repr(sector), vars(eyt)) == sector


@pytest.mark.parametrize(
    "names, shape",
    [
        (["irrep 10", "decuplet", "10-plet", "SU(3) irrep 10"], (4, 1, 1)),
        (["10bar", "10*", "1̅0̅", r"$\overline{\mathbf{10}}$", "10^*", "anti-decuplet"], (3, 3)),
        (["8bar", "adjoint", "Octets", "(3,2,1)  dim 8"], (3, 2, 1)),
    ],
)
def test_irreps_by_name(names, shape):
    assert [SU3.sector(name).shape for name in names] == [shape] * len(names)


def test_primed_names_list_the_candidates():
    for name in ("15'", "irrep 15", r"15^\prime"):
        with pytest.raises(ValueError, match=r"\(4\), Dynkin \(4,0\); and \(3,1\), Dynkin \(2,1\)"):
            eyt.Chain(3, 1, 4).sector(name)


def test_spins_by_name(capsys):
    chain = eyt.Chain(n=2, N=5)
    names = ["spin-3/2", "S = 1,5", r"$S=\frac{3}{2}$", "quartet", "total spin 3/2", "4-plet"]
    assert {chain.sector(name) for name in names} == {chain.sector(S=1.5)} == {chain.sectors[1]}
    assert eyt.Chain.of_spins("spin-½", 5) == eyt.Chain(2, "S=1/2", 5) == chain
    act(ui := eyt.Explorer(), "controls", "set:sigma=", "spin-1")
    assert ui.sigma == 2
    assert main(["tally", "-n3", "--sigma", "S=1", "-N2"]) == 2
    assert "SU(2) only" in capsys.readouterr().err
    for wrong in ("S=-1", "spin -1", "(4,1), spin 1/2"):
        with pytest.raises(ValueError, match=r"must be one of|is not the sector"):
            chain.sector(wrong)
    with pytest.raises(TypeError, match="number of sites"):
        eyt.Chain(2, 6)


class Index:
    """An integer by `__index__` alone."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


@Rational.register
class SageRational:
    def numerator(self):
        return 3

    def denominator(self):
        return 2


@pytest.mark.parametrize("whole", [Index, np.uint8, np.array])
@pytest.mark.parametrize("sequence", [UserList, iter, np.array])
def test_any_integer_type_and_any_sequence(whole, sequence):
    def of(*numbers):
        return sequence([whole(number) for number in numbers])

    chain = eyt.Chain(whole(2), of(1), whole(4))
    sector = chain.sector(of(2, 2))
    named = [{"spin": whole(0)}, {"dynkin": whole(0)}, {"dynkin": of(0)}, {"dim": whole(1)}]
    assert {chain.sector(**name) for name in named} == {eyt.Chain(2, 1, 4).sector("singlet")}
    assert sequence([of(1, 3), of(2, 4)]) in sector.tableaux(whole(0))
    assert eyt.draw(sequence([of(1, 3), of(2, 4)])).title == "tableau 13/24"
    assert eyt.draw(of(2, 2)).title == "shape (2,2)"
    assert eyt.Chain.of_spins(SageRational(), whole(2)).sigma == 3


@pytest.mark.parametrize(
    "text",
    [
        "Tableau[{{1,3},{2}}]",
        "Combinatorica`YoungTableau[{{1, 3}, {2}}]",
        "StandardTableau([[1, 3], [2]])",
        "young_tableau([[1,3],[2]])",
        "youngTableau {{1,3},{2}}",
        "Tableau[[1,3],[2]]",
    ],
)
def test_a_constructors_name_may_wrap_a_tableau(text):
    assert eyt.Tableau(text).rows == ((1, 3), (2,))


def test_the_name_of_a_shifted_tableau_is_not_dropped():
    with pytest.raises(ValueError):
        eyt.Tableau("ShiftedTableau([[1, 2], [3]])")


@pytest.mark.parametrize(
    "text",
    [
        "1,2.0,5.0\n3,4.0,\n6,,\n",
        "1.000e+00 2.000e+00 5E+00\n3.000e+00 4.000e+00 nan\n6.000e+00 0.000e+00 0.000e+00\n",
        "0,1,2\n1,2.0,5.0\n3,4.0,\n6,,\n",
        ",0,1,2\n0,1,2.0,5.0\n1,3,4.0,\n2,6,,\n",
        "1.0;2.0;5.0\r\n3.0;4.0;\r\n6.0;;\r\n",
        "1.0\t2.0\t5.0\n3.0\t4.0\tNaN\n6.0\t\t",
        "[[1.0, 2.0, 5.0], [3.0, 4.0, nan], [6.0, nan, nan]]",
        "\ufeffsep=;\r\n1;2;5\r\n3;4;\r\n6;;\r\n",
        '"sep=,"\n1,2,5\n3,4\n6',
        "sep=|\n1|2|5\n3|4|\n6||",
    ],
)
def test_tables_as_pandas_and_excel_save_them(text):
    assert eyt.Tableau(text).rows == ((1, 2, 5), (3, 4), (6,))


@pytest.mark.parametrize("text", ["1,2.5\n3,4", "1,2.05\n3,4", "1,2.5e+00\n3,4", "1.0.0,2\n3,4"])
def test_a_label_that_is_not_whole_is_refused(text):
    with pytest.raises(ValueError, match="must be a whole number"):
        eyt.Tableau(text)
