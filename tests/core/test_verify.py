import pytest

import eyt_explorer as eyt
from eyt_explorer.maths import rule
from eyt_explorer.solvers.tally_methods import METHODS
from tests.support import TABLE_1


@pytest.mark.parametrize("row", TABLE_1, ids=str)
def test_table_1_by_all_four_methods(row):
    chain = eyt.Chain(*row)
    report = chain.verify(progress=False)
    assert report.ok
    assert [tuple(c.tallies) for c in report.comparisons] == [tuple(METHODS)] * len(chain.shapes)


@pytest.mark.slow
@pytest.mark.parametrize("row", [(2, 1, 100), (2, 2, 60), (3, 2, 18), (4, 2, 12)], ids=str)
@pytest.mark.long
def test_far_past_table_1(row):
    report = eyt.Chain(*row).verify(["graph", "characters"], progress=False)
    assert report.ok
    assert {tuple(c.tallies) for c in report.comparisons} == {("graph", "characters")}


@pytest.mark.slow
def test_what_is_too_large_is_reported_as_skipped():
    report = eyt.Chain(2, 1, 64).verify(progress=False)
    assert report.ok
    assert report.comparisons[1].skipped == ()
    assert report.comparisons[-1].skipped == ("enumerate", "diagonalise")
    assert "too large" in str(report).splitlines()[-2]


def test_a_broken_rule_fails_the_report(monkeypatch):
    chain = eyt.Chain(3, 2, 4)
    right = {m: chain.tallies(m) for m in ("characters", "diagonalise")}
    links = rule.links
    monkeypatch.setattr(rule, "links", lambda upper, lower: min(1, links(upper, lower)))
    report = chain.verify()
    assert not report.ok
    assert "DIFFERS" in str(report) and "DISAGREEMENT" in report.summary
    assert {m: chain.tallies(m) for m in right} == right  # these two do not use the rule
    assert not chain.verify(["characters", "diagonalise"]).ok
    assert not chain.verify(["enumerate"]).ok


def test_progress_and_interruption(capsys):
    chain, seen = eyt.Chain(2, 2, 5), []

    def interrupt(done, total):
        seen.append((done, total))
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        chain.verify(progress=interrupt)
    assert seen == [(0, 6), (1, 6), (2, 6)]
    assert chain.verify(progress=True).ok
    assert capsys.readouterr().err.endswith("Verified 6 of 6 sectors\n")
