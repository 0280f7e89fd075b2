"""The reader in Python. It decodes a state when it is first used, and keeps it.

A lookup goes forward through sets of states, which words share, at a dictionary lookup a letter. It then
goes back from the final states, so it spells only the paths that read the whole text.
"""

import pathlib
import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache
from itertools import count
from operator import itemgetter

from uyghur_fst.reader.near import END, Beam, Moves, Place, near
from uyghur_fst.reader.tables import START, Tables

Result = tuple[str, float]
# What a path has written, the state at its loose end, and its weight.
Path = tuple[str, int, float]
# A way to reach a state: what it writes, the state that it leaves, its weight, and any other way.
_Origin = tuple[str, int, float, "_Origin | None"]
_Origins = dict[int, _Origin | None]

# Only a damaged file comes near these limits. They keep it from hanging the reader.
_MOST_PATHS = 200_000
_MOST_EPSILONS = 200

_CACHED_CROSSINGS = 1 << 18
_CACHED_STATES = 1 << 16
_AT_START: _Origins = {START: None}
_WEIGHT_THEN_TEXT = itemgetter(1, 0)


def lightest_first(results: list[Result]) -> list[Result]:
    """Sorted by weight, with each output once."""
    results.sort(key=_WEIGHT_THEN_TEXT)
    lightest = dict(reversed(results))
    return results if len(lightest) == len(results) else sorted(lightest.items(), key=_WEIGHT_THEN_TEXT)


class _Frontier(dict[str, tuple["_Frontier", _Origins]]):
    """The states that a text's beginning leads to, and what each next symbol does to them."""

    __slots__ = ("states",)
    states: tuple[int, ...]


class Transducer(Tables):
    """One compiled transducer, safe to share between threads."""

    READER = "portable"

    def __init__(self, path: pathlib.Path) -> None:
        super().__init__(path)
        self.numbers = {name: n for n, name in enumerate(self.symbols[: self.input_count]) if name}
        self._steps: dict[str, dict[int, Sequence[Path]]] = {name: {} for name in (*self.numbers, END)}
        self._epsilons = cache(lambda state: tuple(self.arcs_reading(state, 0)))
        self._frontiers: dict[tuple[int, ...], _Frontier] = {}
        self._start, self._crossings = self._frontier((START,)), 0
        self._moves = lru_cache(_CACHED_STATES)(self._decode_moves)

    @cached_property
    def _long_symbols(self) -> re.Pattern[str] | None:
        """Cuts a text into symbols, unless each of them is one character."""
        names = [name for name in self.numbers if len(name) > 1 and not name.startswith("@_")]
        longest_first = map(re.escape, sorted(names, key=len, reverse=True))
        no_start = f"[^{re.escape(''.join(name[0] for name in names))}]"  # Most letters are such.
        return re.compile("|".join([no_start, *longest_first, "."]), re.DOTALL) if names else None

    def _decode_steps(self, state: int, symbol: str, epsilons: int = 0) -> Sequence[Path]:
        """The paths through any epsilons and then one symbol. END leads from a final state to the start."""
        if symbol != END:
            steps = self.arcs_reading(state, self.numbers[symbol])
        else:
            steps = [] if (final := self.final_weight(state)) is None else [("", START, final)]
        known = self._steps[symbol]
        for text, reached, weight in self._epsilons(state):
            if epsilons > _MOST_EPSILONS or len(steps) > _MOST_PATHS:
                raise self.damaged()
            if (further := known.get(reached)) is None:
                further = self._decode_steps(reached, symbol, epsilons + 1)
            for written, target, more in further:
                steps.append((text + written, target, weight + more))
        found = known[state] = tuple(steps)
        return found

    def _frontier(self, states: tuple[int, ...]) -> _Frontier:
        if (frontier := self._frontiers.get(states)) is None:
            frontier = _Frontier()
            frontier.states = states
            self._frontiers[states] = frontier
        return frontier

    def _cross(self, frontier: _Frontier, symbol: str) -> tuple[_Frontier, _Origins]:
        origins: _Origins = {}
        known, paths = self._steps.get(symbol, {}), 0
        for state in frontier.states if symbol in self._steps else ():
            if (steps := known.get(state)) is None:
                steps = self._decode_steps(state, symbol)
            if (paths := paths + len(steps)) > _MOST_PATHS:
                raise self.damaged()
            for written, target, weight in steps:
                origins[target] = written, state, weight, origins.get(target)
        self._crossings += 1
        crossing = frontier[symbol] = self._frontier(tuple(origins)), origins
        return crossing

    def _trail(self, symbols: Sequence[str]) -> list[_Origins]:
        """Where each symbol leads, the last first; nothing if one of them leads nowhere."""
        if self._crossings > _CACHED_CROSSINGS:
            for old in list(self._frontiers.values()):
                old.clear()  # They lead to each other in cycles, which would keep them all in memory.
            self._frontiers, self._crossings = {}, 0
            self._start = self._frontier((START,))
        frontier, trail = self._start, [_AT_START]
        for symbol in symbols:
            frontier, origins = frontier.get(symbol) or self._cross(frontier, symbol)
            if not origins:
                return []
            trail.append(origins)
        return trail[::-1]

    def _spelled(self, trail: list[_Origins], last: int) -> list[Result]:
        """Each path that follows the trail to this state."""
        results: list[Result] = []
        forks: list[tuple[int, _Origin | None, str, float]] = [(0, trail[0][last], "", 0.0)]
        while forks:
            depth, origin, written, weight = forks.pop()
            while origin:
                added, source, more, other = origin
                if other:
                    forks.append((depth, other, written, weight))
                written, weight, depth = added + written, weight + more, depth + 1
                origin = trail[depth][source]
            results.append((written, weight))
            if len(results) > _MOST_PATHS:
                raise self.damaged()
        return results

    def _symbols(self, text: str) -> Sequence[str]:
        return self._long_symbols.findall(text) if self._long_symbols else text

    def paths(self, text: str) -> list[Path]:
        """The paths from the start that end by reading the last symbol of this text."""
        trail = self._trail(self._symbols(text))
        lasts = trail[0] if trail else ()
        return [(written, last, weight) for last in lasts for written, weight in self._spelled(trail, last)]

    def lookup(self, text: str) -> list[Result]:
        """Each distinct output with its weight, lightest first. The empty text has none."""
        if not (text and (trail := self._trail([*self._symbols(text), END]))):
            return []
        results = self._spelled(trail, START)
        return results if len(results) < 2 else lightest_first(results)

    def outputs(self, text: str) -> list[str]:
        """Each distinct output, lightest first."""
        return [output for output, _ in self.lookup(text)]

    def _decode_moves(self, state: int) -> Moves[int]:
        def walk(source: int, so_far: float, epsilons: int) -> Iterator[tuple[str, int, float]]:
            if epsilons > _MOST_EPSILONS or next(visits) > _MOST_PATHS:
                raise self.damaged()
            if (final := self.final_weight(source)) is not None:
                yield END, source, so_far + final
            for reads, _, target, weight in self.arcs(source):
                if reads:
                    yield reads, target, so_far + weight
                else:
                    yield from walk(target, so_far + weight, epsilons + 1)

        visits = count()
        return list(walk(state, 0.0, 0))

    def next_symbols(self, text: str) -> set[str]:
        """The symbols that may follow a text, and END if it may stop there."""
        trail = self._trail(self._symbols(text))
        return {symbol for state in (trail[0] if trail else ()) for symbol, _, _ in self._moves(state)}

    def near(self, typed: str, places: Sequence[Place], beam: Beam) -> list[Result]:
        """Inputs near a typed one, with their costs."""
        return lightest_first(near(START, self._moves, typed, places, beam))
