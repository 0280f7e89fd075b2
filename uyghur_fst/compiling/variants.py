"""The `variants` transducer: a stem and suffixes in any spelling, to the word.

It is the three-level transducer again, with `chain_rewriting` and `chain_reader` before it. So it has no
phonology and no suffix list of its own. Its lightest result is the answer of `attach`.
"""

import hfst

from uyghur_fst.compiling.algebra import (
    Pair,
    any_of,
    build,
    compose,
    concatenate,
    inputs,
    inverse,
    outputs,
    pairs_of,
    reader,
    relabel,
    run_of,
    union,
    unweighted,
    writer,
)
from uyghur_fst.compiling.chain_reader import UNLISTED, ChainReader, Step, cost_of
from uyghur_fst.compiling.chain_rewriting import stem_rewriter, suffix_rewriter
from uyghur_fst.compiling.conversion import with_equal_states_merged
from uyghur_fst.compiling.fst_files import APART, Fst, install, restore
from uyghur_fst.compiling.morphotactics import JOINT, OLD, levels, without
from uyghur_fst.compiling.open_stems import flag_marks, open_stem_costs
from uyghur_fst.compiling.stems import GENERATE_ONLY
from uyghur_fst.morphology.sounds import BOUNDARIES, OPEN_STEM, SOUNDS
from uyghur_fst.text.scripts import SCRIPTS

_STEM_SYMBOLS = f"{SOUNDS}-.,:%0123456789"


def _install_diagnosis(chains: Fst) -> None:
    """An acceptor that tells an unknown suffix from one in the wrong place."""
    suffixes = outputs(compose(chains, hfst.regex('[ \\"+" .x. 0 ]* ( "+" ?* )')))
    install(
        outputs(compose(suffixes, hfst.regex('[ ?* "+" .x. 0 ] \\"+"* [ ( "+" ?* ) .x. 0 ]'))), "suffixes"
    )


def _suffix_reader(script: str, archiphonemes: list[str]) -> Fst:
    """From a suffix in a script to sounds. In Latin it may have archiphonemes."""
    if script == "latin":
        # Whole runs of letters go through the reader, so that sh is never s and h.
        letters = union(reader(script), hfst.epsilon_fst())
        pieces = concatenate(any_of(archiphonemes), letters)
        pieces.repeat_star()
        return concatenate(letters, pieces)
    # Read it as if after a consonant, since its first vowel has no hamza.
    consonant = relabel(compose(any_of("t"), writer(script)), lambda _, letter: ("", letter))
    after_consonant = concatenate(consonant, hfst.regex("?+"))
    return compose(after_consonant, reader(script), hfst.regex("t:0 (%':0) \\%' ?*"))


def _unlisted_stems(open_stems: Fst) -> Fst:
    """An unlisted stem has no flags, and its sounds say which class is likely."""
    symbols = {joined for joined, _ in pairs_of(open_stems) if joined}
    to_analysis = build(((0, 0, joined, levels(joined)[0], 0) for joined in symbols), [0])
    costs = compose(to_analysis, concatenate(any_of(OPEN_STEM), open_stem_costs()))
    costs.input_project()
    weighted = compose(costs, without(open_stems, *flag_marks()))

    def without_tags(joined: str, sound: str) -> Pair:
        """Most classes give the same word. With no tags to tell them apart, their paths become one."""
        step = Step.of(joined, sound)
        if step.analysis == OPEN_STEM:
            return UNLISTED + JOINT, sound
        if step.in_lemma or step.may_inflect_unlisted:
            return joined, sound
        return JOINT + step.underlying if step.underlying else "", sound

    return relabel(weighted, without_tags)


def _old_spellings(morphology: Fst) -> Fst:
    """From a bare stem as it was spelled before 2009 to its lemma."""
    symbols = {joined for joined, _ in pairs_of(morphology) if joined and levels(joined)[1] not in BOUNDARIES}
    old = any_of(joined for joined in symbols if levels(joined)[0] == OLD)
    bare = compose(concatenate(run_of(symbols), old, run_of(symbols)), morphology)
    return unweighted(inverse(relabel(bare, lambda joined, sound: (Step.of(joined, sound).in_lemma, sound))))


def _read_by_steps(morphology: Fst) -> tuple[ChainReader, Fst]:
    """A reader, and the transducer with all three levels on its input side, where the reader sees them."""
    chain_reader = ChainReader(Step.of(*pair) for pair in pairs_of(morphology))
    return chain_reader, relabel(morphology, lambda joined, sound: (Step.of(joined, sound).symbol, sound))


def compile_variants() -> None:
    """It reads listed stems, any stem at a high cost, and an open stem given with its flags.

    The result is not minimized: with weights and left-out boundaries, that triples the size.
    """
    morphology = without(restore("morphology"), GENERATE_ONLY, "+Suffix")
    # A pair inflects as its last member does, which saves a copy of the stems here.
    morphology = compose(
        hfst.regex(f'~[ "{APART}{JOINT}" \\"{APART}{JOINT}" ?* ]'), morphology, minimal=False
    )
    first_member = concatenate(run_of(_STEM_SYMBOLS), any_of(_STEM_SYMBOLS), any_of("-"))
    variants = union(
        hfst.epsilon_fst(), concatenate(first_member, build([(0, 1, "", "", cost_of("pair"))], [1]))
    )
    open_stems = without(compose(hfst.regex(f'"{OPEN_STEM}{JOINT}" ?*'), morphology), OLD)
    listed = without(morphology, OPEN_STEM)
    # In one transducer, listed and open stems share their suffixes.
    all_stems = union(listed, open_stems, _unlisted_stems(open_stems))
    chain_reader, steps = _read_by_steps(all_stems)
    reading = chain_reader.transducer()
    symbols = {given for given, _ in pairs_of(reading) if given}
    words = compose(suffix_rewriter(symbols), compose(reading, steps, minimal=False), minimal=False)
    variants.concatenate(compose(stem_rewriter(symbols, _old_spellings(listed)), words, minimal=False))
    install(with_equal_states_merged(variants), "variants")
    strict_reading = chain_reader.transducer(with_liberties=False)
    _install_diagnosis(inputs(compose(strict_reading, inputs(_read_by_steps(open_stems)[1]))))
    archiphonemes = sorted(set(chain_reader.spellings) - set(_STEM_SYMBOLS))
    for script in SCRIPTS:
        letters = run_of([*SOUNDS, *archiphonemes])
        install(compose(_suffix_reader(script, archiphonemes), letters), f"read-suffix-{script}")
