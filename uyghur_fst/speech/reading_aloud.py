"""Write the numbers and abbreviations of a text in words, as grammars/numbers.py reads them."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property, lru_cache

from uyghur_fst.resources.transducers import load
from uyghur_fst.speech import stretches
from uyghur_fst.text.characters import (
    ARABIC_LETTERS,
    CYRILLIC_LETTERS,
    HYPHENS,
    INVISIBLE,
    LATIN_LETTERS,
    TATWEEL,
)
from uyghur_fst.text.code import prose_tokens
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.scripts import Script, readings, script_of

_CACHED_STRETCHES = 1 << 16
_LONGEST_STRETCH = 200
_LONGEST_SIGN = 8
_LONGEST_WORD = 40
_SHORTEST_WORD_BEFORE_A_NUMBER = 4  # mp3 is a name

_WORDS_OF: dict[Script, re.Pattern[str]] = {
    "arabic": re.compile(f"[{ARABIC_LETTERS}]+"),
    "cyrillic": re.compile(f"[{CYRILLIC_LETTERS}]+"),
    "latin": re.compile(f"[{LATIN_LETTERS}]+"),
}
_PLAIN_SIGNS = str.maketrans(f"٫٬：～⁄{HYPHENS}{TATWEEL}", ".,:~/" + "-" * (len(HYPHENS) + 1), INVISIBLE)
_has_arabic_digit = re.compile("[٠-٩۰-۹]").search
_has_other_letters = re.compile(f"[{LATIN_LETTERS}{CYRILLIC_LETTERS}]").search
# Most lines are plainly prose, and are spared the search for code.
_has_ascii_text = re.compile('[A-Za-z&"]').search
_has_sign_of_code = re.compile(r'["#$&*+/<=>@[-`{-~]|[.:][A-Za-z]|%\S{0,8}[A-Za-z]|\(\w?[,;)]').search
_is_power = re.compile("[²³¹⁰⁴-⁹]").match
_is_address = re.compile(r"[/@]|\.[A-Za-z]").search
_is_percent_with_suffix = re.compile(r"%[\d.]+(?:[a-zéöü]{2}|i\b)").match


class NumberReader:
    """Reads the lines of one text in order, and counts the numbers that it has to leave."""

    def __init__(self) -> None:
        self.unread = 0
        self.first_unread = ""
        self._last_words = ""

    def edits(self, text: str) -> list[Edit]:
        """Each stretch of a line that can be read, with its words."""
        if script_of(text):
            self._last_words = text
        line = _Line(text, self._last_words)
        edits = list(line.numbers())
        if stretches.has_initial(text) or stretches.has_capitals(text):
            edits = _without_overlaps(sorted([*edits, *line.abbreviations()]))
        if line.unread:
            self.unread += len(line.unread)
            self.first_unread = self.first_unread or line.unread[0][:_LONGEST_WORD]
        return [_set_apart(text, edit) for edit in edits]


def read_aloud(text: str) -> str:
    """The text with its numbers and abbreviations in words."""
    reader = NumberReader()
    return "".join([edited(line, reader.edits(line)) for line in text.splitlines(keepends=True)])


class _Line:
    """`words` is the line itself or, if it has no letters, the last line that had some."""

    def __init__(self, text: str, words: str) -> None:
        self._text, self._words = text, words
        self.unread: list[str] = []

    def numbers(self) -> Iterator[Edit]:
        done = 0
        while digits := stretches.DIGITS.search(self._text, done):
            name = self._name_before(digits.start(), done)
            if not name and self._is_prose(digits.start()) and (edit := self._number(digits, done)):
                yield edit
                done = edit[1]
            else:
                rest = stretches.REST_OF_A_NAME.match(self._text, digits.start())
                done = rest.end() if rest else digits.end()
                self.unread.append(name + self._text[digits.start() : done])

    def abbreviations(self) -> Iterator[Edit]:
        done = 0
        while found := stretches.ABBREVIATION.search(self._text, done):
            start, done = found.span("initials")
            length, said = _longest_reading(found[0], script_of(found["initials"]) or self._script)
            if start + length >= done and self._is_prose(start):
                yield start, start + length, said

    def _number(self, digits: re.Match[str], done: int) -> Edit | None:
        """A unit before the digits is read with them. A hyphen before both may be only a dash."""
        text, first_digit = self._text, digits.start()
        signs = stretches.SIGNS_BEFORE.search(text, max(done, first_digit - _LONGEST_SIGN), first_digit)
        starts = sorted({signs.start(), signs.start("unit")}) if signs else [first_digit]
        for script in self._scripts_for(digits):
            for start in starts:
                if stretch := stretches.NUMBER.match(text, start):
                    length, said = _longest_reading(stretch[0], script)
                    # A superscript after a number is a power, which is not read.
                    if (end := start + length) >= digits.end() and not _is_power(text, end):
                        return start, end, said
        return None

    def _scripts_for(self, digits: re.Match[str]) -> list[Script]:
        """Letters joined to a number tell its script, but Latin ones may be a unit or a name."""
        joined = stretches.LETTER_AFTER.match(self._text, digits.end())
        own = script_of(joined[1]) if joined else None
        if own is None or own == self._script:
            return [self._script]
        return [self._script, own] if own == "latin" else [own]

    @cached_property
    def _script(self) -> Script:
        """That of most words."""
        if not self._words:
            return "arabic" if _has_arabic_digit(self._text) else "latin"
        scripts = [script for script, word in _WORDS_OF.items() if word.search(self._words)]
        if len(scripts) == 1:
            return scripts[0]
        return max(scripts, key=lambda script: len(_WORDS_OF[script].findall(self._words)))

    def _name_before(self, place: int, done: int) -> str:
        """The letters of MH370, mp3 or B-29, but not a Uyghur word that only lacks a space after it."""
        just_before = self._text[max(place - 2, 0) : place]
        if just_before.endswith(" ") or not _has_other_letters(just_before):
            return ""
        before = stretches.WORD_BEFORE.search(self._text, max(done, place - _LONGEST_WORD), place)
        if not before or script_of(word := before[1]) == "arabic":
            return ""
        is_uyghur = script_of(word) == self._script and word[1:].islower() and readings(word)
        return "" if is_uyghur and len(word) >= _SHORTEST_WORD_BEFORE_A_NUMBER else before[0]

    def _is_prose(self, place: int) -> bool:
        """%25ke looks like a printf format, but is a number with a suffix."""
        if self._prose is None or self._prose[place]:
            return True
        return bool(_is_percent_with_suffix(self._text, max(place - 1, 0)))

    @cached_property
    def _prose(self) -> bytearray | None:
        """1 for each character of a token that is neither code nor an address; None if all are."""
        if not (_has_ascii_text(self._text) and _has_sign_of_code(self._text)):
            return None
        prose = bytearray(len(self._text))
        for token in prose_tokens(self._text):
            if token[0].isalpha() or not _is_address(token[0]):
                prose[token.start() : token.end()] = b"\1" * len(token[0])
        return prose


@lru_cache(_CACHED_STRETCHES)
def _longest_reading(stretch: str, script: Script) -> tuple[int, str]:
    """How much of a stretch the grammar reads, less any word that it only copies, and what is said for it."""
    atoms = list(stretches.ATOM.finditer(stretch)) if len(stretch) <= _LONGEST_STRETCH else []
    clean = list(map(_cleaned, atoms))
    for count in range(len(atoms), 0, -1):
        last = atoms[count - 1]
        if last.lastgroup == "spaces" or _is_cut_short(last):
            continue
        for said in load(f"numbers-{script}").outputs("".join(clean[:count]))[:1]:
            copied = f" {clean[count - 1]}"
            if last.lastgroup == "word" and said.endswith(copied):
                return len(stretch[: last.start()].rstrip()), said.removesuffix(copied)
            return last.end(), said
    return 0, ""


def _is_cut_short(last: re.Match[str]) -> bool:
    """Digits are not parted from the letters of a name (3D), nor a hyphen from the digits after it."""
    following = last.string[last.end() : last.end() + 1]
    if last.lastgroup == "digits":
        return script_of(following) is not None
    return last.lastgroup != "word" and following.isdigit()


def _cleaned(atom: re.Match[str]) -> str:
    """Capitals are kept, since they tell units and names from words. A run of spaces or dashes is one."""
    typed = atom[0]
    if atom.lastgroup == "word":
        return next(iter(readings(typed)), typed) if typed == typed.lower() else typed
    if atom.lastgroup == "digits":
        typed = unicodedata.normalize("NFKC", typed) if len(typed) == 1 else typed  # ½ is 1⁄2
        return "".join(str(int(one)) if one.isdecimal() else one for one in typed).translate(_PLAIN_SIGNS)
    if atom.lastgroup == "spaces":
        return "\t" if "\t" in typed else " "  # a tab parts two cells of a table
    return typed[0].translate(_PLAIN_SIGNS)


def _without_overlaps(edits: list[Edit]) -> list[Edit]:
    kept: list[Edit] = []
    for edit in edits:
        if not kept or kept[-1][1] <= edit[0]:
            kept.append(edit)
    return kept


def _set_apart(line: str, edit: Edit) -> Edit:
    """With a space on any side where the words would touch other words."""
    start, end, said = edit
    before = " " if line[start - 1 : start].isalnum() else ""
    after = " " if line[end : end + 1].isalpha() else ""
    return start, end, before + said + after
