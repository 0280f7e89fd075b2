"""Tokens, their kinds, and sentences."""

import re
from typing import Literal

from uyghur_fst.text.characters import APOSTROPHES, TATWEEL
from uyghur_fst.text.scripts import readings
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN

__all__ = ["MAX_TOKEN_LENGTH", "SENTENCE_ENDS", "TOKEN", "Kind", "kind_of", "split_sentences"]

Kind = Literal["word", "number", "punctuation", "foreign"]

_LETTER_OR_DIGIT = re.compile(rf"[^\W_{TATWEEL}{APOSTROPHES}]")
# Digits, ranges and percentages, with any suffix written solid: 3.5, 10-15, 20%, 5ke.
_NUMBER = re.compile(r"\d(?:[\d.,%]|-\d)*[^\d-]*")
SENTENCE_ENDS = frozenset(".!?؟…۔。！？")
_CLOSERS = frozenset("»”’\"')]›")


def kind_of(token: str) -> Kind:
    """A token is foreign if no Uyghur script can spell it, or if it is over the length limit."""
    if not _LETTER_OR_DIGIT.search(token):
        return "punctuation"
    spellings = readings(token)
    if not spellings:
        return "foreign"
    return "number" if _NUMBER.fullmatch(spellings[0]) else "word"


def split_sentences(text: str) -> list[list[re.Match[str]]]:
    """The tokens of each sentence, as matches with offsets into the text.

    A sentence ends at a line break, or at a full stop, question mark or exclamation mark with any quotes
    and brackets that close right after it. The point after an initial or a list number ends none.
    """
    sentences: list[list[re.Match[str]]] = []
    ended = False
    for token in TOKEN.finditer(text):
        gap = text[sentences[-1][-1].end() : token.start()] if sentences else "\n"
        continues_ending = token[0] in SENTENCE_ENDS or token[0] in ",،" or (token[0] in _CLOSERS and not gap)
        if "\n" in gap or "\r" in gap or (ended and not continues_ending):
            sentences.append([])
            ended = False
        sentence = sentences[-1]
        if token[0] in SENTENCE_ENDS:
            ended = ended or not (token[0] == "." and _takes_a_point(sentence))
        elif token[0] not in _CLOSERS:
            ended = False
        sentence.append(token)
    return sentences


def _takes_a_point(sentence: list[re.Match[str]]) -> bool:
    """Whether the sentence so far ends in an initial, or is only a list number."""
    if not sentence:
        return False
    last = sentence[-1][0]
    return (len(last) == 1 and last.isalpha() and not last.islower()) or (
        len(sentence) == 1 and last.isdigit()
    )
