"""Analyze words and running text."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate

from uyghur_fst.morphology.foreign_stems import StandIn, find_stand_in
from uyghur_fst.morphology.results import Analysis, Spelling, Token
from uyghur_fst.morphology.roots import root_of
from uyghur_fst.morphology.user_stems import UserStems
from uyghur_fst.resources.transducers import Result, lightest_first, load
from uyghur_fst.text.characters import HYPHENS, TATWEEL
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import (
    CLEAN_WORD,
    SCRIPTS,
    Script,
    loose_readings,
    readings,
    script_of,
    transliterate,
)
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

MAX_GUESSES = 3

_GUESS_MARGIN = 8.0  # a guess that costs this much more than the best is not worth showing
_CACHED_WORDS = 1 << 17
_ANALYZERS = {script: f"analyzer-{script}" for script in SCRIPTS}
_OLD_SPELLING, _LOOSE_SPELLING = "+Old", "+Loose"
_HYPHEN = re.compile(f"([{HYPHENS}])")
_LINK = re.compile(f"([{HYPHENS}]|{TATWEEL}+)")
_HAS_LINK = re.compile(f"[{HYPHENS}{TATWEEL}]").search
_GAPS_AND_TOKENS = re.compile(f"({TOKEN.pattern})", TOKEN.flags).split


@lru_cache(_CACHED_WORDS)
def read_tags(tags: str) -> tuple[str, str, Spelling]:
    """From what follows a result's first plus sign: the tags to show, the word class and the spelling."""
    word_class = tags.partition("+")[0].partition("^")[0]
    shown = tags.removesuffix(_LOOSE_SPELLING).removesuffix(_OLD_SPELLING)
    if tags.endswith(_LOOSE_SPELLING):
        return f"+{shown}", word_class, "loose"
    return f"+{shown}", word_class, "standard" if shown == tags else "pre-2009"


def _analysis(text: str, cost: float, guessed: bool) -> Analysis:
    lemma, _, rest = text.partition("+")
    tags, word_class, spelling = read_tags(rest)
    return Analysis(lemma + tags, lemma, word_class, guessed, spelling, cost, root_of(lemma, word_class))


def _guess(clean_word: str, limit: int) -> list[Result]:
    results = load(f"guesser-{script_of(clean_word) or 'latin'}").lookup(clean_word)[:limit]
    return [result for result in results if result[1] <= results[0][1] + _GUESS_MARGIN]


def _loose(word: str, spellings: list[str]) -> list[str]:
    """What a word that the lexicon lacks may stand for: a careless spelling, or a misspelled stem."""
    script = script_of(word) or "latin"
    respelled = load(f"misspelled-{script}").outputs(spellings[0]) if spellings else []
    return loose_readings(word) + respelled


def in_script(analysis: Analysis, script: Script | None) -> Analysis:
    if script is None:
        return analysis
    lemma = transliterate(analysis.lemma, script)
    text = lemma + analysis.analysis[len(analysis.lemma) :]
    return replace(analysis, analysis=text, lemma=lemma, root=root_of(lemma, analysis.pos))


def token_starts(cut: list[str], offset: int = 0) -> list[int]:
    """Where each token starts, from what `Analyzer.split` gave."""
    return list(accumulate(map(len, cut), initial=offset))[1:-1:2]


class Analyzer:
    def __init__(self, user_stems: UserStems) -> None:
        self.user_stems, self._has_user_stems = user_stems, bool(user_stems)
        self.analyze = lru_cache(_CACHED_WORDS)(self._analyze)
        self._parted = WordMemo(lambda token: [one for part in self.parts(token) for one in ("", part)][1:])

    def listed(self, clean_word: str) -> list[Result]:
        """What the lexicons make of a clean word, lightest first."""
        script = script_of(clean_word) or "latin"
        results = load(_ANALYZERS[script]).lookup(clean_word)
        if self._has_user_stems:
            return lightest_first(results + self.user_stems.analyze(clean_word, script))
        return results

    def guesses(self, clean_word: str, limit: int = MAX_GUESSES) -> tuple[Analysis, ...]:
        """The likeliest readings of a clean word if its stem is not in the lexicon."""
        return tuple(_analysis(text, cost, True) for text, cost in _guess(clean_word, limit))

    def look_up(self, word: str) -> tuple[list[Result], bool]:
        """`analyze` without its cache and objects: the transducer's results, and whether they are guesses."""
        spellings = readings(word)
        for clean in spellings:
            if results := self.listed(clean):
                return results, False
        for clean in _loose(word, spellings):
            if results := self.listed(clean):
                return [(text + _LOOSE_SPELLING, cost) for text, cost in results], False
        if stand_in := self.stand_in(word):
            return stand_in.results[:MAX_GUESSES], True
        return _guess(spellings[0], MAX_GUESSES) if spellings else [], True

    def stand_in(self, word: str) -> StandIn | None:
        """For a foreign stem with a Uyghur suffix, the listed noun that takes the stem's place."""
        return None if CLEAN_WORD.fullmatch(word) else find_stand_in(word, self.listed)

    def _analyze(self, word: str) -> tuple[Analysis, ...]:
        """The analyses of a word as typed, likeliest first. There are guesses only when nothing else fits."""
        results, guessed = self.look_up(word)
        return tuple([_analysis(text, cost, guessed) for text, cost in results])

    def is_word(self, word: str) -> bool:
        """Whether an analysis rests on the lexicon, if only in a loose reading."""
        return self.is_listed(word) or any(map(self.listed, _loose(word, readings(word))))

    def is_listed(self, word: str) -> bool:
        """Like `is_word`, without the loose readings."""
        return any(map(self.listed, readings(word)))

    def clean(self, word: str) -> str | None:
        """The clean spelling that the analyses belong to. A word with a foreign stem has none."""
        for best in self.analyze(word)[:1]:
            if best.spelling == "loose":
                return next(filter(self.listed, _loose(word, readings(word))))
            if best.guessed and self.stand_in(word):
                return None
        spellings = readings(word)
        if len(spellings) < 2:
            return spellings[0] if spellings else None
        return next(filter(self.listed, spellings), spellings[0])

    def classes_of(self, lemma: str) -> list[str]:
        """The classes in which the lexicons have this lemma, likeliest first."""
        clean = self.clean(lemma)
        return list(dict.fromkeys(a.pos for a in self.analyze(lemma) if a.lemma == clean and not a.guessed))

    def parts(self, token: str) -> list[str]:
        """A token, or its words and hyphens if it is hyphenated and has no analysis as a whole."""
        if (
            not _LINK.search(token)
            or len(token) > MAX_TOKEN_LENGTH
            or self.is_word(token)
            or self.stand_in(token)
        ):
            return [token]
        # A tatweel counts as a hyphen only between known words.
        parts = _LINK.split(token)
        if all(len(part) > 2 and self.is_word(part) for part in parts[::2]):
            return parts
        return [part for part in _HYPHEN.split(token) if part] if readings(token) else [token]

    def split(self, text: str) -> list[str]:
        """The text cut into gaps and tokens by turns. It starts and ends with a gap, which may be empty."""
        cut = _GAPS_AND_TOKENS(text)
        if _HAS_LINK(text):
            for index in range(len(cut) - 2, 0, -2):
                if _HAS_LINK(cut[index]):
                    cut[index : index + 1] = self._parted[cut[index]]
        return cut

    def tokens(self, text: str, line: int = 1, offset: int = 0) -> Iterator[Token]:
        """The tokens of a line, or of the part of one that begins at `offset`."""
        cut = self.split(text)
        for word, start in zip(cut[1::2], token_starts(cut, offset), strict=True):
            yield Token(word, line, start, start + len(word), self.analyze(word))
