"""Look strings up in the compiled transducers, with hfst where that is safe and pyhfst elsewhere."""

import os
import re
import sys
import threading
from collections.abc import Callable
from importlib.util import find_spec
from operator import itemgetter
from pathlib import Path

from uyghur_fst.errors import UyghurError

COMPILED = Path(__file__).parent / "compiled"

Result = tuple[str, float]

_WEIGHT_THEN_TEXT = itemgetter(1, 0)
_loaded: dict[str, "Transducer"] = {}
_loading = threading.Lock()


def compiled_file(name: str) -> Path:
    """A file that `make` wrote into the package."""
    path = COMPILED / name
    if not path.is_file():
        raise UyghurError(f"{name} is not compiled: run `make` in the source folder")
    return path


def hfst_is_safe() -> bool:
    """Importing hfst after pynini hangs forever; the other order works."""
    if "hfst" in sys.modules:
        return True
    return not {"pynini", "pywrapfst", "_pynini", "_pywrapfst"} & sys.modules.keys() and bool(
        find_spec("hfst")
    )


def _native_reader(path: Path) -> Callable[[str], list[Result]]:
    import hfst

    stream = hfst.HfstInputStream(str(path))
    machine = stream.read()
    stream.close()
    # The public lookup() spends more time on its keywords and string building than on the search.
    search = machine._lookup_fd_string
    join = "".join
    # The search holds the interpreter lock throughout, so threads cannot meet inside it.
    return lambda text: [(join(symbols), weight) for weight, symbols in search(text, -1, 0.0)]


def _portable_reader(path: Path) -> Callable[[str], list[Result]]:
    import pyhfst

    machine = pyhfst.HfstInputStream(path, cache=False).read()
    symbols = filter(None, machine.tr.alphabet.keyTable[: machine.tr.header.get_input_symbol_count()])
    known = re.compile("|".join(map(re.escape, sorted(symbols, key=len, reverse=True))))

    def search(text: str) -> list[Result]:
        if known.sub("", text):
            return []  # pyhfst would take the unknown symbol for the end of the text
        return [(output, weight) for output, weight in machine.lookup(text)]

    return search


def lightest_first(results: list[Result]) -> list[Result]:
    """Sorted by weight, with each output once."""
    results.sort(key=_WEIGHT_THEN_TEXT)
    lightest = dict(reversed(results))
    return results if len(lightest) == len(results) else sorted(lightest.items(), key=_WEIGHT_THEN_TEXT)


class Transducer:
    """One compiled transducer. Both readers give the same results in the same order."""

    def __init__(self, path: Path, portable: bool = False) -> None:
        native = not portable and hfst_is_safe()
        self._search = _native_reader(path) if native else _portable_reader(path)

    def lookup(self, text: str) -> list[Result]:
        """Each distinct output with its weight, lightest first."""
        # Neither reader survives a NUL or a lone surrogate, and no transducer has one.
        if not text or not text.isprintable():
            return []
        results = self._search(text)
        return results if len(results) < 2 else lightest_first(results)

    def outputs(self, text: str) -> list[str]:
        """Each distinct output, lightest first."""
        return [output for output, _ in self.lookup(text)]


def load(name: str) -> Transducer:
    """The package's transducer of that name, read once."""
    if name not in _loaded:
        with _loading:
            if name not in _loaded:
                portable = os.environ.get("UYGHUR_FST_READER") == "portable"
                _loaded[name] = Transducer(compiled_file(f"{name}.hfstol"), portable)
    return _loaded[name]
