"""Input that could be misread in silence, and ordinary input that must be accepted."""

import pickle
import sys
from dataclasses import asdict, replace
from fractions import Fraction

import numpy as np
import pytest

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.maths.sites import Site
from eyt_explorer.maths.states import ring

SIX = eyt.Chain(2, 1, 6)
H = SIX.sector(spin=1).hamiltonian()


@pytest.mark.parametrize("N, J, level", [(8, -1, "-2.000000"), (10, (-1, 0.2), "-2.000000")])
def test_a_structure_factor_from_an_excited_singlet_warns(N, J, level):
    with pytest.warns(UserWarning, match=rf"not the ground state: \({N}\), spin .* {level}"):
        found = eyt.Chain(2, 1, N).structure_factor(J)
    assert "not the ground state" in str(found) and "ground state" in eyt.draw(found).svg()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("chain, J", [((2, 1, 8), (1, 0.5)), ((2, 2, 6), 1), ((3, 2, 3), 1)])
def test_one_from_the_ground_state_does_not(chain, J):
    assert "ground state" not in str(eyt.Chain(*chain).structure_factor(J))


@pytest.mark.parametrize(
    "bold", [r"\mathbf{8}", r"$\bm{8}$", r"{\bf 8}", r"\textbf{8}", "**8**", "𝟖"]
)
def test_a_bold_number_is_a_dimension(bold, capsys):
    assert eyt.Chain(3, bold, 3).site == (2, 1) == eyt.Chain(3, 1, 3).sector(bold).shape
    assert main(["tally", "-n3", "-N2", "--sigma", bold, "--format=json"]) == 0
    assert '"site": [2, 1]' in capsys.readouterr().out


def test_bold_with_a_bar_and_bold_that_is_no_number():
    assert eyt.Chain(3, r"\overline{\mathbf{10}}", 2).site == (3, 3)
    assert eyt.Chain(3, 1, 3).sector(r"\bf (2,1)").shape == (2, 1)


@pytest.mark.parametrize(
    "mistake, cause",
    [
        (lambda: eyt.Chain(4, "20'", 4), r"\(3\) and \(2,2\) and \(2,1\)\. Authors differ"),
        (lambda: eyt.Chain(4, "20''", 4), r"\(3\) and \(2,2\) and \(2,1\)"),
        (lambda: eyt.Chain(3, "15’", 4), r"\(4\) and \(3,1\)"),
        (lambda: eyt.Chain(4, r"\mathbf{20}", 4), "could mean"),
        (lambda: eyt.Chain(3, 1, 3).sector(r"\mathbf{3}"), "no sector of dimension 3"),
        (lambda: eyt.draw(r"\mathbf{3}"), "dimension of an irrep"),
        (lambda: eyt.Sector(SIX, (5, 3)), "has 8 boxes"),
        (lambda: replace(SIX.sector(spin=0), chain=eyt.Chain(2, 1, 8)), "has 6 boxes"),
        (lambda: eyt.draw(SIX.sectors[1].tally(), shares=True, parities=True), "both"),
        (lambda: eyt.draw(eyt.Tableau("12/34"), marked=2, links=True), "both"),
        (lambda: SIX.energies(np.ones((6, 6))), "cannot be a matrix"),
        (lambda: SIX.energies([[0, 1], [1, 0]]), "cannot be a matrix"),
        (lambda: eyt.Chain(2, "3/2", 4), "Spin S has σ = 2S"),
        (lambda: eyt.Chain(2, 1.5, 4), "Spin S has σ = 2S"),
        (lambda: SIX.sector(0), r"sector\(spin="),
        (lambda: H @ eyt.Tableau("1234/56").state(2), "not on a State"),
        (lambda: H @ SIX.energies()[1], r"\.vector"),
        (
            lambda: eyt.Chain(2, 1, 7).structure_factor(),
            "no singlet. Choose an N that is a multiple of 2",
        ),
        (lambda: eyt.Chain(4, 2, 2).structure_factor(), "no singlet. Choose a longer ring"),
        (lambda: eyt.Explorer(SIX, N=4), "its own σ and N"),
    ],
)
def test_the_message_names_the_cause(mistake, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        mistake()


def test_replace_changes_what_it_is_asked_to_and_nothing_else():
    adjoints = eyt.Chain(3, (2, 1), 3)
    assert replace(adjoints, sigma=3) == eyt.Chain(3, 3, 3)
    assert replace(adjoints, N=4) == eyt.Chain(3, sigma=3, N=4, site=adjoints.site)
    assert replace(adjoints, N=4).site == replace(adjoints).site == (2, 1)
    assert replace(eyt.Chain(3, 1, 3), site=adjoints.site) == adjoints
    assert asdict(adjoints).keys() == {"n", "sigma", "N", "site"}


def test_counts_are_drawn_as_bars():
    counts = eyt.Chain(2, 1, 3).tally()
    assert repr(counts) == "(4, 2, 2)"
    shares = eyt.Chain(2, 2, 4).sector(spin=2).permutation_shares()[3, 1]
    for value in (counts, pickle.loads(pickle.dumps(counts)), shares):
        assert eyt.draw(value).title.startswith("counts at each")


@pytest.mark.parametrize(
    "n, site, energy", [(3, "10bar", -9), (4, "10bar", -6), (8, "8bar", -2.25)]
)
def test_four_barred_sites(n, site, energy):
    assert eyt.Chain(n, site, 4).energies(lowest=1)[0].energy == pytest.approx(energy)


@pytest.mark.parametrize("n, site, N", [(3, (2, 2), 4), (4, (1, 1, 1), 5), (4, (1, 1), 4)])
def test_a_conjugate_rectangle_gives_the_matrices_of_youngs_form(n, site, N, monkeypatch):
    for sector in eyt.Chain(n, site, N).sectors:
        graph = sector.graph()._levels
        with monkeypatch.context() as patch:
            patch.setattr(Site, "for_operators", lambda site, rows: site)
            direct = ring.Ring(graph, n)
        for gate in (ring.Gate(k, kind) for k in range(1, N) for kind in "PS"):
            ours, expected = ring.Ring(graph, n).matrix(gate), direct.matrix(gate)
            identity = np.eye(len(expected) if isinstance(expected, np.ndarray) else direct.size)
            assert np.allclose(ours @ identity, expected @ identity, atol=1e-12)


@pytest.mark.slow
def test_three_sites_of_six_boxes():
    assert eyt.Chain(4, (3, 2, 1), 3).sectors[-1].energies()[0].energy == pytest.approx(-10)


@pytest.mark.parametrize(
    "text", ["1a;2a\n1b;2b", "1A;2A\r\n1B;2B\r\n", "1A 2A / 1B 2B", "1A2A/1B2B", "1a\t2a\n1b\t2b"]
)
def test_letters_from_a_spreadsheet_or_in_capitals(text):
    assert eyt.Tableau(text) == eyt.Tableau("1a 2a / 1b 2b")


def test_an_explorer_opens_on_a_chain_a_sector_or_a_tableau():
    sector = eyt.Chain(4, (1, 1), 4).sector("singlet")
    assert eyt.Explorer(sector.chain).chain == sector.chain
    assert eyt.Explorer(sector).sector == sector
    assert eyt.Explorer(t := eyt.Tableau("113/22/3")).tableau == t


def test_assigning_to_an_explorer_acts_or_is_refused():
    ui = eyt.Explorer()
    ui.tab, ui.chain = "graph", eyt.Chain(3, 1, 4)
    assert (ui.tab, ui.n, ui.N) == ("graph", 3, 4) and "The branching graph of" in ui._html
    with pytest.raises(ValueError, match="The tab must be one of"):
        ui.tab = "nothing"
    with pytest.raises(AttributeError):
        ui.panels = ["tally"]


def test_a_multiplet_knows_its_sector_and_its_kets():
    x = pickle.loads(pickle.dumps(eyt.Chain(2, 1, 3).energies()[-1]))
    assert (x.sector, x.spin) == (eyt.Chain(2, 1, 3).sector((3,)), Fraction(3, 2))
    assert str(x.state()) == "|↑↑↑⟩"


def test_results_go_to_pandas_which_stays_optional(monkeypatch):
    energies, lines = SIX.energies(), SIX.structure_factor()
    assert energies.to_pandas().to_dict("records") == energies.records()
    assert lines.to_pandas().weight.sum() == pytest.approx(1.5)
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="needs pandas"):
        energies.to_pandas()
