"""How much a request for several sentences may ask, so that it ends within seconds."""

from uyghur_fst.errors import UyghurError

MAX_SENTENCES = 1000
MAX_CHARACTERS = 12_000
MAX_CHARACTERS_IN_ALL = 500_000
MAX_NOUNS_IN_ALL = 10_000


def check_limits(text: str, n: int) -> None:
    """One sentence has no limit, since its time grows in proportion to the text."""
    if not 1 <= n <= MAX_SENTENCES:
        raise UyghurError(f"the number of sentences must be from 1 to {MAX_SENTENCES}")
    for amount, unit, limit in (
        (len(text), "characters each", MAX_CHARACTERS),
        (n * len(text), "characters in all", MAX_CHARACTERS_IN_ALL),
        (n * text.count("|N"), "nouns in all", MAX_NOUNS_IN_ALL),
    ):
        if n > 1 and amount > limit:
            raise UyghurError(
                f"the {n} best sentences would have {amount:,} {unit}, over the limit of {limit:,}: "
                "ask for fewer, or give less text"
            )
