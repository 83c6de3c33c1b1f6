"""What the panels do with each action. tests/browser does the same with real clicks."""

import random
import re

import pytest

import eyt_explorer as eyt
from eyt_explorer.maths import rule
from eyt_explorer.render.kit.picture import file_content
from eyt_explorer.widgets.examples import EXAMPLES
from eyt_explorer.widgets.panels import GROUPS, PANELS
from tests.widgets.acting import act, offered, unfolded, words


def test_the_list_offers_exactly_the_shapes_that_occur():
    listed = re.findall(r'<option value="([\d,]+)"', unfolded(eyt.Explorer(4, 2, 3))._html)
    assert listed == ["2", "1,1", "6", "5,1", "4,2", "4,1,1", "3,3", "3,2,1", "2,2,2"]


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_opens(name):
    ui = eyt.Explorer(5, 3, 2)
    act(ui, "controls", "example", name)
    assert ui.chain == EXAMPLES[name].chain and "too large" not in words(ui)
    assert ("of the paper" in words(ui)) == name.startswith("Figure")


def test_the_example_of_a_figure_shows_all_of_it_until_a_tab_or_another_chain_is_chosen():
    ui = eyt.Explorer()
    for panel, action in [
        ("tabs", "group:Tableaux"),
        ("controls", "step:N=1"),
        ("figure", "close"),
    ]:
        act(ui, "controls", "example", "Figure 6: four spins ½")
        shown = [action[8:] for _, action in offered(ui) if action.startswith("tableau:")]
        assert shown == ["1234", "123/4", "124/3", "134/2", "12/34", "13/24"]
        act(ui, "figure", "tableau:12/34")
        assert "Figure 6" in words(ui) and "(−8 + 4)/2 = −2" in words(ui)
        act(ui, panel, action)
        assert "of the paper" not in words(ui)


def test_paging_reaches_every_tableau_once():
    ui, seen = eyt.Explorer(2, 1, 8, "S=1"), []
    while len(seen) < 28:
        seen += re.findall(r'aria-label="tableau ([\d/]+)"', ui._html)
        act(ui, "tableaux", "turn:1")
    assert seen == list(map(str, ui.sector.tableaux()))


def test_go_to_is_exact_at_28_digits():
    ui = eyt.Explorer(2, 1, 100)
    act(ui, "tableaux", "number", f"{10**27 + 1:,}")
    assert ui.tableau == ui.sector.tableaux()[10**27]
    act(ui, "tableaux", "number", "0")
    assert "from 1 to 1,978,261,657,756,160,653,623,774,456" in words(ui)


def test_the_calculation_of_the_papers_example():
    ui = eyt.Explorer(tableau="112/23/3")
    text = words(ui)
    assert "= −18" in text and "(−18 + 3)/3 = −5" in text and "m = 1" in text and "2π/3" in text
    sums = re.search(r'data-figure="extension".*?</svg>', ui._html)[0]
    assert re.findall(r">([^<>]+)<", sums)[-7:] == ["mean", "b", "c", "1", "5/2", "1", "2"]


@pytest.mark.parametrize("tab", ["tableaux", "construction", "practice", "own"])
def test_one_switch_sets_the_rule_of_every_panel(tab):
    ui = eyt.Explorer(tableau="112/23/3")
    for way, sum_ in (("links", "1 + 2 + 2 = 5"), ("dots", "(−18 + 3)/3 = −5")):
        ui.tab = "tableaux"
        act(ui, "tableaux", f"rule:{way}")
        ui.tab = tab
        for action in {"construction": ["end"], "practice": ["show"] * 7}.get(tab, []):
            act(ui, tab, action)
        assert ui.rule == way and sum_ in words(ui)
        assert ("link" in words(ui)) == ("s-green" in ui._html) == (way == "links")


def test_the_rule_is_an_argument_and_a_trait():
    ui, heard = eyt.Explorer(rule="links"), []
    ui.observe(lambda change: heard.append(change.new), "rule")
    assert "Add up the links" in words(ui)
    ui.rule = "dots"
    assert heard == ["dots"] and "b₀" in words(ui)
    with pytest.raises(ValueError, match="dots, links"):
        ui.rule = "boxes"


@pytest.mark.parametrize(
    "n, sigma, told", [(2, 1, "of spin ½"), (3, 1, "of the SU(3) chain"), (2, 2, "only count")]
)
def test_a_dot_is_called_a_spinon_only_where_it_is_one(n, sigma, told):
    text = words(eyt.Explorer(n, sigma, 4))
    assert told in text and ("is a spinon" in text) == (sigma == 1)


@pytest.mark.parametrize(
    "panel, action",
    [("controls", "shape"), ("controls", "set:N="), ("own", "typed"), ("tableaux", "number")],
)
def test_typed_markup_stays_text(panel, action):
    ui = eyt.Explorer(tab=None if panel == "controls" else panel)
    act(
        ui, panel, action, '1 </textarea>"><img/src=x>' if panel != "own" else "1 <img> </textarea>"
    )
    assert "<img" not in ui._html and "<img" in words(ui)


@pytest.mark.parametrize("n, site", [(4, (1, 1)), (3, (2, 1))])
def test_a_tab_that_cannot_apply_is_marked_and_gives_the_reason(n, site):
    ui = eyt.Explorer(n=n, site=site, N=4)
    assert repr(ui).startswith(f"Explorer(n={n}, site={site}, N=4")
    marked = []
    for group in GROUPS:
        act(ui, "tabs", f"group:{group}")
        marked += re.findall(r'data-action="tab:(\w+)"[^>]*data-unavailable', ui._html)
    assert marked == ["construction", "practice", "states"]
    for tab in ui._page.tabs:
        act(ui, "tabs", f"tab:{tab}")
        notices = ui._html.count('class="notice"')
        assert notices == (tab in marked or (site == (2, 1) and tab in ("tableaux", "own"))), tab


def test_the_sites_shape_is_offered_only_where_there_is_a_choice():
    ui = unfolded(eyt.Explorer(2, 2, 4))
    assert 'data-action="site"' not in ui._html
    ui.n = 4
    act(ui, "controls", "site", "1,1")
    ui.sigma = 2  # as a linked explorer would
    ui.N = 5
    assert ui.sector.chain == eyt.Chain(4, (1, 1), 5)
    act(ui, "controls", "set:sigma=", "2")
    assert ui.site == (2,)


def test_parallel_edges_lead_to_different_tableaux():
    ui = eyt.Explorer(n=3, site="adjoint", N=3, shape="singlet", tab="graph")
    seen = set()
    for _, action in offered(ui):
        if action.startswith("edge:3,2,1"):
            act(ui, "graph", action)
            seen.add(ui.tableau)
    assert seen == set(ui.sector.tableaux())


def test_every_edge_leads_the_path_through_itself():
    ui = eyt.Explorer(3, 2, 4, (4, 3, 1), tab="graph")
    graph = ui.sector.graph()
    for upper, lower, _ in graph.edges:
        act(ui, "graph", f"edge:{upper}>{lower}")
        assert {upper, lower} <= set(graph.path(ui.tableau))


def test_playing_advances_once_for_each_step_and_then_stops():
    ui = eyt.Explorer(tableau="13/2", tab="construction")
    act(ui, "construction", "play")
    for tick in (1, 1):
        act(ui, "construction", f"tick:{tick}")
    assert "Step 2 of 8" in words(ui) and "data-tick" in ui._html
    for tick in range(2, 8):
        assert "m = 2" not in words(ui) and ("b₀" in words(ui)) == (tick > 5)
        act(ui, "construction", f"tick:{tick}")
    assert "m = 2" in words(ui) and "data-tick" not in ui._html


@pytest.mark.slow
@pytest.mark.parametrize("tab", [tab for tab in PANELS if tab != "tally"])
def test_the_clicker_walks_through_the_chain_in_every_panel(tab):
    ui, chain = eyt.Explorer(2, 1, 4, "S=2", tab=tab), eyt.Chain(2, 1, 4)
    seen = {ui.tableau}
    for _ in range(90):
        act(ui, "tabs", "clicker:1")
        seen.add(ui.tableau)
    every = [s.tableaux()[: 1 if tab in ("chain", "check") else None] for s in chain.sectors]
    assert seen == {t for tableaux in every for t in tableaux}
    for _ in range(90):
        act(ui, "tabs", "clicker:-1")
    assert ui.sector == chain.sectors[0]


def test_states_and_spectrum_give_a_tableau_one_energy_and_name_its_model():
    ui = eyt.Explorer(tableau="135/246")
    for kind, told in [
        ("heisenberg", "m = 3, E = −2.80278 in the Heisenberg ring"),
        ("haldane-shastry", "m = 3, E = −2.81010 in the Haldane–Shastry chain"),
    ]:
        act(ui, "states", f"model:{kind}")
        for ui.tab in ("states", "spectrum"):
            assert told in words(ui) and re.search(r'label="(extended )?tableau', ui._html)
    ui.tableau = "1133/2244"
    act(ui, "spectrum", "model:integrable")
    energy = ui.chain.energies("integrable", lowest=1)[0].energy
    for ui.tab in ("states", "spectrum"):
        assert f"E = −{-energy:.5f} in the integrable ring" in words(ui)


def test_states_gives_no_energy_in_a_model_whose_states_have_no_tableaux():
    ui = eyt.Explorer(tableau="135/246", tab="states")
    act(ui, "spectrum", "j2", "0.5")
    assert "no eigenstate of the Heisenberg ring with J₂ = 0.5" in words(ui)
    assert "E =" not in words(ui)
    act(ui, "states", "integrable")
    assert "E = −2.80278" in words(ui)


def test_a_degenerate_lowest_level_is_named_as_one():
    ui = eyt.Explorer(tab="spectrum")
    act(ui, "spectrum", "classic:dimers")
    assert "shared by 2 multiplets, at m = 0, 6. The next level is 0.3" in words(ui)


@pytest.mark.parametrize("n, N", [(2, 18), (2, 100), (3, 16), (4, 13), (6, 12)])
def test_past_its_limit_the_spectrum_shows_the_levels_with_few_spinons(n, N):
    assert "Only levels of up to" in words(eyt.Explorer(n, 1, N, tab="spectrum"))


def test_every_level_selects_a_tableau_of_its_own():
    ui = eyt.Explorer(3, 1, 5, tab="spectrum")
    for place, level in enumerate(ui.sector.chain.spectrum()):
        act(ui, "spectrum", f"level:{place}")
        assert ui.tableau in level.tableaux()
        assert f'data-action="level:{place}" role="button" aria-pressed="true"' in ui._html


def test_every_line_selects_the_triplet_that_it_comes_from():
    ui = eyt.Explorer(2, 1, 8, "singlet", tab="spectrum")
    act(ui, "spectrum", "view:neutrons")
    assert "Only triplets with two dots are lit" in words(ui)
    for place, line in enumerate(ui.sector.chain.structure_factor("haldane-shastry")):
        act(ui, "spectrum", f"line:{place}")
        assert (ui.tableau.m, ui.tableau.extend(2).dots) == (line.m, 2)
        told = re.search(r"= ([\d./]+)Here g", words(ui))[1]
        assert eval(told) == pytest.approx(line.weight, abs=1e-4)
    for action in ("classic:gap", "line:0"):
        act(ui, "spectrum", action)
    assert "of the weight shown at its q" in words(ui)


def test_a_level_of_the_heisenberg_ring_leads_to_its_tableau_and_back():
    ui = eyt.Explorer(2, 1, 6, tab="spectrum")
    act(ui, "spectrum", "model:heisenberg")
    for place, level in enumerate(ui.chain.bethe_states()):
        act(ui, "spectrum", f"multiplet:{place}")
        assert ui.tableau == level.tableau
        assert f'data-action="multiplet:{place}" role="button" aria-pressed="true"' in ui._html


def test_a_line_of_the_heisenberg_ring_leads_to_its_tableau_and_back():
    ui = eyt.Explorer(2, 1, 8, tab="spectrum")
    for action in ("model:heisenberg", "view:neutrons"):
        act(ui, "spectrum", action)
    ground, dots = ui.chain.energies(lowest=1)[0], set()
    for place, line in enumerate(ui.chain.structure_factor()):
        act(ui, "spectrum", f"line:{place}")
        level = ui.tableau.bethe_state(2)
        assert (level.m, level.energy) == (line.m, pytest.approx(ground.energy + line.omega))
        dots.add(ui.tableau.extend(2).dots)
    assert {2, 4} <= dots
    ui.tableau = "12468/357"
    assert "q = π, ω = 0.5227" in words(ui)


@pytest.mark.parametrize("N, most", [(100, "2 spinons"), (101, "1 spinon"), (600, "0 spinons")])
def test_a_long_heisenberg_ring_shows_its_levels_with_few_spinons(N, most):
    ui = eyt.Explorer(2, 1, N, "S=1/2" if N % 2 else "S=0", tab="spectrum")
    for action in ("model:heisenberg", "multiplet:0"):
        act(ui, "spectrum", action)
    assert f"Only levels of up to {most}" in words(ui) and ui.tableau.extend(2).dots == N % 2


def test_a_click_gives_a_levels_own_tableau_or_says_that_it_cannot():
    ui = eyt.Explorer(N=14, tab="spectrum", model="heisenberg")
    levels, unknown = ui.chain.energies(lowest=40), 0
    for place, level in enumerate(levels):
        before = ui.tableau
        act(ui, "spectrum", f"multiplet:{place}")
        assert f"m = {level.m}, E = −{-level.energy:.5f}" in words(ui)
        if "too long to find" in words(ui):
            unknown += 1
            assert ui.tableau == before and "Its tableau has" not in words(ui)
        else:
            assert (ui.tableau.m, ui.tableau.shape) == (level.m, level.shape)
    assert 0 < unknown < len(levels)


@pytest.mark.parametrize("N, shape", [(17, (9, 8)), (16, (13, 3))])
def test_no_gap_is_given_where_levels_are_missing(N, shape):
    text = words(eyt.Explorer(N=N, shape=shape, tab="spectrum", model="heisenberg"))
    assert "Lowest on the plot" in text and "next level" not in text


def test_a_hundred_spins_open_on_a_state_and_every_level_can_be_reached():
    ui = eyt.Explorer()
    act(ui, "controls", "example", "A hundred spins ½")
    ui.tab = "states"
    assert "m = 0, E = −44.32296 in the Heisenberg ring" in words(ui)
    at_pi = [x for x in ui.chain.bethe_states(max_spinons=2) if x.m == 50][:4]
    ui.tab, ui.tableau = "spectrum", at_pi[0].tableau
    for level in at_pi[1:]:
        act(ui, "spectrum", re.search(r'data-action="([^"]*)">Higher', ui._html)[1])
        assert ui.tableau == level.tableau
    ui.tab, ui.tableau = "states", next(x.tableau for x in at_pi if x.shape == (50, 50))
    assert "m = 50, E = " in words(ui) and not re.search(r"\((?!50,50)\d+,\d+\) is too", words(ui))
    ui.tableau = ui.sector.tableaux()[0]
    act(ui, "states", "fewest")
    assert "E = −44.32296" in words(ui)


def test_the_states_tab_solves_a_long_su3_ring():
    ui = eyt.Explorer(3, 1, 60, tab="states")
    ui.tableau = eyt.Tableau([range(1, 21), range(21, 41), range(41, 61)])
    act(ui, "states", "fewest")
    assert "m = 0, E = −31.11468" in words(ui)


def test_a_typed_tableau_says_that_it_has_raised_n():
    ui = eyt.Explorer(3, 1, 4, tab="own")
    act(ui, "own", "typed", "1/2/3/4")
    assert "n has gone from 3 to 4" in words(ui)
    act(ui, "own", "typed", "12/34")
    assert ui.n == 3 and "has gone" not in words(ui)


def test_a_typed_column_that_repeats_a_number_is_explained():
    ui = eyt.Explorer(2, 1, 4, tab="own")
    act(ui, "own", "typed", "12/12")
    assert "each site has several rows" in words(ui) and "needs n ≥ 3" in words(ui)
    act(ui, "own", "typed", "11/22")
    assert "each site has several rows" not in words(ui)


def test_the_first_view_offers_n_and_sigma_in_a_beginners_words():
    ui = eyt.Explorer(2, 1, 4)
    assert "2: spin 1" in words(ui)
    act(ui, "controls", "site", "2")
    act(ui, "controls", "set:n=", "3")
    assert ui.chain == eyt.Chain(3, 2, 4)


def test_every_term_of_a_state_can_be_opened():
    ui = eyt.Explorer(tableau="135/246", tab="states")
    assert "+ 17 more" in words(ui)
    act(ui, "states", "more")
    assert " more" not in words(ui)


def test_check_shows_a_broken_rule(monkeypatch):
    monkeypatch.setattr(rule, "links", lambda upper, lower: 0)
    assert "The methods disagree" in words(eyt.Explorer(tab="check"))


@pytest.mark.slow
@pytest.mark.parametrize("tab", PANELS)
@pytest.mark.parametrize("chain", [(50, 50, 1000), (2, 50, 1000), (50, 1, 1000), (50, 50, 1)])
def test_the_ends_of_the_controls_give_a_page(tab, chain):
    text = words(unfolded(eyt.Explorer(*chain, tab=tab)))
    assert "Python for this view" in text
    if chain[2] > 1 and (tab, chain[1]) != ("spectrum", 1):
        assert "too large to show while you wait. Lower N" in text and "allow" not in text


@pytest.mark.slow
@pytest.mark.parametrize(
    "start", [{}, {"n": 4, "site": (1, 1), "N": 4}, {"n": 3, "site": "2,1", "N": 3}]
)
def test_a_seeded_walk_can_save_every_picture_and_run_every_recipe(start):
    ui, dice, verbs = unfolded(eyt.Explorer(**start)), random.Random(7), set()
    random.seed(7)
    for turn in range(150 if start else 600):
        by_verb = {}
        for panel, action in offered(ui):
            if not action.startswith(
                (
                    "save",
                    "example",
                    "listed",
                    "site",
                    *["set:sigma", "step:sigma", "classic"] * bool(start),
                )
            ):
                by_verb.setdefault((panel, action.partition(":")[0]), []).append(action)
        (panel, verb), actions = dice.choice(list(by_verb.items()))
        if turn % 8 == 0:
            panel, verb, actions = "tabs", "tab", [f"tab:{tab}" for tab in ui._page.tabs]
        typed = verb in ("set", "shape", "number", "typed", "read", "answer", "check", "j2")
        action = dice.choice(actions)
        text = dice.choice(["1", "1", "2", "3", "12/3", "x"])
        act(ui, panel, action, text if typed and not action[-1].isdigit() else "")
        verbs.add(panel)
        *lines, last = ui._page.code().splitlines()
        exec("\n".join(lines), names := {})
        assert eval(last, names) is not None and names["chain"] == ui.sector.chain
        assert names.get("t", ui.tableau) == ui.tableau
        for part in ui._page.visible.values():
            assert all(b"<svg" in file_content(make(), "svg") for make in part.pictures.values())
    assert verbs >= ({"tableaux", "graph"} if start else set(PANELS) - {"check"})


def test_spectrum_reaches_the_singlets_of_a_frustrated_ring_of_eighteen():
    ui = eyt.Explorer(view="N=18&shape=9,9&tab=spectrum&model=heisenberg&J2=0.5")
    assert "E = −6.75000, shared by 2 multiplets, at m = 0, 9" in words(ui)
