"""Some versions of JupyterLab answer a click on one thread while a cell runs on another."""

import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import eyt_explorer as eyt

SECTORS = [sector for N in range(4, 34) for sector in eyt.Chain(3, 1, N).sectors[:14]]


@pytest.mark.slow
@pytest.mark.parametrize(
    "work",
    [
        lambda sector: sector.tableaux()[0],
        lambda sector: next(iter(sector.tableaux())).extend(3).spinon_numbers,
        lambda sector: sector.tally("diagonalise" if sector.chain.N < 9 else None),
    ],
)
def test_four_threads_share_the_caches(work):
    assert len(SECTORS) > 256  # more graphs than are kept, so that some are dropped meanwhile
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            found = list(pool.map(lambda _: [work(sector) for sector in SECTORS], range(4)))
    finally:
        sys.setswitchinterval(usual)
    assert found == [[work(sector) for sector in SECTORS]] * 4
