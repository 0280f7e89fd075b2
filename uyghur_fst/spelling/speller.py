"""Check the words of running text, and rank their corrections."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import Generator
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.reader.near import Beam
from uyghur_fst.spelling.edits import ErrorModel
from uyghur_fst.spelling.model import SpellerModel
from uyghur_fst.spelling.search import BEAM, Candidate, listed_words_near
from uyghur_fst.spelling.typed import typed_sounds
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.tokenizer import kind_of

SUGGESTIONS = 5

_SOUND_MODEL_WEIGHT = 0.25
_SEARCHED_READINGS = 2
_WIDER_BEAM = BEAM._replace(size=3 * BEAM.size)
_CACHED_WORDS = 1 << 12


@dataclass(frozen=True, slots=True)
class Misspelling:
    """A flagged token exactly as given. `line` counts from 1; `start` and `end` are offsets into it."""

    word: str
    line: int
    start: int
    end: int
    suggestions: tuple[str, ...]


class Speller:
    """With `strict`, the spellings of before 2009 are flagged too. `model` replaces the shipped one."""

    def __init__(
        self, analyzer: Analyzer, strict: bool = False, model: SpellerModel | str | Path | None = None
    ) -> None:
        self._analyzer = analyzer
        self._strict = strict
        # A bad file is reported at once, not at the first misspelled word.
        self._own_model = SpellerModel.load(model) if isinstance(model, str | Path) else model
        self.candidates = lru_cache(_CACHED_WORDS)(self._candidates)

    @cached_property
    def _model(self) -> SpellerModel:
        return self._own_model or SpellerModel.load()

    @cached_property
    def _searches(self) -> list[Callable[[str, ErrorModel, Beam], list[Candidate]]]:
        if not self._analyzer.user_stems:
            return [listed_words_near]
        from uyghur_fst.spelling.own_words import OwnWords

        return [listed_words_near, OwnWords(self._analyzer.user_stems).near]

    def accepts(self, word: str) -> bool:
        """Whether one token passes. Punctuation, foreign tokens and anything with a digit always do."""
        for analysis in self._analyzer.analyze(word):
            if analysis.spelling == "loose":
                return False
            if not analysis.guessed and (analysis.spelling == "standard" or not self._strict):
                return True
        return kind_of(word) != "word" or any(map(str.isdigit, word)) or bool(self._analyzer.stand_in(word))

    def _candidates(self, word: str) -> tuple[Candidate, ...]:
        """Words near a typed one, as sounds, likeliest first."""
        readings = typed_sounds(word)[:_SEARCHED_READINGS]

        def near(beam: Beam) -> list[Candidate]:
            errors = self._model.errors
            return [
                one for typed in readings for search in self._searches for one in search(typed, errors, beam)
            ]

        lightest = {sounds: cost for cost, sounds in sorted(near(BEAM) or near(_WIDER_BEAM), reverse=True)}
        return tuple(
            sorted(
                Candidate(cost + _SOUND_MODEL_WEIGHT * self._model.sounds.cost(sounds), sounds)
                for sounds, cost in lightest.items()
            )
        )

    def spelled_today(self, word: str) -> list[str]:
        """The standard forms, as sounds, of a word that is only known in an old or a loose spelling."""
        analyses = self._analyzer.analyze(word)
        if any(analysis.spelling == "standard" for analysis in analyses):
            return []
        forms: list[str] = []
        for analysis in analyses:
            try:
                forms += to_sounds(Generator(self._analyzer).generate(analysis.analysis).forms[0])[:1]
            except NoFormError:
                continue
        return forms

    def suggest(self, word: str, limit: int = SUGGESTIONS, script: Script | None = None) -> tuple[str, ...]:
        """Other words that may have been meant, likeliest first, in the word's script and capitals."""
        is_loose = any(analysis.spelling == "loose" for analysis in self._analyzer.analyze(word))
        if limit <= 0 or (kind_of(word) != "word" and not is_loose):
            return ()
        own_script, clean = script_of(word) or "latin", None if is_loose else self._analyzer.clean(word)
        ranked = [*self.spelled_today(word), *(candidate.sounds for candidate in self.candidates(word))]
        written = (
            write(sounds, script or own_script) for sounds in ranked if write(sounds, own_script) != clean
        )
        return tuple(with_capitals_of(word, form) for form in list(dict.fromkeys(written))[:limit])

    def check(
        self,
        text: str,
        suggestions: int = SUGGESTIONS,
        script: Script | None = None,
        line: int = 1,
        offset: int = 0,
    ) -> Iterator[Misspelling]:
        """The flagged words of a line, or of the part of one that begins at `offset`."""
        for token in self._analyzer.tokens(text, line, offset):
            if not self.accepts(token.word):
                offered = self.suggest(token.word, suggestions, script)
                yield Misspelling(token.word, line, token.start, token.end, offered)
