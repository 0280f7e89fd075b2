"""A user's own stems. They go through the grammar's open stems, so nothing is compiled."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from itertools import product

from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.morphology.rules import realizations
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.morphology.weights import stem_cost, tags_cost
from uyghur_fst.resources.transducers import Result, load
from uyghur_fst.text import alphabet
from uyghur_fst.text.scripts import Script

# Whoever lists a stem expects to meet it.
_DEFAULT_COUNT = 2000


def cost_of(entry: Entry) -> float:
    return stem_cost(entry if entry.count else replace(entry, count=_DEFAULT_COUNT))


@cache
def _changed(rhyme: str, has_flags: bool) -> tuple[str, ...]:
    """Every way in which the rules can write a stem's last vowel and the consonant after it.

    No rule deletes a sound of a stem without a flag.
    """
    ways = product(*(realizations().get(sound, [sound]) for sound in rhyme[:2]))
    return tuple("".join(way) for way in ways if has_flags or all(way))


class UserStems:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            self._entries[entry.stem].append(entry)
        # The ways to write a stem's last syllable, by what comes before its vowel. No rule changes that part.
        self._rhymes: dict[str, tuple[str, ...]] = {}
        for stem, own in self._entries.items():
            before = stem.rstrip(alphabet.sounds("consonant") + "'")[:-1]
            changed = _changed(stem[len(before) :], any(entry.marks for entry in own))
            self._rhymes[before] = tuple({*self._rhymes.get(before, ()), *changed})

    def __bool__(self) -> bool:
        return bool(self._entries)

    def stems(self) -> list[str]:
        return list(self._entries)

    def entries(self, stem: str, word_class: str | None = None) -> list[Entry]:
        return [entry for entry in self._entries.get(stem, ()) if word_class in (None, entry.word_class)]

    def _may_begin(self, sounds: str) -> bool:
        """Whether a word begins as some form of a stem might. It spares most words the open analyzer."""
        rhymes = self._rhymes
        return any(sounds.startswith(rhymes.get(sounds[:end], ()), end) for end in range(len(sounds)))

    def analyze(self, clean_word: str, script: Script) -> list[Result]:
        """The open analyzer finds the stem, and the generator checks the word against its flags."""
        results = []
        for sounds in filter(self._may_begin, to_sounds(clean_word)) if self._entries else ():
            for analysis in load("open-analyzer").outputs(sounds):
                stem, _, rest = analysis.partition("+")
                if stem not in self._entries:
                    continue
                tags = split_analysis(analysis)[1]
                for entry in self.entries(stem, tags[0]):
                    if sounds in load("generator").outputs(f"{OPEN_STEM}{stem}{entry.marks}+{rest}"):
                        results.append((f"{write(stem, script)}+{rest}", cost_of(entry) + tags_cost(tags)))
        return results
