"""What the lexicon says of a word's neighbours: the cases that it governs, and the names beside it."""

from functools import cache

from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import transliterate


@cache
def governed_cases() -> dict[str, tuple[str, ...]]:
    """By the Arabic spelling of each postposition."""
    rows = (row for row in table("postpositions") if row["governs"])
    return {transliterate(row["stem"], "arabic"): tuple(row["governs"].split()) for row in rows}


@cache
def titles(stands: str) -> dict[str, str]:
    """The words that stand `before` or `after` a name, by their Arabic spelling, with whose name it is."""
    rows = (row for row in table("titles") if row["stands"] == stands)
    return {transliterate(row["stem"], "arabic"): row["of"] for row in rows}


@cache
def cases() -> frozenset[str]:
    return frozenset(row["tag"] for row in table("tags") if row["slot"] == "case")
