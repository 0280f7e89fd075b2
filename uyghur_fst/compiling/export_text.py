"""The exported transducers that need no lexicon: spelling, scripts, syllables and speech."""

from functools import cache

# isort: off
import hfst  # noqa: F401  before pynini: the other order hangs
import pynini
# isort: on

from uyghur_fst.compiling.conversion import acceptor_of, symbols_of
from uyghur_fst.compiling.export_parts import (
    any_of,
    capitals,
    changes,
    lightest_of_equal_paths,
    read,
    side_of,
    typed_letters,
)
from uyghur_fst.compiling.fst_files import Fst
from uyghur_fst.syllables.marks import BREAK
from uyghur_fst.text.scripts import Script


def _alphabet(machine: Fst, side: str) -> set[str]:
    return set(symbols_of(pynini.project(machine, side)).values())


def _first_choice(machine: Fst) -> Fst:
    """Only the readings that cost nothing. Without a lexicon, the commands take no other."""
    return pynini.prune(machine, weight=0).optimize()


@cache
def normalizer(script: Script) -> Fst:
    return lightest_of_equal_paths(read(f"normalizer-{script}"))


@cache
def numbers(script: Script) -> Fst:
    return lightest_of_equal_paths(read(f"numbers-{script}"))


def splitter(name: str, script: Script) -> Fst:
    """The syllabifier or the hyphenator. It also takes capitals, ë and ’, and leaves them as they are."""
    small = typed_letters(script)
    letters = small | capitals(small)
    split_clean = side_of(read(f"{name}-{script}"), "output")
    split_typed = side_of(changes({*letters, (BREAK, BREAK)}).star @ split_clean, "input")
    with_breaks = any_of(typed for typed, _ in letters) | pynini.cross("", acceptor_of(BREAK))
    return (with_breaks.star @ split_typed).optimize()


def pronouncer(script: Script) -> Fst:
    """Words as typed, or anything that `numbers` reads. That comes first: b d t is not three words."""
    word = read(f"pronouncer-{script}")
    typed = lightest_of_equal_paths(_first_choice(normalizer(script)) @ word)
    gap = any_of(",،").ques + acceptor_of(" ")
    words = (typed + (gap + typed).star).optimize()
    plain = (side_of(words, "input") - side_of(numbers(script), "input")).optimize()
    return lightest_of_equal_paths((numbers(script) | plain) @ words)


def _keeping_capitals(machine: Fst) -> Fst:
    """The machine reads any capitals and writes none. The result has them where the commands put them."""
    typed, written = _alphabet(machine, "input"), _alphabet(machine, "output")
    big = {symbol for symbol in typed if symbol.isupper()}
    if not big or all(symbol == symbol.upper() for symbol in written):
        return machine
    capital, other = any_of(big), any_of(typed - big - {"-"})
    caseless = any_of(symbol for symbol in typed if not symbol.isupper() and not symbol.islower())
    raised = changes((symbol, symbol.upper()) for symbol in written - {"-"})
    kept = any_of(written - {"-"}).star
    # One capital alone starts a word, as it may become two letters: Ш is Sh.
    shouted = ((caseless - "-").star + capital).closure(2) + (caseless - "-").star
    part = pynini.union(
        other.plus.optimize() @ machine @ kept,
        (capital + other.star).optimize() @ machine @ (raised + kept),
        shouted.optimize() @ machine @ raised.star,
    )
    return part + (acceptor_of("-") + part).star + acceptor_of("-").ques


def _converter(script: Script, respeller: Fst, punctuation: Fst) -> Fst:
    words = lightest_of_equal_paths(_first_choice(normalizer(script)) @ respeller)
    return lightest_of_equal_paths(_keeping_capitals(words) | punctuation)


def converter(script: Script, to: Script) -> Fst:
    """A word as typed, or a punctuation mark that the two scripts write differently."""
    return _converter(script, read(f"{script}-to-{to}"), read(f"punctuation-{to}"))


def to_yengi_yeziq(script: Script) -> Fst:
    from_latin = read("latin-to-yengi-yeziq")
    respeller = from_latin if script == "latin" else read(f"{script}-to-latin") @ from_latin
    return _converter(script, respeller, read("punctuation-latin"))
