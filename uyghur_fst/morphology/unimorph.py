"""Turn a UniMorph lemma and features into an analysis, by grammars/tables/unimorph.tsv."""

import re
from functools import cache
from itertools import product

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.tables import table

_SLOT = re.compile(r"\{(\w+)\}")
_GUESSES = 20


def _features(text: str) -> frozenset[str]:
    return frozenset(filter(None, (feature.strip() for feature in text.upper().split(";"))))


def _rows(slot: str) -> list[dict[str, str]]:
    return [row for row in table("unimorph") if row["slot"] == slot]


@cache
def _cells() -> dict[frozenset[str], str]:
    """Every set of features with its tags. An earlier row wins over a later one."""
    cells: dict[frozenset[str], str] = {}
    for form in _rows("form"):
        slots = _SLOT.findall(form["tags"])
        for fillers in product(*map(_rows, slots)):
            features = _features(";".join(row["features"] for row in (form, *fillers)))
            cells.setdefault(features, form["tags"].format(**{row["slot"]: row["tags"] for row in fillers}))
    return cells


def _verb_stem(infinitive: str, analyzer: Analyzer) -> str:
    """The analysis of an infinitive, up to its inflection."""
    ending = _rows("infinitive")[0]["tags"]
    clean = analyzer.clean(infinitive)
    for analysis in (*analyzer.analyze(infinitive), *(analyzer.guesses(clean, _GUESSES) if clean else ())):
        if analysis.analysis.endswith(ending):
            return analysis.analysis.removesuffix(ending)
    raise NoFormError(f"{shortened(infinitive)} is not an infinitive")


def to_analysis(lemma: str, features: str, analyzer: Analyzer) -> str:
    given = _features(features)
    if (tags := _cells().get(given)) is None:
        valid = frozenset().union(*_cells())
        if unknown := sorted(given - valid):
            raise NoFormError(f"unknown feature {shortened(unknown[0])}; valid: {' '.join(sorted(valid))}")
        raise NoFormError(f"no form has just the features {shortened(features)}")
    if tags.startswith("+Verb"):
        return _verb_stem(lemma.strip(), analyzer) + tags.removeprefix("+Verb")
    return lemma.strip() + tags
