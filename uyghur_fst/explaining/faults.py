"""Say how a typed word differs from a legal one: by the rules it breaks, or else by its letters."""

from collections.abc import Sequence

from rapidfuzz.distance import OSA, Levenshtein, Prefix

from uyghur_fst.explaining.results import Fault
from uyghur_fst.morphology.rules import Pair, is_change, obeyed_rules, realizations, rules_behind, rules_for
from uyghur_fst.morphology.sounds import BOUNDARIES, notation
from uyghur_fst.resources.tables import table

# A rule can be misapplied to a sound this near a suffix. Further in, a changed sound is a slip of the hand.
_REACH_OF_A_SUFFIX = 2


def _difference(typed: str, expected: str) -> str:
    if not typed:
        return f"{expected} is missing"
    return f"{typed} should be {expected}" if expected else f"{typed} should not be there"


def _dropped_in_a_flagged_stem(pairs: Sequence[Pair], index: int, boundary: int) -> bool:
    """Whether a rule would drop the sound if the stem had some flag."""
    dropped = (pairs[index][0], "")
    before = [*pairs[:index], dropped, *pairs[index + 1 : boundary]]
    flagged = ([*before, (f"{{{row['flag']}}}", ""), *pairs[boundary:]] for row in table("flags"))
    return any(set(rules_for(dropped)) & set(obeyed_rules(word)) for word in flagged)


def _could_be_written(pairs: Sequence[Pair], index: int) -> list[str]:
    """The sounds at one place that a missed or a misapplied rule would account for."""
    underlying, right = pairs[index]
    if underlying != right or len(realizations()[underlying]) == 1:
        return realizations()[underlying]
    boundary = next((at for at in range(index, len(pairs)) if pairs[at][0] in BOUNDARIES), None)
    if boundary is None or sum(bool(sound) for _, sound in pairs[index:boundary]) > _REACH_OF_A_SUFFIX:
        return [right]
    return [
        sound
        for sound in realizations()[underlying]
        if sound or _dropped_in_a_flagged_stem(pairs, index, boundary)
    ]


def _respelling(pairs: Sequence[Pair], typed: str) -> list[tuple[int, str]] | None:
    """The fewest places, each with its sound, at which the same underlying form gives the typed word."""

    def unlikeliness(places: list[tuple[int, str]]) -> tuple[int, int]:
        """A rule is missed more often than misapplied."""
        return len(places), sum(not is_change(pairs[index]) for index, _ in places)

    by_length: dict[int, list[tuple[int, str]]] = {0: []}
    for index, (_, right) in enumerate(pairs):
        reached = [
            (length + len(sound), places if sound == right else [*places, (index, sound)])
            for sound in _could_be_written(pairs, index)
            for length, places in by_length.items()
            if typed.startswith(sound, length)
        ]
        by_length = dict(sorted(reached, key=lambda way: unlikeliness(way[1]), reverse=True))
    return by_length.get(len(typed))


def _rule_fault(pairs: Sequence[Pair], index: int, sound: str) -> Fault:
    underlying, right = pairs[index]
    typed, expected = notation(sound), notation(right)
    if is_change(pairs[index]):
        reasons = list(rules := rules_behind(pairs, index))
    else:
        rules = rules_for((underlying, sound))
        reasons = [f'"{rule}" does not apply here' for rule in rules]
    return Fault(typed, expected, rules, f"{_difference(typed, expected)}: {'; '.join(reasons)}")


def broken_rules(pairs: Sequence[Pair], typed: str) -> tuple[Fault, ...]:
    """Empty unless the typed sounds are another spelling of the same underlying form."""
    return tuple(_rule_fault(pairs, index, sound) for index, sound in _respelling(pairs, typed) or ())


def _slip(before: str, typed: str, expected: str) -> Fault:
    before, typed, expected = map(notation, (before, typed, expected))
    place = f"after {before}" if before else "at the start"
    return Fault(typed, expected, (), f"{place}, {_difference(typed, expected)}")


def letter_slips(typed: str, legal: str) -> tuple[Fault, ...]:
    """The differences between two strings of sounds, each placed by what comes before it."""
    if typed == legal:
        return (Fault("", "", (), "the sounds are right, but this script writes them otherwise"),)
    if OSA.distance(typed, legal) == 1 < Levenshtein.distance(typed, legal):
        start = Prefix.similarity(typed, legal)
        return (_slip(typed[:start], typed[start : start + 2], legal[start : start + 2]),)
    return tuple(
        _slip(
            typed[: edit.src_start],
            typed[edit.src_start : edit.src_end],
            legal[edit.dest_start : edit.dest_end],
        )
        for edit in Levenshtein.opcodes(typed, legal)
        if edit.tag != "equal"
    )
