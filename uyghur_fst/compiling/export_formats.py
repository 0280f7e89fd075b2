"""Write a pynini transducer in each export format."""

from pathlib import Path

# isort: off
import hfst  # noqa: F401  before pynini: the other order hangs
import pynini
# isort: on

from uyghur_fst.compiling.conversion import acceptor_of, symbol_table, symbols_of, to_hfst
from uyghur_fst.compiling.fst_files import Fst, write, write_optimized

# The text formats part their columns with spaces too, so they have a name for one.
_SPACE = ord(" ")


def _starting_at_zero(machine: Fst) -> Fst:
    """foma starts in state 0, whichever comes first in the file. Concatenation keeps its first part's."""
    return machine if machine.start() == 0 else pynini.accep("") + machine


def _write_att(machine: Fst, symbols: dict[int, str], path: Path) -> None:
    table = symbol_table({0: "@0@", **symbols, _SPACE: "@_SPACE_@"})
    path.write_text(_starting_at_zero(machine).print(table, table), encoding="utf-8", newline="\n")


def _write_hfst(machine: Fst, symbols: dict[int, str], path: Path) -> None:
    converted = to_hfst(machine, symbols)
    converted.set_name(f"uyghur-fst {path.stem}")
    write(converted, path)
    write_optimized(converted, path.with_suffix(".hfstol"))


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
    names = {ord(character): character.replace(" ", "<space>") for character in characters}
    table = symbol_table({0: "<eps>", **names})
    machine.copy().arcsort().set_input_symbols(table).set_output_symbols(table).write(path)
    table.write_text(path.with_suffix(".syms"))


def write_formats(machine: Fst, stem: Path) -> None:
    """Write STEM.att, STEM.hfst, STEM.hfstol, STEM.fst and STEM.syms."""
    symbols = symbols_of(machine)
    _write_att(machine, symbols, stem.with_suffix(".att"))
    _write_hfst(machine, symbols, stem.with_suffix(".hfst"))
    _write_openfst(machine, symbols, stem.with_suffix(".fst"))
