"""Turn the lexicon files into lexc, with a path for the stems that they do not list."""

import math
from itertools import groupby

from uyghur_fst.compiling.sources import LEXICONS, Source
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.lexicon import Entry, read_numbered
from uyghur_fst.morphology.sounds import SOUNDS, notation, to_sounds
from uyghur_fst.morphology.weights import stem_cost
from uyghur_fst.resources.tables import LINE, read_table, table

GENERATE_ONLY = "{generate-only}"

_OLD_SPELLINGS = LEXICONS / "old-spellings.tsv"
# A retired row is never analyzed, but it generates all that it did while it was current.
_FULLY_INFLECTED = ("", "minor", "retired")


def read_entries() -> list[tuple[str, Entry]]:
    """Every stem of the project with its place, checked."""
    entries = []
    seen: dict[tuple[str, str, tuple[str, ...]], str] = {}
    for row in table("classes"):
        path = LEXICONS / row["file"]
        for number, entry in read_numbered(path, row["class"]):
            place = f"{path}:{number}"
            if (first := seen.setdefault((entry.stem, entry.word_class, entry.flags), place)) != place:
                raise UyghurError(f"{place}: the same stem and flags stand at {first}")
            if not entry.origin:
                raise UyghurError(f"{place}: the stem has no origin")
            entries.append((place, entry))
    return entries


def spelled(sounds: str) -> str:
    """lexc would read n+g as ng, but for the empty symbol between them."""
    letters = [notation(sound) for sound in sounds]
    return "".join(
        f"0{letter}" if index and letter[0] in "gh" and letters[index - 1][-1] in "nszg" else letter
        for index, letter in enumerate(letters)
    )


def _continuations(entry: Entry, nouns: set[str]) -> list[str]:
    if entry.usage == "inflected":
        return ["AsNoun"]  # generated only: the grammar analyzes it as the form of another word
    if entry.word_class == "Noun":
        return ["Noun" if entry.usage in _FULLY_INFLECTED else "RareNoun"]
    nominal = any(row["nominal"] for row in table("classes") if row["class"] == entry.word_class)
    return [entry.word_class, "AsNoun"] if nominal and entry.stem not in nouns else [entry.word_class]


def _sides(entry: Entry) -> str:
    """A lexc entry's lemma and underlying form."""
    stem = spelled(entry.stem)
    return f"{stem}{GENERATE_ONLY if entry.usage == 'retired' else ''}:{stem}{entry.marks}"


def _add_old_spellings(source: Source, entries: list[Entry]) -> None:
    listed = {(entry.stem, entry.word_class): entry for entry in reversed(entries)}
    for row in read_table(_OLD_SPELLINGS):
        place = f"{_OLD_SPELLINGS}:{row[LINE]}"
        old, stem = ("".join(to_sounds(row[column])[:1]) for column in ("before 2009", "stem"))
        if not old or (stem, row["class"]) not in listed:
            raise UyghurError(f"{place}: expected a spelling, a listed stem and its class")
        entry = listed[stem, row["class"]]
        sides = f"{spelled(stem)}{{old}}:{spelled(old)}{entry.marks}"
        source.add(f'{sides} {entry.word_class} "weight: {stem_cost(entry)}" ;', place)


def _add_listed(source: Source, entries: list[tuple[str, Entry]]) -> None:
    source.add("LEXICON Stems")
    full = [entry for _, entry in entries if entry.usage in _FULLY_INFLECTED]
    nouns = {entry.stem for entry in full if entry.word_class == "Noun"}
    for place, entry in entries:
        for following in _continuations(entry, nouns):
            source.add(f'{_sides(entry)} {following} "weight: {stem_cost(entry)}" ;', place)
    _add_old_spellings(source, [entry for _, entry in entries if entry.usage != "retired"])
    simple = [entry for entry in full if "-" not in entry.stem]
    pairing = {row["class"] for row in table("classes") if row["pairs"]}
    source.add("LEXICON BareStems")
    current = {entry.stem for entry in simple if entry.word_class in pairing and entry.current}
    for stem in sorted({entry.stem for entry in simple if entry.word_class in pairing}):
        mark = "" if stem in current else GENERATE_ONLY
        source.add(f"{spelled(stem)}{mark}:{spelled(stem)} AfterFirstMember ;")
    shortest = {row["class"]: float(row["shortest prefixed"] or math.inf) for row in table("classes")}
    source.add("LEXICON Prefixable")
    for entry in simple:
        if entry.count and len(entry.stem) >= shortest[entry.word_class]:
            source.add(f"{_sides(entry)} AfterPrefixedStem ;")


def _add_open(source: Source) -> None:
    """Any sounds, then any flags, then any class."""
    source.add("LEXICON OpenStems")
    for sound in f"{SOUNDS}-":
        source.add(f"{notation(sound)} OpenStems ;")
        if sound not in "'-":
            source.add(f"{notation(sound)} OpenFlags0 ;")
    groups = [list(rows) for _, rows in groupby(table("flags"), key=lambda row: row["group"])]
    for index, group in enumerate(groups):
        source.add(f"LEXICON OpenFlags{index}")
        for mark in ["", *(f"{{{row['flag']}}}" for row in group)]:
            source.add(f"{mark} OpenFlags{index + 1} ;")
    source.add(f"LEXICON OpenFlags{len(groups)}")
    for row in table("classes"):
        source.add(f"{row['class']} ;")


def add_stems(source: Source) -> None:
    """Add every stem to the lexc source."""
    entries = read_entries()
    _add_listed(source, entries)
    _add_open(source)
