"""Check the words of running text, and suggest their corrections."""

import math
import re
from collections.abc import Container, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.converting.converter import Converter
from uyghur_fst.correcting.corrector import AS_TYPED, Corrector
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.search import NearWord
from uyghur_fst.correcting.typed import is_meant_as_uyghur, typed_sounds
from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer, words_in
from uyghur_fst.morphology.arabic_spelling import arabic_spelling
from uyghur_fst.morphology.foreign_stems import is_brand_or_symbol
from uyghur_fst.morphology.generator import Generator
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.spelling.diagnosis import Sample, diagnose
from uyghur_fst.spelling.flags import Flag
from uyghur_fst.spelling.joining import is_suffix, joined
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH
from uyghur_fst.text.tokenizer import Fragment, Line, Word, token_of

if TYPE_CHECKING:
    from uyghur_fst.spelling.fixer import FixedText, Fixer

SUGGESTIONS = 5
# The least probability of a correction that `fix` makes, and at which a legal word is flagged as a slip.
SURE = 0.8
_SURE_ALONE = 0.6  # for a word by itself, which the speller's own weights judge

_SEARCHED_READINGS = 2
_LINE_EDGE = 2 * MAX_TOKEN_LENGTH  # as much of a neighbouring line as can hold a part of a word
_NUMBER_AND_SUFFIX = re.compile(r"([\d.,:]*\d%?)([^\W\d]{2,})")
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


def _words_of(line: Line) -> Iterator[tuple[int, int, int]]:
    """The start, the end and the index of each token but the marks."""
    for index, (token, start) in enumerate(zip(line.tokens, line.starts(), strict=True)):
        if len(token) > 1 or token.isalnum():
            yield start, start + len(token), index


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
        self._fails: WordMemo[Word, bool] = WordMemo(
            lambda word: not self.accepts(word) or (isinstance(word, str) and self.doubts(word))
        )
        self._needs_a_look: WordMemo[Word, bool] = WordMemo(
            lambda word: (
                self._fails[word]
                or (isinstance(word, str) and (is_suffix(analyzer, word) or self._may_be_a_slip(word)))
            )
        )

    @cached_property
    def _corrector(self) -> Corrector:
        return Corrector(self.analyzer, self._own_model or SpellerModel.load(), self._strict)

    @cached_property
    def _chooser(self) -> Chooser:
        return Chooser(self.analyzer, corrector=self._corrector)

    @cached_property
    def _converter(self) -> Converter:
        return Converter("arabic", self.analyzer)

    @cached_property
    def _fixer(self) -> "Fixer":
        from uyghur_fst.spelling.fixer import Fixer

        return Fixer(self)

    def accepts(self, word: Word) -> bool:
        """Whether one token is legal. Punctuation and foreign tokens always are."""
        found, token = self.analyzer.look_up(word), token_of(word)
        if isinstance(word, Fragment) and word.role == "rest":
            return True
        if found.origin == "old" and self._strict:
            return False
        if found.origin in ("listed", "old", "suffix", "foreign"):
            return True
        if any(map(str.isdigit, token)):
            return not self._number_with_its_suffix(token)
        if found.origin in ("loose", "corrected"):
            return False
        return not is_meant_as_uyghur(token) or is_brand_or_symbol(token)

    def _number_with_its_suffix(self, token: str) -> str | None:
        """40qa for 40ge: the right variant, if a token is a number with a suffix. A unit is none: 5m."""
        if not (parts := _NUMBER_AND_SUFFIX.fullmatch(token)) or not self.analyzer.is_ending(parts[2]):
            return None
        for one in self.analyzer.analyze(Fragment(parts[2], "suffix")):
            with suppress(NoFormError):
                tags = one.analysis.partition("+Suffix")[2]
                forms = Generator(self.analyzer).generate(f"{parts[1]}+Num{tags}", script_of(token)).forms
                return None if token in forms else forms[0]
        return None

    def doubts(self, word: str) -> bool:
        """Whether a legal word is so rare, and so near a common one, that it is flagged all the same."""
        found = self.analyzer.look_up(word)
        if not found.is_listed or found.results[0][1] < _DOUBTFUL_COST or not word.isalpha():
            return False
        if not self._corrector.model.counts or self.is_counted(word):
            return False
        if self.analyzer.user_stems.analyze(found.spelling or word, script_of(word) or "latin"):
            return False
        costs = {sounds: cost for cost, sounds in self.candidates(word)}
        own = min((costs[sounds] for sounds in to_sounds(word) if sounds in costs), default=0.0)
        return own - min(costs.values(), default=0.0) > _DOUBTFUL_ODDS

    def _may_be_a_slip(self, word: str) -> bool:
        found = self.analyzer.look_up(word)
        return found.is_improbable or (
            found.is_listed and arabic_spelling(word, self.analyzer) in self._chooser.model.slips
        )

    def _meant(self, words: list[Word], index: int) -> str | None:
        """What the chooser is sure that a token stands for, in the token's script and capitals."""
        spelling, probability = self._chooser.spelling(words, index)
        if not spelling or not spelling.standard or probability < (SURE if len(words) > 1 else _SURE_ALONE):
            return None
        token = token_of(words[index])
        return with_capitals_of(token, words_in(script_of(token) or "latin", spelling.standard))

    def sure_corrections(self, text: str, starts: Container[int]) -> dict[int, str]:
        """By its start, the correction of each of these tokens of a line, if one is sure."""
        line, sure = self.analyzer.tokenizer.prose(text), {}
        for index, (start, token) in enumerate(zip(line.starts(), line.tokens, strict=True)):
            if start not in starts or self._chooser.is_in_another_language(line.words, index):
                continue
            if len(self.spelled_today(token)) == 1 and not self.accepts(token):
                sure[start] = self.suggest(token, 1)[0]
            elif meant := self._meant(line.words, index):
                sure[start] = meant
        return sure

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
        found = self.analyzer.look_up(word)
        if number := self._number_with_its_suffix(word):
            return list(to_sounds(number)[:1])
        if found.origin not in ("old", "loose", "corrected"):
            return []
        forms = (
            []
            if found.origin == "old"
            else list(filter(self._corrector.word, to_sounds(found.spelling or word)[:1]))
        )
        for analysis in () if forms else found.analyses:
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
        return ((start, end) for start, end, _ in _words_of(self.analyzer.tokenizer.prose(text)))

    def flags(self, text: str, before: str = "", after: str = "") -> list[Flag]:
        """What does not pass in a line. The lines `before` and `after` it may hold a part of a word."""
        tokenizer = self.analyzer.tokenizer
        if not any(map(self._needs_a_look.__getitem__, tokenizer.line(text).words)):
            return []
        _, line, _ = tokenizer.linked(map(tokenizer.prose, (before[-_LINE_EDGE:], text, after[:_LINE_EDGE])))
        flags: list[Flag] = []
        earlier, earlier_fails = (0, 0), False
        for start, end, index in _words_of(line):
            if (needs_a_look := self._needs_a_look[word := line.words[index]]) or earlier_fails:
                is_suspect = needs_a_look and isinstance(word, str) and self._may_be_a_slip(word)
                meant = self._meant(line.words, index) if is_suspect else None
                fails = needs_a_look and (self._fails[word] or bool(meant))
                flag = self._with_word_before(
                    text, Flag(start, end, ((start, end),) if fails else (), None, meant), earlier, flags
                )
                if flag.words or flag.join:
                    flags.append(flag)
                earlier_fails = fails and not flag.join
            earlier = start, end
        return self._without_foreign_words(text, flags)

    def _without_foreign_words(self, text: str, flags: list[Flag]) -> list[Flag]:
        """In a line that has Uyghur, the words that `convert` leaves alone pass: Google, x."""
        in_doubt = {flag for flag in flags if script_of(text[flag.start : flag.end]) != "arabic"}
        if not in_doubt or not (foreign := self._converter.foreign_spans(text)):
            return flags
        places = {place for start, end in foreign for place in range(start, end)}
        others = [start for start, _ in self.words(text) if start not in places and text[start].isalpha()]
        return [
            flag
            for flag in flags
            if flag not in in_doubt or flag.start not in places or not (others or text[flag.start].isupper())
        ]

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
        start, end, words, join, meant = flag
        if not join:
            first = [Converter(script, self.analyzer).convert(meant) if script else meant] if meant else []
            return tuple(dict.fromkeys([*first, *self._suggestions(text[start:end], limit, script)]))[:limit]
        offered = [with_capitals_of(text[start:end].replace("-", ""), join.word)]
        for left, right in words if len(words) == 1 and limit > 1 else ():
            offered += (
                text[start:left] + one + text[right:end] for one in self.suggest(text[left:right], limit)
            )
        if script:
            offered = list(map(Converter(script, self.analyzer).convert, offered))
        return tuple(offered[:limit])

    def check(
        self,
        text: str,
        suggestions: int = SUGGESTIONS,
        script: Script | None = None,
        line: int = 1,
        offset: int = 0,
        before: str = "",
        after: str = "",
    ) -> Iterator[Misspelling]:
        """The flagged words of a line, or of the part of one that begins at `offset`."""
        for flag in self.flags(text, before, after):
            offered = self._suggest_for(text, flag, max(suggestions, 0), script)
            yield Misspelling(
                text[flag.start : flag.end], line, offset + flag.start, offset + flag.end, offered
            )

    def fix(self, text: str, before: str = "") -> "FixedText":
        """Any text with its sure corrections made, and the list of them. `before` is the line above it."""
        return self._fixer.fix(text, before)

    def diagnose(self, text: str) -> str | None:
        """If most of a long text is unknown, a line that says so and gives the likely cause."""
        sample = Sample()
        sample.add(text)
        return diagnose(sample, self.analyzer)
