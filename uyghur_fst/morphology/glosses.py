"""Interlinear glosses, from grammars/tables/tags.tsv."""

from collections.abc import Iterable
from functools import cache

from uyghur_fst.tables import table


@cache
def _glosses() -> dict[str, str]:
    return {row["tag"]: row["gloss"] for row in table("tags")}


def gloss_of(tags: Iterable[str]) -> str:
    """One morpheme's gloss: `PST.1SG`."""
    return ".".join(filter(None, map(_glosses().get, tags)))
