"""The patch of scipy's `LinearOperator.__setstate__` is on only inside an operator's old pickle.

Only scipy 1.18 and later have that method. A recorder stands in for it, so that these tests run
with any version.
"""

import gc
import pickle

import numpy as np
import pytest
from scipy.sparse.linalg import LinearOperator, aslinearoperator

import eyt_explorer as eyt

MATRIX = np.array([[1.0, 2.0], [3.0, 4.0]])
SECTOR = eyt.Chain(n=2, N=4).sector("singlet")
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
    """The states that reach scipy's own `__setstate__`, which must be in place again afterwards."""
    received = []

    def record(operator, state):
        received.append(state)
        vars(operator).update(vars(aslinearoperator(MATRIX)))  # whatever this scipy needs

    monkeypatch.setattr(LinearOperator, "__setstate__", record, raising=False)
    yield received
    assert LinearOperator.__setstate__ is record


class Released:
    """It is pickled as release 0.4 pickled an operator with one factor."""

    def __init__(self, factor):
        self.factor = factor

    def __reduce__(self):
        return eyt.Operator, (SECTOR, {}), [((self.factor,), 2.0)]


class Broken:
    def __reduce__(self):
        return int, ("no number",)


def reopened(value):
    return pickle.loads(pickle.dumps(value))


def test_an_operator_on_its_own_is_left_to_scipy(states):
    reopened(OldOperator())
    assert states == [OldOperator().__getstate__()]


def test_an_operator_inside_an_old_pickle_gets_the_missing_attributes(states):
    assert reopened(Released(OldOperator())).toarray() == pytest.approx(2 * MATRIX)
    (state,) = states
    assert state.keys() == {"dtype", "shape"} | SUPPLIED


def test_operators_beside_ours_in_one_pickle_are_left_to_scipy(states):
    reopened([OldOperator(), Released(Released(OldOperator())), OldOperator()])
    before, inside, after = states
    assert before == after == OldOperator().__getstate__()
    assert inside.keys() >= SUPPLIED


def test_a_pickle_that_fails_leaves_scipy_as_it_was(states):
    with pytest.raises(ValueError, match="no number"):
        reopened(Released(Broken()))
    gc.collect()
    reopened(OldOperator())
    assert states == [OldOperator().__getstate__()]


def test_a_new_pickle_holds_no_operator_of_scipys_making(states):
    H = SECTOR.hamiltonian()
    ours = ((H + aslinearoperator(MATRIX)) @ H).H ** 2
    assert b"scipy" not in pickle.dumps(ours)
    assert reopened(ours).toarray() == pytest.approx(ours.toarray())


def test_using_operators_does_not_switch_the_patch_on(states):
    zero = SECTOR.hamiltonian(0)
    zeros = [zero, 0 * SECTOR.hamiltonian(), zero @ zero, zero.T, reopened(zero)]
    reopened(zero + OldOperator())
    assert states == [OldOperator().__getstate__()]
    assert all(isinstance(x, eyt.Operator) and not x.toarray().any() for x in zeros)
