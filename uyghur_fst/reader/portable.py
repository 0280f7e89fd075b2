"""The reader in Python. It decodes a state when it is first used, and keeps it."""

import pathlib
import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from operator import itemgetter

from uyghur_fst.reader.near import END, Beam, Moves, Place, near
from uyghur_fst.reader.tables import START, Tables

Result = tuple[str, float]
# What a path has written, the state that it has reached, and its weight.
Path = tuple[str, int, float]

# Only a damaged file comes near these limits. They keep it from hanging the reader.
_MOST_PATHS = 200_000
_MOST_EPSILON_PATHS = 20_000

_CACHED_PATHS = 1 << 19
_CACHED_STATES = 1 << 16
_WEIGHT_THEN_TEXT = itemgetter(1, 0)


def lightest_first(results: list[Result]) -> list[Result]:
    """Sorted by weight, with each output once."""
    results.sort(key=_WEIGHT_THEN_TEXT)
    lightest = dict(reversed(results))
    return results if len(lightest) == len(results) else sorted(lightest.items(), key=_WEIGHT_THEN_TEXT)


class _Steps(dict[int, list[Path]]):
    """For each state, the paths through any epsilons and then one symbol, or to the end with no symbol."""

    def __init__(self, transducer: "Transducer", symbol: int | None) -> None:
        self._transducer, self._symbol = transducer, symbol

    def __missing__(self, state: int) -> list[Path]:
        machine, symbol, steps = self._transducer, self._symbol, []
        symbols_read = machine.known_symbols_read
        for text, reached, weight in machine.closure(state):
            if symbol is not None:
                if symbol not in symbols_read(reached):
                    continue
                for written, target, more in machine.arcs_reading(reached, symbol):
                    steps.append((text + written, target, weight + more))
            elif (final := machine.final_weight(reached)) is not None:
                steps.append((text, reached, weight + final))
            if len(steps) > _MOST_PATHS:
                raise machine.damaged()
        self[state] = steps
        return steps


class Transducer(Tables):
    """One compiled transducer, safe to share between threads."""

    READER = "portable"

    def __init__(self, path: pathlib.Path) -> None:
        super().__init__(path)
        self.numbers = {name: n for n, name in enumerate(self.symbols[: self.input_count]) if name}
        self._steps = {name: _Steps(self, number) for name, number in self.numbers.items()}
        self._endings = _Steps(self, None)
        self._closures: dict[int, list[Path]] = {}
        # Words share their beginnings, so the paths that read each beginning are kept.
        self._paths_after: dict[Sequence[str], list[Path]] = {}
        self._cached_paths = 0
        self.known_symbols_read = cache(self.symbols_read)
        self._moves = lru_cache(_CACHED_STATES)(self._decode_moves)

    @cached_property
    def _long_symbols(self) -> re.Pattern[str] | None:
        """Cuts a text into symbols, unless each of them is one character."""
        names = [name for name in self.numbers if len(name) > 1 and not name.startswith("@_")]
        longest_first = map(re.escape, sorted(names, key=len, reverse=True))
        return re.compile("|".join([*longest_first, "."]), re.DOTALL) if names else None

    def closure(self, state: int) -> list[Path]:
        """The paths from a state that read nothing, the empty one first."""
        if (paths := self._closures.get(state)) is None:
            paths = [("", state, 0.0)]
            for text, reached, weight in paths:  # It grows while it is walked.
                if 0 not in self.known_symbols_read(reached):
                    continue
                for written, target, more in self.arcs_reading(reached, 0):
                    paths.append((text + written, target, weight + more))
                if len(paths) > _MOST_EPSILON_PATHS or len(text) > _MOST_EPSILON_PATHS:
                    raise self.damaged()
            self._closures[state] = paths
        return paths

    def paths(self, text: str) -> list[Path]:
        """The paths from the start that end by reading the last symbol of this text."""
        symbols: Sequence[str] = tuple(self._long_symbols.findall(text)) if self._long_symbols else text
        if self._cached_paths > _CACHED_PATHS:
            self._paths_after, self._cached_paths = {}, 0
        known, length = self._paths_after, len(symbols)
        while length and symbols[:length] not in known:
            length -= 1
        paths = known[symbols[:length]] if length else [("", START, 0.0)]
        while paths and length < len(symbols):
            if (steps := self._steps.get(symbols[length])) is None:
                return []
            longer = []
            for written, state, weight in paths:
                for added, target, more in steps[state]:
                    longer.append((written + added, target, weight + more))
                if len(longer) > _MOST_PATHS:
                    raise self.damaged()
            length += 1
            paths = known[symbols[:length]] = longer
            self._cached_paths += len(paths) + 1
        return paths

    def lookup(self, text: str) -> list[Result]:
        """Each distinct output with its weight, lightest first. The empty text has none."""
        results = []
        for written, state, weight in self.paths(text) if text else ():
            for added, _, more in self._endings[state]:
                results.append((written + added, weight + more))
            if len(results) > _MOST_PATHS:
                raise self.damaged()
        return results if len(results) < 2 else lightest_first(results)

    def outputs(self, text: str) -> list[str]:
        """Each distinct output, lightest first."""
        return [output for output, _ in self.lookup(text)]

    def _decode_moves(self, avoided: str, state: int) -> Moves[int]:
        self.closure(state)  # It refuses a cycle of epsilons.

        def walk(source: int, so_far: float) -> Iterator[tuple[str, int, float]]:
            if (final := self.final_weight(source)) is not None:
                yield END, source, so_far + final
            for reads, writes, target, weight in self.arcs(source):
                if writes != avoided:
                    yield from [(reads, target, so_far + weight)] if reads else walk(target, so_far + weight)

        return list(walk(state, 0.0))

    def near(self, typed: str, places: Sequence[Place], beam: Beam, avoided: str) -> list[Result]:
        """Inputs near a typed one, with their costs, by paths that never write the symbol `avoided`."""
        return lightest_first(near(START, partial(self._moves, avoided), typed, places, beam))
