"""The inflections that a noun can be given: a number, a possessor and a case."""

import re
from functools import cache
from itertools import product

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.resources.tables import table

Inflection = tuple[str, ...]

_VALUE = re.compile(r"\+([^+^]*(?:\^DB\+[^+^]*\+[^+^]*)?)")


@cache
def slots() -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(row["values"].split()) for row in table("reinflection"))


@cache
def all_inflections() -> tuple[Inflection, ...]:
    """The bare one comes first."""
    return tuple(product(*slots()))


def noun_analysis(stem: str, inflection: Inflection) -> str:
    """The generator takes any nominal as a noun."""
    return "+".join([stem, "Noun", *inflection])


def fixed_values(tags: str) -> frozenset[str]:
    """The values named in `+A3pl+Dat`, in any order. Raises NoFormError if no inflection has them all."""
    values = frozenset(_VALUE.findall(tags))
    valid = [value for slot in slots() for value in slot]
    if unknown := sorted(values.difference(valid)) or _VALUE.sub("", tags).split():
        raise NoFormError(f"unknown tag {shortened(unknown[0])}; valid after |N: {' '.join(valid)}")
    for slot in slots():
        if len(rivals := [value for value in slot if value in values]) > 1:
            raise NoFormError(f"{' and '.join(rivals)} exclude each other")
    return values


def inflection_of(analysis: Analysis) -> Inflection | None:
    """None if the tags after the word class say more than an inflection, as with a clitic or a tense."""
    tags = analysis.analysis.removeprefix(f"{analysis.lemma}+{analysis.pos}")
    inflection = []
    for slot in slots():
        value = max((v for v in slot if f"{tags}+".startswith(f"+{v}+")), key=len, default=slot[0])
        tags = tags.removeprefix(f"+{value}")
        inflection.append(value)
    return None if tags else tuple(inflection)
