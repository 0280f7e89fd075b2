"""Turn a UniMorph lemma and features into an analysis, by grammars/tables/unimorph.tsv."""

import re
from functools import cache, lru_cache

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, verb_of
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.resources.tables import table

Features = frozenset[str]

_SLOT = re.compile(r"\{(\w+)\}")
_CACHED_BUNDLES = 4096


def _features(text: str) -> Features:
    return frozenset(filter(None, (feature.strip() for feature in text.upper().split(";"))))


@cache
def _rows(slot: str) -> list[tuple[Features, str]]:
    return [(_features(row["features"]), row["tags"]) for row in table("unimorph") if row["slot"] == slot]


def _filled(template: str, features: Features) -> str | None:
    """The tags, if a row for each {slot} can be chosen so that the rows have just these features."""
    if not (slot := _SLOT.search(template)):
        return None if features else template
    for own, tags in _rows(slot[1]):
        if own <= features and (done := _filled(template.replace(slot[0], tags, 1), features - own)):
            return done
    return None


@lru_cache(_CACHED_BUNDLES)
def _tags(features: str) -> str:
    given = _features(features)
    if tags := _filled("{form}", given):
        return tags
    valid = frozenset().union(*(_features(row["features"]) for row in table("unimorph")))
    if unknown := sorted(given - valid):
        raise NoFormError(f"unknown feature {shortened(unknown[0])}; valid: {' '.join(sorted(valid))}")
    raise NoFormError(f"no form has just the features {shortened(features)}")


def to_analysis(lemma: str, features: str, analyzer: Analyzer) -> str:
    tags = _tags(features)
    if not tags.startswith(f"+{VERB}"):
        return lemma.strip() + tags
    *fixed, infinitive = lemma.split() or [""]
    if not (verb := verb_of(infinitive, analyzer, guess=True)):
        raise NoFormError(f"{shortened(lemma.strip())} is not an infinitive")
    return " ".join([*fixed, verb]) + tags.removeprefix(f"+{VERB}")
