"""Compile the lexc files and the stems, and spell the result out with the two-level rules.

The product is one transducer that keeps all three levels. Each arc reads a symbol of the analysis joined
to a symbol of the underlying form, and writes a sound. The other steps only relabel it.
"""

import re

from uyghur_fst.compiling.algebra import Pair, build, compose, pairs_of, relabel, run_of
from uyghur_fst.compiling.expressions import Expressions, tag_symbols
from uyghur_fst.compiling.fst_files import APART, BUILD, Fst, read_all, save
from uyghur_fst.compiling.reduplication import add_reduplicated
from uyghur_fst.compiling.rules import apply_rules, declared_symbols, split_pair
from uyghur_fst.compiling.sources import GRAMMARS, Source, files_from
from uyghur_fst.compiling.stems import GENERATE_ONLY, add_stems, read_entries
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import DIGRAPHS, OPEN_STEM
from uyghur_fst.resources.tables import LINE, table

OLD = "{old}"

JOINT = "/"
_ENTRY = re.compile(r'(?:(\S+)\s+)?([\w#]+)\s*(?:"weight: [\d.]+"\s*)?;')
_PIECE = re.compile(r"\+[A-Z]\w*|\^DB|\{[^}]*\}|%.|[csgz]h|ng|.")


def levels(joined: str) -> Pair:
    """The analysis symbol and the underlying symbol that one arc reads."""
    analysis, _, underlying = joined.partition(JOINT)
    return analysis, underlying


def without(morphology: Fst, *unwanted: str) -> Fst:
    """The paths whose analyses have none of these symbols."""
    wanted = {joined for joined, _ in pairs_of(morphology) if joined and levels(joined)[0] not in unwanted}
    return compose(run_of(wanted), morphology, minimal=False)


def _check_lexc(grammar: Source, lexicons: set[str]) -> None:
    """lexc reads a misspelled tag as letters, and only warns of a missing lexicon."""
    sounds = declared_symbols() | {"0"}
    symbols = sounds | {*tag_symbols(), GENERATE_ONLY, APART, OPEN_STEM}
    for place, text in grammar.code():
        if re.fullmatch(r"LEXICON \w+", text):
            continue
        if not (entry := _ENTRY.fullmatch(text)):
            raise UyghurError(f'{place}: expected TAGS:SOUNDS NextLexicon "weight: N" ; with its semicolon')
        if entry[2] not in lexicons:
            raise UyghurError(f"{place}: there is no LEXICON {entry[2]}")
        upper, lower = split_pair(entry[1] or "")
        for side, known in ((upper, symbols), (lower, sounds)):
            for piece in _PIECE.findall(side):
                if (piece[1] if piece[0] == "%" else piece) not in known:
                    raise UyghurError(
                        f"{place}: {piece} is not in tables/tags.tsv or phonology/alphabet.twol"
                    )


def _compile_lexc() -> Fst:
    grammar, source = Source(), Source()
    files = files_from(GRAMMARS / "morphotactics" / "root.lexc")
    grammar.add_files(files)
    multicharacter = [symbol for symbol in sorted(declared_symbols()) if len(symbol) > 1]
    source.add(" ".join(["Multichar_Symbols", *tag_symbols(), GENERATE_ONLY, APART, *multicharacter]))
    source.add_files(files)
    add_stems(source)
    add_reduplicated(source, [entry for _, entry in read_entries()])
    lexicons = {"#"}
    for place, text in source.code():
        if text.startswith("LEXICON "):
            if (name := text.split()[1]) in lexicons:
                raise UyghurError(f"{place}: LEXICON {name} is defined twice")
            lexicons.add(name)
    _check_lexc(grammar, lexicons)
    joined, compiled = BUILD / "morphotactics.lexc", BUILD / "morphotactics.hfst"
    source.compile(joined, f"hfst.compile_lexc_file({str(joined)!r}).write_to_file({str(compiled)!r})")
    return read_all(compiled)[0]


def _restrictions(ignored: list[str]) -> list[Fst]:
    """A filter for each expression in restrictions.xfst."""
    skipped = " | ".join(f'"{symbol}"' for symbol in ignored)
    expressions = Expressions("restrictions.xfst")
    return [expressions.compile(place, f"~$[ [ {text} ] / [ {skipped} ] ]") for place, text in expressions]


def _tag_costs(lexicon: Fst) -> Fst:
    costs = {}
    for row in table("tags"):
        try:
            costs[f"+{row['tag']}"] = float(row["cost"])
        except ValueError:
            raise UyghurError(f"{GRAMMARS}/tables/tags.tsv:{row[LINE]}: the cost is not a number") from None
    symbols = {analysis for analysis, _ in pairs_of(lexicon) if analysis}
    return build(((0, 0, symbol, symbol, costs.get(symbol, 0)) for symbol in symbols), [0])


def compile_morphology() -> None:
    lexicon = _compile_lexc()
    lexicon = compose(compose(_tag_costs(lexicon), *_restrictions([GENERATE_ONLY, OLD])), lexicon)

    def join(analysis: str, underlying: str) -> Pair:
        return JOINT.join(DIGRAPHS.get(symbol, symbol) for symbol in (analysis, underlying)), underlying

    spelled = apply_rules(relabel(lexicon, join))
    save(relabel(spelled, lambda joined, sound: (joined, DIGRAPHS.get(sound, sound))), "morphology")
