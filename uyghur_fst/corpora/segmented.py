"""Read words that are segmented as in THUUyMorph: `a'ili.(a'ile) lir(ler) i ni`."""

import re
from dataclasses import dataclass
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.arabic_spelling import respell_pieces
from uyghur_fst.text.reading import read_text
from uyghur_fst.text.scripts import readings, script_of, transliterate

_LETTERS = r"(?:[^\W\d_]|['’])+"
_MORPHEME = re.compile(rf"({_LETTERS})\.?\s*(?:\(({_LETTERS})\))?")
_MARKED_STEM = re.compile(rf"\s*{_LETTERS}\s*[.(]")
_SENTENCE_MARK = re.compile("[.,!?،؟]")
_LONG_SUFFIX = 4  # most suffixes have no more letters, and most words do
_ADVICE = "a line looks like `mektip.(mektep) imiz ge`"


@dataclass(frozen=True, slots=True)
class SegmentedWord:
    """In Arabic script. `stem` is restored, and the word is `written_stem` and then the suffixes."""

    word: str
    stem: str
    written_stem: str
    suffixes: tuple[str, ...]


def _parse(line: str) -> SegmentedWord | None:
    if "-" in line or not (morphemes := _MORPHEME.findall(line)):
        return None
    pieces = [written for written, _ in morphemes]
    stem = morphemes[0][1] or pieces[0]
    if not readings("".join(pieces)) or not readings(stem):
        return None
    if script_of(stem) != "arabic":
        pieces = respell_pieces([piece.lower() for piece in pieces], "arabic")
        stem = transliterate(readings(stem)[0], "arabic")
    return SegmentedWord("".join(pieces), stem, pieces[0], tuple(pieces[1:])) if all(pieces) else None


def _is_sentence(line: str, word: SegmentedWord) -> bool:
    """Without the dot that ends a stem, punctuation and the length of the pieces must tell."""
    if _MARKED_STEM.match(line):
        return False
    longest = max(map(len, word.suffixes))
    return longest > _LONG_SUFFIX or bool(_SENTENCE_MARK.search(line))


def read_segmented(path: str | Path, encoding: str | None = None) -> list[SegmentedWord]:
    """One word a line, in any script. Lines with a hyphen or with foreign letters are passed over."""
    lines = [(line, word) for line in read_text(path, encoding).split("\n") if (word := _parse(line))]
    divided = [(line, word) for line, word in lines if word.suffixes]
    if not divided:
        raise UyghurError(f"{path}: no segmented words; {_ADVICE}")
    if 2 * sum(_is_sentence(*line) for line in divided) > len(divided):
        raise UyghurError(f"{path}: these are sentences, not segmented words; {_ADVICE}")
    return [word for _, word in lines]
