"""Compile one pynini grammar: `python -m uyghur_fst.compiling.pynini_grammars NAME`.

`grammars/NAME.py` names its transducers in two dictionaries. Those in `FOR_COMPILING` are written to
`build/`; those in `FOR_LOOKUP` are also installed in the package.
"""

import math
import sys
import traceback
from importlib import import_module
from pathlib import Path

# isort: off
import hfst  # before pynini: the other order hangs
import pynini
# isort: on

import click

from uyghur_fst.compiling.fst_files import Fst, install, save
from uyghur_fst.compiling.sources import GRAMMARS
from uyghur_fst.errors import UyghurError


def to_hfst(machine: Fst) -> Fst:
    """The same transducer in hfst, with a symbol for each character and each name in brackets."""
    names = {**dict(pynini.generated_symbols()), 0: hfst.EPSILON}
    machine = machine.copy().optimize()
    # hfst starts in state 0.
    renumbered = {machine.start(): 0, 0: machine.start()}
    copy = hfst.HfstBasicTransducer()
    for state in machine.states():
        source = renumbered.get(state, state)
        copy.add_state(source)
        for arc in machine.arcs(state):
            reads, writes = (names.get(label) or chr(label) for label in (arc.ilabel, arc.olabel))
            copy.add_transition(
                source, renumbered.get(arc.nextstate, arc.nextstate), reads, writes, float(arc.weight)
            )
        if math.isfinite(float(machine.final(state))):
            copy.set_final_weight(source, float(machine.final(state)))
    return hfst.HfstTransducer(copy, hfst.ImplementationType.TROPICAL_OPENFST_TYPE)


def locate(error: Exception, grammar: Path) -> str:
    """The file and line of the grammar where the error arose, and its message."""
    if isinstance(error, UyghurError):
        return str(error)
    if isinstance(error, SyntaxError) and error.filename:
        return f"{GRAMMARS / Path(error.filename).name}:{error.lineno}: {error.msg}"
    place = str(grammar)
    for frame in traceback.extract_tb(error.__traceback__):
        file = Path(frame.filename)
        # A failure inside the shared shorthand is the caller's mistake.
        if file.parent.resolve() == GRAMMARS.resolve() and file.name != "notation.py":
            place = f"{GRAMMARS / file.name}:{frame.lineno}"
    return f"{place}: {type(error).__name__}: {error}"


def compile_grammar(name: str) -> None:
    path = GRAMMARS / f"{name}.py"
    if not path.is_file():
        raise UyghurError(f"{path}: no such grammar")
    try:
        with pynini.default_token_type("utf8"):
            grammar = import_module(f"{GRAMMARS.name}.{name}")
    except Exception as error:
        raise UyghurError(locate(error, path)) from error
    for_lookup = getattr(grammar, "FOR_LOOKUP", {})
    for label, machine in {**getattr(grammar, "FOR_COMPILING", {}), **for_lookup}.items():
        if not machine.copy().connect().num_states():
            raise UyghurError(f"{path}: the transducer {label} accepts nothing")
        converted = to_hfst(machine)
        save(converted, label)
        if label in for_lookup:
            install(converted, label)


@click.command()
@click.argument("name")
def main(name: str) -> None:
    """Compile grammars/NAME.py."""
    try:
        compile_grammar(name)
    except UyghurError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
