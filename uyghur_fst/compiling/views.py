"""The generator, segmenter, analyzers and guessers: views of the one three-level transducer."""

import hfst

from uyghur_fst.compiling.algebra import (
    Pair,
    any_of,
    build,
    compose,
    concatenate,
    inverse,
    lacking,
    pairs_of,
    reader,
    relabel,
    run_of,
    union,
    unweighted,
    writer,
)
from uyghur_fst.compiling.blocking import Blocking
from uyghur_fst.compiling.expressions import Expressions, tag_symbols
from uyghur_fst.compiling.fst_files import APART, Fst, install, restore, save
from uyghur_fst.compiling.misspelled_stems import misspelled_analyzer
from uyghur_fst.compiling.morphotactics import JOINT, OLD, levels, without
from uyghur_fst.compiling.open_stems import flag_marks, open_stem_costs
from uyghur_fst.compiling.stems import GENERATE_ONLY
from uyghur_fst.morphology.sounds import OPEN_STEM, SOUNDS
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import SCRIPTS


def _erase(machine: Fst, *symbols: str) -> Fst:
    return relabel(machine, lambda reads, writes: ("" if reads in symbols else reads, writes))


def _two_levels(morphology: Fst) -> Fst:
    """From analysis to sounds, with every usage mark still in place."""
    return relabel(morphology, lambda joined, sound: (levels(joined)[0], sound))


def compile_generator() -> None:
    generator = _erase(_two_levels(without(restore("morphology"), OLD)), GENERATE_ONLY)
    install(generator, "generator")


def compile_letters() -> None:
    """From each script to the run-time alphabet, and back."""
    for script in SCRIPTS:
        install(reader(script), f"read-{script}")
        install(writer(script), f"write-{script}")


def compile_segmenter() -> None:
    """From an analysis to its path, as underlying:sound:tag| for each arc."""
    tags = set(tag_symbols())

    def show_all_levels(joined: str, sound: str) -> Pair:
        analysis, underlying = levels(joined)
        tag = analysis if analysis in tags else ""
        shown = f"{underlying}:{sound}:{tag}|" if underlying or tag else ""
        return "" if analysis in (GENERATE_ONLY, OLD) else analysis, shown

    install(unweighted(relabel(restore("morphology"), show_all_levels)), "segmenter")


def _guessable(open_stems: Fst) -> Fst:
    """The open stems, cut down to what guesser.xfst allows and to the flags that have a guess cost."""
    expressions = Expressions("guesser.xfst")
    allowed = compose(*(expressions.compile(place, text) for place, text in expressions))
    stem = concatenate(any_of(SOUNDS.replace("'", "")), any_of(SOUNDS), run_of(SOUNDS))
    costs = {f"{{{row['flag']}}}": float(row["guess cost"]) for row in table("flags") if row["guess cost"]}
    flags = build([(0, 0, "", mark, cost) for mark, cost in costs.items()], [0])
    analyses = compose(allowed, concatenate(stem, flags, run_of(tag_symbols())))
    return compose(analyses, open_stem_costs(), open_stems)


def compile_analyzer() -> None:
    """Analyzers over sounds. `compile_script` gives three of them their scripts."""
    whole = without(restore("morphology"), GENERATE_ONLY)
    blocking = Blocking(whole)
    whole = blocking.possible(whole)
    offered = blocking.unrivalled(without(whole, OPEN_STEM))
    save(misspelled_analyzer(offered), "misspelled-analyzer")
    listed = _two_levels(offered)
    old = _erase(compose(hfst.regex(f'$"{OLD}"'), listed, minimal=False), OLD)
    old_cost = next(float(row["cost"]) for row in table("tags") if row["tag"] == "Old")
    listed = union(
        compose(lacking(OLD), listed, minimal=False),
        concatenate(old, build([(0, 1, "+Old", "", old_cost)], [1])),
    )
    open_stems = _two_levels(compose(hfst.regex(f'"{OPEN_STEM}{JOINT}" ?*'), whole))
    open_stems = _erase(compose(lacking(OLD), open_stems), OPEN_STEM)
    install(inverse(_erase(open_stems, *flag_marks())), "open-analyzer")
    save(inverse(_guessable(open_stems)), "guesser")
    save(inverse(listed), "analyzer")


def _in_script(machine: Fst, letters: Fst, script: str) -> Fst:
    tags = run_of(symbol for symbol in {writes for _, writes in pairs_of(machine)} if len(symbol) > 1)
    return compose(letters, machine, concatenate(run_of([APART]), writer(script), tags))


def compile_script(script: str) -> None:
    """The analyzers and the guesser that read and write one script, so that a word takes one lookup."""
    install(_in_script(restore("guesser"), reader(script), script), f"guesser-{script}")
    for name in ("misspelled-analyzer", "analyzer"):
        install(_in_script(restore(name), reader(script, bounded=False), script), f"{name}-{script}")
