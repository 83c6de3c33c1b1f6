"""Folding the ring: coupling its sites in the order 1, N, 2, N − 1, … instead of 1, 2, 3, ….

In the usual order the sites 1 and N lie at opposite ends, and the bond between them takes 2N gates.
In the folded order no two neighbours are more than two places apart, and the reflection is one
layer of exchanges. That makes a step of an eigensolver two or three times cheaper.

Both orders have the same tableaux, and differ by a permutation of the sites. See `words.py` for
gates and words.
"""

from .words import EXCHANGE, Gate, Terms, Word, carried


def place_of(site: int, N: int) -> int:
    """Where a site stands in the folded order. Both count from 1."""
    return min(2 * site - 1, 2 * (N + 1 - site))


def folded(terms: Terms, N: int) -> Terms:
    """The same operator, for vectors whose sites are coupled in the folded order."""
    found: Terms = {}
    for word, coefficient in terms.items():
        new = _folded_word(word, N)
        found[new] = found.get(new, 0) + coefficient
    return found


def unfolding(N: int) -> Word:
    """The permutation that takes a vector from the folded order to the usual one."""
    return _permutation(sorted(range(1, N + 1), key=lambda site: place_of(site, N)))


def _folded_word(word: Word, N: int) -> Word:
    """Follow each site's state through the exchanges, so that they can all be left to the end."""
    origin = {site: site for site in range(1, N + 1)}  # of the state that is now on each site
    gates: list[Gate] = []
    for k, kind in word:
        if kind == EXCHANGE:
            origin[k], origin[k + 1] = origin[k + 1], origin[k]
        else:
            first, second = sorted((place_of(origin[k], N), place_of(origin[k + 1], N)))
            gates += carried(first, second, kind)
    goals = {place_of(start, N): place_of(site, N) for site, start in origin.items()}
    gates += _permutation([goals[place] for place in range(1, N + 1)])
    return _cancelled(gates)


def _permutation(goals: list[int]) -> Word:
    """Exchanges that take the state at each place to its goal, by odd–even transposition sort."""
    goals = list(goals)
    gates = []
    layer = 0
    while goals != sorted(goals):
        for k in range(1 + layer % 2, len(goals), 2):
            if goals[k - 1] > goals[k]:
                goals[k - 1], goals[k] = goals[k], goals[k - 1]
                gates.append(Gate(k, EXCHANGE))
        layer += 1
    return tuple(gates)


def _cancelled(gates: list[Gate]) -> Word:
    """Drop each exchange that is at once undone by the same one."""
    kept: list[Gate] = []
    for gate in gates:
        if kept and gate.kind == EXCHANGE and kept[-1] == gate:
            kept.pop()
        else:
            kept.append(gate)
    return tuple(kept)
