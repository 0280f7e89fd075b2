"""The English meaning of a lemma, from the lexicons' `meaning` column.

A lemma is given as an analysis has it, in any script. A meaning is senses with semicolons between them.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.morphology.user_stems import UserStems
from uyghur_fst.resources.contents import compiled_content
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import Script, script_of

NOT_LISTED = -1  # in place of a count: the stem has a meaning, but a search does not offer it

_PREFIXED = "+Prefixed"
_LONGEST_PREFIX = 4  # letters
_CACHED_LEMMAS = 1 << 16


class Homograph(NamedTuple):
    """One row of a lexicon. Rows with the same stem and class differ in their flags, given as `marks`."""

    marks: str
    meaning: str


def file_name(script: Script) -> str:
    """Lines of a lemma, its class, marks, count and meaning, with tabs between them, sorted as bytes."""
    return f"meanings-{script}.txt"


@cache
def compiled_lines(script: Script) -> list[bytes]:
    """They are searched as they are: parsing them all would slow every start."""
    return compiled_content(file_name(script)).split(b"\n")[:-1]


@lru_cache(_CACHED_LEMMAS)
def _shipped(lemma: str, word_class: str) -> tuple[Homograph, ...]:
    lines, key = compiled_lines(script_of(lemma) or "latin"), f"{lemma}\t{word_class}\t".encode()
    found = []
    place = bisect_left(lines, key)
    while place < len(lines) and lines[place].startswith(key):
        _, _, marks, _, meaning = lines[place].decode().split("\t")
        found.append(Homograph(marks, meaning))
        place += 1
    return tuple(found)


def senses_of(meaning: str) -> list[str]:
    return [sense.strip() for sense in meaning.split(";") if sense.strip()]


def _joined(homographs: Iterable[Homograph]) -> str | None:
    return "; ".join(dict.fromkeys(sense for one in homographs for sense in senses_of(one.meaning))) or None


def _makes(homograph: Homograph, lemma: str, tags: str, spelling: str) -> bool:
    """Whether the stem with this row's flags is spelled so under these tags: balisi, but balasi."""
    requests = (f"{OPEN_STEM}{stem}{homograph.marks}{tags}" for stem in to_sounds(lemma))
    return any(form in to_sounds(spelling) for one in requests for form in load("generator").outputs(one))


@cache
def _phrasal_verbs() -> dict[str, str]:
    return {f"{row['words']} {row['verb']}": row["meaning"] for row in table("phrasal-verbs")}


def phrasal_verb(words: Sequence[str]) -> str | None:
    """The meaning of these words, of which the last is a verb's stem, if the lexicon lists them.

    It is empty for a listed verb that has no meaning yet.
    """
    return _phrasal_verbs().get(" ".join(write("".join(to_sounds(word)[:1]), "latin") for word in words))


class Meanings:
    """A user's own meaning for a stem takes the place of the shipped one."""

    def __init__(self, user_stems: UserStems | None = None) -> None:
        self._user_stems = user_stems or None

    def _homographs(self, lemma: str, word_class: str) -> Sequence[Homograph]:
        shipped = _shipped(lemma, word_class)
        if self._user_stems is None:
            return shipped
        entries = (one for stem in to_sounds(lemma) for one in self._user_stems.entries(stem, word_class))
        own = [Homograph(entry.marks, entry.meaning) for entry in entries if entry.meaning]
        return [*own, *(one for one in shipped if all(one.marks != mine.marks for mine in own))]

    def has_homographs(self, lemma: str, word_class: str) -> bool:
        """Whether a lemma's meaning may depend on its form."""
        return len(self._homographs(lemma, word_class)) > 1

    def of(self, lemma: str, word_class: str, tags: str = "", spelling: str | None = None) -> str | None:
        """With a word's tags and clean spelling, only the homographs that can be spelled so count."""
        found = self._homographs(lemma, word_class)
        if len(found) == 1:
            return found[0].meaning or None
        if not found:
            return self._of_unlisted(lemma, word_class, tags)
        fitting = [one for one in found if spelling and _makes(one, lemma, tags, spelling)]
        return _joined(fitting or found)

    def _of_unlisted(self, lemma: str, word_class: str, tags: str) -> str | None:
        """A lemma that the grammar makes of listed stems has their meanings."""
        if " " in lemma:
            return phrasal_verb(lemma.split()) or None
        if "-" in lemma:
            members = [next(self._in_any_class(member, word_class), "") for member in lemma.split("-")]
            return ", ".join(dict.fromkeys(senses_of(one)[0] for one in members)) if all(members) else None
        if _PREFIXED in tags:
            bases = (lemma[length:] for length in range(2, _LONGEST_PREFIX + 1))
            return next((meaning for base in bases for meaning in self._in_any_class(base, word_class)), None)
        return None

    def _in_any_class(self, lemma: str, likeliest: str) -> Iterator[str]:
        for word_class in (likeliest, *(row["class"] for row in table("classes") if row["pairs"])):
            if meaning := _joined(self._homographs(lemma, word_class)):
                yield meaning


SHIPPED_MEANINGS = Meanings()
