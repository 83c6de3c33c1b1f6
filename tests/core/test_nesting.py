"""Powers, recursions and deep products of operators, against those of their matrices."""

import copy
import pickle

import numpy as np
import pytest

import eyt_explorer as eyt

SINGLETS = eyt.Chain(2, 1, 10).sector("singlet")
H = SINGLETS.hamiltonian() / 5
BOND = SINGLETS.spin_product(1, 2)
SWAP = SINGLETS.swap(3, 4)
V = np.random.default_rng(1).standard_normal(42)


def recursion(step, depth):
    """The last term of a three-term recursion, as a function of its building blocks."""

    def build(H, bond, swap, one):
        before, now = one, H
        for k in range(1, depth):
            before, now = now, step(k, now, before, H, bond, swap, one)
        return now

    return build


NESTS = {
    "chebyshev": recursion(lambda k, T, before, H, *_: 2 * H @ T - before, 200),
    "chebyshev from the right": recursion(lambda k, T, before, H, *_: T @ (2 * H) - before, 200),
    "legendre from the right": recursion(
        lambda k, P, before, H, *_: P @ ((2 * k + 1) / (k + 1) * H) - k / (k + 1) * before, 40
    ),
    "commutators": recursion(lambda k, A, _, H, b, *__: H @ A - A @ H if k > 1 else b, 20),
    "products": recursion(lambda k, A, _, H, *__: H @ A, 400),
    "horner": recursion(lambda k, A, _, H, b, s, one: 0.5j * H @ A + one, 1100),
    "gates": recursion(lambda k, A, _, H, b, s, one: (b if k % 2 else s) @ A + one, 400),
}


@pytest.mark.parametrize("name", NESTS)
def test_a_nest_its_adjoint_and_its_pickle_equal_the_matrix(name):
    operator = NESTS[name](H, BOND, SWAP, H**0)
    matrix = NESTS[name](H.toarray(), BOND.toarray(), SWAP.toarray(), np.eye(42))
    close = {"abs": 1e-7 * np.linalg.norm(matrix @ V)}
    assert operator @ V == pytest.approx(matrix @ V, **close)
    adjoint_image = operator.H @ V
    assert adjoint_image == pytest.approx(matrix.conj().T @ V, **close)
    assert pickle.loads(pickle.dumps(operator)) @ V == pytest.approx(matrix @ V, **close)


@pytest.mark.parametrize("power", [31, 1000])
def test_a_power_applies_its_base_so_many_times(power):
    operator = copy.deepcopy(H**power)
    expected = np.linalg.matrix_power(H.toarray(), power) @ V
    assert operator @ V == pytest.approx(expected, abs=1e-9 * np.linalg.norm(expected))
    assert sum(step.leaf is not None for step in operator._sum.program.steps) == power


@pytest.mark.filterwarnings("error")
def test_a_chebyshev_polynomial_has_its_levels():
    found = SINGLETS.energies(H=recursion(lambda k, T, b, H, *_: 2 * H @ T - b, 60)(H, 0, 0, 1))
    expected = sorted(np.cos(60 * np.arccos(x.energy / 5)) for x in SINGLETS.energies())
    assert [x.energy for x in found] == pytest.approx(expected, abs=1e-9)
    assert None not in {x.m for x in found}


def test_a_nest_that_cannot_be_shared_is_refused(monkeypatch):
    monkeypatch.setattr("eyt_explorer.maths.states.programs.MOST_STEPS", 1000)
    with pytest.raises(OverflowError, match="more than 1,000 products"):
        H ** (2**60) @ V
