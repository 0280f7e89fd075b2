"""What the tagger sees: of a word in its sentence, and of each analysis once the UPOS is known."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.results import Analysis
from uyghur_fst.stemming.spelling import arabic_spelling
from uyghur_fst.stemming.tokens import stand_in
from uyghur_fst.tagging.universal import tag_string, usual_upos
from uyghur_fst.text.scripts import transliterate
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN, kind_of

_LIKELY_MARGIN = 4.0
_MAX_ANALYSES = 12


@dataclass(frozen=True, slots=True)
class Evidence:
    """All that is known of a token out of context. The features are the same in every script."""

    kind: str
    head: str  # the token, or the part of it that `analyses` belong to
    analyses: tuple[Analysis, ...]
    key: str
    shape: str  # the usual UPOS and the last tag of the likeliest analysis
    own: tuple[str, ...]
    shown_to_neighbours: tuple[str, ...]


_EDGE = Evidence("", "", (), "edge", "edge", (), ("edge",))


def _head(token: str, analyzer: Analyzer) -> str:
    """An unlisted hyphenated word inflects at its end, and a treebank may leave quotes on a word."""
    if len(token) > MAX_TOKEN_LENGTH or analyzer.analyze(token):
        return token
    words = [part.word for part in analyzer.tokens(token) if part.analyses]
    if not words:
        return token
    return words[-1] if TOKEN.fullmatch(token) else max(words, key=len)


def gather(token: str, analyzer: Analyzer) -> Evidence:
    # Treebanks made from web pages have &lt; for a bracket.
    word = _head(html.unescape(token), analyzer)
    kind = kind_of(word)
    spelling = arabic_spelling(word, analyzer) if kind in ("word", "number") else None
    if spelling is None:
        key = stand_in(word).stem
        return Evidence(
            kind, word, (), key, key, ("bias", f"word={key}", f"kind={kind}"), (f"word={key}", kind)
        )
    analyses = analyzer.analyze(word)[:_MAX_ANALYSES]
    own = ["bias", f"word={spelling}", f"kind={kind}"]
    own += [f"end={spelling[-size:]}" for size in range(1, 5) if size < len(spelling)]
    own += [f"start={spelling[:size]}" for size in (3, 4) if size < len(spelling)]
    if any(map(str.isdigit, spelling)):
        own.append("digit")
    if "-" in spelling or word != token:
        own.append("compound")
    if not analyses:
        return Evidence(kind, word, (), spelling, kind, tuple(own), (f"word={spelling}", kind))
    best = analyses[0]
    source = "guess" if best.guessed else "best"
    upos, lemma = usual_upos(tag_string(best)), transliterate(best.lemma, "arabic")
    likely = [analysis for analysis in analyses if analysis.cost <= best.cost + _LIKELY_MARGIN]
    choices = ",".join(sorted({usual_upos(tag_string(analysis)) for analysis in likely}))
    shape = f"{upos}+{best.tags[-1]}"
    own += [f"{source}={upos}", f"{source}={tag_string(best)}", f"{source}:{shape}", f"lemma={lemma}"]
    own += [f"{source}:choices={choices}", f"lemma={lemma}:{upos}", f"{source}:{upos}:{best.cost // 2:.0f}"]
    own += [f"tag={tag}" for tag in best.tags]
    for other in likely[1:]:
        own += [f"also={tag_string(other)}", f"also={usual_upos(tag_string(other))}"]
    shown = [f"word={spelling}", f"lemma={lemma}", f"upos={upos}", f"shape={shape}"]
    shown += [f"tag={tag}" for tag in best.tags[-2:]]
    return Evidence(kind, word, analyses, spelling, shape, tuple(dict.fromkeys(own)), tuple(shown))


def sentence_features(words: Sequence[Evidence]) -> list[list[str]]:
    padded = [_EDGE, *words, _EDGE, _EDGE]
    return [
        [
            *word.own,
            *(f"before:{name}" for name in before.shown_to_neighbours),
            *(f"after:{name}" for name in after.shown_to_neighbours),
            f"later={later.shape}",
            f"shapes={word.shape}>{after.shape}",
            f"shapes={before.shape}<{word.shape}",
            f"word={word.key}>{after.shape}",
            f"word={before.shape}<{word.key}",
        ]
        for before, word, after, later in zip(padded, words, padded[2:], padded[3:], strict=False)
    ]


def analysis_features(analysis: Analysis, cheapest: float, upos: str) -> dict[str, float]:
    tags = tag_string(analysis)
    names = [
        f"{upos}:usual={usual_upos(tags)}",
        f"{upos}:class={analysis.pos}",
        f"{upos}:tags={tags}",
        f"lemma={transliterate(analysis.lemma, 'arabic')}+{analysis.pos}",
        f"agrees={usual_upos(tags) == upos}",
    ]
    return {"cost": analysis.cost - cheapest} | dict.fromkeys(names, 1.0)
