"""From the grammar's tags to those of Universal Dependencies, by the tables named `ud-*`."""

from functools import cache, lru_cache

from uyghur_fst.results import Analysis, split_analysis
from uyghur_fst.tables import Row, table
from uyghur_fst.text.scripts import transliterate

_DERIVATION = "^DB"
_CACHED_ANALYSES = 1 << 14


@cache
def _upos_by_name() -> dict[str, str]:
    return {row["name"]: row["upos"] for row in table("ud-classes")}


@cache
def _feature_rows() -> dict[tuple[str, str], Row]:
    return {(row["tag"], row["class"]): row for row in table("ud-features")}


@cache
def _lemma_features() -> dict[tuple[str, str], str]:
    rows = table("ud-lemmas")
    return {(transliterate(row["lemma"], "arabic"), row["class"]): row["features"] for row in rows}


def _pairs(features: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in features.split("|") if pair)


def tag_string(analysis: Analysis) -> str:
    return analysis.analysis[len(analysis.lemma) :]


def upos_of_kind(kind: str) -> str:
    """The UPOS of a kind of token that has no analysis."""
    return _upos_by_name()[kind]


@lru_cache(_CACHED_ANALYSES)
def usual_upos(tags: str) -> str:
    """The UPOS that a tag string suggests, out of context: that of the last class or derivation in it."""
    known = _upos_by_name()
    names = split_analysis(tags)[1]
    # The class after ^DB is passed over, as a participle is still a verb.
    deciding = [tag for before, tag in zip(("", *names), names, strict=False) if before != _DERIVATION]
    return next((known[tag] for tag in reversed(deciding) if tag in known), known["foreign"])


@lru_cache(_CACHED_ANALYSES)
def _features(tags: str, of_lemma: str) -> str:
    rows = _feature_rows()
    found: dict[str, str] = {}
    word_class = ""
    for tag in split_analysis(tags)[1]:
        if tag == _DERIVATION:
            word_class = ""
        elif not word_class:
            word_class = tag
        elif row := rows.get((tag, word_class)) or rows.get((tag, "")):
            if row["new word"]:
                found, of_lemma = {}, ""
            found |= _pairs(row["features"])
    found |= _pairs(of_lemma)
    return "|".join(f"{name}={found[name]}" for name in sorted(found, key=str.lower) if found[name])


def features_of(analysis: Analysis) -> str:
    """As in the FEATS column, but empty when there are none."""
    of_lemma = _lemma_features().get((transliterate(analysis.lemma, "arabic"), analysis.pos), "")
    return _features(tag_string(analysis), of_lemma)
