"""Every lemma of the generator, with the forms that the attested suffix chains give it.

After a lemma and its class, the generator has written a base (qelem or qelim) and stands in some state.
Stems that inflect alike reach the same state, so endings are found once for each state, not for each stem.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from uyghur_fst.morphology.sounds import OPEN_STEM, SOUNDS
from uyghur_fst.reader.tables import START
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load

_SYMBOL = re.compile(r"[+^][^+^]*|\{[^}]*\}|.")
_FIRST_DERIVATIONS = re.compile(r"(?:(?:\+\w+)?\^DB\+\w+\+\w+)*")
_LEMMA_SYMBOLS = frozenset(f"{SOUNDS}-")
# With more lemmas than this after a hyphen, any stem may follow. Hunspell checks such a pair word by word.
_MOST_SECOND_MEMBERS = 1000

Endings = frozenset[str]
Place = tuple[int, str]  # a state, and the sounds written on the way to it


class Branch(NamedTuple):
    """The endings that begin with the same derivations. Their first sound tells -dur from -ghuz."""

    derivations: str
    sound: str


PLAIN = Branch("", "")


@dataclass(eq=False)
class _Chains:
    """A tree of tags."""

    may_end: bool = False
    following: dict[str, "_Chains"] = field(default_factory=lambda: defaultdict(_Chains))


def _attested_chains() -> dict[str, _Chains]:
    """A tree for each run of derivations that a chain begins with."""
    roots: dict[str, _Chains] = defaultdict(_Chains)
    for row in table("suffix-chains"):
        node = roots[_FIRST_DERIVATIONS.findall(row["tags"])[0]]
        for tag in _SYMBOL.findall(row["tags"]):
            node = node.following[tag]
        node.may_end = True
    return roots


class Walk:
    def __init__(self) -> None:
        self._generator = load("generator")
        self._chains = _attested_chains()
        self._classes = {f"+{row['tag']}" for row in table("tags") if row["slot"] == "class"}
        self._moves, self._lemmas_after = cache(self._find_moves), cache(self._count_lemmas)
        self._endings, self.branches = cache(self._find_endings), cache(self._find_branches)
        # Equal sets become one object, which later compares at a glance.
        self._same = cache(frozenset[str])

    def _find_moves(self, state: int) -> dict[str, set[Place]]:
        """Where each symbol leads. Under the empty symbol stand the ways to stop."""
        moves: dict[str, set[Place]] = defaultdict(set)
        if self._generator.final_weight(state) is not None:
            moves[""].add((state, ""))
        for reads, writes, target, _ in self._generator.arcs(state):
            if reads:
                moves[reads].add((target, writes))
                continue
            for symbol, places in self._moves(target).items():
                moves[symbol].update((end, writes + sounds) for end, sounds in places)
        return dict(moves)

    def _after(self, places: set[Place], symbol: str) -> set[Place]:
        return {
            (target, sounds + more)
            for state, sounds in places
            for target, more in self._moves(state).get(symbol, ())
        }

    def _count_lemmas(self, state: int) -> int:
        moves = self._moves(state)
        longer = (target for symbol in _LEMMA_SYMBOLS & moves.keys() for target, _ in moves[symbol])
        return bool(self._classes & moves.keys()) + sum(map(self._lemmas_after, longer))

    def _find_endings(self, state: int, chains: _Chains) -> Endings:
        moves = self._moves(state)
        found = {sounds for _, sounds in moves.get("", ())} if chains.may_end else set()
        for tag, rest in chains.following.items():
            for target, sounds in moves.get(tag, ()):
                found.update(sounds + ending for ending in self._endings(target, rest))
        return frozenset(found)

    def _find_branches(self, state: int) -> dict[Branch, Endings]:
        found = defaultdict(set)
        for derivations, chains in self._chains.items():
            for ending in self._endings(state, chains):
                found[Branch(derivations, ending[:1]) if derivations else PLAIN].add(ending)
        return {branch: self._same(frozenset(endings)) for branch, endings in found.items()}

    def lemmas(self) -> Iterator[tuple[str, str, set[Place]]]:
        """Each lemma with each of its class tags, and the places after that tag."""
        waiting = [("", {(START, "")})]
        while waiting:
            lemma, places = waiting.pop()
            for symbol in {symbol for state, _ in places for symbol in self._moves(state)}:
                if symbol in self._classes:
                    yield lemma, symbol, self._after(places, symbol)
                elif symbol in _LEMMA_SYMBOLS:
                    after = self._after(places, symbol)
                    if symbol == "-":
                        after = {one for one in after if self._lemmas_after(one[0]) <= _MOST_SECOND_MEMBERS}
                    waiting.append((lemma + symbol, after))

    def open_stem(self, stem: str, marks: str, word_class: str) -> set[Place]:
        """The places after a stem that the lexicon need not have."""
        places = {(START, "")}
        for symbol in _SYMBOL.findall(f"{OPEN_STEM}{stem}{marks}+{word_class}"):
            places = self._after(places, symbol)
        return places
