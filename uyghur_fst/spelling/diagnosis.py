"""Say why most of a text is unknown. Each possible cause is undone on a sample, to see if words appear."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from uyghur_fst.converting.yengi_yeziq import in_todays_latin
from uyghur_fst.correcting.typed import has_stray_letter
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import SOUNDS, write
from uyghur_fst.text.scripts import readings
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

_FEWEST_WORDS = 30
_MOST_WORDS = 400
_SHORTEST_WORD = 3  # any language has shorter ones that happen to be Uyghur
_MOST_STRAY_LETTERS = 12
_WORDS_TRIED_FOR_A_LETTER = 40
_ENCODINGS = ("utf-8", "cp1256", "cp1251", "cp1252", "gb18030", "mac-roman", "cp437", "koi8-r")
_PRIVATE = "\ue000-\uf8ff"
_CHUNKS = re.compile(r"[^ \t\r\n]+").findall
_has_letter = re.compile(rf"[^\W\d_]|[{_PRIVATE}]").search
_is_private = re.compile(f"[{_PRIVATE}]").search


class Sample:
    """Words from all over a text of any length, in bounded memory."""

    def __init__(self) -> None:
        self.words: list[str] = []
        self._step, self._seen = 1, 0

    def add(self, text: str) -> None:
        chunks = _CHUNKS(text)
        self.words += (
            chunk[: 2 * MAX_TOKEN_LENGTH] for chunk in chunks[-self._seen % self._step :: self._step]
        )
        self._seen += len(chunks)
        while len(self.words) > _MOST_WORDS:
            self.words, self._step = self.words[::2], 2 * self._step


def _recoded(read_as: str, written_as: str, word: str) -> str:
    """Windows gives a byte that its code page lacks as the control character of that number."""
    data = b"".join(one.encode("latin-1" if one < "\xa0" else read_as, "ignore") for one in word)
    return data.decode(written_as, "ignore")


def _with_letters(letters: dict[str, str], word: str) -> str:
    return "".join(letters.get(letter, letter) for letter in word.lower())


class _Diagnosis:
    def __init__(self, analyzer: Analyzer, words: list[str]) -> None:
        self._analyzer, self._words = analyzer, words

    def _is_known(self, chunk: str) -> bool:
        words = list(filter(_has_letter, self._analyzer.tokenizer.line(chunk).tokens))
        return sum(map(len, words)) > max(len(words), 1) and all(map(self._analyzer.is_word, words))

    def known_share(self, repair: Callable[[str], str] = str) -> float:
        return sum(self._is_known(repair(word)) for word in self._words) / len(self._words)

    def _font_letters(self) -> dict[str, str]:
        """For each letter that Uyghur lacks, the Uyghur letter that makes the most words in its place."""
        stray = Counter(letter for word in self._words for letter in word if has_stray_letter(letter))
        uyghur = [write(f"t{sound}", "arabic")[-1] for sound in SOUNDS if sound != "'"] + [
            write("a", "arabic")[0]
        ]
        letters: dict[str, str] = {}
        for letter, _ in stray.most_common(_MOST_STRAY_LETTERS):
            words = [_with_letters(letters, word) for word in self._words if letter in word]
            words = [word for word in words if readings(word.replace(letter, ""))][:_WORDS_TRIED_FOR_A_LETTER]
            made = {
                one: sum(self._analyzer.is_listed(word.replace(letter, one)) for word in words)
                for one in uyghur
            }
            letters[letter] = max(made, key=made.__getitem__)
        return letters

    def _repairs(self) -> Iterator[tuple[str, Callable[[str], str]]]:
        reversed_text = "its letters are in reversed order, as some PDFs give them"
        yield reversed_text, lambda word: word[::-1]
        yield "it looks like Yéngi Yéziq, the Latin script of 1965-1982", in_todays_latin
        for written_as in _ENCODINGS[:3]:
            for read_as in _ENCODINGS[1:]:
                cause = f"it looks like {written_as} that was read as {read_as}; check --encoding"
                yield cause, partial(_recoded, read_as, written_as)
        if letters := self._font_letters():
            yield (
                "it looks typed for a legacy font, which draws other letters as Uyghur ones",
                partial(_with_letters, letters),
            )

    def cause(self) -> str:
        shares = {cause: self.known_share(repair) for cause, repair in self._repairs()}
        if shares[best := max(shares, key=shares.__getitem__)] > 0.5:
            return best
        if 2 * sum(bool(_is_private(word)) for word in self._words) > len(self._words):
            return "it looks typed for a legacy font, whose letters are not Unicode's"
        return "it may be in another language"


def diagnose(sample: Sample, analyzer: Analyzer) -> str | None:
    """One line, if the text is long and most of its words are unknown."""
    words = [unicodedata.normalize("NFC", word) for word in sample.words if _has_letter(word)]
    if len(words) < _FEWEST_WORDS or not (words := [word for word in words if len(word) >= _SHORTEST_WORD]):
        return None
    diagnosis = _Diagnosis(analyzer, words)
    if (known := diagnosis.known_share()) >= 0.5:
        return None
    return f"about {1 - known:.0%} of the words are unknown: {diagnosis.cause()}"
