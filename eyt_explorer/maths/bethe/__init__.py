"""The eigenstate of the integrable ring that a tableau names, called its Bethe state.

- `growth` finds it for any site of one row, by letting the ring grow one site at a time.
- For σ = 1, `maths/seas.py` reads Bethe's quantum numbers off a tableau. `roots` and `strings`
  solve Bethe's equations, and `batches` does that for many states. For spins ½, `vectors` turns the
  roots into amplitudes, and `weights` turns them into neutron weights.
- `wronskian` finds the roots of any tableau of a short ring, complex ones too.

None of them uses the tableau rule for m.

That standard tableaux label Bethe's eigenstates is due to Kerov, Kirillov and Reshetikhin; see also
Chernyak, Leurent and Volin, arXiv:2004.02865.
"""


class NotSolvedError(ArithmeticError):
    """An iteration did not converge, or a state was lost on the way."""
