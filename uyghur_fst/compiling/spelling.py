"""The transducers that `spell` searches: from the beginning of a word to each sound that may come next.

Weights are pushed to the start, so a beginning costs what the likeliest word that has it costs. They stay
ambiguous: determinizing with weights makes them ten times larger.
"""

from collections.abc import Iterator

import hfst

from uyghur_fst.compiling.algebra import Arc, any_of, arcs_of, build, compose, lacking, relabel, run_of
from uyghur_fst.compiling.fst_files import Fst, install, restore
from uyghur_fst.compiling.morphotactics import GENERATE_ONLY, JOINT, OLD, levels, tag_symbols, without
from uyghur_fst.morphology.sounds import OPEN_STEM, SOUNDS
from uyghur_fst.spelling.vocabulary import ASK, END


def _ended(machine: Fst) -> tuple[list[Arc], int]:
    """The arcs, with an end mark and pushed weights, and the number of states."""
    copy = machine.copy()
    copy.concatenate(any_of(END))
    copy.push_weights_to_start()
    return list(arcs_of(copy)), copy.number_of_states()


def _reading_or_answering(arc: Arc, answered: int) -> Iterator[Arc]:
    source, target, _, sound, weight = arc
    if sound != END:
        yield source, target, sound, "", weight
    if sound:
        yield source, answered, ASK, sound, weight


def _listed_words() -> Fst:
    """It reads `kitab?` and writes l, t, i and so on."""
    words = compose(run_of(f"{SOUNDS}-"), restore("analyzer"), lacking("+Old"), minimal=False)
    words.input_project()
    arcs, answered = _ended(words)
    return build((made for arc in arcs for made in _reading_or_answering(arc, answered)), [answered])


def _open_words() -> Fst:
    """It reads `bala+Nouns?`: a stem, its flags and class, and the sounds after it. It writes `balii`."""
    standard = without(restore("morphology"), GENERATE_ONLY, OLD)
    words = compose(hfst.regex(f'"{OPEN_STEM}{JOINT}" ?*'), standard, minimal=False)
    arcs, states = _ended(relabel(words, lambda joined, sound: (levels(joined)[0], sound)))
    tags, answered = set(tag_symbols()), 2 * states

    def both_halves(arc: Arc) -> Iterator[Arc]:
        """The first copy of the states reads the stem, and the first tag leads to the second."""
        source, target, reads, sound, weight = arc
        yield source, target + states * (reads in tags), reads, sound, weight
        yield from _reading_or_answering((source + states, target + states, reads, sound, weight), answered)

    # Composing drops the states that cannot be reached.
    whole = build((made for arc in arcs for made in both_halves(arc)), [answered])
    return compose(hfst.regex("?*"), whole, minimal=False)


def compile_spelling() -> None:
    install(_listed_words(), "next-sounds")
    install(_open_words(), "open-next-sounds")
