"""Compile the two-level rules, and a checker that tells `explain` which of them a word obeys."""

import json
import re
from itertools import product

import hfst

from uyghur_fst.compiling.algebra import build, concatenate, pairs_of, relabel, union, with_single_characters
from uyghur_fst.compiling.fst_files import BUILD, Fst, install, read_all
from uyghur_fst.compiling.sources import GRAMMARS, Source, files_from
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import DIGRAPHS
from uyghur_fst.resources.transducers import COMPILED

RULES = BUILD / "rules.hfst"
ALPHABET = GRAMMARS / "phonology" / "alphabet.twol"

_WORD_EDGE = "@#@"
_RULE_NAME = re.compile(r'"([^"]+)"')
_SYMBOL = re.compile(r"(?:%.|[\w'])+")
_UPPER_SIDE = re.compile(r"^(?:%.|[^:])*")
_ARROW = re.compile("<=|=>")
_PAIR = re.compile(rf"{_SYMBOL.pattern}:{_SYMBOL.pattern}")
_VARIABLE = re.compile(r"(\w+) in \((.*?)\)")
_KEYWORDS = {
    "Alphabet",
    "Sets",
    "Definitions",
    "Rules",
    "except",
    "where",
    "in",
    "matched",
    "mixed",
    "_",
    "0",
}


def _unescaped(symbol: str) -> str:
    return re.sub(r"%(.)", r"\1", symbol)


def split_pair(pair: str) -> tuple[str, str]:
    """The two sides of upper:lower in lexc or twolc, where %: is a colon that parts nothing."""
    upper = _UPPER_SIDE.findall(pair)[0]
    return upper, pair[len(upper) + 1 :]


def _source() -> Source:
    source = Source()
    source.add_files(files_from(ALPHABET))
    return source


def declared_symbols() -> set[str]:
    """The underlying symbols of the Alphabet section, as the grammar spells them."""
    section = " ".join(text for _, text in _source().code()).partition("Alphabet")[2].partition(";")[0]
    return {_unescaped(split_pair(pair)[0]) for pair in section.split()}


def _check_names(source: Source) -> None:
    """twolc takes a misspelled name for a new symbol, and says nothing."""
    code = [(place, _RULE_NAME.sub("", text)) for place, text in source.code()]
    whole = "\n".join(text for _, text in code)
    defined = re.findall(r"^(\w+) = ", whole, re.MULTILINE) + re.findall(r"(\w+) in \(", whole)
    known = declared_symbols() | _KEYWORDS | set(defined)
    for place, text in code:
        for symbol in _SYMBOL.findall(re.sub(r"\^\d+", "", text)):
            if _unescaped(symbol) not in known:
                raise UyghurError(f"{place}: {symbol} is not a symbol, a set or a definition")


def _check_conflicts(source: Source, said: str) -> None:
    if conflict := re.search(
        r'<=-rule conflict between "(.+?)(?: SUBCASE.*?)?" and "(.+?)(?: SUBCASE.*?)?"', said
    ):
        place = next(place for place, text in source.code() if text == f'"{conflict[2]}"')
        raise UyghurError(f'{place}: this rule and "{conflict[1]}" ask for different sounds in one context')


def rule_name(rule: Fst) -> str:
    return str(rule.get_name()).replace("__HFST_TWOLC_SPACE", " ").strip('" ')


def apply_rules(machine: Fst) -> Fst:
    """Spell out a transducer's underlying side."""
    result = machine.copy()
    result.compose_intersect(read_all(RULES))
    return result


def _centres(source: Source) -> dict[str, list[tuple[str, ...]]]:
    """The pairs left of each rule's arrow. Compiled, `D:t` somewhere and `D:d` elsewhere are one machine."""
    pieces = _RULE_NAME.split(" ".join(text for _, text in source.code()))
    centres = {}
    for name, rule in zip(pieces[1::2], pieces[2::2], strict=True):
        variables = {variable: values.split() for variable, values in _VARIABLE.findall(rule)}
        written = [pair.split(":") for pair in _PAIR.findall(_ARROW.split(rule)[0])]
        centres[name] = [
            tuple("" if symbol == "0" else DIGRAPHS.get(symbol, _unescaped(symbol)) for symbol in pair)
            for sides in written
            for pair in product(*(variables.get(side, [side]) for side in sides))
        ]
    return centres


def _install_checker(rules: list[Fst], source: Source) -> None:
    """The checker reads a word as <underlying:written> pairs, and writes each rule that accepts it."""

    def as_one_symbol(underlying: str, written: str) -> tuple[str, str]:
        return "#" if underlying == _WORD_EDGE else f"<{underlying}:{written}>", ""

    acceptors = [relabel(with_single_characters(rule), as_one_symbol) for rule in rules]
    names = [rule_name(rule) for rule in rules]
    checker = hfst.empty_fst()
    for acceptor, name in zip(acceptors, names, strict=True):
        # Not minimized: that would build the product of all the rules.
        checker.disjunct(concatenate(acceptor, build([(0, 1, "", name, 0)], [1])))
    install(checker, "rule-checker")
    pairs = pairs_of(with_single_characters(union(rules[0])))
    inventory = {"rules": _centres(source), "pairs": [pair for pair in pairs if not pair[0].startswith("@")]}
    (COMPILED / "rules.json").write_text(json.dumps(inventory, ensure_ascii=False), encoding="utf-8")


def _with_a_rule(lines: list[str]) -> list[str]:
    """The start of the rule files, made into a file that twolc takes."""
    return [*lines, *([] if "Rules" in lines else ["Rules"]), '"filler" a:a => _ ;']


def compile_rules() -> None:
    source = _source()
    _check_names(source)
    joined, partial = BUILD / "phonology.twol", BUILD / "rules.partial"
    program = f"sys.exit(hfst.compile_twolc_file({str(joined)!r}, {str(partial)!r}))"
    said = source.compile(joined, program, _with_a_rule)
    _check_conflicts(source, said)
    _install_checker(read_all(partial), source)
    partial.replace(RULES)
