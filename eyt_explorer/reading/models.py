"""Validating the arguments that define a Hamiltonian, or select some of its states.

- The *couplings* J_r of H = Σ J_r S_i·S_j, with one for each distance r round the ring of N sites.
- A pair of sites, a cell, a momentum number m, a parity, and a number of spinons.
- A *vector*, which has one amplitude for each tableau of a sector.
- A *weight*, which says how many boxes have each of the n flavours. For spins, Sz fixes it.
"""

import re
from cmath import isfinite
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from math import nan
from typing import Any

from ..limits.bounds import AnyChain
from ..limits.lists import couplings as couplings_list
from ..maths.models import INTEGRABLE, OPERATOR, Model, haldane_shastry
from ..maths.partitions import Vector
from ..wording.cells import cells_text
from ..wording.numerals import brief, counted
from . import scalars
from .needs import INTEGRABLE_RING
from .shapes import read_numbers

Couplings = float | Iterable[float] | str
HALDANE_SHASTRY = "haldane-shastry"
_LARGEST = 1e150  # of a coupling; its square still fits in a float


def read_pair(i: object, j: object, N: int) -> tuple[int, int]:
    """Two sites of a ring, the lower first."""
    low, high = sorted(scalars.integer(site, "A site") for site in (i, j))
    if low < 1 or high > N:
        outside = low if low < 1 else high
        raise ValueError(
            f"There is no site {brief(outside)}: the sites count from 1 to N = {brief(N)}."
        )
    return low, high


def read_cut(value: object, N: int) -> int:
    """The number of sites before a cut."""
    k = scalars.integer(value, "The cut k")
    if not 0 <= k <= N:
        raise ValueError(
            f"The cut k = {brief(k)} is outside the ring. It counts the sites before the cut, "
            f"from 0 to N = {brief(N)}."
        )
    return k


def is_function(H: object) -> bool:
    """Whether H makes an operator from a sector. An operator can be called too, but has a shape."""
    return callable(H) and not hasattr(H, "shape")


def read_problem(
    chain: AnyChain, J: object, H: object, m: object, lowest: object, cell: object
) -> tuple[Model, int | None, int | None]:
    """The arguments of an eigenvalue problem, as (model, m, lowest). The last two may be None."""
    if J is not None and H is not None:
        raise TypeError("Give J= or H=, not both.")
    if callable(J):
        raise TypeError("J takes couplings. Give an operator, or a function, as H=.")
    if H is None:
        model = read_model(1 if J is None else J, chain)
    else:
        model = Model(chain.n, chain._site, chain.N, kind=OPERATOR)
    model = replace(model, cell=read_cell(cell, chain.N))
    momentum = None if m is None else scalars.momentum(m, chain.N, model.cell)
    levels = None if lowest is None else scalars.integer(lowest, "lowest", 1)
    return model, momentum, levels


def read_cell(value: object, N: int) -> int:
    """The number of sites after which a ring repeats."""
    cell = scalars.integer(value, "cell", 1)
    if N % cell:
        raise ValueError(
            f"cell must divide N: a ring of {counted(N, 'site')} cannot be cut into cells of "
            f"{brief(cell)}."
        )
    return cell


def read_parity(value: object, m: int | None, model: Model) -> int:
    """+1 or −1, at a momentum that the reflection keeps."""
    parity = scalars.integer(value, "parity")
    if parity not in (1, -1):
        raise ValueError(f"parity must be 1 for even or -1 for odd, not {brief(parity)}.")
    if m is not None and (2 * m) % model.cells != 0:
        raise ValueError(
            f"The reflection turns m = {m} into m = {model.cells - m}, so only m = 0 and "
            f"m = {cells_text(2 * model.cell)} have a parity. Leave out m= or parity=."
        )
    return parity


def read_max_spinons(value: object) -> int | None:
    """The most spinons that a state may have, or None for any number."""
    return None if value is None else scalars.integer(value, "max_spinons", 0)


def read_model(J: object, chain: AnyChain) -> Model:
    """A ring's model, from one number, one for each distance, or a name."""
    n, site, N = chain.n, chain._site, chain.N
    name = _name(J)
    if name == HALDANE_SHASTRY:
        couplings_list(N).require()
        return Model(n, site, N, haldane_shastry(N))
    if name == INTEGRABLE:
        INTEGRABLE_RING.require(site)
        if not site.is_box:
            return Model(n, site, N, kind=INTEGRABLE)
        J = 1  # for σ = 1 it is the Heisenberg ring
    return Model(n, site, N, _couplings(J, N))


def _name(value: object) -> str | None:
    """The model that a text names, in any case and with any dash."""
    if not isinstance(value, str):
        return None
    text = scalars.tidy(value).lower()
    if re.fullmatch("haldane[-_ ]?shastry", text):
        return HALDANE_SHASTRY
    return INTEGRABLE if text == INTEGRABLE else None


def _couplings(value: object, N: int) -> tuple[float, ...]:
    if not scalars.is_sequence(value):
        nearest = _coupling(value)
        return (nearest,) if N > 1 else ()  # a single site has no neighbour
    items = scalars.ordered_items(value, "J", "(1, 0.5)")
    if any(map(scalars.is_sequence, items)):
        raise TypeError(
            "J has one coupling for each distance, and cannot be a matrix. For couplings J_ij, "
            "give H= a sum of J_ij * sector.spin_product(i, j). A Hamiltonian goes in H= too."
        )
    couplings = tuple(map(_coupling, items))
    if len(couplings) > N // 2:
        raise ValueError(
            f"J has {counted(len(couplings), 'coupling')}, but a ring of {counted(N, 'site')} has "
            f"only {counted(N // 2, 'distance')}."
        )
    return couplings


def _coupling(value: object) -> float:
    if isinstance(value, str):
        raise TypeError(
            f"J takes real numbers, 'haldane-shastry' or 'integrable', not {scalars.quoted(value)}."
        )
    number = scalars.fraction(value, "A coupling")
    if number is None:
        raise ValueError(f"A coupling must be a finite real number, not {scalars.quoted(value)}.")
    if abs(number) > _LARGEST:
        raise ValueError(
            f"The coupling {scalars.quoted(value)} is too large: beyond {_LARGEST:g}, products of "
            "energies overflow. Choose a larger unit of energy."
        )
    return float(number)


def typed_model(text: str) -> Couplings:
    """The argument J from a command line: a model's name, or a list of couplings."""
    if _name(text):
        return text
    items = scalars.split_items(scalars.unbracketed(text), "J")
    return [typed_coupling(item) for item in items] or 1


def typed_coupling(text: str) -> float:
    """A coupling such as 0.5, −1e-3 or 1/2 from a text box or a command line."""
    plain = scalars.tidy(text).replace("½", "1/2").replace(",", ".")
    top, slash, bottom = plain.partition("/")
    try:
        number = float(top) / (float(bottom) if slash else 1)
    except (ValueError, ZeroDivisionError):
        number = nan
    if not isfinite(number):
        raise ValueError(f"A coupling must be a finite real number, not {scalars.quoted(text)}.")
    return _coupling(number)


def read_vector(value: Any, size: int) -> Sequence[complex]:
    """An amplitude for each tableau. A single column will do."""
    if getattr(value, "shape", None) == (size, 1):
        value = value[:, 0]
    items = scalars.ordered_items(value, "A vector", "[1, 0]")
    if len(items) != size:
        raise ValueError(
            f"The vector has {len(items):,} entries, but there are {brief(size)} tableaux."
        )
    for item in items:
        if isinstance(item, str) or scalars.is_sequence(item) or not isfinite(item):
            raise ValueError(f"Each entry must be a finite number, not {scalars.quoted(item)}.")
    return list(map(complex, items))


def read_weight(chain: AnyChain, Sz: Any, weight: object) -> Vector | None:
    """The number of boxes of each flavour, descending and without zeros.

    It is None, which stands for all the states, if neither Sz nor a weight is given.
    """
    boxes = chain.sigma * chain.N
    if Sz is not None and weight is not None:
        raise TypeError("Give Sz= or weight=, not both.")
    if Sz is not None:
        if chain.n != 2:
            raise ValueError(f"Sz belongs to SU(2). For SU({brief(chain.n)}) give weight=.")
        number: Fraction | None
        if isinstance(Sz, str):  # the sign does not matter, because the weight is sorted
            number = scalars.spin(scalars.tidy(Sz).lstrip("+-"))
        else:
            number = scalars.fraction(Sz, "Sz")
        most = Fraction(boxes, 2)
        if number is None or abs(number) > most or (most - number).denominator > 1:
            raise ValueError(
                f"Sz runs from −{most} to {most} in steps of 1; not {scalars.quoted(Sz)}."
            )
        weight = int(most + number), int(most - number)
    if weight is None:
        return None
    counts = read_numbers(weight, "flavour count")
    if len(counts) != chain.n or sum(counts) != boxes:
        raise ValueError(
            f"A weight has n = {brief(chain.n)} numbers with the sum σN = {brief(boxes)}, "
            f"but this has {counted(len(counts), 'number')} with the sum {brief(sum(counts))}."
        )
    return tuple(sorted(filter(None, counts), reverse=True))
