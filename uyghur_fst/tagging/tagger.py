"""A CRF chooses each word's UPOS, and then a ranker chooses the analysis that gives lemma and features."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.results import Analysis
from uyghur_fst.stemming.model_parts import Crf, numbers, opened_model, weigh
from uyghur_fst.tagging.features import Evidence, analysis_features, gather, sentence_features
from uyghur_fst.tagging.universal import features_of, upos_of_kind
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH

KIND, FORMAT = "tagger", 1

_CACHED_WORDS = 1 << 15


@dataclass(frozen=True, slots=True)
class TaggedWord:
    """`features` is written as in CoNLL-U, `Case=Loc|Number=Plur`, and is empty when there are none."""

    word: str
    lemma: str
    upos: str
    features: str
    analysis: Analysis | None


class Tagger:
    def __init__(self, analyzer: Analyzer, model: str | Path | None = None) -> None:
        self.analyzer = analyzer
        with opened_model(model, KIND, FORMAT) as parts:
            self._crf = Crf(parts["upos.crfsuite"])
            self._weights = numbers(json.loads(parts["weights.json"]))
        self._cached_evidence = lru_cache(_CACHED_WORDS)(lambda word: gather(word, analyzer))

    def tag(self, words: Sequence[str], script: Script | None = None) -> list[TaggedWord]:
        """One result for each token of a sentence, punctuation included."""
        evidence = [self._evidence(word) for word in words]
        labels = self._crf.label(sentence_features(evidence))
        return [self._tagged(*found, script) for found in zip(words, evidence, labels, strict=True)]

    def _evidence(self, word: str) -> Evidence:
        return gather(word, self.analyzer) if len(word) > MAX_TOKEN_LENGTH else self._cached_evidence(word)

    def _tagged(self, word: str, evidence: Evidence, upos: str, script: Script | None) -> TaggedWord:
        if not evidence.analyses:
            return TaggedWord(word, word, upos_of_kind(evidence.kind), "", None)
        cheapest = evidence.analyses[0].cost
        best = max(
            evidence.analyses,
            key=lambda found: weigh(analysis_features(found, cheapest, upos), self._weights),
        )
        best = in_script(best, script)
        return TaggedWord(word, best.lemma, upos, features_of(best), best)
