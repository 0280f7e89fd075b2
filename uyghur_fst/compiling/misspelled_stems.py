"""The analyzer of words whose stem is misspelled as lexicons/misspelled-stems.tsv says.

The misspelling takes the standard stem's place in the underlying form, and the two-level rules spell the
result: mihir keeps the flags of méhir, and so gives mihri. A stem that begins with the standard one is
misspelled with it: xoshal stands for xushal in xushalliq too.
"""

from itertools import zip_longest

from uyghur_fst.compiling.algebra import (
    Arc,
    build,
    compose,
    concatenate,
    inverse,
    pairs_of,
    relabel,
    run_of,
    with_single_characters,
)
from uyghur_fst.compiling.fst_files import APART, Fst
from uyghur_fst.compiling.morphotactics import OLD, levels
from uyghur_fst.compiling.rules import apply_rules
from uyghur_fst.compiling.sources import LEXICONS
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import DIGRAPHS, notation, to_sounds
from uyghur_fst.resources.tables import LINE, read_table

_STEMS = LEXICONS / "misspelled-stems.tsv"
_START, _END = 0, 1
_DIGRAPH_OF = {single: digraph for digraph, single in DIGRAPHS.items()}


def _misspellings() -> Fst:
    """From each standard stem to its misspellings, which are in the symbols that the rules read."""
    arcs: list[Arc] = []
    for row in read_table(_STEMS):
        stem, misspelled = ("".join(to_sounds(row[column])[:1]) for column in ("stem", "misspelled"))
        if not (stem and misspelled):
            raise UyghurError(f"{_STEMS}:{row[LINE]}: expected two stems in Latin script")
        state = _START
        for standard, typed in zip_longest(stem, map(notation, misspelled), fillvalue=""):
            following = _END + 1 + len(arcs)
            arcs.append((state, following, standard, typed, 0))
            state = following
        arcs.append((state, _END, "", "", 0))
    return build(arcs, [_END])


def misspelled_analyzer(offered: Fst) -> Fst:
    """From sounds to analyses, given the three-level paths that the standard analyzer offers."""
    paths = offered.copy()
    paths.input_project()
    symbols = {joined for joined, _ in pairs_of(paths) if joined and levels(joined)[0] != APART}
    to_underlying = build(((0, 0, joined, levels(joined)[1], 0) for joined in symbols), [0])
    # A misspelled stem may also weaken as before 2009 (ikologiyisi). That is not marked a second time.
    to_analysis = build(((0, 0, levels(joined)[0].replace(OLD, ""), joined, 0) for joined in symbols), [0])
    underlying = {levels(joined)[1] for joined in symbols} - {""}
    unchanged = relabel(run_of(underlying), lambda symbol, _: (symbol, _DIGRAPH_OF.get(symbol, symbol)))
    respelled = compose(paths, compose(to_underlying, concatenate(_misspellings(), unchanged), minimal=False))
    return inverse(compose(to_analysis, with_single_characters(apply_rules(respelled))))
