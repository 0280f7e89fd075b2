"""The exported transducers: the package's own, joined up so that each reads and writes real text."""

from collections.abc import Callable, Iterable
from functools import cache

# isort: off
import hfst  # noqa: F401  before pynini: the other order hangs
import pynini
import pywrapfst
# isort: on

from uyghur_fst.compiling.conversion import acceptor_of, from_hfst, minimized, symbols_of
from uyghur_fst.compiling.fst_files import Fst, read_all
from uyghur_fst.morphology.chains import UNLISTED_STEM_COST
from uyghur_fst.morphology.sounds import OPEN_STEM
from uyghur_fst.resources.transducers import compiled_file
from uyghur_fst.text.scripts import Script

_ALSO_TYPED = {"é": "ë", "'": "’"}
# No suffix has these letters, and reading them would double the states.
_IN_NO_SUFFIX = set("ъьэёцщ")
# Weighted determinization need not end. Several times what today's grammar takes.
_MOST_STATES = 1_000_000


def read(name: str) -> Fst:
    """The package's transducer of that name."""
    return from_hfst(read_all(compiled_file(f"{name}.hfstol"))[0])


def _any_of(symbols: Iterable[str]) -> Fst:
    return pynini.union(*map(acceptor_of, sorted(symbols))).optimize()


def _changes(pairs: Iterable[tuple[str, str]]) -> Fst:
    return pynini.union(
        *(pynini.cross(acceptor_of(old), acceptor_of(new)) for old, new in sorted(pairs))
    ).optimize()


def _without_open_stems(machine: Fst) -> Fst:
    return _any_of(set(symbols_of(machine).values()) - {OPEN_STEM}).star.optimize() @ machine


def _lightest_of_equal_paths(machine: Fst) -> Fst:
    """Of paths that differ only in weight, keep the lightest. They all stay if that takes too many states."""
    machine = minimized(pynini.rmepsilon(machine))
    labels = pywrapfst.EncodeMapper(machine.arc_type(), encode_labels=True)
    merged = pynini.determinize(machine.copy().encode(labels), nstate=_MOST_STATES)
    return minimized(merged.decode(labels)) if merged.num_states() < _MOST_STATES else machine


@cache
def _generator_of_sounds() -> Fst:
    return _lightest_of_equal_paths(_without_open_stems(read("generator")))


@cache
def _variants_of_sounds() -> Fst:
    """An unlisted stem is tried in every word class, and most classes give the same word: merge those.

    Merging the listed stems' paths too, or the two kinds with each other, would triple the size.
    """
    variants = _without_open_stems(read("variants"))
    listed = pynini.prune(variants, weight=UNLISTED_STEM_COST / 2)
    start, to_end = variants.start(), pynini.shortestdistance(variants, reverse=True)
    unlisted = variants.copy().delete_arcs(start)
    for arc in variants.arcs(start):
        if float(arc.weight) + float(to_end[arc.nextstate]) >= UNLISTED_STEM_COST:
            unlisted.add_arc(start, arc)
    anything = _any_of(symbols_of(variants).values()).star.optimize()
    flagged = read("flagged-stems") + (acceptor_of("+") + anything).ques
    # The rules alone would get a flagged stem wrong, so it has only its listed paths.
    return minimized(listed) | (anything - flagged.optimize()).optimize() @ _lightest_of_equal_paths(unlisted)


def _standard_reader(script: Script) -> Fst:
    """Only the spelling that the analyzer writes. The generous reader would triple the Cyrillic files."""
    # Without this, the hamza that Arabic script puts before a first vowel would also be read as a sound.
    readable = pynini.arcmap(read(f"read-{script}").project("output"), map_type="rmweight").optimize()
    return read(f"write-{script}").invert() @ readable


def analyzer(script: Script) -> Fst:
    """It also reads a capital first letter, ë and ’."""
    # A listed hyphenated stem is also a pair of stems, and other tools would give its analyses twice.
    machine = _lightest_of_equal_paths(read(f"analyzer-{script}"))
    letters = symbols_of(read(f"read-{script}").project("input")).values()
    typed = {(letter, letter) for letter in letters}
    typed |= {(spelling, letter) for letter, spelling in _ALSO_TYPED.items() if letter in letters}
    capitals = {(spelling.upper(), letter) for spelling, letter in typed}
    return (_changes(typed | capitals) + _changes(typed).star).optimize() @ machine


def generator(script: Script) -> Fst:
    machine = _generator_of_sounds()
    tags = _any_of(symbol for symbol in symbols_of(machine).values() if len(symbol) > 1)
    return (_standard_reader(script) + tags.star).optimize() @ machine @ read(f"write-{script}")


def syllabifier(script: Script) -> Fst:
    return read(f"syllabifier-{script}")


def variants(script: Script) -> Fst:
    suffix_reader = read(f"read-suffix-{script}")
    letters = set(symbols_of(suffix_reader).values()) - _IN_NO_SUFFIX
    suffix = acceptor_of("+") + _any_of(letters).star.optimize() @ suffix_reader
    chain = (_standard_reader(script) + suffix.star).optimize()
    return chain @ _variants_of_sounds() @ read(f"write-{script}")


MACHINES: dict[str, Callable[[Script], Fst]] = {
    "analyzer": analyzer,
    "generator": generator,
    "syllabifier": syllabifier,
    "variants": variants,
}
