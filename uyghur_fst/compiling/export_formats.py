"""Read the package's transducers into pynini, and write the results in each export format.

In pynini a character's label is its code point. A longer symbol, such as a tag, gets a private-use label.
"""

from pathlib import Path
from tempfile import TemporaryDirectory

# isort: off
import hfst  # before pynini: the other order hangs
import pynini
import pywrapfst
# isort: on

from uyghur_fst.compiling.fst_files import Fst, optimized, read_all, write
from uyghur_fst.lookup import compiled_file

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


def read(name: str) -> Fst:
    """The package's transducer of that name."""
    installed = read_all(compiled_file(f"{name}.hfstol"))[0]
    installed.convert(hfst.ImplementationType.TROPICAL_OPENFST_TYPE)
    with TemporaryDirectory() as scratch:
        # Without its header, an HFST file is an OpenFst file.
        stream = hfst.HfstOutputStream(filename=f"{scratch}/bare.fst", hfst_format=False)
        stream.write(installed)
        stream.close()
        machine = pynini.Fst.read(f"{scratch}/bare.fst")
    labels = [(number, label_of(symbol)) for number, symbol in machine.input_symbols()]
    return machine.set_input_symbols(None).set_output_symbols(None).relabel_pairs(labels, labels)


def _table(symbols: dict[int, str]) -> Fst:
    table = pywrapfst.SymbolTable("uyghur-fst")
    for label, symbol in symbols.items():
        table.add_symbol(symbol, label)
    return table


def _write_att(machine: Fst, symbols: dict[int, str], path: Path) -> None:
    table = _table({0: "@0@", **symbols})
    path.write_text(machine.print(table, table), encoding="utf-8", newline="\n")


def _write_hfst(machine: Fst, symbols: dict[int, str], path: Path) -> None:
    table = _table(dict(enumerate([*_HFST_RESERVED, *symbols.values()])))
    numbers = [(label, table.find(symbol)) for label, symbol in symbols.items()]
    machine.copy().relabel_pairs(numbers, numbers).set_input_symbols(table).write(path)
    converted = read_all(path)[0]
    converted.set_name(f"uyghur-fst {path.stem}")
    write(converted, path)
    write(optimized(converted), path.with_suffix(".hfstol"))


def _write_openfst(machine: Fst, symbols: dict[int, str], path: Path) -> None:
    """Tags are spelled out, so that both sides are plain strings to pynini's utf8 mode."""
    if any(len(symbol) > 1 for symbol in symbols.values()):
        speller = pynini.union(
            *(
                pynini.cross(acceptor_of(symbol), pynini.accep(pynini.escape(symbol), token_type="utf8"))
                for symbol in symbols.values()
            )
        )
        speller = speller.star.optimize()
        machine = pynini.invert(speller) @ machine @ speller
    characters = sorted(set("".join(symbols.values())))
    table = _table({0: "<eps>", **{ord(character): character for character in characters}})
    machine.copy().arcsort().set_input_symbols(table).set_output_symbols(table).write(path)
    table.write_text(path.with_suffix(".syms"))


def write_formats(machine: Fst, stem: Path) -> None:
    """Write STEM.att, STEM.hfst, STEM.hfstol, STEM.fst and STEM.syms."""
    symbols = symbols_of(machine)
    _write_att(machine, symbols, stem.with_suffix(".att"))
    _write_hfst(machine, symbols, stem.with_suffix(".hfst"))
    _write_openfst(machine, symbols, stem.with_suffix(".fst"))
