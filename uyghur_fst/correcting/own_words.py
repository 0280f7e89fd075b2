"""Find the words of a user's own stems near a typed string, by walking the generator's open stems."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from rapidfuzz import process
from rapidfuzz.distance import OSA

from uyghur_fst.correcting.edits import ErrorModel
from uyghur_fst.correcting.search import NearWord
from uyghur_fst.morphology.sounds import OPEN_STEM, write
from uyghur_fst.morphology.user_stems import UserStems, cost_of
from uyghur_fst.reader.near import END, Beam, Moves, near
from uyghur_fst.resources.transducers import lightest_first, load

_MOST_STEMS = 8
_MOST_EDITS = 3  # in a stem, where a weakened or dropped vowel counts as one too
_CACHED_STATES = 1 << 12

# The sounds of the stem that are still to come, and the generator's state after them.
_State = tuple[str, int]
_START: _State = ("", -1)


@lru_cache(_CACHED_STATES)
def _next_sounds(state: int) -> Moves[_State]:
    generator = load("generator")
    final = generator.final_weight(state)
    moves = [] if final is None else [(END, ("", state), final)]
    for _, sound, target, weight in generator.arcs(state):
        following = [(sound, ("", target), 0.0)] if sound else _next_sounds(target)
        moves += [(symbol, reached, weight + more) for symbol, reached, more in following]
    lightest = {move[:2]: move for move in sorted(moves, key=lambda move: -move[2])}
    return list(lightest.values())


class OwnWords:
    def __init__(self, user_stems: UserStems) -> None:
        self._user_stems = user_stems
        self._by_length: dict[int, list[str]] = defaultdict(list)
        for stem in user_stems.stems():
            self._by_length[len(stem)].append(stem)

    def _stems_near(self, typed: str) -> list[str]:
        """The stems that best match the start of the word, so that a long lexicon costs little more."""
        matches = [
            (edits / length, stem)
            for length, stems in self._by_length.items()
            for stem, edits, _ in process.extract(
                typed[:length], stems, scorer=OSA.distance, score_cutoff=_MOST_EDITS, limit=_MOST_STEMS
            )
            if 2 * edits <= length + 1
        ]
        return [stem for _, stem in sorted(matches)[:_MOST_STEMS]]

    def _first_sounds(self, typed: str) -> Iterator[tuple[str, _State, float]]:
        for stem in self._stems_near(typed):
            for entry in self._user_stems.entries(stem):
                request = f"{OPEN_STEM}{stem}{entry.marks}+{entry.word_class}"
                for written, state, weight in load("generator").paths(request):
                    yield written[0], (written[1:], state), weight + cost_of(entry)

    def near(self, typed: str, errors: ErrorModel, beam: Beam, most_words: int) -> list[NearWord]:
        first_sounds = list(self._first_sounds(typed))

        def moves(state: _State) -> Moves[_State]:
            rest, after = state
            if state == _START:
                return first_sounds
            return [(rest[0], (rest[1:], after), 0.0)] if rest else _next_sounds(after)

        found = near(_START, moves, typed, errors.places(typed), beam) if first_sounds else []
        # The generator also makes forms that the analyzer refuses.
        words = (
            NearWord(cost, sounds)
            for sounds, cost in lightest_first(found)
            if self._user_stems.analyze(write(sounds, "arabic"), "arabic")
        )
        return list(islice(words, most_words))
