"""What the tagger sees of a word in its sentence, once the chooser has given it an analysis."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.tagging.universal import tag_string, usual_upos

BEFORE, AFTER = "before:", "after:"

_LIKELY_MARGIN = 4.0
_CACHED_TAGS = 1 << 15


class Evidence(NamedTuple):
    """The features are the same in every script."""

    key: str
    shape: str  # the usual UPOS and the last tag of the analysis
    own: Sequence[str]
    shown_to_neighbours: Sequence[str]


EDGE = Evidence("edge", "edge", (), ("edge",))


@lru_cache(_CACHED_TAGS)
def _of_tags(source: str, tags: str, likely: tuple[str, ...]) -> tuple[str, str, list[str], list[str]]:
    """The usual UPOS, the shape, the word's own features, and those that its neighbours see."""
    upos, names = usual_upos(tags), split_analysis(tags)[1]
    choices, shape = ",".join(sorted(set(map(usual_upos, likely)))), f"{upos}+{names[-1]}"
    own = [f"{source}={upos}", f"{source}={tags}", f"{source}:{shape}", f"{source}:choices={choices}"]
    own += [f"tag={tag}" for tag in names]
    own += [f"also={name}" for other in likely if other != tags for name in (other, usual_upos(other))]
    shown = [f"upos={upos}", f"shape={shape}", *(f"tag={tag}" for tag in names[-2:])]
    return upos, shape, list(dict.fromkeys(own)), shown


def evidence_of(reading: ScoredReading) -> Evidence:
    lemma, word_class, pieces, suffixes, chosen = reading.segmentation
    if not chosen:
        own = ["bias", f"word={lemma}", f"kind={word_class}"]
        return Evidence(lemma, lemma, own, [f"word={lemma}", word_class])
    spelling, source = "".join(pieces), "guess" if chosen.guessed else "best"
    most = chosen.cost + _LIKELY_MARGIN
    likely = tuple([tag_string(one) for one in reading.lookup.analyses if one.cost <= most])
    upos, shape, of_tags, shown = _of_tags(source, tag_string(chosen), likely)
    names = [f"word={spelling}", f"lemma={lemma}"]
    own = ["bias", "kind=number" if spelling[0].isdigit() else "kind=word", *names, *of_tags]
    own += f"lemma={lemma}:{upos}", f"{source}:{upos}:{int(chosen.cost // 2)}"
    own += f"stem end={lemma[-2:]}+{word_class}", f"stem ending={lemma[-3:]}+{word_class}"
    own += map("suffix=".__add__, suffixes)
    own += [f"end={spelling[-size:]}" for size in range(1, min(5, len(spelling)))]
    own += [f"start={spelling[:size]}" for size in range(3, min(5, len(spelling)))]
    own += ["compound"] * ("-" in spelling)
    return Evidence(spelling, shape, own, names + shown)


def joint_features(before: Evidence, word: Evidence, after: Evidence, later: Evidence) -> tuple[str, ...]:
    return (
        f"later={later.shape}",
        f"shapes={word.shape}>{after.shape}",
        f"shapes={before.shape}<{word.shape}",
        f"word={word.key}>{after.shape}",
        f"word={before.shape}<{word.key}",
    )


def sentence_features(words: Sequence[Evidence]) -> list[list[str]]:
    padded = [EDGE, *words, EDGE, EDGE]
    return [
        [
            *word.own,
            *(BEFORE + name for name in before.shown_to_neighbours),
            *(AFTER + name for name in after.shown_to_neighbours),
            *joint_features(before, word, after, later),
        ]
        for before, word, after, later in zip(padded, words, padded[2:], padded[3:], strict=False)
    ]
