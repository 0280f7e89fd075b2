"""Blocking: a derived word that the lexicon lists is analyzed as that word alone.

It works on the three-level transducer, so that listing tart-quz does not block tart-tur as well.
"""

import hfst

from uyghur_fst.compiling.algebra import (
    any_of,
    build,
    compose,
    concatenate,
    inputs,
    outputs,
    pairs_of,
    run_of,
    subtract,
    union,
)
from uyghur_fst.compiling.fst_files import APART, Fst
from uyghur_fst.compiling.morphotactics import JOINT, levels
from uyghur_fst.morphology.sounds import SOUNDS
from uyghur_fst.tables import table

_BARE_NOUN = '"+A3sg" "+Pnon" "+Nom"'
_NOMINAL = '[ "+Noun" | "+Adj" | "+Num" ]'
_INFINITIVE = f'"+Pos" "^DB" "+Noun" "+Inf" {_BARE_NOUN}'
_WORD_FORMING_SLOTS = {"derivation", "voice", "auxiliary"}
_INFLECTIONAL = {"Rel"}


def without_listed_derivations(morphology: Fst) -> Fst:
    symbols = {joined for joined, _ in pairs_of(morphology) if joined}
    to_analysis = build(((0, 0, joined, levels(joined)[0], 0) for joined in symbols), [0])
    lemma = run_of([*SOUNDS, "-", APART])
    forming = any_of(
        f"+{row['tag']}"
        for row in table("tags")
        if row["slot"] in _WORD_FORMING_SLOTS and row["tag"] not in _INFLECTIONAL
    )

    def paths(*tags: str | Fst) -> Fst:
        """The part of the morphology whose analyses are a lemma and these tags."""
        pattern = concatenate(lemma, *(hfst.regex(part) if isinstance(part, str) else part for part in tags))
        return compose(inputs(compose(to_analysis, pattern)), morphology, minimal=False)

    def stems_of(derived: Fst, listed: Fst, without_ending: str) -> Fst:
        return outputs(
            compose(inputs(compose(derived, outputs(listed), minimal=False)), hfst.regex(without_ending))
        )

    bare = f"( {_BARE_NOUN} )"
    nominals = paths(f"{_NOMINAL} {bare}")
    tail = " ".join(f'"{tag}{JOINT}"' for tag in ("+A3sg", "+Pnon", "+Nom"))
    without_tail = f'[ ?* - [ ?* "+Nom{JOINT}" ] ] [ ( {tail} ) .x. 0 ]'
    before_polarity = f'\\"+Pos{JOINT}"* [ [ "+Pos{JOINT}" ?* ] .x. 0 ]'
    blocked = union(
        stems_of(paths(f"?+ {_NOMINAL}", forming, bare), nominals, without_tail),
        stems_of(paths('"+Adj"', forming), nominals, "?*"),
        stems_of(paths('?+ "+Verb"', forming, _INFINITIVE), paths(f'"+Verb" {_INFINITIVE}'), before_polarity),
    )
    allowed = subtract(inputs(morphology), concatenate(blocked, run_of(symbols)))
    return compose(allowed, morphology, minimal=False)
