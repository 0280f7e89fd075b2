"""Where transducers are kept between compile steps, and how they enter the package."""

from pathlib import Path
from typing import Any

import hfst

from uyghur_fst.compiling.repacking import repacked
from uyghur_fst.reader.tables import Tables
from uyghur_fst.resources.transducers import COMPILED

BUILD = Path("build")
APART = "{apart}"  # see root.lexc

Fst = Any  # hfst ships no types


def read_all(path: Path) -> list[Fst]:
    stream = hfst.HfstInputStream(str(path))
    machines = list(stream)
    stream.close()
    return machines


def write(machine: Fst, path: Path) -> None:
    """Write the file whole or not at all, so that an interrupted build is never taken for done."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.partial")
    stream = hfst.HfstOutputStream(filename=str(partial), type=machine.get_type())
    stream.write(machine)
    stream.close()
    partial.replace(path)


def save(machine: Fst, name: str) -> None:
    """Keep a transducer for a later step."""
    write(machine, BUILD / f"{name}.hfst")


def restore(name: str) -> Fst:
    return read_all(BUILD / f"{name}.hfst")[0]


def write_optimized(machine: Fst, path: Path) -> None:
    """Write the optimized-lookup format."""
    copy = machine.copy()
    copy.convert(hfst.ImplementationType.HFST_OLW_TYPE)
    partial = path.with_name(f"{path.name}.unpadded.partial")
    write(copy, partial)
    tables = Tables(partial)
    data = repacked(tables)
    tables.data.close()
    partial.write_bytes(data)
    partial.replace(path)


def install(machine: Fst, name: str) -> None:
    """Put a transducer into the package, where `lookup.load(name)` finds it."""
    finished = machine.copy()
    finished.substitute(APART, hfst.EPSILON)
    write_optimized(finished, COMPILED / f"{name}.hfstol")
