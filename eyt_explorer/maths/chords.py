"""The singlets of spins ½ as patterns of chords on their ring, and the tally from their orbits.

Read a singlet's tableau from box 1 on. A box of the top row opens a valence bond, and a box of the
bottom row closes the last one that is open. Drawn on the ring, the bonds are chords that do not
cross: a *pattern*, or Rumer diagram. The patterns are a basis of the singlets.

A chord (i, j) has i < j, and stands for the state ↑↓ − ↓↑ of those two sites. The translation turns
a pattern by one site. Only the chord that ends at N has its ends swapped, so each turn gives −1.
"""

from collections.abc import Iterable, Sequence

Pattern = tuple[tuple[int, int], ...]  # the chords, in the order of their first sites


def pattern_of(rows: Sequence[Sequence[int]]) -> Pattern:
    """The chords of a standard tableau with two equal rows.

    >>> pattern_of([(1, 2, 5), (3, 4, 6)])
    ((1, 4), (2, 3), (5, 6))
    """
    top = set(rows[0])
    open_sites, chords = [], []
    for site in range(1, 2 * len(top) + 1):
        if site in top:
            open_sites.append(site)
        else:
            chords.append((open_sites.pop(), site))
    return tuple(sorted(chords))


def turned(pattern: Pattern) -> Pattern:
    """The pattern with each site k moved to k + 1, and N to 1.

    >>> turned(((1, 2), (3, 4)))
    ((1, 4), (2, 3))
    """
    N = 2 * len(pattern)
    return tuple(sorted((1, i + 1) if j == N else (i + 1, j + 1) for i, j in pattern))


def orbit(pattern: Pattern) -> list[Pattern]:
    """A pattern, and then the others that its turns lead to."""
    found = [pattern]
    while (following := turned(found[-1])) != pattern:
        found.append(following)
    return found


def orbits(patterns: Iterable[Pattern]) -> list[list[Pattern]]:
    """The orbits of these patterns, each once, from the shortest."""
    found: list[list[Pattern]] = []
    seen: set[Pattern] = set()
    for pattern in patterns:
        if pattern not in seen:
            found.append(orbit(pattern))
            seen.update(found[-1])
    return sorted(found, key=len)


def momenta(length: int, N: int) -> list[int]:
    """The m to which an orbit of this length L gives one state each.

    L turns multiply its patterns by (−1)^L, and a state of momentum number m by exp(2πi·mL/N).
    These agree if m − N/2 is a multiple of N/L.

    >>> momenta(2, 6), momenta(3, 6)
    ([0, 3], [1, 3, 5])
    """
    return [m for m in range(N) if (m - N // 2) % (N // length) == 0]
