"""Stems that keep their own letters and capitals before a Uyghur suffix: DNAنىڭ, iPhonege, Clintonning.

grammars/foreign.py says where such a stem may end. Its spelling does not say how it sounds, so its suffix is
read on listed nouns that stand in for it, and every variant is accepted. To make a form, the stem is
pronounced as well as its letters allow.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from uyghur_fst.morphology.readings import is_default
from uyghur_fst.morphology.results import join_tags, split_analysis
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import Result, load
from uyghur_fst.text import alphabet
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, HYPHENS, INVISIBLE, TATWEEL
from uyghur_fst.text.scripts import Script, readings, script_of, transliterate
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

KEEP = "{keep}"  # the mark of a stem whose last vowel never weakens

_SHORT_ACRONYM = 3  # sounds
_NOUN, _SUFFIX = "+Noun", "+Suffix"
_LAST_PART = re.compile(r"(\W(?=\d))?(\d+(?:[.,:٫٬]\d+)*|[^\W\d_]+(?:['’][^\W\d_]+)*)(\W*)$")
_LATIN_LETTER = re.compile("[a-z'’]")
_CUT_SHAPE = re.compile(r"([^<]*)<([^>?]*)([>?])(.*)")
_is_address = re.compile(r"[/@]|\.\D").search

Listed = Callable[[str], list[Result]]


class Cut(NamedTuple):
    """A place where a stem may end. At a doubtful one, the token may as well be a bare stem: Cana-da."""

    stem: str
    link: str  # a hyphen or an apostrophe, or nothing
    suffix: str
    is_sure: bool

    @property
    def changes_script(self) -> bool:
        return script_of(self.stem) != script_of(self.suffix)


class ForeignWord(NamedTuple):
    cut: Cut
    noun: str  # the listed one that stands in for the stem
    word: str  # that noun with the suffix, clean
    results: list[Result]  # with the foreign stem as their lemma


def labels_of(word: str) -> list[str]:
    """The signs that a word is foreign, as grammars/foreign.py names them."""
    return load("foreign").outputs(word.lower())


def is_foreign(stem: str) -> bool:
    """Whether its capitals, its letters or its spelling show that a stem is not Uyghur."""
    return has_inner_capital(stem) or not readings(stem) or "spelling" in labels_of(stem)


def is_brand_or_symbol(word: str) -> bool:
    """Whether a word is written as no Uyghur word is, in any sentence: iPhone, км."""
    return (has_inner_capital(word) and not word.isupper()) or (
        script_of(word) != "arabic" and "symbol" in labels_of(word)
    )


def _shape_of(character: str) -> str:
    """The class of a character, as grammars/foreign.py writes it."""
    if character in INVISIBLE or character in COMBINING:
        return "_"
    if character in APOSTROPHES:
        return "'"
    if character in HYPHENS or character == TATWEEL:
        return "-"
    if character.isdigit():
        return "9"
    letters = {"arabic": "بب", "cyrillic": "бБ", "latin": "aA", None: "**"}[script_of(character)]
    return letters[character.isupper()]


def boundaries(token: str) -> list[Cut]:
    """The places where the grammar lets a stem end, the longest suffix first."""
    if len(token) > MAX_TOKEN_LENGTH or _is_address(token):
        return []
    cuts = []
    for shape in load("boundaries").outputs("".join(map(_shape_of, token))):
        if (parts := _CUT_SHAPE.fullmatch(shape)) and any(map(str.isalpha, token[: len(parts[1])])):
            stem_end, link_end = len(parts[1]), len(parts[1] + parts[2])
            cuts.append(Cut(token[:stem_end], token[stem_end:link_end], token[link_end:], parts[3] == ">"))
    return cuts


@cache
def _stand_ins(script: Script) -> list[str]:
    return [transliterate(row["noun"], script) for row in table("stand-ins")]


def _on_stand_ins(suffix: str) -> Iterator[tuple[str, str]]:
    """Each noun that may stand in for a foreign stem, and the clean word that it makes with this suffix."""
    for noun in _stand_ins(script_of(suffix) or "latin"):
        yield from ((noun, word) for word in readings(noun + suffix)[:2])


def _read_suffix(suffix: str, listed: Listed) -> tuple[str, str, list[Result]]:
    """The first stand-in that takes the suffix, the word that they make, and its tags with their costs."""
    for noun, word in _on_stand_ins(suffix):
        start = f"{noun}{_NOUN}+"
        if tags := [(text.removeprefix(noun), cost) for text, cost in listed(word) if text.startswith(start)]:
            return noun, word, tags
    return "", "", []


def foreign_word(cuts: Iterable[Cut], listed: Listed) -> ForeignWord | None:
    """The first cut after which the lexicon confirms a noun's suffix."""
    for cut in cuts:
        noun, word, tags = _read_suffix(cut.suffix, listed)
        if not tags:
            continue
        results = [(cut.stem + text, cost) for text, cost in tags]
        is_unmarked = not cut.link and not cut.changes_script and cut.stem[-1].isalpha()
        if is_unmarked and _is_a_listed_stem(cut.stem + cut.suffix, listed):
            return None
        if not cut.is_sure:
            bare = _read_suffix("", listed)[2][0][0]
            results = [*results[:2], (cut.stem + cut.suffix + bare, results[:2][-1][1])]
        return ForeignWord(cut, noun, word, results)
    return None


def _is_a_listed_stem(token: str, listed: Listed) -> bool:
    """Canada is pronounced as the listed Kanada, so its da is no suffix."""
    word = write(pronounced(token), "latin")
    return any(text.startswith(f"{word}+") for text, _ in listed(word))


def suffix_results(suffix: str, listed: Listed) -> list[Result]:
    """The analyses of a suffix that is written apart from its stem."""
    noun, word, results = _read_suffix(suffix, listed)
    found = []
    for text, cost in results:
        tags = join_tags(tag for tag in split_analysis(text)[1][1:] if not is_default(tag))
        found.append((word.removeprefix(noun) + _SUFFIX + tags, cost))
    return found


def convert_suffix(suffix: str, to: Script) -> str:
    """By itself, a suffix would be spelled as a word, with a hamza before its vowel."""
    for _, word in _on_stand_ins(suffix):
        written = transliterate(word, to).removeprefix(_stand_ins(to)[0])
        return written.upper() if suffix.isupper() else written
    return suffix


@cache
def _spoken_signs() -> dict[str, str]:
    """The last word that each sign, such as % or $, is read as."""
    units = (row for row in table("units") if row["spoken"])
    return {sign: row["spoken"].split()[-1] for row in units for sign in row["written"].split(",")}


def pronounced(stem: str) -> str:
    """The sounds that a suffix answers to: those of the last word, number or sign. Empty if there are none.

    A quotation mark or a bracket is not spoken. A sign is spoken after its number, wherever it is written.
    """
    if not (parts := _LAST_PART.search(unicodedata.normalize("NFC", stem))):
        return ""
    before, word, after = parts.groups("")
    last = next(filter(None, map(_spoken_signs().get, reversed(before + after))), word.lower())
    sounds = _sounds_of(last)
    is_acronym = word.isupper() and last == word.lower() and _is_spelled_out(sounds)
    return (is_acronym and _name_of_last_letter(last, sounds)) or sounds


def _sounds_of(word: str) -> str:
    if sounds := to_sounds(word):
        return sounds[0]
    letters = {row["letter"]: row["sound"] for row in table("foreign-letters") if row["sound"]}
    plain = "".join(_LATIN_LETTER.findall(unicodedata.normalize("NFD", word)))
    respelled = re.sub(r"[cszg]h|.", lambda letter: letters.get(letter[0], letter[0]), plain)
    return "".join(to_sounds(respelled)[:1])


def _is_spelled_out(sounds: str) -> bool:
    """Whether an acronym has no vowel, as BBC, or is short and has only a first one, as USB."""
    judged = sounds[1:] if len(sounds) == _SHORT_ACRONYM else sounds
    return bool(judged) and set(judged) <= set(alphabet.sounds("consonant"))


def _name_of_last_letter(word: str, sounds: str) -> str:
    rows = {row["letter"]: row for row in table("foreign-letters")}
    is_foreign_letter = word[-1] in rows and rows[word[-1]]["sound"]
    row = rows.get(word[-1] if is_foreign_letter else sounds[-1])
    return to_sounds(row["name"])[0] if row else ""


def spoken_forms(sounds: str, forms_of: Callable[[str], list[str]]) -> list[str]:
    """What `forms_of` makes of a stem's pronunciation, which stays as it is."""
    # The lexicon may know the harmony of a name with no other vowel than i.
    listed = [form for form in forms_of(sounds) if form.startswith(sounds)]
    return listed or forms_of(OPEN_STEM + sounds + KEEP)


def with_endings(stem: str, forms: Iterable[str], to: Script, convert: bool = False) -> list[str]:
    """The stem as it was typed, with the ending of each form of its pronunciation in the script `to`.

    With `convert`, a plain name in Uyghur letters is written in that script too.
    """
    sounds = pronounced(stem)
    if convert and to != script_of(stem) and to_sounds(stem) and not has_inner_capital(stem):
        stem = with_capitals_of(stem, write(to_sounds(stem)[0], to))
    endings = (write(form, to)[len(write(sounds, to)) :] for form in forms if form.startswith(sounds))
    # The apostrophe of n'g is needed only between letters.
    return [stem + (ending if stem[-1].isalpha() else ending.lstrip("'")) for ending in endings]
