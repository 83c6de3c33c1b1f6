"""Entanglement: against QuSpin, against all the amplitudes, and against exact states."""

import pickle
from math import comb, log

import numpy as np
import pytest
from scipy.sparse.linalg import LinearOperator, eigsh

import eyt_explorer as eyt
from tests.support import reference


def bonds(sector):
    N = sector.chain.N
    return [sector.spin_product(i, i % N + 1) for i in range(1, N + 1)]


def open_chain(sector):
    return sum(bonds(sector)[:-1])


@pytest.mark.parametrize("case", reference("entanglement"))
def test_reference_values(case):
    sector = eyt.Chain(2, case["sigma"], case["N"]).sector(spin=case["spin"])
    model = {"J": case["J"]} if case["closed"] else {"H": open_chain}
    (x,) = sector.energies(**model, lowest=1)
    half = case["N"] // 2
    assert [x.entropy(k) for k in range(1, half + 1)] == pytest.approx(case["entropy"], abs=1e-8)
    assert x.entanglement_spectrum(half)[:6] == pytest.approx(case["largest"], abs=1e-8)


@pytest.mark.parametrize(
    ("n", "sigma", "shape"),
    [
        (2, 1, (4, 4)),
        (2, 3, (6, 6)),
        (3, 1, (2, 2, 2)),
        (3, 2, (4, 4, 4)),
        (2, 1, (4, 3)),
        (2, 2, (6, 4)),
        (3, 1, (3, 2, 1)),
        (3, 1, (3, 3)),
        (2, 1, (5,)),
    ],
)
def test_every_cut_against_all_the_amplitudes(n, sigma, shape):
    N = sum(shape) // sigma
    sector = eyt.Chain(n, sigma, N).sector(shape)
    rng, size = np.random.default_rng(1), sector.multiplicity
    matrix = rng.normal(size=(size, size)) + 1j * rng.normal(size=(size, size))
    x = sector.energies(H=matrix + matrix.conj().T)[0]  # a state with no further symmetry
    amplitudes = x.state().toarray()
    for k in range(N + 1):
        p = np.linalg.svd(amplitudes.reshape(len(amplitudes) ** k, -1), compute_uv=False) ** 2
        p = p[p > 1e-18]
        assert x.entanglement_spectrum(k) == pytest.approx(p, abs=1e-10)
        assert x.entropy(k) == pytest.approx(-p @ np.log(p), abs=1e-10)
    assert x.entropy(0) == x.entropy(N) == 0


def test_sites_of_two_rows_equal_their_conjugates_of_one_row():
    plain, barred = (
        eyt.Chain(n=3, site=site, N=6).sector("singlet").energies(lowest=1)[0]
        for site in ((2,), (2, 2))
    )
    for k in range(7):
        assert barred.entanglement_spectrum(k) == pytest.approx(plain.entanglement_spectrum(k))


@pytest.mark.parametrize(("n", "site", "states"), [(3, (2, 1), 8), (4, (1, 1), 6)])
def test_sites_of_several_rows_against_product_states(n, site, states):
    """The site is generated from its state of highest weight, in a product of fundamentals."""
    boxes = sum(site)
    units = np.eye(n * n).reshape(-1, n, n)
    E = sum(
        np.array([np.kron(np.kron(np.eye(n**b), e), np.eye(n ** (boxes - b - 1))) for e in units])
        for b in range(boxes)
    )
    highest = np.zeros((n,) * boxes)
    highest[(0, 1, 0)[:boxes]], highest[(1, 0, 0)[:boxes]] = 1, -1
    span = highest.reshape(-1, 1)
    for _ in range(4):
        u, s, _ = np.linalg.svd(np.hstack([span, *(E @ span)]), full_matrices=False)
        span = u[:, s > 1e-9]
    assert span.shape[1] == states
    E = span.T @ E @ span
    bond = np.einsum("gab,gdc->acbd", E, E)

    def apply(v):
        v, total = v.reshape((states,) * 4), 0
        for _ in range(4):
            total = np.moveaxis(total + np.tensordot(bond, v), 0, -1)
            v = np.moveaxis(v, 0, -1)
        return total.ravel()

    start = np.random.default_rng(0).normal(size=states**4)
    _, ground = eigsh(LinearOperator((states**4,) * 2, apply), 1, which="SA", v0=start)
    (x,) = eyt.Chain(n=n, site=site, N=4).energies(lowest=1)
    for k in (1, 2, 3):
        p = np.linalg.svd(ground.reshape(states**k, -1), compute_uv=False) ** 2
        assert x.entanglement_spectrum(k) == pytest.approx(p[p > 1e-18], abs=1e-9)


def test_a_huge_multiplet_has_an_entropy_but_no_list_of_eigenvalues():
    (x,) = eyt.Chain(n=40, N=40).sector("singlet").energies()
    assert x.entropy(20) == pytest.approx(log(comb(40, 20)))
    with pytest.raises(eyt.TooLargeError, match=r"entropy\(k\) needs no list"):
        x.entanglement_spectrum(20)


def test_a_single_flip_needs_no_array_of_all_product_states():
    (x,) = eyt.Chain(n=2, N=40).sector(spin=19).energies(m=3)
    assert x.entanglement_spectrum(10) == pytest.approx([0.75, 0.25])


def test_bethe_states_and_pickles_have_it_too():
    singlets = eyt.Chain(n=2, N=8).sector("singlet")
    x = singlets.energies()[0]
    for other in (singlets.bethe_states()[0], pickle.loads(pickle.dumps(x))):
        assert other.entropy(3) == pytest.approx(x.entropy(3))


@pytest.mark.parametrize("method", ["entropy", "entanglement_spectrum"])
def test_bad_cuts_and_sites_are_refused(method):
    cut = getattr(eyt.Chain(n=2, N=4).energies()[0], method)
    for k in (-1, 5):
        with pytest.raises(ValueError, match=r"outside the ring.*from 0 to N = 4"):
            cut(k)
    for k in (2.0, "2", True, None, [1, 2]):
        with pytest.raises(TypeError, match="The cut k must be a whole number"):
            cut(k)
    highest = eyt.Chain(n=4, site=(1, 1), N=2).energies()[-1]
    with pytest.raises(ValueError, match="no singlet needs a site that has one row"):
        getattr(highest, method)(1)
