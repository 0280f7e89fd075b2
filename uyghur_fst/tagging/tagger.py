"""A CRF chooses each word's UPOS, and then a ranker chooses the analysis that gives lemma and features."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path

from uyghur_fst.model_files import opened_model
from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.results import Analysis
from uyghur_fst.stemming.model_parts import Crf, numbers, weigh
from uyghur_fst.stemming.stemmer import Stemmer
from uyghur_fst.tagging.features import Evidence, analysis_features, gather, sentence_features
from uyghur_fst.tagging.universal import features_of, tag_string, upos_of_kind
from uyghur_fst.text.scripts import Script, transliterate
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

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

    @cached_property
    def _stemmer(self) -> Stemmer:
        return Stemmer(self.analyzer)

    def tag(self, words: Sequence[str], script: Script | None = None) -> list[TaggedWord]:
        """One result for each token of a sentence, punctuation included."""
        evidence = [self._evidence(word) for word in words]
        labels = self._crf.label(sentence_features(evidence))
        stems = cache(lambda: self._stemmer.stem([known.head for known in evidence]))
        tagged = []
        for index, (word, known, upos) in enumerate(zip(words, evidence, labels, strict=True)):
            if not known.analyses:
                upos = upos if known.kind == "word" else upos_of_kind(known.kind)
                tagged.append(TaggedWord(word, word, upos, "", None))
                continue
            best = self._likeliest(known.analyses, upos)
            # Where only the lemma differs (bérip: bar or ber), the neighbouring stems know best.
            alike = {one.lemma: one for one in known.analyses if tag_string(one) == tag_string(best)}
            if len(alike) > 1:
                best = alike.get(stems()[index].stem, best)
            best = in_script(best, script)
            lemma = self._first_members(word, known.head, script) + best.lemma
            tagged.append(
                TaggedWord(word, lemma, upos, features_of(best), best if known.head == word else None)
            )
        return tagged

    def _evidence(self, word: str) -> Evidence:
        return gather(word, self.analyzer) if len(word) > MAX_TOKEN_LENGTH else self._cached_evidence(word)

    def _likeliest(self, analyses: Sequence[Analysis], upos: str) -> Analysis:
        if len(analyses) == 1:
            return analyses[0]
        cheapest = analyses[0].cost
        return max(analyses, key=lambda one: weigh(analysis_features(one, cheapest, upos), self._weights))

    def _first_members(self, word: str, head: str, script: Script | None) -> str:
        """What comes before the head of a hyphenated word, as the start of its lemma."""
        clean = self.analyzer.clean(word) if head != word and TOKEN.fullmatch(word) else None
        members, hyphen, _ = (clean or "").rpartition("-")
        return (transliterate(members, script) if script else members) + hyphen
