"""From an English word to the stems that mean it."""

import re
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from uyghur_fst.glossing.results import FoundStem
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB
from uyghur_fst.morphology.meanings import NOT_LISTED, compiled_lines
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.morphology.weights import CORPUS_SIZE
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import Script, check_script

_WORD = re.compile(r"[^\W_]+")
_BETWEEN_SENSES = re.compile(r"[;/]")
_REMARK = re.compile(r"\([^)]*\)")
_LEADING_WORD = re.compile(r"^(?:to|an?|the) ")
# An English ending and what it may have replaced, for a word that no meaning has as it was typed.
_ENDINGS = (("s", ""), ("es", ""), ("ies", "y"), ("ed", "e"), ("ed", ""), ("ing", "e"), ("ing", ""))


class _Match(IntEnum):
    WHOLE_SENSE = 0
    PART_OF_A_SENSE = 1


class _Counted(NamedTuple):
    stem: FoundStem
    frequency: int


def _plain(english: str) -> str:
    """Lower-case words with one space between them."""
    return " ".join(_WORD.findall(english.casefold()))


def _match(wanted: str, meaning: str) -> _Match | None:
    senses = [_plain(sense) for sense in _BETWEEN_SENSES.split(_REMARK.sub("", meaning))]
    if any(wanted in (sense, _LEADING_WORD.sub("", sense)) for sense in senses):
        return _Match.WHOLE_SENSE
    inside = any(f" {wanted} " in f" {_plain(sense)} " for sense in meaning.split(";"))
    return _Match.PART_OF_A_SENSE if inside else None


def _dictionary_forms(english: str) -> Iterator[str]:
    """As typed, then without `to` or an article, then without an ending."""
    yield english
    yield (bare := _LEADING_WORD.sub("", english))
    for ending, replaced in _ENDINGS:
        if bare.endswith(ending) and len(bare) > len(ending) + 1:
            yield bare.removesuffix(ending) + replaced


def _in_script(stem: FoundStem, script: Script) -> FoundStem:
    words = (write(to_sounds(word)[0], script) for word in stem.lemma.split())
    return stem if script == "latin" else FoundStem(" ".join(words), stem.pos, stem.meaning)


def _shipped() -> Iterator[_Counted]:
    for line in compiled_lines("latin"):
        lemma, word_class, _, count, meaning = line.decode().split("\t")
        if meaning and int(count) != NOT_LISTED:
            yield _Counted(FoundStem(lemma, word_class, meaning), int(count))
    for row in table("phrasal-verbs"):
        if row["meaning"]:
            yield _Counted(FoundStem(f"{row['words']} {row['verb']}", VERB, row["meaning"]), 0)


class MeaningSearch:
    def __init__(self, analyzer: Analyzer) -> None:
        entries = (one for stem in analyzer.user_stems.stems() for one in analyzer.user_stems.entries(stem))
        # Whoever lists a stem with no count wants to find it first.
        own = [
            _Counted(
                FoundStem(write(one.stem, "latin"), one.word_class, one.meaning), one.count or CORPUS_SIZE
            )
            for one in entries
            if one.meaning
        ]
        replaced = {(one.stem.lemma, one.stem.pos) for one in own}
        kept = (one for one in _shipped() if (one.stem.lemma, one.stem.pos) not in replaced)
        self._stems = [one.stem for one in sorted([*own, *kept], key=lambda one: -one.frequency)]
        self._searched = [stem.meaning.casefold() for stem in self._stems]

    def find(self, english: str, script: Script | None = None) -> tuple[FoundStem, ...]:
        """Those with the words as a whole sense come before those with them inside one, as in `holy book`."""
        check_script(script)
        found: list[FoundStem] = []
        for wanted in filter(None, dict.fromkeys(_dictionary_forms(_plain(english)))):
            whole, inside = self._matches(wanted)
            if whole:
                found = whole + inside + found
                break
            found = found or inside
        return tuple(dict.fromkeys(_in_script(stem, script or "latin") for stem in found))

    def _matches(self, wanted: str) -> tuple[list[FoundStem], list[FoundStem]]:
        found: dict[_Match | None, list[FoundStem]] = {match: [] for match in (*_Match, None)}
        first_word = wanted.split()[0]
        for stem, searched in zip(self._stems, self._searched, strict=True):
            if first_word in searched:
                found[_match(wanted, stem.meaning)].append(stem)
        return found[_Match.WHOLE_SENSE], found[_Match.PART_OF_A_SENSE]
