"""The pairs under each two-level rule, run against the compiled rules."""

import re
from functools import cache

import pytest
from places import ROOT

from uyghur_fst.compiling.algebra import build, compose, with_single_characters, writer
from uyghur_fst.compiling.rules import apply_rules

PAIR = re.compile(r"!([+-]) (\S+) (\S+)")


def read_rules():
    """Each rule's name, with the sign, underlying form and spelling of its pairs."""
    rules = {}
    for path in sorted((ROOT / "grammars" / "phonology").glob("*.twol")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if line.startswith('"'):
                pairs = rules[line.strip('"')] = []
            elif pair := PAIR.fullmatch(line):
                pairs.append(pair.groups())
    return rules


RULES = read_rules()


@cache
def spellings(underlying):
    symbols = re.findall(r"\{[^}]*\}|[csgz]h|ng|.", underlying)
    word = build([(i, i + 1, symbol, symbol, 0) for i, symbol in enumerate(symbols)], [len(symbols)])
    written = compose(with_single_characters(apply_rules(word)), writer("latin"))
    written.output_project()
    written.minimize()
    return set(written.extract_paths())


def pairs_with(wanted):
    return [pair for pairs in RULES.values() for sign, *pair in pairs if sign == wanted]


@pytest.mark.parametrize(("underlying", "written"), pairs_with("+"))
def test_must_match(underlying, written):
    assert spellings(underlying) == {written}


@pytest.mark.parametrize(("underlying", "written"), pairs_with("-"))
def test_must_not_match(underlying, written):
    assert written not in spellings(underlying)


@pytest.mark.parametrize("name", RULES)
def test_every_rule_has_both_kinds_of_pair(name):
    assert {sign for sign, _, _ in RULES[name]} == {"+", "-"}
