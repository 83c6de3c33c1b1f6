"""The patch of scipy's `LinearOperator.__setstate__` changes only what lies inside our operators.

Only scipy 1.18 and later have that method. A recorder stands in for it, so that these tests run
with any version.
"""

import pickle

import numpy as np
import pytest
from scipy.sparse.linalg import LinearOperator, aslinearoperator

import eyt_explorer as eyt
from eyt_explorer.core.operator import AWAITING_STATE
from eyt_explorer.legacy import scipy_states

MATRIX = np.array([[1.0, 2.0], [3.0, 4.0]])
SUPPLIED = {"_xp", "ndim"}


class OldOperator(LinearOperator):
    """A user's operator, which is pickled without the attributes that scipy 1.18 asks for."""

    def __init__(self):
        super().__init__(MATRIX.dtype, MATRIX.shape)

    def _matvec(self, x):
        return MATRIX @ x

    def __getstate__(self):
        return {"dtype": self.dtype, "shape": self.shape}


@pytest.fixture
def states(monkeypatch):
    """The states that reach scipy's own `__setstate__`, with the patch in front of it."""
    received = []

    def record(operator, state):
        received.append(state)
        vars(operator).update(vars(aslinearoperator(MATRIX)))  # whatever this scipy needs

    AWAITING_STATE.clear()  # of whatever other tests left behind
    monkeypatch.setattr(scipy_states, "_scipys_own", record)
    monkeypatch.setattr(LinearOperator, "__setstate__", scipy_states._set_state, raising=False)
    return received


def ours_around(inner):
    return eyt.Chain(n=2, N=4).sector("singlet").hamiltonian() + inner


def reopened(value):
    return pickle.loads(pickle.dumps(value))


def test_an_operator_on_its_own_is_left_to_scipy(states):
    reopened(OldOperator())
    assert states == [OldOperator().__getstate__()]


def test_an_operator_inside_ours_gets_the_missing_attributes(states):
    ours = ours_around(OldOperator())
    assert reopened(ours).toarray() == pytest.approx(ours.toarray())
    (state,) = states
    assert state.keys() == {"dtype", "shape"} | SUPPLIED
    assert not AWAITING_STATE


def test_operators_beside_ours_in_one_pickle_are_left_to_scipy(states):
    reopened([OldOperator(), ours_around(OldOperator()), OldOperator()])
    before, inside, after = states
    assert before == after == OldOperator().__getstate__()
    assert inside.keys() >= SUPPLIED


def test_a_living_zero_operator_does_not_switch_the_patch_on(states):
    zero = 0 * eyt.Chain(n=2, N=4).sector("singlet").hamiltonian()
    zeros = [zero, zero @ zero, zero.T, reopened(zero)]
    reopened(OldOperator())
    assert states == [OldOperator().__getstate__()]
    assert not any(operator.toarray().any() for operator in zeros)
