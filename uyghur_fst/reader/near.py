"""A beam search for the strings of an automaton that lie near a typed one.

It moves along the typed symbols and keeps a fixed number of beginnings at each, so its time grows with the
length of the word and with nothing else. `near` in _accelerator.c is the same search, step for step.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple, TypeVar

END = ""  # as the symbol of a move: a string may stop here

State = TypeVar("State", bound=Hashable)
# A symbol, the state that it leads to, and its weight.
Moves = Sequence[tuple[str, State, float]]


class Place(NamedTuple):
    """The costs of the edits at one typed symbol. A symbol that has no cost is never taken."""

    omitted: Mapping[str, float]  # by the symbol left out before it
    replaced: Mapping[str, float]  # by the symbol that it stands for; itself is free
    added: float
    swapped: float  # with the next one


class Beam(NamedTuple):
    size: int  # the beginnings kept at each typed symbol
    width: float  # a beginning that costs this much more than the best is dropped
    most_edits: float  # and so is one whose edits cost more than this
    scale: float  # of the automaton's weights, against the cost of the edits


def near(
    start: State, moves: Callable[[State], Moves[State]], typed: str, places: Sequence[Place], beam: Beam
) -> list[tuple[str, float]]:
    """Strings with their costs, some more than once. `places` has one more for the end of the word."""
    # The whole cost, a serial number that settles ties, the state, the string, and the cost of its edits.
    heaps: list[list[tuple[float, int, State, str, float]]] = [[] for _ in range(len(typed) + 3)]
    limits, serial, found = [inf] * len(heaps), count(), []

    def offer(index: int, state: State, text: str, cost: float, edits: float) -> None:
        if cost <= limits[index] and edits <= beam.most_edits:
            limits[index] = min(limits[index], cost + beam.width)
            heappush(heaps[index], (cost, next(serial), state, text, edits))

    offer(0, start, "", 0.0, 0.0)
    for index, (omitted, replaced, added, swapped) in enumerate(places):
        heap, expanded = heaps[index], set[tuple[State, str]]()
        at_end, following = index == len(typed), typed[index + 1 : index + 2]
        # At the end, many beginnings are not whole words.
        while heap and len(expanded) < beam.size * (1 + at_end) and heap[0][0] <= limits[index]:
            cost, _, state, text, edits = heappop(heap)
            if (state, text) in expanded:
                continue
            expanded.add((state, text))
            for symbol, target, weight in moves(state):
                base = cost + beam.scale * weight
                if symbol == END:
                    if at_end:
                        found.append((text, base))
                elif base <= limits[index] and symbol in omitted:
                    longer = text + symbol
                    offer(index, target, longer, base + omitted[symbol], edits + omitted[symbol])
                    if not at_end:
                        offer(index + 1, target, longer, base + replaced[symbol], edits + replaced[symbol])
                    if symbol == following and base + swapped <= limits[index]:
                        for second, beyond, more in moves(target):
                            if second == typed[index]:
                                whole = base + swapped + beam.scale * more
                                offer(index + 2, beyond, longer + second, whole, edits + swapped)
            if not at_end:
                offer(index + 1, state, text, cost + added, edits + added)
    return found
