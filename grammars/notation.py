"""Shorthand that the pynini grammars share. A name in brackets, like [ch], is one symbol."""

from collections.abc import Iterable, Mapping
from typing import Any

import pynini
import pywrapfst

Fst = Any  # pynini ships no types

START, END = "[BOS]", "[EOS]"


def one_of(*groups: Iterable[str]) -> Fst:
    """Accepts any member of any group. A string counts as a group of characters."""
    return pynini.union(*(member for group in groups for member in group)).optimize()


def table(*mappings: Mapping[str, str]) -> Fst:
    """Turns any key into its value."""
    return pynini.string_map([pair for mapping in mappings for pair in mapping.items()]).optimize()


def kept(symbols: Iterable[str]) -> dict[str, str]:
    """The part of a table that leaves these symbols as they are."""
    return {symbol: symbol for symbol in symbols}


def cascade(first: Fst, *rest: Fst) -> Fst:
    """Each transducer works on the output of the one before."""
    result = first
    for step in rest:
        result = pynini.compose(result, step).optimize()
    return result


def passing(symbol: str, machine: Fst) -> Fst:
    """The same transducer, letting one more symbol through at any place."""
    label = next(iter(pynini.accep(symbol).arcs(0))).ilabel
    result = machine.copy()
    for state in result.states():
        result.add_arc(state, pywrapfst.Arc(label, label, 0, state))
    return result


class Rules:
    """Rewrite rules over one alphabet, applied from left to right."""

    def __init__(self, *groups: Iterable[str]) -> None:
        self.anything = one_of(*groups).star.optimize()

    def must(self, change: Fst, after: Fst = "", before: Fst = "") -> Fst:
        return pynini.cdrewrite(change, after, before, self.anything).optimize()

    def may(self, change: Fst, after: Fst = "", before: Fst = "") -> Fst:
        return pynini.cdrewrite(change, after, before, self.anything, mode="opt").optimize()

    def never(self, pattern: Fst) -> Fst:
        """Accepts the strings that do not contain the pattern."""
        return (self.anything - (self.anything + pattern + self.anything).optimize()).optimize()
