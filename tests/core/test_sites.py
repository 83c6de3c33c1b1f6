"""Sites of several rows: against Sage, product states, published energies and each other."""

import json
import pickle
import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.core.tableau import path_of
from eyt_explorer.maths import rule
from eyt_explorer.maths.counting import characters, traces
from eyt_explorer.maths.states import pairs, skew
from eyt_explorer.wording.names import site_text
from tests.support import reference, sectors, tableaux

SITES = [(3, (1, 1)), (4, (1, 1)), (5, (1, 1)), (4, (1, 1, 1)), (3, (2, 2)), (4, (2, 2))]
SITES += [(3, (2, 1)), (4, (2, 1)), (3, (3, 1)), (4, (2, 1, 1))]
SIX, EIGHT = eyt.Chain(4, (1, 1), 4), eyt.Chain(3, "adjoint", 3)


@st.composite
def tall_chains(draw, boxes=12):
    n, site = draw(st.sampled_from(SITES))
    return eyt.Chain(n, site, draw(st.integers(1, boxes // sum(site))))


TALL_SECTORS = tall_chains().flatmap(lambda chain: st.sampled_from(chain.sectors))
TALL_TABLEAUX = TALL_SECTORS.flatmap(
    lambda s: st.integers(0, s.multiplicity - 1).map(s.tableaux().__getitem__)
)


def chain_of(case):
    return eyt.Chain(case["n"], case["site"], case["N"])


def is_rectangle(chain):
    return len(set(chain.site)) == 1


def test_reference_tallies_and_the_shapes_that_occur():
    listed = {}
    for case in reference("site_tallies"):
        sector = chain_of(case).sector(case["shape"])
        listed.setdefault(sector.chain, []).append(sector.shape)
        for method in ["characters", "diagonalise"] + ["enumerate", "graph"] * is_rectangle(
            sector.chain
        ):
            assert list(sector.tally(method)) == case["tally"], (case, method)
    assert all(sorted(chain.shapes) == sorted(shapes) for chain, shapes in listed.items())


def test_reference_energies():
    for case in reference("site_energies"):
        found = chain_of(case).sector(case["shape"]).energies()
        for m, expected in enumerate(case["energies_by_m"]):
            assert [x.energy for x in found if x.m == m] == pytest.approx(expected, abs=1e-8), case


@pytest.mark.parametrize("case", reference("site_open_chains"), ids=lambda c: str(c["shape"]))
def test_published_open_chains(case):
    sector, constant = chain_of(case).sector(case["shape"]), sum(case["site"]) ** 2 / case["n"]
    H = sum(2 * sector.spin_product(i, i + 1) + constant for i in range(1, case["N"]))
    assert sector.energies(H=H, lowest=1)[0].energy == pytest.approx(case["energy"], abs=1e-9)


@pytest.mark.slow
@given(tall_chains(boxes=24))
def test_the_states_add_up(chain):
    one = eyt.Chain(chain.n, chain.site, 1).sectors[0].dimension
    assert (
        sum(s.multiplicity * s.dimension for s in chain.sectors)
        == one**chain.N
        == sum(chain.tally())
    )


@settings(max_examples=40)
@given(TALL_SECTORS)
def test_conjugate_sites_have_conjugate_tallies_and_equal_energies(sector):
    n, site, N = sector.chain.n, sector.chain.site, sector.chain.N
    labels = eyt.Chain(n, site, 1).sectors[0].dynkin[::-1]
    twin = eyt.Chain(n, f"dynkin {labels}", N).sector(dynkin=sector.dynkin[::-1])
    assert twin.tally() == sector.tally() and twin.parities() == sector.parities()
    assert twin.permutation_content() == sector.permutation_content()
    if twin.chain.sigma <= 4:
        ours, theirs = (np.array([(x.energy, x.m) for x in s.energies()]) for s in (sector, twin))
        assert ours == pytest.approx(theirs, abs=1e-9)


@settings(max_examples=60)
@given(TALL_SECTORS)
def test_the_translations_eigenvalues_are_the_tally(sector):
    N, C = sector.chain.N, sector.translation().toarray()
    found = Counter(np.rint(np.angle(np.linalg.eigvals(C)) * N / 2 / np.pi) % N)
    assert tuple(found[m] for m in range(N)) == sector.tally()
    assert sum(np.array(list(sector.permutation_shares().values()))).tolist() == list(
        sector.tally()
    )
    excess = sum(even - odd for even, odd in sector.parities().values())
    assert np.trace(sector.reflection().toarray()) == pytest.approx(excess, abs=1e-9)


@given(TALL_SECTORS)
def test_every_way_to_a_trace_and_to_a_weight_agrees(sector):
    shape, chain = sector.shape, sector.chain
    for d in characters.divisors(chain.N):
        expected = characters.expansion(len(shape), chain._site, chain.N, d).get(shape, 0)
        assert {way({shape: 1}, chain._site, d) for way in (traces.by_series, traces.by_beads)} == {
            expected
        }
    top = (*chain.shapes[0], *[0] * chain.n)[: chain.n]
    assert chain.tally(weight=top) == (1, *[0] * (chain.N - 1))


@settings(max_examples=40)
@given(TALL_SECTORS.filter(lambda s: s.multiplicity < 200))
def test_walking_indexing_and_the_rule_agree(sector):
    walked = list(sector.tableaux())
    assert len(set(walked)) == sector.multiplicity == sector.graph().path_count(sector.shape)
    assert [sector.tableaux()[k] for k in range(len(walked))] == walked
    assert [sector.tableaux().index(t) for t in walked] == list(range(len(walked)))
    if is_rectangle(sector.chain):
        assert [t.m for t in walked] == sector.momenta().tolist()
        assert (
            list(sector.tableaux(m=0)) == sector.tableaux(m=0)[:] == [t for t in walked if t.m == 0]
        )


def test_the_letters_of_one_row_say_nothing():
    assert eyt.Tableau("1a 2a / 3a") == eyt.Tableau("12/3")


def test_the_singlets_of_four_sextets():
    assert {str(t): (t.links, t.m) for t in SIX.sector("singlet").tableaux()} == {
        "1a 3a / 1b 3b / 2a 4a / 2b 4b": ((2, 0, 2), 0),
        "1a 2a / 1b 3a / 2b 4a / 3b 4b": ((1, 1, 1), 2),
        "1a 2a / 1b 2b / 3a 4a / 3b 4b": ((0, 2, 0), 0),
    }


@given(tableaux())
def test_for_one_row_sliding_gives_the_links(t):
    assert tuple(sum(map(len, rule.slid(*pair)[1:])) for pair in pairwise(path_of(t))) == t.links


@settings(max_examples=30)
@given(sectors(max_n=4, max_boxes=9).filter(lambda s: s.chain.N > 2))
def test_for_one_row_youngs_form_is_gelfand_and_tsetlins(sector):
    edges, rows = sector.graph().edges, len(sector.shape)
    beta, site = sector.shape, sector.chain.site
    for alpha in sector.graph().layers[2]:
        middles = [
            mu for top, mu, _ in edges if top == beta and any(e[:2] == (mu, alpha) for e in edges)
        ]
        a, b, *between = ((*shape, *[0] * (rows - len(shape))) for shape in (alpha, beta, *middles))
        assert skew.exchange(a, tuple(between), b, site) == pytest.approx(
            pairs.exchange(a, tuple(between), b)
        )


@given(TALL_TABLEAUX)
def test_lettered_tableaux_read_back(t):
    boxes = [row.split() for row in str(t).split(" / ")]
    for form in (str(t), repr(t), str(t).replace(" ", ""), eyt.draw(t).latex(), boxes):
        assert eyt.Tableau(form) == t
    assert pickle.loads(pickle.dumps(t)) == t and f">{boxes[-1][-1]}<" in eyt.draw(t).svg()
    if set(t.site) == {1}:
        assert eyt.Tableau(t.rows) == t


@pytest.mark.parametrize(
    "n, name, site",
    [
        (3, "adjoint", (2, 1)),
        (2, "adjoint", (2,)),
        (5, "SU(5) adjoint", (2, 1, 1, 1)),
        (3, "3bar", (1, 1)),
        (3, "6*", (2, 2)),
        (3, "octet", (2, 1)),
        (3, "irrep 15", (4,)),
        (3, "15bar", (4, 4)),
        (4, "irrep 20", (3,)),
        (4, "dim 6", (1, 1)),
        (4, "sextet", (1, 1)),
        (4, "dynkin 0,1,0", (1, 1)),
        (4, "antifundamental", (1, 1, 1)),
        (4, "1,1", (1, 1)),
        (4, r"\yng(2,2)", (2, 2)),
        (4, [2, 0], (2,)),
    ],
)
def test_names_of_sites(n, name, site):
    chain = eyt.Chain(n, name, 3)
    assert (chain.site, chain.sigma) == (site, sum(site))
    assert eyt.Chain(n, site_text(n, chain._site), 3) == eval(repr(chain), vars(eyt)) == chain


def test_chains_and_graphs_copy_and_export(capsys):
    assert replace(SIX, N=6) == eyt.Chain(4, site=(1, 1), N=6) != eyt.Chain(4, 2, 6)
    assert replace(eyt.Chain(2, 1, 4), sigma=2) == eyt.Chain(2, 2, 4)
    graph = EIGHT.sector("singlet").graph()
    assert [edge[2] for edge in graph.edges if edge[0] == (3, 2, 1)] == [(1, 2, 3), (1, 3, 2)]
    assert pickle.loads(pickle.dumps((SIX, graph))) == (SIX, graph)
    for text in (
        SIX.tallies().to_json(),
        SIX.energies().to_json(),
        SIX.structure_factor().to_json(),
    ):
        assert json.loads(text)["site"] == [1, 1]
    assert main(["verify", "-n3", "--sigma", "adjoint", "-N4"]) == 0
    assert (
        "(characters 13, diagonalise 13); enumerate and graph do not apply"
        in capsys.readouterr().out
    )
    assert SIX.verify().methods == ("enumerate", "graph", "characters", "diagonalise")


T6, T8 = SIX.sector("singlet").tableaux()[0], EIGHT.sector("singlet").tableaux()[0]


@pytest.mark.parametrize(
    "mistake, cause",
    [
        (
            lambda: eyt.Chain(3, (3, 2, 1), 2),
            "full column, which adds nothing for SU(3). Give it as (2,1)",
        ),
        (lambda: eyt.Chain(2, (1, 1), 2), "not in a full column"),
        (lambda: eyt.Chain(3, "singlet", 2), "not in a full column"),
        (lambda: eyt.Chain(2, (1, 1, 1), 2), "3 rows, but SU(2) allows 2"),
        (lambda: eyt.Chain(3, "dim 3", 2), "could mean (1,1) and (1)"),
        (lambda: eyt.Chain(3, "irrep 7", 2), "no irrep of dimension 7"),
        (lambda: eyt.Chain(3, 3, 2, site=(1, 1)), "Give one of them"),
        (lambda: SIX.sector((5, 3)), "does not occur among sites (1,1)"),
        (lambda: eyt.Chain(3, "adjoint", 1).sector("singlet"), "has no singlet"),
        (lambda: eyt.Tableau("1a 2b / 1b 2a"), "row 1, column 2 holds 2b, but it must be 2a"),
        (lambda: eyt.Tableau("1a 2a 2b / 1b"), "row 1, column 3 holds 2b, but the boxes 2 cannot"),
        (lambda: eyt.Tableau("112/12/2"), "row 2, column 2 holds 2, but its letter is not forced"),
        (lambda: T6.extend(4), "dots need a site that has one row, and this one is (1,1). Links"),
        (lambda: T6.state(4), "kets need"),
        (lambda: SIX.sector("singlet").state([1, 0, 0]), "kets need"),
        (lambda: eyt.Tableau("1a 1a / 2a 2b"), "must be 2a"),
        (lambda: T6.cocharge, "cocharge needs"),
        (lambda: SIX.spectrum(), "Haldane–Shastry spectrum needs"),
        (lambda: T8.m, "is a rectangle, and this one is (2,1). No rule"),
        (lambda: T8.links, "is a rectangle"),
        (lambda: EIGHT.sectors[1].tableaux(m=0), "is a rectangle"),
        (lambda: EIGHT.sectors[1].momenta(), "is a rectangle"),
        (lambda: EIGHT.sectors[1].tally("graph"), "is a rectangle"),
        (lambda: EIGHT.tallies("enumerate"), "is a rectangle"),
        (lambda: EIGHT.verify("graph"), "is a rectangle"),
        (lambda: EIGHT.structure_factor(), "structure factor needs"),
    ],
)
def test_mistakes_are_named(mistake, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        mistake()


@pytest.mark.parametrize("sites", [[2, 1, 2, 1], (1, 2), [2, 1], ["1/2", "1"], [0.5, 1]])
def test_sites_that_differ_are_refused_as_such(sites):
    for make in (eyt.Chain.of_spins, lambda sigma, N: eyt.Chain(2, sigma, N)):
        with pytest.raises((ValueError, TypeError), match="Sites that differ"):
            make(sites, 4)
