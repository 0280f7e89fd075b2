"""Readings: analyses as labels name them, by grammars/tables/readings.tsv."""

from functools import cache

from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.resources.tables import table


@cache
def _replacements() -> dict[str, str]:
    return {row["tag"]: row["counts as"] for row in table("readings")}


def marked_tags(analysis: str) -> list[str]:
    """The tags that are neither a nominal class nor a default."""
    return [kept for tag in split_analysis(analysis)[1] if (kept := _replacements().get(tag, tag))]


def reading_of(analysis: str) -> str:
    """`kitab+A3pl` for `kitab+Noun+A3pl+Pnon+Nom`. A reading is its own reading."""
    return "+".join([analysis.partition("+")[0], *marked_tags(analysis)])


@cache
def measured_classes() -> dict[str, str]:
    """The classes that count as another when the chooser is measured."""
    return {row["tag"]: row["measured as"] for row in table("readings") if row["measured as"]}


def is_default(tag: str) -> bool:
    """Whether a tag is the one that its slot has when no suffix fills it."""
    return tag in default_tags()


@cache
def default_tags() -> tuple[str, ...]:
    """In the order of their slots."""
    return tuple(row["tag"] for row in table("readings") if row["default"])
