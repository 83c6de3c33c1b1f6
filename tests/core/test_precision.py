"""Results that must not depend on rounding, on a constant in H, or on the precision of H."""

import pickle
from collections import Counter

import numpy as np
import pytest
from scipy.sparse import csr_array

import eyt_explorer as eyt
from eyt_explorer.maths.states.neutrons import merged
from tests.support import iterating

SINGLETS = eyt.Chain(2, 1, 8).sector("singlet")
PLAIN = SINGLETS.energies()


def bonds(sector):
    N = sector.chain.N
    return [sector.spin_product(i, i % N + 1) for i in range(1, N + 1)]


@pytest.fixture(params=["dense", "iterative"])
def lowest(request, monkeypatch):
    if request.param == "iterative":
        iterating(monkeypatch)
        return 5
    return None


@pytest.mark.filterwarnings("ignore:H .* only to the precision")
@pytest.mark.parametrize(
    "form", [lambda H: H, lambda H: H.toarray(), lambda H: csr_array(H.toarray())]
)
@pytest.mark.parametrize("unit, constant", [(1, 1e11), (1e-5, -7000)])
def test_a_constant_merges_no_levels(unit, constant, form, lowest):
    found = SINGLETS.energies(H=form(unit * SINGLETS.hamiltonian() + constant), lowest=lowest)
    expected = PLAIN[:lowest]
    assert [(x.energy - constant) / unit for x in found] == pytest.approx(
        [x.energy for x in expected], abs=1e-3
    )
    assert [x.m for x in found] == [x.m for x in expected]


def test_a_constant_leaves_the_table_and_the_axis_legible():
    found = eyt.Chain(2, 1, 4).energies(H=lambda s: s.hamiltonian() + 1e11)
    assert str(found).split()[5] == "99999999998.0000000000"
    assert "energy above the lowest" in eyt.draw(found).svg()


@pytest.mark.parametrize(
    "H, error",
    [
        (SINGLETS.hamiltonian().toarray().astype(np.float32), 1e-6),
        (SINGLETS.hamiltonian().toarray().round(12), 1e-10),
        (sum(np.float32(0.7 + 1e-7 * (k % 3)) * b for k, b in enumerate(bonds(SINGLETS))), None),
    ],
)
def test_an_imprecise_h_keeps_its_symmetries(H, error, lowest):
    with pytest.warns(RuntimeWarning, match="only to the precision") as caught:
        found, unit = SINGLETS.energies(H=H, lowest=lowest), 1 if error else 0.7
    assert {warning.filename for warning in caught} == {__file__}
    assert [(x.m, x.parity) for x in found] == [(x.m, x.parity) for x in PLAIN[:lowest]]
    assert [x.energy / unit for x in found] == pytest.approx(
        [x.energy for x in PLAIN[:lowest]], abs=error or 1e-5
    )


@pytest.mark.parametrize("strength", [1e-3, 1e-8])
def test_a_weak_breaking_in_double_precision_is_still_one(strength):
    H = SINGLETS.hamiltonian() + strength * SINGLETS.spin_product(1, 2)
    assert SINGLETS.energies(H=H)[0].m is SINGLETS.energies(H=H.toarray())[0].m is None


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", [lambda H: H, lambda H: H.toarray()])
def test_a_double_is_not_judged_by_its_bits(form, lowest):
    dimers = sum((1 + (-1) ** k * 2.0**-20) * b for k, b in enumerate(bonds(SINGLETS)))
    H = dimers + SINGLETS.hamiltonian((0, 0.5))
    found = SINGLETS.energies(H=form(H), lowest=lowest)[:2]
    assert [x.energy for x in found] == pytest.approx([-3.00000288, -2.99999712], abs=1e-8)
    assert [x.m for x in found] == [None, None]


@pytest.mark.parametrize(
    "then",
    [
        lambda H: H * np.pi / np.pi,
        lambda H: pickle.loads(pickle.dumps(H)).H,
        lambda H: H @ H @ H + H,
    ],
)
@pytest.mark.parametrize("weigh", [lambda b, c: c * b, lambda b, c: b / c])
def test_a_float32_coefficient_is_remembered(weigh, then):
    def ring(kind):
        couplings = [kind(np.float32(0.7 + 1e-7 * (k % 3))) for k in range(8)]
        return then(sum(map(weigh, bonds(SINGLETS), couplings)))

    with pytest.warns(RuntimeWarning, match="averaged over the translations"):
        assert SINGLETS.energies(H=ring(np.float32))[0].m == 0
    assert SINGLETS.energies(H=ring(float))[0].m is None


def test_a_small_float32_term_does_not_blur_the_rest():
    H = SINGLETS.hamiltonian() + np.float32(1e-7) * SINGLETS.spin_product(1, 2) + np.float32(100)
    assert SINGLETS.energies(H=H)[0].m is None


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("zero", [lambda S2: S2**6, lambda S2: 1e6 * S2**2, lambda S2: 1e3 * S2])
def test_terms_that_cancel_merge_no_levels(zero, lowest):
    sector = eyt.Chain(2, 1, 12).sector("singlet")
    S2 = 2 * sector.hamiltonian((1,) * 6) + 9
    found = sector.energies(H=sector.hamiltonian() + zero(S2), lowest=lowest)
    expected = sector.energies(lowest=lowest)
    assert found[0].energy == pytest.approx(-5.387390917, abs=1e-9)
    assert [x.energy for x in found] == pytest.approx([x.energy for x in expected], abs=1e-8)
    assert [x.m for x in found] == [x.m for x in expected]


def test_a_vast_h_in_other_sectors_merges_no_singlets():
    found = SINGLETS.chain.energies(
        H=lambda s: s.hamiltonian() + (2 * s.hamiltonian((1,) * 4) + 6) ** 10
    )
    singlets = found[: len(PLAIN)]
    assert [x.energy for x in singlets] == pytest.approx([x.energy for x in PLAIN], abs=1e-10)
    assert [x.m for x in singlets] == [x.m for x in PLAIN]


@pytest.mark.filterwarnings("ignore:H is tiny")
@pytest.mark.parametrize("form", [np.array, csr_array])
@pytest.mark.parametrize("constant", [0, 0.1, -1e4])
def test_a_matrix_that_is_constant_but_for_rounding(constant, form, lowest):
    sector = eyt.Chain(2, 1, 8).sector((6, 2))
    H = form((sector.hamiltonian((1,) * 4) + constant).toarray())
    found = sector.energies(H=H, lowest=lowest)
    assert [x.energy for x in found] == pytest.approx([constant] * (lowest or 20), abs=1e-10)
    assert None not in {x.m for x in found}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", [lambda H: H, lambda H: H.toarray()])
@pytest.mark.parametrize("J, unit", [((1,) * 4, 1), ((1,), 1e-22), ((1,), 1e170)])
def test_every_sector_keeps_its_levels_in_any_unit(J, unit, form):
    chain = SINGLETS.chain
    found, expected = chain.energies(H=lambda s: form(unit * s.hamiltonian(J))), chain.energies(J)
    assert [x.energy / unit for x in found] == pytest.approx([x.energy for x in expected])
    assert [(x.m, x.shape) for x in found] == [(x.m, x.shape) for x in expected]


def test_a_tiny_h_without_the_translation_is_not_taken_for_rounding():
    H = sum(bonds(SINGLETS)[:-1]).toarray()
    (lowest,) = SINGLETS.energies(H=1e-15 * H, lowest=1)
    assert lowest.m is None and lowest.energy * 1e15 == pytest.approx(np.linalg.eigvalsh(H)[0])


def test_simple_energies_come_out_exactly():
    assert [x.energy for x in eyt.Chain(2, 1, 4).energies()] == [-2, -1, 0, 0, 0, 1]
    assert [x.omega for x in eyt.Chain(2, 1, 4).structure_factor()] == [2, 1, 2]


def test_the_vectors_of_a_degenerate_level_do_not_depend_on_the_route():
    sector = eyt.Chain(2, 1, 10).sector(spin=1)
    H = sector.hamiltonian("haldane-shastry")
    found, again = sector.energies(H=H), sector.energies(H=3 * H.toarray())
    assert max(Counter((x.energy, x.m) for x in found).values()) > 2
    for one, other in zip(found, again, strict=True):
        assert one.vector == pytest.approx(other.vector, abs=1e-8)
    assert list(found[7].state()) == list(again[7].state())


def test_a_levels_weight_is_added_up_before_it_is_judged():
    assert merged([(1.0, 0.6e-14), (1.0, 0.6e-14), (2.0, 0.6e-14)]) == [(1.0, 1.2e-14)]


@pytest.mark.parametrize(
    "combine",
    [np.sum, np.mean, np.prod, lambda b: np.array(b).sum(), lambda b: b[0] + 0.5 * np.sum(b)],
)
def test_numpy_on_a_list_of_operators_warns(combine):
    with pytest.warns(RuntimeWarning, match="use Python's sum"):
        combine(bonds(SINGLETS))


@pytest.mark.filterwarnings("error")
def test_numpy_on_one_operator_does_not():
    H = sum(bonds(SINGLETS))
    assert np.linalg.eigvalsh(H)[0] == pytest.approx(-3.651093) and np.allclose(H, np.array(H))


def test_parity_within_a_degenerate_level(lowest):
    sector = eyt.Chain(2, 1, 7).sector(spin="1/2")
    found = sector.energies(m=0, lowest=lowest)
    assert found[0].energy == found[1].energy and [x.parity for x in found] == [1, -1]
    for x in pickle.loads(pickle.dumps(found)):
        assert sector.reflection() @ x.vector == pytest.approx(x.parity * x.vector)
    assert sector.energies(m=0, lowest=1, parity=-1)[0].vector == pytest.approx(found[1].vector)


@pytest.mark.parametrize(
    "chain", [eyt.Chain(2, 1, 10), eyt.Chain(3, 1, 7), eyt.Chain(2, 2, 6)], ids=str
)
def test_parities_are_counted_as_the_characters_say(chain):
    J = "haldane-shastry"
    even, odd = (Counter((x.shape, x.m) for x in chain.energies(J, parity=p)) for p in (1, -1))
    for sector in chain.sectors:
        for m, both in sector.parities().items():
            assert (even[sector.shape, m], odd[sector.shape, m]) == both


def test_the_lowest_of_one_parity(monkeypatch):
    sector = eyt.Chain(2, 1, 14).sector(spin=1)
    expected = [(x.energy, x.m) for x in sector.energies() if x.parity == -1][:4]
    iterating(monkeypatch)
    found = sector.energies(parity=-1, lowest=4)
    assert [(pytest.approx(x.energy), x.m) for x in found] == expected


def test_there_is_no_parity_without_the_symmetry():
    def chiral(s):
        b = bonds(s)
        return sum(1j * (x @ y - y @ x) for x, y in zip(b, b[1:] + b[:1], strict=True))

    assert {x.parity for x in SINGLETS.energies(H=chiral)} == {None}
    assert [x.parity is None for x in PLAIN] == [x.m not in (0, 4) for x in PLAIN]
    with pytest.raises(ValueError, match="commute with the reflection"):
        SINGLETS.energies(H=chiral, parity=1)
    with pytest.raises(ValueError, match="only m = 0 and m = N/2"):
        SINGLETS.energies(m=1, parity=1)
    with pytest.raises(ValueError, match="1 for even"):
        SINGLETS.energies(parity=0)
