"""Search for the likeliest inflections of all the nouns of a line together."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from uyghur_fst.reinflection.agreement import Agreement, Demands
from uyghur_fst.reinflection.network import Floats, Indices

NO_INFLECTION = -1

_BEAM = 8


# For each inflection of the noun before, a row of log probabilities over all inflections.
Scorer = Callable[[list[int]], Floats]


class Choice(NamedTuple):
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


def best_paths(choices: Iterable[Choice], n: int) -> list[Path]:
    """Up to n paths, best first, no two of which write the same words. A beam search, linear in the nouns."""
    paths = [Path(0.0, NO_INFLECTION, (), None)]
    for choice in choices:
        paths = list(_extend(paths, choice, n))
    return paths[:n]


def _extend(paths: list[Path], choice: Choice, n: int) -> Iterator[Path]:
    agreement, position = choice.agreement, choice.position
    scores = choice.scores([path.inflection for path in paths])
    weighed = [agreement.weighed(position, path.unmet, row) for path, row in zip(paths, scores, strict=True)]
    totals = np.array(weighed)[:, choice.allowed] + np.array([[path.score] for path in paths])
    written: set[tuple[int, str]] = set()
    ending_in: Counter[tuple[int, Demands]] = Counter()
    for place in np.argsort(-totals, axis=None, kind="stable"):
        row, column = divmod(int(place), len(choice.allowed))
        inflection = int(choice.allowed[column])
        ending = inflection, agreement.left_unmet(position, paths[row].unmet, inflection)
        # Paths that end alike have the same future, so only the best n of them can win.
        if ending_in[ending] == n or (form := choice.spell(inflection)) is None or (row, form) in written:
            continue
        written.add((row, form))
        ending_in[ending] += 1
        yield Path(float(totals[row, column]), *ending, paths[row])
        if len(written) == _BEAM + n:
            return
