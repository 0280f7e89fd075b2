"""Every word in today's spelling, one sound at a time: the words of the lexicon and of the user's stems."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from math import inf

from uyghur_fst.lookup import Result, load
from uyghur_fst.morphology.sounds import OPEN_STEM
from uyghur_fst.morphology.user_stems import UserStems
from uyghur_fst.morphology.weights import stem_cost

ASK = "?"  # after the beginning of a word: which sounds may follow?
END = "$"  # among the answers: the word may stop here

_CACHED_BEGINNINGS = 1 << 16


class Vocabulary:
    def __init__(self, user_stems: UserStems) -> None:
        # A user's stem may be written in several ways (bala, bali). Each has its request and a cost to add.
        self._written_stems: dict[str, list[Result]] = defaultdict(list)
        self._inside_stems: dict[str, dict[str, float]] = defaultdict(dict)
        for stem in user_stems.stems():
            for entry in user_stems.entries(stem):
                self._add_stem(f"{OPEN_STEM}{stem}{entry.marks}+{entry.word_class}", stem_cost(entry))
        self.next_sounds = lru_cache(_CACHED_BEGINNINGS)(self._next_sounds)

    def _add_stem(self, request: str, cost: float) -> None:
        answers = load("open-next-sounds").lookup(request + ASK)
        for written in dict.fromkeys(answer[:-1] for answer, _ in answers):
            # The transducer charges for an unknown stem. This one is known, and has its own cost.
            self._written_stems[written].append((request, cost - answers[0][1]))
            for length, sound in enumerate(written):
                following = self._inside_stems[written[:length]]
                following[sound] = min(cost, following.get(sound, inf))

    def _from_user_stems(self, beginning: str) -> Iterator[Result]:
        yield from self._inside_stems.get(beginning, {}).items()
        for length in range(1, len(beginning) + 1):
            written, rest = beginning[:length], beginning[length:]
            for request, added in self._written_stems.get(written, ()):
                for answer, cost in load("open-next-sounds").lookup(request + rest + ASK):
                    if answer[:-1] == written:
                        yield answer[-1], cost + added

    def _next_sounds(self, beginning: str) -> dict[str, float]:
        """Each sound that may follow, or END, with the cost of the likeliest word that goes on so."""
        following = dict(load("next-sounds").lookup(beginning + ASK))
        if self._written_stems:
            for sound, cost in self._from_user_stems(beginning):
                following[sound] = min(cost, following.get(sound, inf))
        return following
