"""Carry transducers between hfst and pynini, for the operations that only pynini has.

In pynini a character's label is its code point. A longer symbol, such as a tag, gets a private-use label.
"""

from pathlib import Path
from tempfile import TemporaryDirectory

# isort: off
import hfst  # before pynini: the other order hangs
import pynini
import pywrapfst
# isort: on

from uyghur_fst.compiling.fst_files import Fst, read_all

_FIRST_LONG_LABEL = 0x100000
_HFST_RESERVED = (hfst.EPSILON, hfst.UNKNOWN, hfst.IDENTITY)  # hfst numbers them 0, 1 and 2

_long_symbols = pywrapfst.SymbolTable()
_long_symbols.add_symbol(hfst.EPSILON, 0)
_long_symbols.add_symbol(hfst.UNKNOWN, _FIRST_LONG_LABEL)


def label_of(symbol: str) -> int:
    return ord(symbol) if len(symbol) == 1 else int(_long_symbols.add_symbol(symbol))


def acceptor_of(symbol: str) -> Fst:
    """One arc with this symbol, however long it is."""
    return pynini.accep(f"[{label_of(symbol)}]", token_type="utf8")


def symbols_of(machine: Fst) -> dict[int, str]:
    """The labels on the arcs and their symbols, without epsilon."""
    arcs = (arc for state in machine.states() for arc in machine.arcs(state))
    labels = sorted({label for arc in arcs for label in (arc.ilabel, arc.olabel)} - {0})
    return {label: chr(label) if label < _FIRST_LONG_LABEL else _long_symbols.find(label) for label in labels}


def from_hfst(original: Fst) -> Fst:
    tropical = original.copy()
    tropical.convert(hfst.ImplementationType.TROPICAL_OPENFST_TYPE)
    with TemporaryDirectory() as scratch:
        # Without its header, an HFST file is an OpenFst file.
        stream = hfst.HfstOutputStream(filename=f"{scratch}/bare.fst", hfst_format=False)
        stream.write(tropical)
        stream.close()
        machine = pynini.Fst.read(f"{scratch}/bare.fst")
    labels = [(number, label_of(symbol)) for number, symbol in machine.input_symbols()]
    return machine.set_input_symbols(None).set_output_symbols(None).relabel_pairs(labels, labels)


def symbol_table(symbols: dict[int, str]) -> Fst:
    table = pywrapfst.SymbolTable("uyghur-fst")
    for label, symbol in symbols.items():
        table.add_symbol(symbol, label)
    return table


def to_hfst(machine: Fst, symbols: dict[int, str]) -> Fst:
    table = symbol_table(dict(enumerate([*_HFST_RESERVED, *symbols.values()])))
    numbers = [(label, table.find(symbol)) for label, symbol in symbols.items()]
    with TemporaryDirectory() as scratch:
        path = Path(scratch, "bare.fst")
        machine.copy().relabel_pairs(numbers, numbers).set_input_symbols(table).write(path)
        return read_all(path)[0]


def minimized(machine: Fst) -> Fst:
    """Minimize with the weights as labels, which always ends."""
    labels = pywrapfst.EncodeMapper(machine.arc_type(), encode_labels=True, encode_weights=True)
    return pynini.determinize(machine.copy().encode(labels)).minimize().decode(labels)


def with_equal_states_merged(original: Fst) -> Fst:
    """An hfst transducer with one state for all that have the same arcs. It never grows."""
    machine = from_hfst(original)
    labels = pywrapfst.EncodeMapper(machine.arc_type(), encode_labels=True, encode_weights=True)
    merged = machine.encode(labels).minimize(allow_nondet=True).decode(labels)
    return to_hfst(merged, symbols_of(merged))
