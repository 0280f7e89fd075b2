"""The `variants` transducer: a stem and suffixes in any spelling, to the word.

It is the three-level transducer again, reading each suffix's underlying form loosely. So it has no
phonology and no suffix list of its own.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import product

import hfst

from uyghur_fst.compiling.algebra import (
    Arc,
    any_of,
    build,
    compose,
    concatenate,
    inputs,
    outputs,
    pairs_of,
    reader,
    relabel,
    run_of,
    union,
    writer,
)
from uyghur_fst.compiling.fst_files import APART, Fst, install, restore
from uyghur_fst.compiling.morphotactics import JOINT, OLD, levels, without
from uyghur_fst.compiling.open_stems import flag_marks, open_stem_costs
from uyghur_fst.compiling.sources import GRAMMARS
from uyghur_fst.compiling.stems import GENERATE_ONLY, read_entries
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.chains import MISSING_BOUNDARY_COST, UNLISTED_STEM_COST
from uyghur_fst.morphology.sounds import BOUNDARIES, OPEN_STEM, SOUNDS
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import SCRIPTS

_AFTER_GLIDE = 5  # a state; 0 is in the stem, and 1 to 4 are in a suffix
_STEM_SYMBOLS = f"{SOUNDS}-.,:%0123456789"


@cache
def _symbols(role: str) -> tuple[str, ...]:
    for row in table("suffix-symbols"):
        if row["role"] == role:
            return tuple(row["symbols"].split())
    raise UyghurError(f"{GRAMMARS}/tables/suffix-symbols.tsv: no row for {role!r}")


def _spellings(morphology: Fst) -> dict[str, set[str]]:
    """How each underlying symbol may be given: as itself, or as any sound that the rules make of it."""
    spellings: dict[str, set[str]] = defaultdict(set)
    for joined, sound in pairs_of(morphology):
        if len(underlying := levels(joined)[1]) == 1 and underlying not in BOUNDARIES:
            spellings[underlying] |= {underlying, sound} - {""}
    for row in table("spellings"):
        spellings[row["underlying"]].add(row["also spelled"])
    return spellings


def _suffix_state(empty: bool, needs_vowel: bool) -> int:
    return 1 + 2 * empty + needs_vowel


def _suffix_arcs(joined: str, spellings: dict[str, set[str]]) -> Iterator[Arc]:
    """No suffix is spelled with nothing, and a weakened vowel (+lir) needs another after it."""
    underlying = levels(joined)[1]
    for empty, needs_vowel in product((False, True), repeat=2):
        state = _suffix_state(empty, needs_vowel)
        if underlying in BOUNDARIES:
            if not empty:
                yield state, _suffix_state(True, needs_vowel), "+", joined, 0
                yield state, _suffix_state(True, needs_vowel), "", joined, MISSING_BOUNDARY_COST
        elif underlying not in spellings:
            yield state, state, "", joined, 0
        else:
            if underlying in _symbols("optional") or (empty and underlying in _symbols("optional first")):
                yield state, state, "", joined, 0
            for given in spellings[underlying]:
                weakened = underlying in _symbols("weakens") and given in _symbols("weakened")
                following = _suffix_state(False, weakened or (needs_vowel and given not in _symbols("vowel")))
                yield state, following, given, joined, 0


def _glide_arcs(joined: str, spellings: dict[str, set[str]]) -> Iterator[Arc]:
    """A suffix may be given with the y that the grammar puts on the stem: arzu+yum, su+yi."""
    underlying = levels(joined)[1]
    if underlying in _symbols("silent after glide"):
        yield _AFTER_GLIDE, _AFTER_GLIDE, "", joined, 0
    elif underlying in _symbols("follows glide"):
        for given in spellings[underlying]:
            yield _AFTER_GLIDE, _suffix_state(False, False), given, joined, 0


def _loose_reader(morphology: Fst) -> Fst:
    """From stem+suffix+suffix to the input side of the three-level transducer."""
    spellings = _spellings(morphology)
    arcs: list[Arc] = [
        (_suffix_state(True, False), _AFTER_GLIDE, glide, "", 0) for glide in _symbols("glide")
    ]
    for joined in {joined for joined, _ in pairs_of(morphology)}:
        analysis, underlying = levels(joined)
        if underlying in BOUNDARIES:
            arcs.append((0, _suffix_state(True, False), "+", joined, 0))
        else:
            arcs.append((0, 0, "" if analysis.startswith(("+", "^", APART)) else analysis, joined, 0))
        arcs += [*_suffix_arcs(joined, spellings), *_glide_arcs(joined, spellings)]
    return build(arcs, [0, _suffix_state(False, False)])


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


def _flagged_stems(morphology: Fst) -> Fst:
    """The listed stems that the rules alone would get wrong: those with flags, and some pronouns."""
    lemmas = relabel(morphology, lambda joined, _: (levels(joined)[0], ""))
    pronouns = concatenate(run_of(SOUNDS), hfst.regex('[ "+Pron" [ "+Pers" | "+Dem" ] ?* ] .x. 0'))
    flagged = {entry.stem for _, entry in read_entries() if entry.flags}
    return union(outputs(compose(inputs(lemmas), pronouns)), hfst.fsa(sorted(flagged)))


def compile_variants() -> None:
    """It reads listed stems, any stem at a high cost, and an open stem given with its flags.

    Nothing large is minimized here: with weights and left-out boundaries, that triples the size.
    """
    morphology = without(restore("morphology"), OLD, GENERATE_ONLY, "+Suffix")
    # `attach` inflects a pair by its last member, which saves a copy of the stems here.
    morphology = compose(
        hfst.regex(f'~[ "{APART}{JOINT}" \\"{APART}{JOINT}" ?* ]'), morphology, minimal=False
    )
    loose = _loose_reader(morphology)
    variants = compose(loose, morphology, minimal=False)
    open_stems = compose(hfst.regex(f'"{OPEN_STEM}{JOINT}" ?*'), morphology)
    _install_diagnosis(inputs(compose(loose, inputs(open_stems))))
    # An unlisted stem has no flags, and its sounds say which class is likely.
    symbols = {joined for joined, _ in pairs_of(open_stems) if joined}
    to_analysis = build(((0, 0, joined, levels(joined)[0], 0) for joined in symbols), [0])
    costs = compose(to_analysis, concatenate(any_of(OPEN_STEM), open_stem_costs()))
    costs.input_project()
    opening = build([(0, 1, "", OPEN_STEM, UNLISTED_STEM_COST)], [1])
    unlisted = concatenate(opening, run_of(_STEM_SYMBOLS), hfst.regex('( "+" ?* )'))
    weighted = compose(costs, without(open_stems, *flag_marks()))
    variants.disjunct(compose(unlisted, loose, weighted, minimal=False))
    install(variants, "variants")
    install(_flagged_stems(morphology), "flagged-stems")
    archiphonemes = sorted(set(_spellings(morphology)) - set(_STEM_SYMBOLS))
    for script in SCRIPTS:
        install(_suffix_reader(script, archiphonemes), f"read-suffix-{script}")
