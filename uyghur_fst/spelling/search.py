"""A beam search for the words that a typed string may stand for.

It moves along the typed sounds and keeps a fixed number of beginnings at each, so its time grows with the
length of the word and with nothing else.
"""

from heapq import heapify, heappop, heappush
from math import inf
from typing import NamedTuple

from uyghur_fst.spelling.edits import ErrorModel
from uyghur_fst.spelling.vocabulary import END, Vocabulary

BEAM_SIZE = 30
LEXICON_WEIGHT = 0.6  # of the analyzer's cost, against the cost of the edits

_BEAM_WIDTH = 11.0  # a beginning that costs this much more than the best is dropped
_MAX_EDIT_COST = 24.0

# Its whole cost, its sounds, and the part of the cost that is for edits.
_Beginning = tuple[float, str, float]


class Candidate(NamedTuple):
    cost: float
    sounds: str


def search(typed: str, vocabulary: Vocabulary, errors: ErrorModel, size: int = BEAM_SIZE) -> list[Candidate]:
    """Words near these sounds, in no order."""
    beams: list[list[_Beginning]] = [[] for _ in range(len(typed) + 2)]
    beams[0].append((0.0, "", 0.0))
    found = []
    for index, place in enumerate(errors.places(typed)):
        beam, ahead, expanded = beams[index], beams[index + 1], set[str]()
        heapify(beam)
        limit = beam[0][0] + _BEAM_WIDTH if beam else inf
        at_end, pair = index == len(typed), typed[index : index + 2]
        # At the end, many beginnings are not whole words.
        while beam and len(expanded) < size * (1 + at_end) and beam[0][0] <= limit:
            cost, sounds, edits = heappop(beam)
            if sounds in expanded or edits > _MAX_EDIT_COST:
                continue
            expanded.add(sounds)
            following = vocabulary.next_sounds(sounds)
            for sound, word_cost in following.items():
                base = edits + LEXICON_WEIGHT * word_cost
                if sound == END:
                    if at_end:
                        found.append(Candidate(base, sounds))
                    continue
                if base + (omitted := place.omitted[sound]) <= limit:
                    heappush(beam, (base + omitted, sounds + sound, edits + omitted))
                replaced = place.replaced[sound]
                ahead.append((base + replaced, sounds + sound, edits + replaced))
            ahead.append((cost + place.added, sounds, edits + place.added))
            if len(pair) == 2 and pair[1] in following and cost + place.swapped <= limit:
                swapped = edits + place.swapped
                word_cost = vocabulary.next_sounds(sounds + pair[1]).get(pair[0], inf)
                if word_cost < inf:
                    whole = swapped + LEXICON_WEIGHT * word_cost
                    beams[index + 2].append((whole, sounds + pair[::-1], swapped))
    return found
