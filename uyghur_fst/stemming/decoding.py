"""Find the best path through the readings of a sentence, by the Viterbi algorithm."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from uyghur_fst.stemming.context import Link
from uyghur_fst.stemming.results import StemmedWord

Affinity = Callable[[Link, Link], float]


class Option(NamedTuple):
    """One reading of a token, with its score out of context."""

    score: float
    link: Link
    result: StemmedWord
    is_word: bool = True


def decode(tokens: Sequence[Sequence[Option]], affinity: Affinity) -> list[Option]:
    """Every path goes through a token that has one option, so only the runs between such are searched."""
    chosen = [options[0] for options in tokens]
    done = 0
    for index in [index for index, options in enumerate(tokens) if len(options) > 1]:
        if index < done:
            continue
        done = index + 1
        while done < len(tokens) and len(tokens[done]) > 1:
            done += 1
        first = max(index - 1, 0)
        path = _best_path(tokens[first : done + 1], affinity)
        chosen[first : first + len(path)] = path
    return chosen


def _best_path(tokens: Sequence[Sequence[Option]], affinity: Affinity) -> list[Option]:
    scores = [option.score for option in tokens[0]]
    origins: list[list[int]] = []
    for previous, options in pairwise(tokens):
        reached, origin = [], []
        for own_score, link, _, _ in options:
            best, best_index = float("-inf"), 0
            for index, before in enumerate(previous):
                if (score := scores[index] + affinity(before.link, link)) > best:
                    best, best_index = score, index
            reached.append(best + own_score)
            origin.append(best_index)
        scores = reached
        origins.append(origin)
    path = [scores.index(max(scores))]
    for origin in reversed(origins):
        path.append(origin[path[-1]])
    return [options[index] for options, index in zip(tokens, reversed(path), strict=True)]
