"""Search for the likeliest inflections of all the nouns of a line together."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from uyghur_fst.reinflection.agreement import Agreement, Demands
from uyghur_fst.reinflection.network import Floats, Indices, log_softmax

NO_INFLECTION = -1

_BEAM = 8
_SORTED_FIRST = 32
_BIGRAM_WEIGHT = 0.3  # of the choice for the noun before, against the average over its likely inflections


# For each inflection of the noun before, a row of log probabilities over all inflections.
Scorer = Callable[[list[int]], Floats]


class NounSlot(NamedTuple):
    """One noun, at `position` in its sentence."""

    scores: Scorer
    allowed: Indices
    spell: Callable[[int], str | None]
    agreement: Agreement
    position: int


class Path(NamedTuple):
    score: float
    inflection: int
    unmet: Demands
    before: "Path | None"

    def inflections(self) -> list[int]:
        found, path = [], self
        while path.before is not None:
            found.append(path.inflection)
            path = path.before
        return found[::-1]


def _log_sum(logs: Floats) -> Floats:
    """What `np.logaddexp.reduce` gives, without a logarithm for every term."""
    most = logs.max(axis=0)
    summed: Floats = most + np.log(np.exp(logs - most).sum(axis=0))
    return summed


def _best_first(scores: Floats) -> Iterator[int]:
    """The places of the scores. The search seldom asks for more than the first few."""
    least = np.partition(scores, -_SORTED_FIRST)[-_SORTED_FIRST] if len(scores) > _SORTED_FIRST else -np.inf
    for are_taken in (np.greater_equal, np.less):
        places = np.flatnonzero(are_taken(scores, least))
        yield from places[np.argsort(-scores[places], kind="stable")].tolist()


def same_rows(scores: Floats, previous: list[int]) -> Floats:
    return np.broadcast_to(scores, (len(previous), len(scores)))


def interpolate_with_marginal(scorers: Iterable[Scorer], allowed: Iterable[Indices]) -> Iterator[Scorer]:
    """The scorers of one sentence's nouns, each leaning less on the noun before, which may be wrong."""
    likely, weights = [NO_INFLECTION], np.zeros(1, np.float32)
    for scores, choices in zip(scorers, allowed, strict=True):
        average = _log_sum(weights[:, None] + scores(likely))
        yield (
            partial(same_rows, average)
            if likely == [NO_INFLECTION]
            else partial(_interpolated, scores, average)
        )
        likely = choices[np.argsort(-average[choices], kind="stable")[:_BEAM]].tolist()
        weights = log_softmax(average[likely])


def _interpolated(scores: Scorer, average: Floats, previous: list[int]) -> Floats:
    return log_softmax(
        np.float32(_BIGRAM_WEIGHT) * scores(previous) + np.float32(1 - _BIGRAM_WEIGHT) * average
    )


def best_paths(slots: Iterable[NounSlot], n: int) -> tuple[list[Path], float]:
    """Up to n paths, best first, no two of which write the same words. A beam search, linear in the nouns.

    With them comes the log probability of all the allowed paths together. It is an estimate, in which the
    paths that left the beam fare as those in it do.
    """
    paths, allowed = [Path(0.0, NO_INFLECTION, (), None)], 0.0
    for slot in slots:
        totals = _totals(paths, slot)
        allowed += float(_log_sum(totals.ravel())) - _sum_of(paths)
        paths = list(_extend(paths, slot, totals, n))
    # Fewer paths than were asked for are all that there are.
    return paths[:n], allowed if len(paths) >= n else _sum_of(paths)


def _sum_of(paths: list[Path]) -> float:
    return float(np.logaddexp.reduce([path.score for path in paths]))


def _totals(paths: list[Path], slot: NounSlot) -> Floats:
    """The score of each path with each inflection that the noun is allowed."""
    agreement, position = slot.agreement, slot.position
    scores = slot.scores([path.inflection for path in paths])
    weighed = [agreement.rescored(position, path.unmet, row) for path, row in zip(paths, scores, strict=True)]
    totals: Floats = np.array(weighed)[:, slot.allowed] + np.array([[path.score] for path in paths])
    return totals


def _extend(paths: list[Path], slot: NounSlot, totals: Floats, n: int) -> Iterator[Path]:
    agreement, position = slot.agreement, slot.position
    written: set[tuple[int, str]] = set()
    ending_in: Counter[tuple[int, Demands]] = Counter()
    for place in _best_first(totals.ravel()):
        row, column = divmod(place, len(slot.allowed))
        inflection = int(slot.allowed[column])
        ending = inflection, agreement.left_unmet(position, paths[row].unmet, inflection)
        # Paths that end alike have the same future, so only the best n of them can win.
        if ending_in[ending] == n or (form := slot.spell(inflection)) is None or (row, form) in written:
            continue
        written.add((row, form))
        ending_in[ending] += 1
        yield Path(float(totals[row, column]), *ending, paths[row])
        if len(written) == _BEAM + n:
            return
