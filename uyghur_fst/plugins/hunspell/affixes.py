"""Spell inflections in one script, as Hunspell's words, flags and suffix rules.

Every word is a lemma, and one rule makes each of its forms. Lucene 8 has no bound stems, and PostgreSQL has
no second suffix or stem field, so only this layout lets every program find the lemma.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple, TypeVar

from uyghur_fst.morphology.segmenter import shared_length
from uyghur_fst.morphology.sounds import write
from uyghur_fst.plugins.hunspell.inflections import Inflection
from uyghur_fst.plugins.hunspell.walking import Endings
from uyghur_fst.text.scripts import Script

FLAG_TYPE = "FLAG num"

_BOUND = 1  # the flag of a lemma that is no word by itself
_ANY = 2  # every word has it, since a list of flags cannot be empty
_FIRST_SUFFIX = 3
_JOINT_LENGTH = 2  # the sounds of an ending that the spelling of the sound before may depend on

Key = TypeVar("Key")
Value = TypeVar("Value")


class Rule(NamedTuple):
    strip: str
    append: str


class _Rules(NamedTuple):
    """Rules that strip the same, and append the start and then an ending of one of the branches."""

    strip: str
    start: str
    branches: frozenset[Endings]


def change(old: str, new: str) -> Rule:
    same = shared_length(old, new)
    return Rule(old[same:], new[same:])


def _gathered(pairs: Iterable[tuple[Key, Value]]) -> dict[Key, frozenset[Value]]:
    values = defaultdict(list)
    for key, value in pairs:
        values[key].append(value)
    return {key: frozenset(some) for key, some in values.items()}


class _Spelling:
    """The spelling of an ending depends on the sound before it: meydan'gha, and қояй for qoy-ay."""

    def __init__(self, found: list[Inflection], script: Script) -> None:
        self._script = script
        self._after = cache(self._find_after)
        self._branch, self._branches = cache(self._spell_branch), cache(self._spell_branches)
        branches = frozenset().union(*{one.branches for one in found})
        joints = sorted({ending[:_JOINT_LENGTH] for endings in branches for ending in endings})
        # Most sounds are alike in this, and the first of a kind stands for the others.
        kinds: dict[tuple[Rule, ...], str] = {}
        self._stand_in = {
            last: kinds.setdefault(tuple(self._after(last, joint) for joint in joints), last)
            for last in sorted({one.base[-1:] for one in found})
        }

    def _find_after(self, last: str, ending: str) -> Rule:
        return change(write(last, self._script), write(last + ending, self._script))

    def _spell_branch(self, last: str, endings: Endings) -> list[tuple[str, Endings]]:
        return list(_gathered(self._after(last, ending) for ending in endings).items())

    def _spell_branches(self, last: str, branches: frozenset[Endings]) -> dict[str, frozenset[Endings]]:
        """By what they strip from the base."""
        return _gathered(spelled for endings in branches for spelled in self._branch(last, endings))

    def rules(self, word: str, found: Inflection) -> Iterator[_Rules]:
        base = write(found.base, self._script)
        for strip, branches in self._branches(self._stand_in[found.base[-1:]], found.branches).items():
            yield _Rules(*change(word, base[: len(base) - len(strip)]), branches)


def _users(groups: Iterable[frozenset[_Rules]]) -> dict[Rule, int]:
    """The groups that use each rule, as the bits of a number."""
    by_branch: dict[tuple[str, str, Endings], int] = defaultdict(int)
    for number, group in enumerate(groups):
        bit = 1 << number
        for strip, start, branches in group:
            for endings in branches:
                by_branch[strip, start, endings] |= bit
    users: dict[Rule, int] = defaultdict(int)
    for (strip, start, endings), bits in by_branch.items():
        for ending in endings:
            users[Rule(strip, start + ending)] |= bits
    return users


class Affixes:
    """`words` gives each lemma its place in `groups`. A group is the flags of lemmas that inflect alike."""

    def __init__(self, found: list[Inflection], script: Script) -> None:
        spelling = _Spelling(found, script)
        words = ((write(one.lemma, script), one) for one in found)
        by_word = _gathered((word, rules) for word, one in words for rules in spelling.rules(word, one))
        numbers: dict[frozenset[_Rules], int] = {}
        self.words = {word: numbers.setdefault(by_word[word], len(numbers)) for word in sorted(by_word)}
        users = _users(numbers)
        bound = ~users.pop(Rule("", ""))
        # Rules that the same groups use share a flag, so each rule is written once.
        shared = _gathered((users[rule], rule) for rule in sorted(users))
        self.rules = {flag: sorted(rules) for flag, rules in enumerate(shared.values(), _FIRST_SUFFIX)}
        holders = {_BOUND: bound, _ANY: -1} | dict(zip(self.rules, shared, strict=True))
        self.groups = [
            [flag for flag, bits in holders.items() if bits & bit]
            for bit in (1 << n for n in numbers.values())
        ]

    def affix_lines(self) -> Iterator[str]:
        yield from ("FULLSTRIP", f"NEEDAFFIX {_BOUND}")
        yield f"AF {len(self.groups)}"
        yield from (f"AF {','.join(map(str, flags))}" for flags in self.groups)
        for flag, rules in self.rules.items():
            yield f"SFX {flag} N {len(rules)}"
            yield from (f"SFX {flag} {strip or 0} {append or 0} ." for strip, append in rules)

    def word_lines(self) -> Iterator[str]:
        yield str(len(self.words))
        yield from (f"{word}/{number + 1}" for word, number in self.words.items())
