"""The reply to a student's guess of a tableau's momentum number m, by way of its links."""

from ..core.tableau import Tableau, places_of_links
from ..wording.numerals import signed, summed


def reply(t: Tableau, guess: int, tries: int) -> str:
    """Confirm a right guess with its sum. After a wrong one, each further try gets more help.

    >>> reply(Tableau("123/4"), guess=1, tries=0)
    '✓ Right. The links add up to 3, and −3 mod 4 is 1.'
    """
    places = places_of_links(t)
    total = sum(places)
    if guess == t.m and not places:
        return "✓ Right. With no link, m = 0."
    if guess == t.m:
        return (
            f"✓ Right. The links add up to {summed(places)}, and {signed(-total)} mod {t.N} is "
            f"{t.m}."
        )
    if not places:
        return f"Not {guess}. There is no link, so there is nothing to add."
    if guess == total % t.N:
        return f"Not {guess}. Mind the sign: a link at k adds −k."
    if tries == 0:
        return (
            f"Not {guess}. Add up the upper number of each green link, change the sign, and take "
            f"that mod {t.N}."
        )
    return (
        f"Not {guess}. The links add up to {summed(places)}. Now add {t.N} to {signed(-total)} "
        "until it is no longer negative."
    )
