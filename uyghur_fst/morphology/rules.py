"""Ask the compiled two-level rules which of them decides a sound."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from uyghur_fst.morphology.sounds import notation
from uyghur_fst.resources.contents import compiled_json
from uyghur_fst.resources.transducers import load

Pair = tuple[str, str]  # an underlying symbol and the sound it is written as, which may be empty


@cache
def _inventory() -> Any:
    return compiled_json("rules.json")


@cache
def realizations() -> dict[str, list[str]]:
    """The sounds that each underlying symbol can be written as."""
    sounds: dict[str, list[str]] = {}
    for underlying, sound in _inventory()["pairs"]:
        sounds.setdefault(underlying, []).append(sound)
    return sounds


def is_change(pair: Pair) -> bool:
    """A boundary or a mark that stays silent is no change."""
    return len(realizations()[pair[0]]) > 1 and notation(pair[0]) != notation(pair[1])


@cache
def rules_for(pair: Pair) -> tuple[str, ...]:
    """The rules that say where this pair stands."""
    return tuple(name for name, centres in _inventory()["rules"].items() if list(pair) in centres)


def obeyed_rules(pairs: Sequence[Pair]) -> list[str]:
    word = "".join(f"<{underlying}:{sound}>" for underlying, sound in pairs)
    return load("rule-checker").outputs(f"#{word}#")


def has_effect(pairs: Sequence[Pair], index: int) -> bool:
    """Whether a legal word would be spelled otherwise without the mark at this place."""
    without = [*pairs[:index], *pairs[index + 1 :]]
    return bool(pairs[index][1]) or set(obeyed_rules(without)) != set(obeyed_rules(pairs))


def rules_behind(pairs: Sequence[Pair], index: int) -> tuple[str, ...]:
    """The rules for the pair at one place of a legal word that allow no other sound there."""
    underlying, sound = pairs[index]
    indifferent = {
        rule
        for other in realizations()[underlying]
        if other != sound
        for rule in obeyed_rules([*pairs[:index], (underlying, other), *pairs[index + 1 :]])
    }
    return tuple(rule for rule in rules_for(pairs[index]) if rule not in indifferent)
