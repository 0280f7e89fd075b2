"""Find the package's compiled files, and open each transducer once."""

from functools import cache
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.reader import Result, Transducer, chosen_reader, lightest_first

__all__ = ["COMPILED", "Result", "Transducer", "compiled_file", "lightest_first", "load"]

COMPILED = Path(__file__).parents[1] / "compiled"


def compiled_file(name: str) -> Path:
    """A file that `make` wrote into the package."""
    path = COMPILED / name
    if not path.is_file():
        raise UyghurError(f"{name} is not compiled: run `make` in the source folder")
    return path


@cache
def load(name: str) -> Transducer:
    """The package's transducer of that name."""
    return chosen_reader()(compiled_file(f"{name}.hfstol"))
