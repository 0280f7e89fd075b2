"""Blocking: a derived word that the lexicon lists is analyzed as that word alone."""

import hfst

from uyghur_fst.compiling.algebra import any_of, compose, concatenate, inputs, outputs, run_of, subtract, union
from uyghur_fst.compiling.fst_files import Fst
from uyghur_fst.morphology.sounds import SOUNDS
from uyghur_fst.tables import table

_BARE_NOUN = '"+A3sg" "+Pnon" "+Nom"'
# The classes that may stand in for each other, and the tags that end their citation forms.
_CITATION_FORMS = [
    ('"+Noun" | "+Adj" | "+Num"', f"( {_BARE_NOUN} )"),
    ('"+Verb"', f'"+Pos" "^DB" "+Noun" "+Inf" {_BARE_NOUN}'),
]
_WORD_FORMING_SLOTS = {"derivation", "voice", "auxiliary"}
_INFLECTIONAL = {"Rel"}


def without_listed_derivations(generator: Fst) -> Fst:
    lemma = run_of(f"{SOUNDS}-")
    anything = hfst.regex("?*")
    forming = any_of(
        f"+{row['tag']}"
        for row in table("tags")
        if row["slot"] in _WORD_FORMING_SLOTS and row["tag"] not in _INFLECTIONAL
    )
    blocked = []
    for classes, ending in _CITATION_FORMS:
        listed = outputs(compose(concatenate(lemma, hfst.regex(f"[ {classes} ] {ending}")), generator))
        derived = concatenate(lemma, hfst.regex(f"?+ [ {classes} ]"), forming)
        redundant = inputs(compose(concatenate(derived, hfst.regex(ending)), compose(generator, listed)))
        without_ending = concatenate(derived, hfst.regex(f"[ {ending} ] .x. 0"))
        blocked.append(outputs(compose(redundant, without_ending)))
    prefixed = compose(concatenate(lemma, hfst.regex('"+Adj" "+Prefixed"')), generator)
    listed = outputs(compose(concatenate(lemma, hfst.regex(f"? ( {_BARE_NOUN} )")), generator))
    blocked.append(inputs(compose(prefixed, listed)))
    return compose(subtract(anything, concatenate(union(*blocked), anything)), generator)
