"""The exported transducers: the package's own, joined up so that each reads and writes real text."""

from collections.abc import Callable, Iterable
from functools import cache, partial

# isort: off
import hfst  # noqa: F401  before pynini: the other order hangs
import pynini
# isort: on

from uyghur_fst.compiling import export_text
from uyghur_fst.compiling.conversion import acceptor_of, minimized, symbols_of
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
from uyghur_fst.morphology.citation import VERB
from uyghur_fst.morphology.glosses import slots
from uyghur_fst.morphology.readings import default_tags
from uyghur_fst.morphology.sounds import OPEN_STEM
from uyghur_fst.text.scripts import SCRIPTS, Script

# No suffix has these letters, and reading them would double the states.
_IN_NO_SUFFIX = set("ъьэёцщ")
# More than any analysis weighs, so that the one with the fewest tags put in is the lightest.
_LEFT_OUT_COST = 100


def _without_open_stems(machine: Fst) -> Fst:
    return any_of(set(symbols_of(machine).values()) - {OPEN_STEM}).star.optimize() @ machine


@cache
def _generator_of_sounds() -> Fst:
    return lightest_of_equal_paths(_without_open_stems(read("generator")))


def _standard_reader(script: Script) -> Fst:
    """Only the spelling that the analyzer writes. The generous reader would triple the Cyrillic files."""
    # Without this, the hamza that Arabic script puts before a first vowel would also be read as a sound.
    readable = pynini.arcmap(read(f"read-{script}").project("output"), map_type="rmweight").optimize()
    return read(f"write-{script}").invert() @ readable


def _reading_capitals(name: str, script: Script) -> Fst:
    """It also reads a capital first letter, ë and ’."""
    # A listed hyphenated stem is also a pair of stems, and other tools would give its analyses twice.
    machine = lightest_of_equal_paths(read(f"{name}-{script}"))
    typed = typed_letters(script)
    return (changes(typed | capitals(typed)) + changes(typed).star).optimize() @ machine


def _putting_in_defaults(tags: set[str]) -> Fst:
    """Puts default tags in anywhere. A verb's person is never one of them."""

    def left_out(defaults: Iterable[str]) -> Fst:
        cost = pynini.accep("", weight=_LEFT_OUT_COST)
        return pynini.cross("", any_of(f"+{tag}" for tag in defaults)) + cost

    classes = {f"+{tag}" for tag, slot in slots().items() if slot == "class"} & tags
    of_verbs = [tag for tag in default_tags() if "person" not in slots()[tag]]
    verb = acceptor_of(f"+{VERB}") + (any_of(tags - classes) | left_out(of_verbs)).star
    other = any_of(classes - {f"+{VERB}"}) + (any_of(tags - classes) | left_out(default_tags())).star
    return minimized(pynini.rmepsilon((verb | other).plus))


@cache
def _tags_as_given() -> Fst:
    """Tags in full stay as they are. Only the others get default tags, or each word would come many times."""
    analyses = pynini.project(_generator_of_sounds(), "input")
    symbols = symbols_of(analyses)
    tags = {symbol for symbol in symbols.values() if len(symbol) > 1}
    sounds = [(label, 0) for label, symbol in symbols.items() if symbol not in tags]
    in_full = side_of(analyses.relabel_pairs(sounds, sounds), "input")
    shortened = (any_of(tags).star.optimize() - in_full).optimize()
    return minimized(pynini.rmepsilon(in_full | shortened @ _putting_in_defaults(tags) @ in_full))


def generator(script: Script) -> Fst:
    analyses = _standard_reader(script).optimize() + _tags_as_given()
    return pynini.rmepsilon(analyses) @ _generator_of_sounds() @ read(f"write-{script}")


def variants(script: Script) -> Fst:
    suffix_reader = read(f"read-suffix-{script}")
    letters = set(symbols_of(suffix_reader).values()) - _IN_NO_SUFFIX
    suffix = acceptor_of("+") + any_of(letters).star.optimize() @ suffix_reader
    chain = (_standard_reader(script) + suffix.star).optimize()
    return chain @ _without_open_stems(read("variants")) @ read(f"write-{script}")


MACHINES: dict[str, Callable[[Script], Fst]] = {
    "analyzer": partial(_reading_capitals, "analyzer"),
    "guesser": partial(_reading_capitals, "guesser"),
    "generator": generator,
    "variants": variants,
    "normalizer": export_text.normalizer,
    "syllabifier": partial(export_text.splitter, "syllabifier"),
    "hyphenator": partial(export_text.splitter, "hyphenator"),
    "pronouncer": export_text.pronouncer,
    "numbers": export_text.numbers,
    **{f"to-{to}": partial(export_text.converter, to=to) for to in SCRIPTS},
    "to-yengi-yeziq": export_text.to_yengi_yeziq,
}
