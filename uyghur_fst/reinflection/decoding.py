"""Search for the likeliest inflections of all the nouns of a line together."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from uyghur_fst.reinflection.network import Floats, Indices

NO_INFLECTION = -1

_BEAM = 12


class Choice(NamedTuple):
    """One noun. `scores` gives a row over all inflections for each inflection of the noun before."""

    scores: Callable[[Sequence[int]], Floats]
    allowed: Indices
    spell: Callable[[int], str | None]


class Path(NamedTuple):
    score: float
    inflection: int
    form: str
    before: "Path | None"

    def steps(self) -> list[tuple[int, str]]:
        steps, path = [], self
        while path.before is not None:
            steps.append((path.inflection, path.form))
            path = path.before
        return steps[::-1]


def best_paths(choices: Iterable[Choice], n: int) -> list[Path]:
    """Up to n paths, best first, no two of which write the same words. A beam search, linear in the nouns."""
    paths = [Path(0.0, NO_INFLECTION, "", None)]
    for choice in choices:
        paths = list(_extend(paths, choice, n))
    return paths[:n]


def _extend(paths: list[Path], choice: Choice, n: int) -> Iterator[Path]:
    last, row_of_path = np.unique([path.inflection for path in paths], return_inverse=True)
    scores = choice.scores(last.tolist())[:, choice.allowed][row_of_path]
    totals = scores + np.array([[path.score] for path in paths])
    written: set[tuple[int, str]] = set()
    ending_in: Counter[int] = Counter()
    for place in np.argsort(-totals, axis=None, kind="stable"):
        row, column = divmod(int(place), len(choice.allowed))
        inflection = int(choice.allowed[column])
        # Paths that end alike have the same future, so only the best n of them can win.
        if ending_in[inflection] == n or (form := choice.spell(inflection)) is None or (row, form) in written:
            continue
        written.add((row, form))
        ending_in[inflection] += 1
        yield Path(float(totals[row, column]), inflection, form, paths[row])
        if len(written) == _BEAM + n:
            return
