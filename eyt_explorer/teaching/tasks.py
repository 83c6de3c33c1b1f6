"""The kinds of task on a worksheet: their marks, the chains they suit, and how many are set."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from ..core.chain import Chain
from ..core.sector import Sector

MARKS = {"extend": 4, "mistake": 3, "inverse": 3, "energy": 5, "spinons": 4, "tally": 5, "graph": 4}
ON_A_TABLEAU = ("extend", "mistake", "inverse", "energy")


def obstacle(kind: str, chain: Chain) -> str | None:
    """Why a kind of task cannot be set for a chain, if it cannot."""
    if kind == "energy" and chain.sigma > 1:
        return "needs σ = 1, as the Haldane–Shastry chain does"
    if kind == "inverse" and chain.sigma > 1:
        return "needs σ = 1, where the dots are spinons"
    if kind == "spinons" and (chain.n, chain.sigma) != (2, 1):
        return "needs spins ½, that is n = 2 and σ = 1"
    if kind not in ON_A_TABLEAU and not subjects(kind, chain):
        return "needs a smaller σ, to be drawn by hand"
    return None


def chosen_kinds(text: str | None, chain: Chain) -> list[str]:
    """The kinds in a comma-separated list. By default all that apply, with "extend" twice."""
    if text is None:
        return ["extend", *(kind for kind in MARKS if not obstacle(kind, chain))]
    kinds = text.lower().replace(",", " ").split()
    for kind in kinds or [text]:
        if kind not in MARKS:
            raise ValueError(f"There is no task {kind!r}. Choose from {', '.join(MARKS)}.")
        if why := obstacle(kind, chain):
            raise ValueError(f"The task {kind!r} {why}. Leave it out of --tasks.")
    return kinds


@lru_cache(maxsize=32)
def subjects(kind: str, chain: Chain) -> Sequence[Chain | Sector]:
    """What a task can be about, if it is not about one tableau.

    "spinons" takes a ring of even length. The others take a sector with a few tableaux, from a ring
    of another length than the chain's, so that no other task prints part of the answer.
    """
    if kind == "spinons":
        return [replace(chain, N=N) for N in range(4, 21, 2)]
    most_boxes = max(16, min(40, 4 * chain.sigma)) if kind == "tally" else 16
    longest, most_tableaux = (7, 6) if kind == "tally" else (6, 10)
    lengths = range(4 if chain.sigma == 1 else 3, min(longest, most_boxes // chain.sigma) + 1)
    every = (s for N in lengths if N != chain.N for s in replace(chain, N=N).sectors)
    small = [s for s in every if 3 <= s.multiplicity <= most_tableaux]
    if kind == "graph":  # at most three shapes side by side
        small = [s for s in small if max(map(len, s.graph().layers)) <= 3]
    return [s for s in small if s != spare_sector(chain)]


def spare_sector(chain: Chain) -> Sector:
    """A sector of another length, for the worked case when the exercises take every tableau."""
    N = 4 if chain.N == 3 else 3
    return replace(chain, N=N).sector((chain.sigma * N - 1, 1))


def planned(kinds: Sequence[str], count: int | None, chain: Chain, tableaux: int) -> list[str]:
    """The kind of each exercise: the kinds in turn, passing over those that have run out.

    Without a count there is one turn. No two exercises share one of the `tableaux`.
    """
    supply: Mapping[str, int] = {
        kind: tableaux if kind in ON_A_TABLEAU else len(subjects(kind, chain)) for kind in kinds
    }
    plan: list[str] = []
    taken: Counter[str] = Counter()
    for kind in list(kinds) * (count or 1):
        source = "tableaux" if kind in ON_A_TABLEAU else kind
        if taken[source] < supply[kind]:
            taken[source] += 1
            plan.append(kind)
    if count and len(plan) < count:
        raise ValueError(
            f"There are too few tableaux for {count} different exercises of these kinds. "
            f"Give --count {len(plan)} or less."
        )
    return plan[:count]
