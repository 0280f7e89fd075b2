"""Rewrite a chain as the grammar has it, before it is read: kel+dur+di is keltür+di.

grammars/tables/attach.tsv has the spellings, and the lexicon has the verbs.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import hfst

from uyghur_fst.compiling.algebra import (
    Arc,
    Pair,
    any_of,
    arcs_of,
    build,
    concatenate,
    run_of,
    subtract,
    union,
)
from uyghur_fst.compiling.chain_reader import cost_of
from uyghur_fst.compiling.fst_files import Fst
from uyghur_fst.compiling.stems import read_entries
from uyghur_fst.morphology.chains import spellings_of
from uyghur_fst.morphology.segmenter import shared_length
from uyghur_fst.morphology.sounds import DIGRAPHS
from uyghur_fst.resources.tables import Row, table
from uyghur_fst.resources.transducers import load

_CAUSATIVE = "Caus"
_BARE_CAUSATIVE = f"+Verb^DB+Verb+{_CAUSATIVE}+Pos+Imp+A2sg"
_DIGRAPH = re.compile("|".join(DIGRAPHS))


class Rewrite(NamedTuple):
    given: str
    read_as: str
    cost: float


def _sounds(spelling: str) -> str:
    return _DIGRAPH.sub(lambda digraph: DIGRAPHS[digraph[0]], spelling)


def _spellings(row: Row) -> list[str]:
    return list(map(_sounds, row["spellings"].split()))


def _transducer(rewrites: Iterable[Rewrite]) -> Fst:
    basic = hfst.HfstBasicTransducer()
    for given, read_as, cost in rewrites:
        # Writing before reading lets the rewrites of many stems share the states that read the suffix.
        same = shared_length(given, read_as)
        pairs = [(sound, sound) for sound in given[:same]]
        pairs += [(hfst.EPSILON, sound) for sound in read_as[same:]]
        pairs += [(sound, hfst.EPSILON) for sound in given[same:]]
        basic.disjunct(tuple(pairs), cost)
    return union(hfst.HfstTransducer(basic))


def _aliases(role: str) -> Iterator[Rewrite]:
    for row in table("attach"):
        for given in _spellings(row) if row["role"] == role else ():
            yield Rewrite(given, _sounds(row["read as"]), cost_of("alias"))


class _Causatives:
    """The ways to give each listed causative as its base and a suffix."""

    def __init__(self) -> None:
        self.in_own_shape: list[Rewrite] = []
        self.by_default: list[Rewrite] = []
        self.overruled: list[str] = []  # The rules would make keldür of these, where keltür is listed.
        self._default = list(map(_sounds, spellings_of("default causative")))
        shapes = [_spellings(row) for row in table("attach") if row["role"].endswith("causative")]
        verbs: set[Pair] = {
            (entry.base, entry.stem)
            for _, entry in read_entries()
            if entry.voice == _CAUSATIVE and entry.current
        }
        for base, verb in sorted(verbs):
            for shape in shapes:
                if any(base + spelling == verb for spelling in shape):
                    self._add(base, verb, shape, verbs)

    def _add(self, base: str, verb: str, shape: list[str], listed: set[Pair]) -> None:
        by_rule = load("generator").outputs(base + _BARE_CAUSATIVE)
        for given in shape:
            is_exact = base + given == verb or not given.islower()
            self.in_own_shape.append(
                Rewrite(f"{base}+{given}", verb, 0 if is_exact else cost_of("other harmony"))
            )
        if shape != self._default:
            others = [given for given in self._default if base + given not in by_rule]
            self.by_default += [Rewrite(f"{base}+{given}", verb, cost_of("alias")) for given in others]
        elif not any(base + given in by_rule and (base, base + given) in listed for given in shape):
            self.overruled += [f"{base}+{given}" for given in shape]


def _costing(departure: str, writes: str = "") -> Fst:
    return build([(0, 1, "", writes, cost_of(departure))], [1])


def _as_given(symbols: set[str], overruled: list[str]) -> tuple[Fst, Fst]:
    """The chains that end before they can be overruled, and the shortest starts of those that never are."""
    starts = hfst.fsa(sorted({chain[:length] for chain in overruled for length in range(1, len(chain))}))
    starts = union(starts, hfst.epsilon_fst())
    return starts, subtract(concatenate(starts, any_of(symbols)), starts, hfst.fsa(overruled))


def stem_rewriter(symbols: set[str], old_spellings: Fst) -> Fst:
    """From a chain of these symbols to itself, and to each other way of reading its start."""
    causatives = _Causatives()
    short_chains, other_starts = _as_given(symbols, causatives.overruled)
    own_shape, aliases = _transducer(causatives.in_own_shape), _transducer(_aliases("stem alias"))
    # -dur stands for another shape only before a suffix. At the end of a word it may be the copula.
    by_default = _transducer(causatives.by_default)
    respelled = concatenate(old_spellings, _costing("respelled stem"))
    rewriter = union(
        other_starts,
        concatenate(union(own_shape, aliases, by_default, respelled), any_of("+")),
        concatenate(own_shape, _costing("missing boundary", "+")),
    )
    # Minimizing would split the one state that reads the rest, and each part would copy all the suffixes.
    rewriter.concatenate(run_of(symbols))
    rewriter.disjunct(union(short_chains, own_shape, aliases))
    return rewriter


def suffix_rewriter(symbols: set[str]) -> Fst:
    """From a chain to itself, and to the same with any alias read. An alias is never the last suffix."""
    aliases, cost = _transducer(_aliases("alias")), cost_of("alias")
    # State 0 reads any symbol, and an alias leaves it and comes back.
    arcs: list[Arc] = [(0, 0, symbol, symbol, 0) for symbol in sorted(symbols)]
    for source, target, given, read_as, _ in arcs_of(concatenate(any_of("+"), aliases, any_of("+"))):
        ends = given == "+" and source != 0
        arcs.append((source, 0 if ends else target, given, read_as, cost * ends))
    return build(arcs, [0])
