"""Write a sentence whose nouns are given as bare stems."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from uyghur_fst.errors import NoFormError, UyghurError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import keeps_its_letters
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.reinflection.agreement import OPEN, REACH, Agreement, InflectionRoles, Role, role_of
from uyghur_fst.reinflection.decoding import (
    NounSlot,
    Scorer,
    best_paths,
    interpolate_with_marginal,
    same_rows,
)
from uyghur_fst.reinflection.features import FeatureExtractor, Word, verbal_reading
from uyghur_fst.reinflection.inflections import fixed_values, noun_analysis
from uyghur_fst.reinflection.limits import check_limits
from uyghur_fst.reinflection.markup import (
    MAX_SENTENCE_LENGTH,
    Span,
    in_script,
    script_of_sentence,
    sentences_of,
    with_the_rest_in,
)
from uyghur_fst.reinflection.model import ReinflectionModel
from uyghur_fst.reinflection.network import Indices
from uyghur_fst.reinflection.results import (
    METHODS,
    InflectedNoun,
    Method,
    Reinflection,
)
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.scripts import Script

_CACHED_FORMS = 1 << 16


class _MarkedNoun(NamedTuple):
    """`allowed` are the inflections that are open to it: none, if it cannot be inflected."""

    span: Span
    sentence_script: Script | None
    allowed: Indices
    error: str | None = None


class _Form(NamedTuple):
    word: str
    lemma: str
    tags: str
    guessed: bool


class Reinflector:
    """`model` is a file made by `train reinflector`; the default is the shipped one."""

    def __init__(self, analyzer: Analyzer, model: str | Path | ReinflectionModel | None = None) -> None:
        self._analyzer = analyzer
        self._model = model if isinstance(model, ReinflectionModel) else ReinflectionModel.load(model)
        self._extractor = FeatureExtractor(analyzer, self._model.habits)
        self._inflections = InflectionRoles(self._model.inflections)
        self._form = lru_cache(_CACHED_FORMS)(self._generate)
        self._allowed = lru_cache(_CACHED_FORMS)(self._inflections_with)

    def reinflect(self, text: str, method: Method = "network", script: Script | None = None) -> Reinflection:
        """`biz mektep|N barduq` gives `biz mektepke barduq`. `kitab|N+A3pl` fixes part of the answer."""
        return self.best(text, 1, method, script)[0]

    def best(
        self, text: str, n: int, method: Method = "network", script: Script | None = None
    ) -> tuple[Reinflection, ...]:
        """Up to n different ways to write the text, likeliest first."""
        if method not in METHODS:
            raise UyghurError(f"unknown method {method!r}: use {', '.join(METHODS)}")
        check_limits(text, n)
        sentences = [(spans, self._marked_nouns(spans)) for spans in sentences_of(text, self._analyzer)]
        slots = (slot for spans, marked in sentences for slot in self._slots(spans, marked, method))
        all_marked = [noun for _, marked in sentences for noun in marked.values()]
        results = []
        paths, allowed = best_paths(slots, n)
        for path in paths:
            inflections = iter(path.inflections())
            nouns = tuple(self._inflected(text, noun, inflections, script) for noun in all_marked)
            written = edited(text, self.edits(text, nouns, script))
            results.append(Reinflection(written, path.score, nouns, math.exp(min(path.score - allowed, 0))))
        return tuple(results)

    def edits(self, text: str, nouns: Sequence[InflectedNoun], script: Script | None = None) -> list[Edit]:
        """What to change in the text to write these nouns, for a document that holds it."""
        return with_the_rest_in(script, text, [(n.start, n.end, n.form) for n in nouns], self._analyzer)

    def _inflections_with(self, tags: str) -> Indices:
        fixed = fixed_values(tags)
        return np.flatnonzero([fixed.issubset(inflection) for inflection in self._model.inflections])

    def _generate(self, stem: str, sentence_script: Script | None, inflection: int) -> _Form | None:
        """A foreign stem stays as it is typed, and takes its suffix in the script of its sentence."""
        analysis, generator = (
            noun_analysis(stem, self._model.inflections[inflection]),
            Generator(self._analyzer),
        )
        is_foreign = keeps_its_letters(stem, self._analyzer)
        try:
            made = generator.generate(analysis, sentence_script if is_foreign else None)
        except NoFormError:
            return None
        word = str(made) if is_foreign else with_capitals_of(stem, str(made))
        lemma = stem if is_foreign else self._analyzer.clean(stem) or stem
        return _Form(word, lemma, analysis.removeprefix(stem), made.guessed)

    def _spell(self, noun: _MarkedNoun, inflection: int) -> str | None:
        form = self._form(noun.span.text, noun.sentence_script, inflection)
        return form.word if form else None

    def _marked_nouns(self, spans: list[Span]) -> dict[int, _MarkedNoun]:
        """By their positions in the sentence."""
        script = script_of_sentence(spans)
        return {
            index: self._marked(span, script) for index, span in enumerate(spans) if span.tags is not None
        }

    def _marked(self, span: Span, sentence_script: Script | None) -> _MarkedNoun:
        bare = _MarkedNoun(span, sentence_script, np.empty(0, np.intp))
        try:
            allowed = self._allowed(span.tags or "")
        except NoFormError as error:
            return bare._replace(error=f"{shortened(span.text)}: {error}")
        # A stem with neither the barest form nor the fullest has none, and is spared the search.
        has_forms = self._spell(bare, 0) or self._spell(bare, len(self._model.inflections) - 1)
        if has_forms and any(self._spell(bare, int(inflection)) for inflection in allowed):
            return bare._replace(allowed=allowed)
        return bare._replace(error=f"{shortened(span.text)} has no such form") if span.tags else bare

    def _role(self, token: str) -> Role:
        if not (analyses := self._analyzer.analyze(token)):
            return role_of(self._extractor.key(token))
        reading = verbal_reading(analyses) or analyses[0]
        return role_of(reading.analysis[len(reading.lemma) :])

    def _slots(self, spans: list[Span], marked: dict[int, _MarkedNoun], method: Method) -> Iterator[NounSlot]:
        nouns = {index: noun for index, noun in marked.items() if len(noun.allowed)}
        if not nouns:
            return
        words = [Word(self._extractor.key(span.text), index in nouns) for index, span in enumerate(spans)]
        roles = [OPEN if index in nouns else self._role(span.text) for index, span in enumerate(spans)]
        agreement = Agreement(roles, self._inflections)
        scorers = self._network_scorers(words, nouns) if method == "network" else self._backoff_scorers(words)
        for (index, noun), scores in zip(nouns.items(), scorers, strict=True):
            yield NounSlot(scores, noun.allowed, partial(self._spell, noun), agreement, index)

    def _backoff_scorers(self, words: list[Word]) -> Iterator[Scorer]:
        for index in (index for index, word in enumerate(words) if word.is_open):
            yield partial(same_rows, self._model.ngrams.log_probabilities(words, index))

    def _network_scorers(self, words: list[Word], nouns: dict[int, _MarkedNoun]) -> Iterator[Scorer]:
        """A long sentence is read in parts that overlap, so that no noun loses its neighbours."""

        def scorers() -> Iterator[Scorer]:
            network = self._model.network
            for start in range(0, len(words), MAX_SENTENCE_LENGTH):
                end, before = start + MAX_SENTENCE_LENGTH, min(start, REACH)
                contexts = network.contexts(self._extractor.features(words[start - before : end + REACH]))
                for word, context in zip(words[start:end], contexts[before:], strict=False):
                    if word.is_open:
                        yield partial(network.log_probabilities, context)

        return interpolate_with_marginal(scorers(), (noun.allowed for noun in nouns.values()))

    def _inflected(
        self, text: str, noun: _MarkedNoun, inflections: Iterator[int], script: Script | None
    ) -> InflectedNoun:
        stem, start, end, _ = noun.span
        given = text[start:end]
        if noun.error:
            return InflectedNoun(given, start, end, given, None, error=noun.error)
        if not len(noun.allowed):
            return InflectedNoun(given, start, end, stem, None)
        form = self._form(stem, script or noun.sentence_script, next(inflections))
        assert form
        word, lemma = (in_script(part, script, self._analyzer) for part in (form.word, form.lemma))
        return InflectedNoun(given, start, end, word, lemma + form.tags, form.guessed)
