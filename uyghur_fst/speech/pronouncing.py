"""Broad IPA for the words and numbers of a text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from uyghur_fst.resources.transducers import load
from uyghur_fst.speech.reading_aloud import NumberReader, read_aloud
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import readings, script_of
from uyghur_fst.text.token_pattern import TOKEN

# A tie bar joins the two letters of an affricate.
_PHONE = re.compile("[^. ](?:\N{COMBINING DOUBLE INVERTED BREVE}.)?")


@dataclass(frozen=True)
class PronouncedToken:
    """A token, or the tokens that are read together, as in %25. Without a pronunciation, `ipa` is empty."""

    word: str
    start: int
    end: int
    ipa: str


def _look_up(word: str) -> str:
    script, spellings = script_of(word), readings(word)
    found = load(f"pronouncer-{script}").outputs(spellings[0]) if script and spellings else []
    return found[0] if found else ""


WORD_IPA = WordMemo(_look_up)


def ipa_of(words: str) -> str:
    """The IPA of words that have no digits, with spaces between; empty if any of them has none."""
    found = [WORD_IPA[word] for word in TOKEN.findall(words) if any(map(str.isalnum, word))]
    return " ".join(found) if all(found) else ""


def phones_of(token: str) -> list[str]:
    """The phones of a word or a number, read by itself."""
    return _PHONE.findall(WORD_IPA[token] or ipa_of(read_aloud(token)))


def spoken_tokens(line: str, edits: Iterable[Edit]) -> Iterator[Edit]:
    """Each token's place and what is said for it. The tokens that one edit touches come as one."""
    waiting = list(edits)[::-1]
    tokens = TOKEN.finditer(line)
    for token in tokens:
        start, end = token.span()
        inside = []
        while waiting and waiting[-1][0] < end:
            first, last, said = waiting.pop()
            inside.append((first - start, last - start, said))
            while end < last and (following := next(tokens, None)):
                end = following.end()
        yield start, end, edited(line[start:end], inside) if inside else token[0]


def pronounced_tokens(line: str, reader: NumberReader) -> Iterator[tuple[int, int, str]]:
    """The start, end and IPA of each token of a line."""
    for start, end, said in spoken_tokens(line, reader.edits(line)):
        yield start, end, WORD_IPA[said] if said == line[start:end] else ipa_of(said)


def pronounce(text: str) -> Iterator[PronouncedToken]:
    """Each token of a text with its IPA, and its offsets into the text."""
    reader, offset = NumberReader(), 0
    for line in text.splitlines(keepends=True):
        for start, end, ipa in pronounced_tokens(line, reader):
            yield PronouncedToken(line[start:end], offset + start, offset + end, ipa)
        offset += len(line)
