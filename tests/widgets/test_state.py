"""The explorer as a Python object."""

import gc
import random
import sys
from types import SimpleNamespace

import ipywidgets
import pytest
from hypothesis import given
from matplotlib.figure import Figure

import eyt_explorer as eyt
from eyt_explorer.maths import irreps
from eyt_explorer.widgets.nearest import nearest_sector
from eyt_explorer.widgets.panels import PANELS
from tests.support import chains, sectors
from tests.widgets.acting import act, words


def test_the_first_view_has_dots_tableaux_and_a_tally():
    ui = eyt.Explorer()
    assert repr(ui) == "Explorer(n=2, sigma=1, N=6, shape=(4, 2))"
    assert ui.tableau.extend(ui.n).dots and "Tally" in words(ui) and "worked out" in words(ui)


def test_observers_hear_once_and_see_a_whole_state():
    ui, heard = eyt.Explorer(2, 1, 4, "singlet"), []
    ui.observe(lambda change: heard.append((change.old, change.new, ui.N, ui.tableau.N)), "shape")
    ui.N = 6
    ui.N = 6
    assert heard == [((2, 2), (3, 3), 6, 6)]


def test_an_observer_that_a_click_sets_off_has_the_usual_limits_and_a_fresh_page():
    ui, heard = eyt.Explorer(), []
    heavy = eyt.Chain(2, 1, 30).sector("singlet")
    with pytest.raises(eyt.TooLargeError), eyt.allow(seconds=1):
        heavy.tableaux()[:300_000]
    ui.observe(
        lambda _: heard.append((len(heavy.tableaux()[:300_000]), "7 sites" in words(ui))), "N"
    )
    act(ui, "controls", "step:N=1")
    assert heard == [(300_000, True)]


def test_traits_link_to_other_widgets():
    ui, slider = eyt.Explorer(), ipywidgets.IntSlider(min=1)
    ipywidgets.link((ui, "N"), (slider, "value"))
    slider.value = 9
    assert ui.sector.chain.N == 9
    ui.tableau = "12/34"
    assert slider.value == 4


TRAITS = ["n", "sigma", "N", "shape", "m", "sector", "tableau"]


@pytest.mark.slow
@pytest.mark.parametrize("linked", [TRAITS, TRAITS[::-1], TRAITS[:5], ["n", "sigma", "N", "shape"]])
def test_two_explorers_linked_trait_by_trait_stay_together(linked):
    a, b, dice = eyt.Explorer(), eyt.Explorer(), random.Random(3)
    for name in linked:
        ipywidgets.link((a, name), (b, name))
    a.tableau = "112/23/3"
    assert (b.sector, str(a.tableau)) == (eyt.Chain(3, 2, 3).sector((3, 2, 1)), "112/23/3")
    for _ in range(150):
        ui = dice.choice([a, b])
        sector = dice.choice(eyt.Chain(*(dice.randint(k, k + 2) for k in (2, 1, 2))).sectors)
        moves = {"n": sector.chain.n, "sigma": sector.chain.sigma, "N": sector.chain.N}
        moves |= {"sector": sector, "tableau": dice.choice(sector.tableaux())}
        moves |= {"m": dice.randrange(ui.N), "shape": dice.choice(ui.sector.chain.shapes)}
        name, value = dice.choice(list(moves.items()))
        if dice.random() < 0.2:
            act(ui, "tally", f"cell:{ui.sector.chain.shapes[-1]}>{ui.m or 0}")
        else:
            setattr(ui, name, value)
            assert getattr(ui, name) == value
        assert [getattr(a, name) for name in linked] == [getattr(b, name) for name in linked]


def test_explorers_linked_by_N_alone_keep_their_own_n():
    a, b = eyt.Explorer(n=2), eyt.Explorer(n=3)
    ipywidgets.link((a, "N"), (b, "N"))
    a.N = 9
    assert (b.n, b.N) == (3, 9)


def test_a_slider_linked_to_m_keeps_the_filter_on():
    ui, slider = eyt.Explorer(), ipywidgets.IntSlider(4)
    ipywidgets.link((slider, "value"), (ui, "m"))
    seen = []
    for ui.N in (8, 3, 7):
        seen.append((ui.m, slider.value))
    act(ui, "tableaux", "all")
    assert [*seen, (ui.m, slider.value)] == [(4, 4), (2, 2), (2, 2), (2, 2)]
    assert "m = 2 ✕" in words(ui)


def test_interact_moves_an_explorer():
    ui = eyt.Explorer()
    sliders = ipywidgets.interactive(lambda N=6: setattr(ui, "N", N), N=(2, 12)).children
    sliders[0].value = 9
    assert "9 sites" in words(ui)


def test_viewers_without_widgets_get_a_still():
    for ui in (eyt.Explorer(), eyt.Explorer().panel("check")):
        data, _ = ui._repr_mimebundle_()
        assert data["image/png"].startswith(b"\x89PNG") and any("widget" in kind for kind in data)
    assert eyt.Explorer(50, 50, 1000)._repr_mimebundle_()[0]["image/png"]


def test_traits_can_be_set_while_notifications_are_held():
    ui = eyt.Explorer()
    with ui.hold_trait_notifications():
        ui.n, ui.sigma, ui.N, ui.shape = 3, 2, 3, (3, 2, 1)
        ui.m = 2
    assert (ui.sector, ui.m) == (eyt.Chain(3, 2, 3).sector((3, 2, 1)), 2)
    assert "113/22/3" in words(ui)


def test_a_singlet_stays_a_singlet_across_chains_that_have_none():
    ui, shapes = eyt.Explorer(3, 1, 3, "singlet"), []
    for ui.N in (4, 5, 6):
        shapes.append(ui.shape)
    ui.n = 2
    assert [*shapes, ui.shape] == [(2, 1, 1), (2, 2, 1), (2, 2, 2), (3, 3)]


@given(sectors(), chains())
def test_the_nearest_shape_keeps_the_dynkin_labels_where_it_can(old, chain):
    new = nearest_sector(chain, old)
    assert new in chain.sectors
    if chain.n == old.chain.n <= min(chain.N, old.chain.N):
        assert (new.dynkin == old.dynkin) == any(s.dynkin == old.dynkin for s in chain.sectors)
    if old.dimension == 1 and any(irreps.is_singlet(shape, chain.n) for shape in chain.shapes):
        assert new.dimension == 1


def test_changing_n_keeps_the_tableau_and_the_filter():
    ui = eyt.Explorer(tableau="124/3", m=2)
    ui.n = 5
    assert (str(ui.tableau), ui.m) == ("124/3", 2)


def test_a_tableau_moves_everything():
    ui = eyt.Explorer(m=1)
    ui.tableau = "113/22/3"
    assert (ui.n, ui.sigma, ui.N, ui.shape, ui.m) == (3, 2, 3, (3, 2, 1), None)
    ui.m = 0
    assert ui.tableau is None and "No multiplet of λ = (3,2,1) has m = 0" in words(ui)


@pytest.mark.parametrize(
    "name, value",
    [
        ("n", 1),
        ("N", 2.5),
        ("N", 10**6),
        ("sigma", True),
        ("shape", (5, 2)),
        ("m", 6),
        ("tableau", "21"),
        ("tableau", None),
        ("sector", (4, 2)),
    ],
)
def test_a_bad_value_changes_nothing(name, value):
    ui = eyt.Explorer(m=2)
    before = repr(ui), ui.tableau, ui._html
    with pytest.raises((ValueError, TypeError)):
        setattr(ui, name, value)
    assert (repr(ui), ui.tableau, ui._html) == before


@pytest.mark.parametrize(
    "arguments, message",
    [
        ({"N": 5, "tableau": "12/34"}, "N = 4"),
        ({"shape": (3, 1), "tableau": "12/34"}, r"shape \(2,2\)"),
        ({"panels": ["galery"]}, "must be one of tableaux"),
        ({"panels": []}, "at least one"),
        ({"panels": "graph", "tab": "check"}, "must be one of graph"),
    ],
)
def test_contradictory_arguments_are_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        eyt.Explorer(**arguments)


def test_two_explorers_do_not_disturb_each_other():
    first, second = eyt.Explorer(), eyt.Explorer()
    before = second._html
    act(first, "tally", "view:chain")
    first.N = 9
    assert (second.N, second._html) == (6, before)


@pytest.mark.parametrize("name", PANELS)
def test_a_panel_alone_follows_its_explorer_until_it_is_closed(name):
    ui = eyt.Explorer()
    panel = ui.panel(name)
    ui.N = 7
    assert "N=7" in words(panel) and f'data-panel="{name}"' in panel._html
    assert repr(panel) == f"{ui!r}.panel({name!r})"
    panel.close()
    ui.N = 8
    assert "N=7" in words(panel)


def test_an_action_paints_once_and_only_what_is_in_sight(monkeypatch):
    ui, painted = eyt.Explorer(), []
    for name, panel in PANELS.items():
        monkeypatch.setattr(panel, "content", lambda self, name=name: painted.append(name))
    act(ui, "controls", "step:N=1")
    assert painted == ["tableaux", "tally"]


@pytest.mark.slow
@pytest.mark.long
def test_500_changes_leave_widgets_and_figures_flat():
    def census():
        gc.collect()
        kinds = ipywidgets.Widget, Figure, eyt.Tableau
        objects = gc.get_objects()
        return [sum(issubclass(type(item), kind) for item in objects) for kind in kinds]

    ui, dice = eyt.Explorer(), random.Random(1)
    widgets, figures, tableaux = census()
    for _ in range(500):
        act(ui, "tabs", f"tab:{dice.choice(ui._page.tabs)}")
        name, most = dice.choice([("n", 3), ("sigma", 2), ("N", 6)])
        setattr(ui, name, dice.randint(1 + (name == "n"), most))
    after = census()
    assert after[:2] == [widgets, figures] and after[2] < tableaux + 30


def test_colab_is_told_to_use_its_manager_for_custom_widgets(monkeypatch):
    colab = SimpleNamespace(_widgets=SimpleNamespace(_installed_url="manager.js"))
    colab.enable_custom_widget_manager = lambda: None
    monkeypatch.setitem(sys.modules, "google.colab.output", colab)
    _, metadata = eyt.Explorer()._repr_mimebundle_()
    manager = metadata["application/vnd.jupyter.widget-view+json"]["colab"]["custom_widget_manager"]
    assert manager == {"url": "manager.js"} and "view" in metadata["eyt_explorer"]
