"""From the grammar's tags to those of Universal Dependencies, by the tables named `ud-*`."""

import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache

from uyghur_fst.morphology.results import Analysis, split_analysis
from uyghur_fst.morphology.roots import voices_of
from uyghur_fst.resources.tables import Row, table
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS
from uyghur_fst.text.scripts import SCRIPTS, transliterate
from uyghur_fst.text.tokenizer import kind_of

AUXILIARY, VERB, NAME = "AUX", "VERB", "PROPN"

_DERIVATION = "^DB"
_SYMBOLS = "%٪％‰§#&@"  # Unicode calls these punctuation.
_USED_AS_PUNCTUATION = f"<>{HYPHENS}{APOSTROPHES}"  # And these symbols are typed for quotes and dashes.
_CACHED_ANALYSES = 1 << 14


@cache
def _class_rows() -> dict[str, Row]:
    return {row["name"]: row for row in table("ud-classes")}


@cache
def _feature_rows() -> dict[tuple[str, str], Row]:
    return {(row["tag"], row["class"]): row for row in table("ud-features")}


@cache
def _lemma_rows() -> dict[tuple[str, str], Row]:
    """A lemma is found in any script."""
    rows = table("ud-lemmas")
    return {(transliterate(row["lemma"], script), row["class"]): row for row in rows for script in SCRIPTS}


@cache
def _registry() -> dict[str, Row]:
    return {row["feature"]: row for row in table("ud-registered")}


def _pairs(features: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in features.split("|") if pair)


def tag_string(analysis: Analysis) -> str:
    return analysis.analysis[len(analysis.lemma) :]


def upos_of_token(token: str) -> str:
    """The UPOS of a token that has no analysis."""
    kind = kind_of(token)
    mark = token[:1].strip(_USED_AS_PUNCTUATION)
    is_symbol = any(unicodedata.category(one)[0] == "S" or one in _SYMBOLS for one in mark)
    return _class_rows()["symbol" if kind == "punctuation" and is_symbol else kind]["upos"]


@lru_cache(_CACHED_ANALYSES)
def _deciding_row(tags: str) -> Row:
    known = _class_rows()
    names = split_analysis(tags)[1]
    # The class after ^DB is passed over, as a participle is still a verb.
    deciding = [tag for before, tag in zip(("", *names), names, strict=False) if before != _DERIVATION]
    return next((known[tag] for tag in reversed(deciding) if tag in known), known["foreign"])


def usual_upos(tags: str) -> str:
    """The UPOS that a tag string suggests, out of context: that of the last class or derivation in it."""
    return _deciding_row(tags)["upos"]


@lru_cache(_CACHED_ANALYSES)
def _features(tags: str, of_lemma: str, voices: tuple[str, ...]) -> str:
    rows = _feature_rows()
    found = _pairs("|".join(rows[voice, ""]["features"] for voice in voices))
    word_class = before = ""
    for tag in split_analysis(tags)[1]:
        if tag == _DERIVATION:
            word_class = ""
        elif not word_class:
            word_class = tag
        elif row := rows.get((tag, word_class)) or rows.get((tag, before)) or rows.get((tag, "")):
            before = tag
            if row["new word"]:
                found, of_lemma = {}, ""
            found |= _pairs(row["features"])
    found |= _pairs(of_lemma)
    return _written(found)


def _written(features: dict[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower) if features[name])


def features_of(analysis: Analysis) -> str:
    """As in the FEATS column, but empty when there are none."""
    row = _lemma_rows().get((analysis.lemma, analysis.pos))
    return _features(
        tag_string(analysis), row["features"] if row else "", voices_of(analysis.lemma, analysis.pos)
    )


@lru_cache(_CACHED_ANALYSES)
def registered_features(features: str, upos: str) -> str:
    """Those that UD registers for this UPOS in Uyghur, or what it has in their place."""
    rows = [_registry().get(pair) for pair in features.split("|")]
    rows = [_registry()[row["instead"]] if row["instead"] else row for row in rows if row]
    return _written(_pairs("|".join(row["feature"] for row in rows if row and upos in row["upos"].split())))


def auxiliary_after(analysis: Analysis) -> str | None:
    """None unless the lemma can be an auxiliary; then the tag that it must follow, which may be empty."""
    row = _lemma_rows().get((analysis.lemma, analysis.pos))
    return row["auxiliary after"].replace("any", "") if row and row["auxiliary after"] else None


def possible_upos(analysis: Analysis, known: tuple[str, ...], names: bool) -> Sequence[str]:
    """The usual UPOS of an analysis, then those of `known` that do not contradict it, with AUX last."""
    row = _lemma_rows().get((analysis.lemma, analysis.pos), {})
    found = _possible_upos(tag_string(analysis), row.get("also", ""), known)
    if names and found[0] == NAME and not analysis.guessed:
        return [NAME]
    return [*found, AUXILIARY] if row.get("auxiliary after") and AUXILIARY in known else found


@lru_cache(_CACHED_ANALYSES)
def _possible_upos(tags: str, also: str, known: tuple[str, ...]) -> Sequence[str]:
    usual, features = usual_upos(tags), _features(tags, "", ())
    if only := _deciding_row(tags)["only"]:
        return only.split()
    if "VerbForm=Fin" in features:
        return list(dict.fromkeys([usual, VERB]))
    verbal = VERB in (usual, also) or "VerbForm=" in features
    return [usual, *(one for one in known if one not in (usual, AUXILIARY) and (verbal or one != VERB))]
