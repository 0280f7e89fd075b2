"""Saimaiti and Feng's study of syllables, for any corpus."""

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import accumulate
from typing import NamedTuple

from uyghur_fst.errors import UyghurError
from uyghur_fst.resources.transducers import load
from uyghur_fst.syllables.marks import BREAK, PART
from uyghur_fst.text.scripts import Script, readings, script_of, transliterate
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN
from uyghur_fst.text.tokenizer import kind_of

POSITIONS = ("monosyllabic", "initial", "medial", "final")
NOTHING = "(none)"

_RANKS = (20, 100, 500)
_FREQUENCIES = (1000, 100, 10, 1)
_MOST_FREQUENT = 20

Row = dict[str, str | int | float]
Tables = dict[str, list[Row]]


class Syllable(NamedTuple):
    """In Latin script."""

    onset: str
    nucleus: str
    coda: str
    structure: str

    @property
    def spelling(self) -> str:
        return self.onset + self.nucleus + self.coda


def _syllables_of(word: str) -> list[Syllable]:
    """There are none for a word with a digit or without a vowel."""
    parts = load("syllable-parts").outputs(word)
    if not parts:
        return []
    structures = load("syllable-structures").outputs(word)[0].split(BREAK)
    return [
        Syllable._make([*syllable.split(PART), structure])
        for syllable, structure in zip(parts[0].split(BREAK), structures, strict=True)
    ]


def _position(index: int, length: int) -> str:
    if length == 1:
        return "monosyllabic"
    return "initial" if index == 0 else "final" if index == length - 1 else "medial"


def _percent(part: int, whole: int) -> float:
    return round(100 * part / whole, 3)


class SyllableStudy:
    """The counts for one corpus. Memory grows with its vocabulary, not with its length."""

    def __init__(self, texts: Iterable[str]) -> None:
        self._skipped = 0
        self._scripts: Counter[Script] = Counter()
        self._length_of_tokens: Counter[int] = Counter()
        self._length_of_types: Counter[int] = Counter()
        self._syllables: dict[str, Counter[Syllable]] = {position: Counter() for position in POSITIONS}
        for word, count in self._count_words(texts).items():
            syllables = _syllables_of(word)
            if not syllables:
                self._skipped += count
                continue
            self._length_of_tokens[len(syllables)] += count
            self._length_of_types[len(syllables)] += 1
            for index, syllable in enumerate(syllables):
                self._syllables[_position(index, len(syllables))][syllable] += count
        if not self._length_of_tokens:
            raise UyghurError("no Uyghur words in the input")
        self._anywhere = sum(self._syllables.values(), Counter[Syllable]())

    def _count_words(self, texts: Iterable[str]) -> Counter[str]:
        """Clean Latin-script words. Each half of a hyphenated pair is a word."""
        tokens: Counter[str] = Counter()
        for text in texts:
            tokens.update(token[: MAX_TOKEN_LENGTH + 1] for token in TOKEN.findall(text))
        words: Counter[str] = Counter()
        for token, count in tokens.items():
            kind, script = kind_of(token), script_of(token)
            if kind == "word" and script:
                self._scripts[script] += count
                for word in transliterate(readings(token)[0], "latin", script).split("-"):
                    words[word] += count
            elif kind != "punctuation":
                self._skipped += count
        return words

    def tables(self, script: Script | None = None) -> Tables:
        """Every table by name, with syllables in this script, else in the corpus's main one."""
        to = script or self._scripts.most_common(1)[0][0]

        def spell(latin: str) -> str:
            return transliterate(latin, to, "latin") if latin else NOTHING

        return {
            "summary": self._summary(),
            "positions": self._positions(),
            "coverage": self._coverage(),
            "most_frequent": self._by_position("syllable", lambda s: spell(s.spelling))[:_MOST_FREQUENT],
            "word_length": self._word_length(),
            "structures": self._by_position("structure", lambda s: s.structure),
            "nuclei": self._by_position("nucleus", lambda s: spell(s.nucleus)),
            "onset_length": self._by_position("consonants", lambda s: s.structure.index("V")),
            "coda_length": self._by_position("consonants", lambda s: s.structure[::-1].index("V")),
            "onsets": self._by_position("onset", lambda s: spell(s.onset)),
            "codas": self._by_position("coda", lambda s: spell(s.coda)),
        }

    def coverage_by_rank(self) -> list[float]:
        """The percentage of syllable tokens that the commonest one, two, three... syllables cover."""
        total = self._anywhere.total()
        return [
            _percent(covered, total) for covered in accumulate(n for _, n in self._anywhere.most_common())
        ]

    def _summary(self) -> list[Row]:
        words, syllables = self._length_of_tokens.total(), self._anywhere.total()
        figures = {
            "word tokens": words,
            "word types": self._length_of_types.total(),
            "syllable tokens": syllables,
            "syllable types": len(self._anywhere),
            "syllables a word": round(syllables / words, 3),
            "tokens skipped": self._skipped,
        }
        return [{"figure": name, "value": value} for name, value in figures.items()]

    def _positions(self) -> list[Row]:
        return [
            {
                "position": position,
                "types": len(counts),
                "tokens": counts.total(),
                "tokens_per_type": round(counts.total() / max(len(counts), 1), 1),
            }
            for position, counts in {**self._syllables, "anywhere": self._anywhere}.items()
        ]

    def _coverage(self) -> list[Row]:
        counts = sorted(self._anywhere.values(), reverse=True)
        ranks = {*_RANKS, *(sum(count >= least for count in counts) for least in _FREQUENCIES)}
        return [
            {
                "rank": rank,
                "frequency": counts[rank - 1],
                "tokens_covered": sum(counts[:rank]),
                "percent": _percent(sum(counts[:rank]), sum(counts)),
            }
            for rank in sorted(ranks)
            if 0 < rank <= len(counts)
        ]

    def _word_length(self) -> list[Row]:
        tokens, types = self._length_of_tokens, self._length_of_types
        return [
            {
                "syllables": length,
                "tokens": tokens[length],
                "percent_of_tokens": _percent(tokens[length], tokens.total()),
                "types": types[length],
                "percent_of_types": _percent(types[length], types.total()),
            }
            for length in sorted(tokens)
        ]

    def _by_position(self, heading: str, feature: Callable[[Syllable], str | int]) -> list[Row]:
        """Syllable tokens for each value of a feature, commonest first."""
        counts: dict[str | int, Counter[str]] = {}
        for position, syllables in self._syllables.items():
            for syllable, count in syllables.items():
                counts.setdefault(feature(syllable), Counter())[position] += count
        total = self._anywhere.total()
        return [
            {
                heading: value,
                **{position: found[position] for position in POSITIONS},
                "total": found.total(),
                "percent": _percent(found.total(), total),
            }
            for value, found in sorted(counts.items(), key=lambda item: (-item[1].total(), item[0]))
        ]
