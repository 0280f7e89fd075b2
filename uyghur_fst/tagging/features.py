"""What the tagger sees of a word in its sentence, once the chooser has given it an analysis."""

from collections.abc import Sequence
from typing import NamedTuple

from uyghur_fst.choosing.chooser import Option
from uyghur_fst.choosing.features import tags_of
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.tagging.universal import tag_string, usual_upos

BEFORE, AFTER = "before:", "after:"

_LIKELY_MARGIN = 4.0


class Evidence(NamedTuple):
    """The features are the same in every script."""

    key: str
    shape: str  # the usual UPOS and the last tag of the analysis
    own: Sequence[str]
    shown_to_neighbours: tuple[str, ...]


EDGE = Evidence("edge", "edge", (), ("edge",))


def evidence_of(option: Option, analyzer: Analyzer) -> Evidence:
    lemma, word_class, pieces, _, chosen = option.candidate
    if not chosen:
        own = ["bias", f"word={lemma}", f"kind={word_class}"]
        return Evidence(lemma, lemma, own, (f"word={lemma}", word_class))
    spelling, tags = "".join(pieces), tags_of(option.candidate)
    own = ["bias", f"word={spelling}", "kind=number" if spelling[0].isdigit() else "kind=word"]
    own += [f"end={spelling[-size:]}" for size in range(1, 5) if size < len(spelling)]
    own += [f"start={spelling[:size]}" for size in (3, 4) if size < len(spelling)]
    own += ["compound"] * ("-" in spelling)
    source, upos, names = "guess" if chosen.guessed else "best", usual_upos(tags), chosen.tags
    likely = [
        tag_string(one) for one in analyzer.analyze(option.word) if one.cost <= chosen.cost + _LIKELY_MARGIN
    ]
    choices, shape = ",".join(sorted(set(map(usual_upos, likely)))), f"{upos}+{names[-1]}"
    own += f"{source}={upos}", f"{source}={tags}", f"{source}:{shape}", f"{source}:choices={choices}"
    own += f"lemma={lemma}", f"lemma={lemma}:{upos}", f"{source}:{upos}:{chosen.cost // 2:.0f}"
    own += [f"tag={tag}" for tag in names]
    own += [f"also={name}" for other in likely if other != tags for name in (other, usual_upos(other))]
    shown = f"word={spelling}", f"lemma={lemma}", f"upos={upos}", f"shape={shape}"
    return Evidence(
        spelling, shape, list(dict.fromkeys(own)), (*shown, *(f"tag={tag}" for tag in names[-2:]))
    )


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
