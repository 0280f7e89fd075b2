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
from uyghur_fst.morphology.results import Generation
from uyghur_fst.reinflection.agreement import OPEN, REACH, Agreement, Inflections, Role, role_of
from uyghur_fst.reinflection.decoding import Choice, Scorer, best_paths, interpolate_with_marginal, same_rows
from uyghur_fst.reinflection.features import Describer, Word, verbal_reading
from uyghur_fst.reinflection.inflections import fixed_values, noun_analysis
from uyghur_fst.reinflection.limits import check_limits
from uyghur_fst.reinflection.markup import (
    MAX_SENTENCE_LENGTH,
    Span,
    in_script,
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


class _Request(NamedTuple):
    """A marked noun and the inflections that are open to it: none, if it cannot be inflected."""

    span: Span
    allowed: Indices
    error: str | None = None


class Reinflector:
    """`model` is a file made by `train reinflector`; the default is the shipped one."""

    def __init__(self, analyzer: Analyzer, model: str | Path | ReinflectionModel | None = None) -> None:
        self._analyzer = analyzer
        self._model = model if isinstance(model, ReinflectionModel) else ReinflectionModel.load(model)
        self._describer = Describer(analyzer, self._model.habits)
        self._inflections = Inflections(self._model.inflections)
        self._role = lru_cache(_CACHED_FORMS)(self._role_of)
        self._written = lru_cache(_CACHED_FORMS)(self._form_and_analysis)
        self._generate = lru_cache(_CACHED_FORMS)(self._generation)
        self._spell = lru_cache(_CACHED_FORMS)(self._form)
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
        sentences = [
            (spans, {index: self._request(span) for index, span in enumerate(spans) if span.tags is not None})
            for spans in sentences_of(text, self._analyzer)
        ]
        choices = (choice for spans, asked in sentences for choice in self._choices(spans, asked, method))
        requests = [request for _, asked in sentences for request in asked.values()]
        results = []
        paths, allowed = best_paths(choices, n)
        for path in paths:
            inflections = iter(path.inflections())
            nouns = tuple(self._noun(text, request, inflections, script) for request in requests)
            written = edited(text, self.edits(text, nouns, script))
            results.append(Reinflection(written, path.score, nouns, math.exp(min(path.score - allowed, 0))))
        return tuple(results)

    def edits(self, text: str, nouns: Sequence[InflectedNoun], script: Script | None = None) -> list[Edit]:
        """What to change in the text to write these nouns, for a document that holds it."""
        return with_the_rest_in(script, text, [(n.start, n.end, n.form) for n in nouns], self._analyzer)

    def _inflections_with(self, tags: str) -> Indices:
        fixed = fixed_values(tags)
        return np.flatnonzero([fixed.issubset(inflection) for inflection in self._model.inflections])

    def _generation(self, stem: str, inflection: int) -> Generation | None:
        try:
            return Generator(self._analyzer).generate(
                noun_analysis(stem, self._model.inflections[inflection])
            )
        except NoFormError:
            return None

    def _form(self, stem: str, inflection: int) -> str | None:
        made = self._generate(stem, inflection)
        if not made:
            return None
        return str(made) if keeps_its_letters(stem, self._analyzer) else with_capitals_of(stem, str(made))

    def _request(self, span: Span) -> _Request:
        nothing = np.empty(0, np.intp)
        try:
            allowed = self._allowed(span.tags or "")
        except NoFormError as error:
            return _Request(span, nothing, f"{shortened(span.text)}: {error}")
        made = partial(self._generate, span.text)
        # A stem with neither the barest form nor the fullest has none, and is spared the search.
        has_forms = made(0) or made(len(self._model.inflections) - 1)
        if has_forms and any(made(int(inflection)) for inflection in allowed):
            return _Request(span, allowed)
        return _Request(span, nothing, f"{shortened(span.text)} has no such form" if span.tags else None)

    def _role_of(self, token: str) -> Role:
        if not (analyses := self._analyzer.analyze(token)):
            return role_of(self._describer.key(token))
        reading = verbal_reading(analyses) or analyses[0]
        return role_of(reading.analysis[len(reading.lemma) :])

    def _choices(self, spans: list[Span], asked: dict[int, _Request], method: Method) -> Iterator[Choice]:
        nouns = {index: request for index, request in asked.items() if len(request.allowed)}
        if not nouns:
            return
        words = [Word(self._describer.key(span.text), index in nouns) for index, span in enumerate(spans)]
        roles = [OPEN if index in nouns else self._role(span.text) for index, span in enumerate(spans)]
        agreement = Agreement(roles, self._inflections)
        scorers = self._network_scorers(words, nouns) if method == "network" else self._backoff_scorers(words)
        for (index, (span, allowed, _)), scores in zip(nouns.items(), scorers, strict=True):
            yield Choice(scores, allowed, partial(self._spell, span.text), agreement, index)

    def _backoff_scorers(self, words: list[Word]) -> Iterator[Scorer]:
        for index in (index for index, word in enumerate(words) if word.is_open):
            yield partial(same_rows, self._model.ngrams.log_probabilities(words, index))

    def _network_scorers(self, words: list[Word], nouns: dict[int, _Request]) -> Iterator[Scorer]:
        """A long sentence is read in parts that overlap, so that no noun loses its neighbours."""

        def scorers() -> Iterator[Scorer]:
            network = self._model.network
            for start in range(0, len(words), MAX_SENTENCE_LENGTH):
                end, before = start + MAX_SENTENCE_LENGTH, min(start, REACH)
                contexts = network.contexts(self._describer.features(words[start - before : end + REACH]))
                for word, context in zip(words[start:end], contexts[before:], strict=False):
                    if word.is_open:
                        yield partial(network.log_probabilities, context)

        return interpolate_with_marginal(scorers(), (request.allowed for request in nouns.values()))

    def _noun(
        self, text: str, request: _Request, inflections: Iterator[int], script: Script | None
    ) -> InflectedNoun:
        stem, start, end, _ = request.span
        given = text[start:end]
        if request.error:
            return InflectedNoun(given, start, end, given, None, error=request.error)
        if not len(request.allowed):
            return InflectedNoun(given, start, end, stem, None)
        return InflectedNoun(given, start, end, *self._written(stem, next(inflections), script))

    def _form_and_analysis(self, stem: str, inflection: int, script: Script | None) -> tuple[str, str, bool]:
        made, form = self._generate(stem, inflection), self._spell(stem, inflection)
        assert made and form
        clean = None if keeps_its_letters(stem, self._analyzer) else self._analyzer.clean(stem)
        lemma = in_script(clean or stem, script, self._analyzer)
        return in_script(form, script, self._analyzer), lemma + made.input[len(stem) :], made.guessed
