"""Read stem+suffix+suffix along the arcs of the three-level transducer, and say what each liberty costs.

The stem is read by its lemma, or else by its sounds, and may then hold suffixes of its own. A suffix is read
by its underlying form, each symbol as itself or as any sound that the rules make of it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from uyghur_fst.compiling.algebra import Arc, build
from uyghur_fst.compiling.fst_files import APART, Fst
from uyghur_fst.compiling.morphotactics import OLD, levels
from uyghur_fst.compiling.sources import GRAMMARS
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.chains import UNLISTED_STEM_COST
from uyghur_fst.morphology.sounds import BOUNDARIES, OPEN_STEM, SOUNDS
from uyghur_fst.resources.tables import table

UNLISTED = "{unlisted}"  # opens the paths of a stem that no lexicon has


class Step(NamedTuple):
    """The three levels of one arc. Any may be empty."""

    analysis: str
    underlying: str
    sound: str

    @classmethod
    def of(cls, joined: str, sound: str) -> "Step":
        return cls(*levels(joined), sound)

    @property
    def symbol(self) -> str:
        return "|".join(self)

    @property
    def in_lemma(self) -> str:
        """What the arc adds to the lemma: a letter, or a flag of an open stem."""
        return "" if self.analysis.startswith(("+", "^", APART, OLD)) else self.analysis

    @property
    def may_inflect_unlisted(self) -> bool:
        return self.analysis in _symbols("guessed to inflect")


class State(IntEnum):
    STEM = 0  # the lemma and the sounds have been the same so far
    LEMMA = 1
    SOUNDS = 2
    RESTORED = 3  # after the last vowel of a stem that is read by its sounds
    UNLISTED = 4
    UNLISTED_TO_INFLECT = 5
    AFTER_GLIDE = 6
    # In a suffix. None is spelled with nothing, and a weakened vowel (+lir) needs another after it.
    EMPTY = 7
    EMPTY_NEEDING_VOWEL = 8
    BEGUN = 9
    BEGUN_NEEDING_VOWEL = 10


_IN_STEM = (State.STEM, State.LEMMA, State.SOUNDS, State.RESTORED, State.UNLISTED, State.UNLISTED_TO_INFLECT)
_EMPTY_AND_BEGUN = ((State.EMPTY, State.BEGUN), (State.EMPTY_NEEDING_VOWEL, State.BEGUN_NEEDING_VOWEL))

# An arc of the reader, but for the step that it follows: source, target, what is given, cost.
Move = tuple[State, State, str, float]


def _cell(name: str, key: str, value: str, column: str) -> str:
    for row in table(name):
        if row[key] == value:
            return row[column]
    raise UyghurError(f"{GRAMMARS}/tables/{name}.tsv: no row for {value!r}")


@cache
def _symbols(role: str) -> tuple[str, ...]:
    return tuple(_cell("suffix-symbols", "role", role, "symbols").split())


@cache
def cost_of(departure: str) -> float:
    try:
        return float(_cell("attach-costs", "departure", departure, "cost"))
    except ValueError:
        raise UyghurError(f"{GRAMMARS}/tables/attach-costs.tsv: {departure!r} has no number") from None


def _cost_of_giving(given: str, step: Step) -> float:
    """A suffix that is right as typed costs nothing, and so does one in the grammar's own notation."""
    if given == step.sound or (given == step.underlying and given not in SOUNDS):
        return 0
    if not given or not step.sound:
        return cost_of("extra sound" if given else "missing sound")
    if given not in SOUNDS:
        return cost_of("other archiphoneme")
    if step.underlying in _symbols("weakens") and step.sound in _symbols("weakened"):
        return cost_of("unweakened vowel")
    return cost_of("other harmony" if step.underlying in _symbols("harmonizes") else "other sound")


def _extra_boundaries() -> Iterator[Move]:
    """A + where the grammar has no boundary."""
    yield State.STEM, State.STEM, "+", cost_of("divided stem")
    # After a lemma, it cuts off what the grammar counts as part of an irregular stem: u+ning+din.
    for source in (State.STEM, State.LEMMA, State.SOUNDS):
        yield source, State.EMPTY, "+", cost_of("extra boundary")
    for empty, begun in _EMPTY_AND_BEGUN:
        yield begun, empty, "+", cost_of("extra boundary")


class ChainReader:
    def __init__(self, steps: Iterable[Step]) -> None:
        self._steps = sorted(steps)
        # How each underlying symbol may be given.
        self.spellings: dict[str, set[str]] = defaultdict(set)
        for _, underlying, sound in self._steps:
            if len(underlying) == 1 and underlying not in BOUNDARIES:
                self.spellings[underlying] |= {underlying, sound} - {""}
        for row in table("spellings"):
            self.spellings[row["underlying"]].add(row["also spelled"])

    def _lemma_moves(self, step: Step) -> Iterator[Move]:
        if step.analysis == UNLISTED:
            yield State.STEM, State.UNLISTED, "", UNLISTED_STEM_COST
        elif step.underlying in BOUNDARIES:
            yield from ((state, State.EMPTY, "+", 0) for state in _IN_STEM)
        elif OLD not in step:
            may_inflect = step.may_inflect_unlisted
            yield State.STEM, State.STEM if step.in_lemma == step.sound else State.LEMMA, step.in_lemma, 0
            yield State.LEMMA, State.LEMMA, step.in_lemma, 0
            yield (
                State.UNLISTED,
                State.UNLISTED_TO_INFLECT if may_inflect else State.UNLISTED,
                step.in_lemma,
                0,
            )
            yield State.UNLISTED_TO_INFLECT, State.UNLISTED_TO_INFLECT, step.in_lemma, 0

    def _sound_moves(self, step: Step) -> Iterator[Move]:
        """Only its last syllable may change when a stem that holds suffixes takes another."""
        if step.analysis in (UNLISTED, OPEN_STEM):
            return
        is_boundary = step.underlying in BOUNDARIES
        sources = {State.SOUNDS: 0.0}
        if is_boundary or step.in_lemma != step.sound or OLD in step:
            sources[State.STEM] = cost_of("inflected stem")
        if is_boundary:
            sources[State.UNLISTED_TO_INFLECT] = 0
        yield from ((source, State.SOUNDS, step.sound, cost) for source, cost in sources.items())
        if step.underlying in _symbols("restored") and step.sound in _symbols("restored from"):
            for given in sorted(self.spellings[step.underlying] & set(_symbols("restored")) & set(SOUNDS)):
                yield State.SOUNDS, State.RESTORED, given, 0
        if is_boundary:  # The last vowel may be the lemma's: uchrash+i is uchra-sh-i.
            yield State.LEMMA, State.RESTORED, "", cost_of("inflected stem")
        if step.sound not in _symbols("vowel"):
            yield State.RESTORED, State.RESTORED, step.sound, 0

    def _suffix_moves(self, step: Step) -> Iterator[Move]:
        underlying = step.underlying
        if step.in_lemma:
            return
        for empty, begun in _EMPTY_AND_BEGUN:
            if underlying in BOUNDARIES:
                yield begun, empty, "+", 0
                yield begun, empty, "", cost_of("missing boundary")
                continue
            if underlying not in self.spellings:
                yield from ((state, state, "", 0) for state in (empty, begun))
                continue
            if underlying in (*_symbols("optional"), *_symbols("optional first")):
                yield empty, empty, "", _cost_of_giving("", step)
            if underlying in _symbols("optional"):
                yield begun, begun, "", _cost_of_giving("", step)
            for given in sorted(self.spellings[underlying]):
                is_weakened = underlying in _symbols("weakens") and given in _symbols("weakened")
                needs_vowel = is_weakened or (begun != State.BEGUN and given not in _symbols("vowel"))
                target = State.BEGUN_NEEDING_VOWEL if needs_vowel else State.BEGUN
                yield from ((state, target, given, _cost_of_giving(given, step)) for state in (empty, begun))

    def _glide_moves(self, step: Step) -> Iterator[Move]:
        """A suffix may be given with the y that the grammar puts on the stem: arzu+yum, su+yi."""
        if step.underlying in _symbols("silent after glide"):
            yield State.AFTER_GLIDE, State.AFTER_GLIDE, "", 0
        elif step.underlying in _symbols("follows glide"):
            for given in sorted(self.spellings[step.underlying]):
                yield State.AFTER_GLIDE, State.BEGUN, given, _cost_of_giving(given, step)

    def _arcs(self, with_liberties: bool) -> Iterator[Arc]:
        for glide in _symbols("glide"):
            yield State.EMPTY, State.AFTER_GLIDE, glide, "", cost_of("extra sound")
        for step in self._steps:
            moves = [*self._lemma_moves(step), *self._suffix_moves(step), *self._glide_moves(step)]
            moves += self._sound_moves(step) if with_liberties else ()
            yield from ((source, target, given, step.symbol, cost) for source, target, given, cost in moves)
        for source, target, given, cost in _extra_boundaries() if with_liberties else ():
            yield source, target, given, "", cost

    def transducer(self, with_liberties: bool = True) -> Fst:
        """From a chain to the symbols of its steps. Without liberties, each + is one of the grammar's."""
        return build(self._arcs(with_liberties), [*_IN_STEM, State.BEGUN])
