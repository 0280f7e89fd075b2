"""The tokenizer that every command uses, and the kinds of token."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Literal, NamedTuple, Protocol

from uyghur_fst.text.characters import (
    APOSTROPHES,
    ARABIC_FULL_STOP,
    HYPHENS,
    LINE_END,
    SOFT_HYPHEN,
    TATWEEL,
)
from uyghur_fst.text.scripts import readings
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN

Kind = Literal["word", "number", "punctuation", "foreign"]

_LETTER_OR_DIGIT = re.compile(rf"[^\W_{TATWEEL}{APOSTROPHES}]")
# Digits, times, ranges and percentages, with any suffix written solid: 3.5, 9:45, 10-15, 20%, 5ke.
_NUMBER = re.compile(r"\d(?:[\d.,:%]|-\d)*[^\d-]*")
_GAPS_AND_TOKENS = re.compile(f"({TOKEN.pattern})", TOKEN.flags).split

_DASHES = frozenset(f"{HYPHENS}{TATWEEL}{ARABIC_FULL_STOP}—")
_HYPHEN = re.compile(f"([{HYPHENS}{ARABIC_FULL_STOP}])")
_LINK = re.compile(f"([{HYPHENS}{ARABIC_FULL_STOP}]|{TATWEEL}+)")
_NUMBER_AND_WORD = re.compile(rf"(\d(?:[{HYPHENS}\d]*\d)?){_LINK.pattern}([^\W\d].*)")
# A suffix may be written straight after these, or after a space.
SUFFIX_HOSTS = "»”’›\"')]%٪％$€¥£°℃"
_may_have_fragments = re.compile(
    f"[{HYPHENS}{TATWEEL}{ARABIC_FULL_STOP}—{re.escape(SUFFIX_HOSTS)}\\d/@]|\\.\\w"
).search


class Lexicon(Protocol):
    """What the tokenizer asks about words."""

    def is_word(self, word: str) -> bool: ...

    def has_foreign_stem(self, word: str) -> bool: ...

    def is_ending(self, letters: str) -> bool: ...

    def is_detached_suffix(self, letters: str) -> bool: ...


class Fragment(NamedTuple):
    """A token that cannot be read without its neighbours.

    A `suffix` belongs to what stands before it: «Tarim»i. A `head` stands for the `whole` word that a dash
    or a line break has cut, and the `rest` of that word stands for nothing.
    """

    word: str
    role: Literal["suffix", "head", "rest"]
    whole: str = ""


Word = str | Fragment


def token_of(word: Word) -> str:
    return word if isinstance(word, str) else word.word


class Line(NamedTuple):
    """`cut` has the gaps and the tokens by turns, and starts and ends with a gap, which may be empty.

    `words` has what to look up for each token.
    """

    cut: list[str]
    words: list[Word]

    @property
    def tokens(self) -> list[str]:
        return self.cut[1::2]

    def starts(self, offset: int = 0) -> list[int]:
        """Where each token starts."""
        return list(accumulate(map(len, self.cut), initial=offset))[1:-1:2]


def kind_of(token: str) -> Kind:
    """A token is foreign if no Uyghur script can spell it, or if it is over the length limit."""
    if not _LETTER_OR_DIGIT.search(token):
        return "punctuation"
    spellings = readings(token)
    if not spellings:
        return "foreign"
    return "number" if _NUMBER.fullmatch(spellings[0]) else "word"


def _is_letters(token: str) -> bool:
    return token[0].isalpha() and token[0] != TATWEEL and len(token) <= MAX_TOKEN_LENGTH


class Tokenizer:
    """`TOKEN` finds the orthographic words, and the lexicon says which hyphenated ones are one token."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def parts(self, token: str) -> list[str]:
        """A token, or its words and hyphens. An ordinal is apart from its noun: 2010-yili has yil."""
        if not _LINK.search(token) or len(token) > MAX_TOKEN_LENGTH:
            return [token]
        is_word = self._lexicon.is_word
        if numbered := _NUMBER_AND_WORD.fullmatch(token):
            return [numbered[1], numbered[2], *self.parts(numbered[3])]
        if is_word(token) or self._lexicon.has_foreign_stem(token):
            return [token]
        # A tatweel counts as a hyphen only between known words.
        parts = _LINK.split(token)
        if all(len(part) > 2 and is_word(part) for part in parts[::2]):
            return parts
        return [part for part in _HYPHEN.split(token) if part] if readings(token) else [token]

    def line(self, text: str) -> Line:
        cut = _GAPS_AND_TOKENS(text)
        if not _may_have_fragments(text):
            return Line(cut, cut[1::2])
        return self.read(self._parted(cut) if _LINK.search(text) else cut)

    def prose(self, text: str, parted: bool = True) -> Line:
        """Like `line`, with any markup and code left in the gaps. Unless `parted`, hyphens cut no token."""
        # Its patterns take time to compile, and most commands never need them.
        from uyghur_fst.text.code import prose_tokens

        cut: list[str] = []
        done = 0
        for token in prose_tokens(text):
            cut += text[done : token.start()], token[0]
            done = token.end()
        cut.append(text[done:])
        return self.read(self._parted(cut) if parted and _LINK.search(text) else cut)

    def given(self, tokens: Sequence[str]) -> Line:
        """Tokens that were cut elsewhere, as in a treebank."""
        cut = [" "] * (2 * len(tokens) + 1)
        cut[1::2] = tokens
        return self.read(cut)

    def lines(self, texts: Iterable[str]) -> Iterator[Line]:
        """Lines that follow each other, so that a word may be broken over two."""
        return self.linked(map(self.line, texts))

    def linked(self, lines: Iterable[Line]) -> Iterator[Line]:
        """The lines, with each word that is broken over two of them marked."""
        broken: Line | None = None
        for line in lines:
            if broken:
                self._mend_break(broken, line)
                yield broken
            broken = line if ends_in_break(line) else None
            if not broken:
                yield line
        if broken:
            yield broken

    def _parted(self, cut: list[str]) -> list[str]:
        parted = [cut[0]]
        for token, gap in zip(cut[1::2], cut[2::2], strict=True):
            if token.isalpha() and TATWEEL not in token:
                parted += token, gap
                continue
            for part in self.parts(token):
                parted += part, ""
            parted[-1] = gap
        return parted

    def read(self, cut: list[str]) -> Line:
        """The line with its fragments marked."""
        tokens = cut[1::2]
        words: list[Word] = list(tokens)
        for index, token in enumerate(tokens[:-1]):
            if token.isalpha() and token != TATWEEL:
                continue
            following, gap_before, gap_after = tokens[index + 1], cut[2 * index], cut[2 * index + 2]
            if not token or not following or not _is_letters(following):
                continue
            if token in _DASHES and index and tokens[index - 1]:
                is_break = not gap_before and bool(LINE_END.search(gap_after))
                words[index - 1], words[index + 1] = self._around_dash(
                    words[index - 1], following, bool(gap_before or gap_after), is_break
                )
            elif self._is_suffix(token, following, gap_before if index else " ", gap_after):
                words[index + 1] = Fragment(following, "suffix")
        return Line(cut, words)

    def _is_suffix(self, host: str, token: str, gap_before: str, gap_after: str) -> bool:
        """Whether a token is the suffix of a quotation, a sign, a number or an address."""
        if len(host) == 1 and not host.isdigit():
            # A straight quote with a space before it opens a quotation.
            if host not in SUFFIX_HOSTS or (host in "\"'’" and gap_before):
                return False
        elif kind_of(host) == "word":
            return False
        lexicon = self._lexicon
        is_own_word = gap_after and lexicon.is_word(token) and not lexicon.is_detached_suffix(token)
        return not is_own_word and lexicon.is_ending(token)

    def _around_dash(self, before: Word, after: str, is_spaced: bool, is_break: bool) -> tuple[Word, Word]:
        """The two sides of a dash: an ordinal and its noun, the parts of one word, or just two words."""
        is_word, first = self._lexicon.is_word, token_of(before)
        if first[0].isdigit() and first[-1].isdigit():
            return Fragment(first, "head", f"{first}-"), after
        if not is_spaced or not _is_letters(first) or isinstance(before, Fragment):
            return before, after
        pair = f"{first}-{after}"
        if is_break and is_word(first + after) and not (is_word(pair) and is_word(first) and is_word(after)):
            return Fragment(first, "head", first + after), Fragment(after, "rest")
        if (is_word(first) and is_word(after)) or not is_word(pair):
            return before, after
        if is_word(first):
            return before, Fragment(after, "head", pair)
        return Fragment(first, "head", pair), after if is_word(after) else Fragment(after, "rest")

    def _mend_break(self, first: Line, second: Line) -> None:
        if second.words and _is_letters(after := second.cut[1]):
            place = -1 if first.cut[-2].endswith(SOFT_HYPHEN) else -2
            first.words[place], second.words[0] = self._around_dash(first.words[place], after, True, True)


def ends_in_break(line: Line) -> bool:
    """Whether the last word has a hyphen after it, so that it may go on in the next line."""
    cut = line.cut
    return len(cut) > 2 and (
        cut[-2][-1] == SOFT_HYPHEN or (cut[-2] in _DASHES and len(cut) > 4 and not cut[-3])
    )
