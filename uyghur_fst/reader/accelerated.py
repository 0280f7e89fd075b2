"""The reader with its two inner loops in C. Importing it fails where the accelerator is not built."""

from collections.abc import Sequence
from pathlib import Path

from uyghur_fst.reader._accelerator import Machine
from uyghur_fst.reader.near import Beam, Place
from uyghur_fst.reader.portable import Result, Transducer, lightest_first


class AcceleratedTransducer(Transducer):
    READER = "accelerated"

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        layout = self.index_start, self.index_size, self.arc_count, self.arc_format.size
        try:
            self._machine = Machine(self.data, *layout, tuple(self.symbols), self.input_count)
        except ValueError:
            raise self.damaged() from None

    def lookup(self, text: str) -> list[Result]:
        if (results := self._machine.lookup(text)) is None:
            raise self.damaged()
        return results if len(results) < 2 else lightest_first(results)

    def near(self, typed: str, places: Sequence[Place], beam: Beam) -> list[Result]:
        numbers = tuple(self.numbers.get(symbol, -1) for symbol in typed)
        if (results := self._machine.near(numbers, tuple(places), beam)) is None:
            raise self.damaged()
        return lightest_first(results)
