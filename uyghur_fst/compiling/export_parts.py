"""The pieces that exported transducers are joined up from."""

from collections.abc import Iterable

# isort: off
import hfst  # noqa: F401  before pynini: the other order hangs
import pynini
import pywrapfst
# isort: on

from uyghur_fst.compiling.conversion import acceptor_of, from_hfst, minimized, symbols_of
from uyghur_fst.compiling.fst_files import Fst, read_all
from uyghur_fst.resources.transducers import compiled_file
from uyghur_fst.text.scripts import Script

_ALSO_TYPED = {"é": "ë", "'": "’"}
# Weighted determinization need not end. Several times what today's grammar takes.
_MOST_STATES = 1_000_000


def read(name: str) -> Fst:
    """The package's transducer of that name."""
    return from_hfst(read_all(compiled_file(f"{name}.hfstol"))[0])


def any_of(symbols: Iterable[str]) -> Fst:
    return pynini.union(*map(acceptor_of, sorted(symbols))).optimize()


def changes(pairs: Iterable[tuple[str, str]]) -> Fst:
    return pynini.union(
        *(pynini.cross(acceptor_of(old), acceptor_of(new)) for old, new in sorted(pairs))
    ).optimize()


def side_of(machine: Fst, side: str) -> Fst:
    """The strings of the "input" or the "output", without weights."""
    return pynini.arcmap(pynini.project(machine, side), map_type="rmweight").optimize()


def lightest_of_equal_paths(machine: Fst) -> Fst:
    """Of paths that differ only in weight, keep the lightest. They all stay if that takes too many states."""
    machine = minimized(pynini.rmepsilon(machine))
    labels = pywrapfst.EncodeMapper(machine.arc_type(), encode_labels=True)
    merged = pynini.determinize(machine.copy().encode(labels), nstate=_MOST_STATES)
    return minimized(merged.decode(labels)) if merged.num_states() < _MOST_STATES else machine


def typed_letters(script: Script) -> set[tuple[str, str]]:
    """Each small letter as it may be typed, with the clean letter: ë is é."""
    letters = symbols_of(read(f"read-{script}").project("input")).values()
    typed = {(letter, letter) for letter in letters}
    return typed | {(spelling, letter) for letter, spelling in _ALSO_TYPED.items() if letter in letters}


def capitals(letters: Iterable[tuple[str, str]]) -> set[tuple[str, str]]:
    return {(spelling.upper(), letter) for spelling, letter in letters}
