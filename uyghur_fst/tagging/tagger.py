"""Give each word the lemma and features of the chooser's analysis, and a UPOS that the analysis allows."""

import html
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Literal, NamedTuple

from uyghur_fst.choosing.chooser import shared_chooser
from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.tagging import universal
from uyghur_fst.tagging.features import AFTER, BEFORE, EDGE, Evidence, evidence_of, joint_features
from uyghur_fst.tagging.model import UNIT, Scores, TaggerModel
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, transliterate
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

Features = Literal["all", "treebank"]

_BEAM = 5 * UNIT  # Neighbours do not make up for a score this far behind the best.


@dataclass(frozen=True, slots=True)
class TaggedWord:
    """`features` is written as in CoNLL-U, `Case=Loc|Number=Plur`, and is empty when there are none."""

    word: str
    lemma: str
    upos: str
    features: str
    analysis: Analysis | None


class _Scored(NamedTuple):
    evidence: Evidence
    usual: str  # its tag, unless context chooses another that the model knows
    labels: Sequence[int]  # the numbers of the tags that it may have
    own: Scores
    as_before: Scores  # what it adds to the tags of the next word
    as_after: Scores
    auxiliary_after: str  # the tag that the word before must end in for it to be an auxiliary


def around_head(token: str, analyzer: Analyzer) -> tuple[str, str, str]:
    """The word of a given token that is analyzed, between the words that come before and after it.

    An unlisted hyphenated word or a phrase inflects at its end, and a treebank may leave quotes on a word.
    """
    token = html.unescape(token)  # Treebanks made from web pages have &lt; for a bracket.
    cut = (
        [] if len(token) > MAX_TOKEN_LENGTH or analyzer.analyze(token) else analyzer.tokenizer.line(token).cut
    )
    words = [index for index, part in enumerate(cut) if any(map(str.isalnum, part))]
    if not (heads := [index for index in words if analyzer.analyze(cut[index])]):
        return "", token, ""
    return "".join(cut[words[0] : heads[-1]]), cut[heads[-1]], "".join(cut[heads[-1] + 1 : words[-1] + 1])


class Tagger:
    """`model` is a tagger model, and `stemmer_model` one for the chooser.

    With `features="treebank"`, only what UD registers for Uyghur is given. With `names`, a listed name is
    PROPN, where the treebank and so the model would mostly say NOUN.
    """

    def __init__(
        self,
        analyzer: Analyzer,
        model: str | Path | None = None,
        features: Features = "all",
        names: bool = False,
        stemmer_model: str | Path | None = None,
    ) -> None:
        if features not in ("all", "treebank"):
            raise UyghurError(f"unknown features {features!r}: use all or treebank")
        self.analyzer, self._features, self._names = analyzer, features, names
        self._model = TaggerModel(model)
        self.chooser = shared_chooser(analyzer, stemmer_model)
        self._heads = WordMemo(partial(around_head, analyzer=analyzer))
        self._known = tuple(self._model.labels)
        self._numbers = {label: number for number, label in enumerate(self._known)}
        self._edge = self._with_neighbours(EDGE, "", [len(self._known)], (), "")
        self._scored = WordMemo(self._score)

    def tag(self, words: Sequence[str], script: Script | None = None) -> list[TaggedWord]:
        """One result for each token of a sentence, punctuation included."""
        parts = [self._heads[word] for word in words]
        heads = self.analyzer.tokenizer.given([head for _, head, _ in parts]).words
        chosen, tagged = self.chooser.choose(heads), []
        for word, (before, _, after), reading, upos in zip(
            words, parts, chosen, self.upos(chosen), strict=True
        ):
            found = self.tagged(reading, upos, script)
            if word != reading.word:
                lemma = self._as_lemma(before, script) + found.lemma + self._as_lemma(after, script)
                found = replace(found, word=word, lemma=lemma if found.analysis else word, analysis=None)
            tagged.append(found)
        return tagged

    def upos(self, sentence: Sequence[ScoredReading]) -> list[str]:
        """For each of the chooser's readings."""
        model, auxiliary = self._model, self._numbers.get(universal.AUXILIARY)
        words = list(map(self._scored.__getitem__, sentence))
        padded, chosen = [self._edge, *words, self._edge, self._edge], [word.usual for word in words]
        # A word with one possible tag fixes the Viterbi path, so each ambiguous run is decoded separately.
        start, run = 0, list[list[tuple[int, int]]]()
        for index, word in enumerate(padded[1:-1]):
            before = padded[index]
            if len(word.labels) > 1:
                after, later = padded[index + 2 : index + 4]
                joint = model.scores(joint_features(before[0], word[0], after[0], later[0]))
                may_be_auxiliary = word.auxiliary_after in before.evidence.shape
                labels = [one for one in word.labels if one != auxiliary or may_be_auxiliary]
                own, left, right = word.own, before.as_before, after.as_after
                run.append([(own[one] + left[one] + right[one] + joint[one], one) for one in labels])
                continue
            if run:
                path = model.best_path(padded[start].labels[0], run, word.labels[0])
                for place, label in enumerate(path, start):
                    chosen[place] = model.labels[label] if label < len(model.labels) else chosen[place]
                run = []
            start = index + 1
        return chosen

    def _score(self, reading: ScoredReading) -> _Scored:
        evidence, analysis = evidence_of(reading), reading.segmentation.analysis
        unseen = len(self._numbers)
        allowed = (
            universal.possible_upos(analysis, self._known, self._names)
            if analysis
            else [universal.upos_of_token(reading.word)]
        )
        labels, own = list(map(self._numbers.get, allowed, repeat(unseen))), self._model.scores(evidence.own)
        # The auxiliary comes last. Context may rule it out, so it pushes no other tag out of the beam.
        may_be_auxiliary = allowed[-1] == universal.AUXILIARY
        least = max(map(own.__getitem__, labels[: len(labels) - may_be_auxiliary])) - _BEAM
        labels = [label for label in labels if own[label] > least]
        usual = self._known[labels[0]] if len(labels) == 1 and labels[0] != unseen else allowed[0]
        after = analysis and may_be_auxiliary and universal.auxiliary_after(analysis)
        return self._with_neighbours(evidence, usual, labels, own, after or "")

    def _with_neighbours(
        self, evidence: Evidence, usual: str, labels: Sequence[int], own: Scores, auxiliary_after: str
    ) -> _Scored:
        as_before = self._model.scores(map(BEFORE.__add__, evidence.shown_to_neighbours))
        as_after = self._model.scores(map(AFTER.__add__, evidence.shown_to_neighbours))
        return _Scored(evidence._replace(own=()), usual, labels, own, as_before, as_after, auxiliary_after)

    def tagged(self, reading: ScoredReading, upos: str, script: Script | None = None) -> TaggedWord:
        """One reading, with the UPOS that `upos` gave it."""
        if not (analysis := reading.analysis(script)):
            return TaggedWord(reading.word, reading.word, upos, "", None)
        features = universal.features_of(analysis)
        if self._features == "treebank":
            features = universal.registered_features(features, upos)
        return TaggedWord(reading.word, analysis.lemma, upos, features, analysis)

    def _as_lemma(self, text: str, script: Script | None) -> str:
        """The other words of a token, as part of its lemma."""
        cleaned = (self.analyzer.clean(part) or part for part in self.analyzer.tokenizer.line(text).cut)
        return "".join(transliterate(part, script) if script else part for part in cleaned)
