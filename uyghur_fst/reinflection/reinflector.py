"""Write a sentence whose nouns are given as bare stems."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from uyghur_fst.errors import NoFormError, UyghurError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.reinflection.decoding import NO_INFLECTION, Choice, best_paths
from uyghur_fst.reinflection.features import Describer, Word
from uyghur_fst.reinflection.inflections import fixed_values, noun_analysis
from uyghur_fst.reinflection.markup import Span, in_script, replace_spans, sentences_of
from uyghur_fst.reinflection.model import ReinflectionModel
from uyghur_fst.reinflection.network import Floats, Indices
from uyghur_fst.reinflection.results import MAX_SENTENCES, METHODS, InflectedNoun, Method, Reinflection
from uyghur_fst.results import Generation
from uyghur_fst.text.capitals import with_capitals_of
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
        self._generate = lru_cache(_CACHED_FORMS)(self._generation)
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
        if not 1 <= n <= MAX_SENTENCES:
            raise UyghurError(f"the number of sentences must be from 1 to {MAX_SENTENCES}")
        sentences = [
            (spans, {index: self._request(span) for index, span in enumerate(spans) if span.tags is not None})
            for spans in sentences_of(text)
        ]
        choices = (choice for spans, asked in sentences for choice in self._choices(spans, asked, method))
        requests = [request for _, asked in sentences for request in asked.values()]
        results = []
        for path in best_paths(choices, n):
            steps = iter(path.steps())
            nouns = tuple(self._noun(text, request, steps, script) for request in requests)
            written = replace_spans(text, [(x.start, x.end, x.form) for x in nouns], script, self._analyzer)
            results.append(Reinflection(written, path.score, nouns))
        return tuple(results)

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

    def _spell(self, stem: str, inflection: int) -> str | None:
        made = self._generate(stem, inflection)
        return with_capitals_of(stem, made.forms[0]) if made else None

    def _request(self, span: Span) -> _Request:
        nothing = np.empty(0, np.intp)
        try:
            allowed = self._allowed(span.tags or "")
        except NoFormError as error:
            return _Request(span, nothing, f"{shortened(span.text)}: {error}")
        if self._analyzer.clean(span.text) and any(self._generate(span.text, int(i)) for i in allowed):
            return _Request(span, allowed)
        return _Request(span, nothing, f"{shortened(span.text)} has no such form" if span.tags else None)

    def _choices(self, spans: list[Span], asked: dict[int, _Request], method: Method) -> Iterator[Choice]:
        nouns = {index: request for index, request in asked.items() if len(request.allowed)}
        if not nouns:
            return
        words = [Word(self._describer.key(span.text), index in nouns) for index, span in enumerate(spans)]
        contexts = (
            self._model.network.contexts(self._describer.features(words)) if method == "network" else None
        )
        for count, (index, request) in enumerate(nouns.items()):
            scores: Callable[[Sequence[int]], Floats]
            if contexts is None:
                scores = partial(_same_rows, self._model.ngrams.log_probabilities(words, index))
            elif count:
                scores = partial(self._model.network.log_probabilities, contexts[index])
            else:
                first = self._model.network.log_probabilities(contexts[index], [NO_INFLECTION])
                scores = partial(_same_rows, first[0])
            yield Choice(scores, request.allowed, partial(self._spell, request.span.text))

    def _noun(
        self, text: str, request: _Request, steps: Iterator[tuple[int, str]], script: Script | None
    ) -> InflectedNoun:
        stem, start, end, _ = request.span
        given = text[start:end]
        if request.error:
            return InflectedNoun(given, start, end, given, None, error=request.error)
        if not len(request.allowed):
            return InflectedNoun(given, start, end, stem, None)
        inflection, form = next(steps)
        made = self._generate(stem, inflection)
        assert made is not None
        lemma = in_script(self._analyzer.clean(stem) or stem, script, self._analyzer)
        written = in_script(form, script, self._analyzer)
        return InflectedNoun(given, start, end, written, lemma + made.input[len(stem) :], made.guessed)


def _same_rows(scores: Floats, previous: Sequence[int]) -> Floats:
    return np.broadcast_to(scores, (len(previous), len(scores)))
