"""Check the words of running text, and suggest their corrections."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from uyghur_fst.correcting.corrector import AS_TYPED, OLD_SPELLING, Corrector
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.search import NearWord
from uyghur_fst.correcting.typed import is_meant_as_uyghur, typed_sounds
from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import Generator
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.spelling.diagnosis import Sample, diagnose
from uyghur_fst.spelling.joining import Join, is_suffix, joined, likeliest
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import TATWEEL
from uyghur_fst.text.code import prose_tokens
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, convert_text, loose_readings, readings, script_of

if TYPE_CHECKING:
    from uyghur_fst.spelling.fixer import FixedText, Fixer

SUGGESTIONS = 5

_SEARCHED_READINGS = 2
# The least cost of a doubtful word's analysis, and ln of the odds against it. Chosen on the training lists.
_DOUBTFUL_COST, _DOUBTFUL_ODDS = 20.0, 5.0
_CACHED_WORDS = 1 << 14


@dataclass(frozen=True, slots=True)
class Misspelling:
    """A flagged token exactly as given, or the parts of a broken word with what lies between them.

    `line` counts from 1; `start` and `end` are offsets into it.
    """

    word: str
    line: int
    start: int
    end: int
    suggestions: tuple[str, ...]


class Flag(NamedTuple):
    """A stretch of a text that does not pass."""

    start: int
    end: int
    words: tuple[tuple[int, int], ...]  # the start and end of each token in it that does not pass
    join: Join | None = None


class Speller:
    """With `strict`, the spellings of before 2009 are flagged too. `model` replaces the shipped one."""

    def __init__(
        self, analyzer: Analyzer, strict: bool = False, model: SpellerModel | str | Path | None = None
    ) -> None:
        self.analyzer = analyzer
        self._strict = strict
        # A bad file is reported at once, not at the first misspelled word.
        self._own_model = SpellerModel.load(model) if isinstance(model, str | Path) else model
        self._ranked = lru_cache(_CACHED_WORDS)(self._rank)
        self._suggestions = lru_cache(_CACHED_WORDS)(self.suggest)
        self._fails = WordMemo(lambda word: not self.accepts(word) or self.doubts(word))
        self._needs_a_look = WordMemo(lambda word: self._fails[word] or is_suffix(analyzer, word))

    @cached_property
    def _corrector(self) -> Corrector:
        return Corrector(self.analyzer, self._own_model or SpellerModel.load(), self._strict)

    @cached_property
    def _fixer(self) -> "Fixer":
        from uyghur_fst.spelling.fixer import Fixer

        return Fixer(self)

    def accepts(self, word: str) -> bool:
        """Whether one token is legal. Punctuation, foreign tokens and anything with a digit always are."""
        for clean in readings(word):
            if results := self.analyzer.listed(clean):
                if not self._strict or not all(analysis.endswith(OLD_SPELLING) for analysis, _ in results):
                    return True
                break
        if any(map(str.isdigit, word)):
            return True
        if self.analyzer.is_word(word):
            return False
        return not is_meant_as_uyghur(word) or bool(self.analyzer.stand_in(word))

    def doubts(self, word: str) -> bool:
        """Whether a legal word is so rare, and so near a common one, that it is flagged all the same."""
        found = likeliest(self.analyzer, word)
        if not found or found[1][1] < _DOUBTFUL_COST or not word.isalpha():
            return False
        if not self._corrector.model.counts or self.is_counted(word):
            return False
        if self.analyzer.user_stems and self.analyzer.user_stems.analyze(
            found[0], script_of(word) or "latin"
        ):
            return False
        costs = {sounds: cost for cost, sounds in self.candidates(word)}
        own = min((costs[sounds] for sounds in to_sounds(word) if sounds in costs), default=0.0)
        return own - min(costs.values(), default=0.0) > _DOUBTFUL_ODDS

    def is_counted(self, word: str) -> bool:
        """Whether the model's frequency list has the word, which the lexicon need not know."""
        return any(map(self._corrector.model.counts.level, to_sounds(word)[:1]))

    def _rank(self, word: str) -> tuple[NearWord, ...]:
        return self._corrector.ranked(typed_sounds(word)[:_SEARCHED_READINGS], script_of(word) or "latin")

    def candidates(self, word: str) -> tuple[NearWord, ...]:
        """Single words near a typed one, as sounds, likeliest first."""
        return tuple(one for one in self._ranked(word) if self._corrector.word(one.sounds))

    def spelled_today(self, word: str) -> list[str]:
        """The standard forms, as sounds, of a word that is only known in an old or a loose spelling."""
        analyses = self.analyzer.analyze(word) if self.analyzer.is_word(word) else ()
        if any(analysis.spelling == "standard" for analysis in analyses):
            return []
        forms: list[str] = []
        for clean in () if self.analyzer.is_listed(word) else loose_readings(word):
            forms += (sounds for sounds in to_sounds(clean)[:1] if self._corrector.word(sounds))
        for analysis in () if forms else analyses:
            try:
                forms += to_sounds(Generator(self.analyzer).generate(analysis.analysis).forms[0])[:1]
            except NoFormError:
                continue
        return list(dict.fromkeys(forms))

    def corrections(self, word: str, script: Script | None = None) -> Iterator[tuple[str, float]]:
        """Each suggestion with the probability that it was meant, likeliest first."""
        today, own_script = self.spelled_today(word), script_of(word) or "latin"
        if not today and not is_meant_as_uyghur(word):
            return
        seen = {AS_TYPED, *(to_sounds(word)[:1] if self.analyzer.is_listed(word) else ())}

        def options() -> Iterator[tuple[str, float]]:
            yield from ((sounds, 1 / len(today)) for sounds in today)
            yield from ((sounds, 0.0 if today else math.exp(-cost)) for cost, sounds in self._ranked(word))

        for sounds, probability in options():
            if sounds not in seen:
                seen.add(sounds)
                written = " ".join([write(part, script or own_script) for part in sounds.split()])
                yield with_capitals_of(word, written), probability

    def suggest(self, word: str, limit: int = SUGGESTIONS, script: Script | None = None) -> tuple[str, ...]:
        """What else may have been meant, likeliest first, in the word's script and capitals."""
        return tuple(written for written, _ in islice(self.corrections(word, script), max(limit, 0)))

    def words(self, text: str) -> Iterator[tuple[int, int]]:
        """The start and end of each word and number of a line, outside any markup and code."""
        for token in prose_tokens(text):
            start = token.start()
            for part in (
                [token[0]]
                if token[0].isalpha() and TATWEEL not in token[0]
                else self.analyzer.parts(token[0])
            ):
                if len(part) > 1 or part.isalnum():
                    yield start, start + len(part)
                start += len(part)

    def flags(self, text: str) -> list[Flag]:
        """What does not pass in a line."""
        if not any(map(self._needs_a_look.__getitem__, self.analyzer.split(text)[1::2])):
            return []
        flags: list[Flag] = []
        before, before_fails = (0, 0), False
        for start, end in self.words(text):
            if (needs_a_look := self._needs_a_look[text[start:end]]) or before_fails:
                fails = needs_a_look and self._fails[text[start:end]]
                flag = self._with_word_before(
                    text, Flag(start, end, ((start, end),) if fails else ()), before, flags
                )
                if flag.words or flag.join:
                    flags.append(flag)
                before_fails = fails and not flag.join
            before = start, end
        return flags

    def _with_word_before(self, text: str, flag: Flag, before: tuple[int, int], flags: list[Flag]) -> Flag:
        """The flag of a broken word, which replaces that of its earlier part. Else the flag as it is."""
        earlier = flags[-1] if flags and flags[-1].end == before[1] else Flag(*before, ())
        first = earlier.join.word if earlier.join else text[earlier.start : earlier.end]
        link, second = text[earlier.end : flag.start], text[flag.start : flag.end]
        if not (join := joined(self.analyzer, first, link, second.lower() if earlier.join else second)):
            return flag
        if earlier.words or earlier.join:
            flags.pop()
        return Flag(earlier.start, flag.end, earlier.words + flag.words, join)

    def _suggest_for(self, text: str, flag: Flag, limit: int, script: Script | None) -> tuple[str, ...]:
        start, end, words, join = flag
        if not join:
            return self._suggestions(text[start:end], limit, script)
        offered = [with_capitals_of(text[start:end].replace("-", ""), join.word)]
        for first, last in words if len(words) == 1 and limit > 1 else ():
            offered += (
                text[start:first] + one + text[last:end] for one in self.suggest(text[first:last], limit)
            )
        if script:
            offered = [convert_text(one, script, self.analyzer.is_listed) for one in offered]
        return tuple(offered[:limit])

    def check(
        self,
        text: str,
        suggestions: int = SUGGESTIONS,
        script: Script | None = None,
        line: int = 1,
        offset: int = 0,
    ) -> Iterator[Misspelling]:
        """The flagged words of a line, or of the part of one that begins at `offset`."""
        for flag in self.flags(text):
            offered = self._suggest_for(text, flag, max(suggestions, 0), script)
            yield Misspelling(
                text[flag.start : flag.end], line, offset + flag.start, offset + flag.end, offered
            )

    def fix(self, text: str) -> "FixedText":
        """Any text with its sure corrections made, and the list of them."""
        return self._fixer.fix(text)

    def diagnose(self, text: str) -> str | None:
        """If most of a long text is unknown, a line that says so and gives the likely cause."""
        sample = Sample()
        sample.add(text)
        return diagnose(sample, self.analyzer)
