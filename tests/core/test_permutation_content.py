import pytest
from hypothesis import given

import eyt_explorer as eyt
from eyt_explorer.maths.counting import symmetric_group
from tests.support import reference, sector_of, sectors


@pytest.mark.parametrize("case", reference("permutation_content"), ids=lambda c: str(c["shape"]))
def test_reference_content(case):
    assert sector_of(case).permutation_content() == {tuple(s): k for s, k in case["content"]}


@given(sectors(max_sigma=4, max_boxes=16).filter(lambda s: s.chain.N <= 9))
def test_the_shares_add_up_to_the_tally(sector):
    shares = sector.permutation_shares().values()
    assert tuple(map(sum, zip(*shares, strict=True))) == sector.tally("graph")
    general = symmetric_group.from_characters(sector.shape, sector.chain._site)
    assert general == sector.permutation_content()


def test_fourteen_spins_1():
    sector = eyt.Chain.of_spins(1, 14).sector(spin=2)
    assert sum(map(sum, sector.permutation_shares().values())) == sector.multiplicity
