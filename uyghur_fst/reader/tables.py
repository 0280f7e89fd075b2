"""A mapped file in HFST's optimized-lookup format, read one state at a time.

After the header and the symbols come two tables. A state is a place in one of them, and that entry says
whether it is final. In the index table, the entry for symbol n stands n + 1 places on and points to that
symbol's arcs. In the arc table, a state's arcs follow it directly and all read the same symbol.
"""

import mmap
import re
import struct
from pathlib import Path
from typing import NamedTuple

from uyghur_fst.errors import UyghurError

START = 0
NO_SYMBOL = 0xFFFF
IN_ARC_TABLE = 1 << 31
# The numbers of input symbols, all symbols, index entries and arcs. The rest is flags, "weighted" first.
HEADER = struct.Struct("<HHII8xI32x")
INDEX_ENTRY = struct.Struct("<HI")

_MAGIC = b"HFST\0"
_NO_TARGET = 0xFFFFFFFF
_WEIGHT = struct.Struct("<f")
_FLAG_DIACRITIC = re.compile(r"@[PNRDCU]\..+@")


class Arc(NamedTuple):
    """An empty string is no symbol."""

    reads: str
    writes: str
    target: int
    weight: float


class Tables:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            with path.open("rb") as file:
                self.data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            self._read_header()
        except OSError as error:
            raise UyghurError(f"{path}: cannot be read: {error.strerror}") from None
        except (ValueError, struct.error):
            raise self.damaged() from None
        if any(map(_FLAG_DIACRITIC.fullmatch, self.symbols)):
            raise UyghurError(f"{path}: flag diacritics are not supported")

    def _read_header(self) -> None:
        data = self.data
        self.header_start = 8 + int.from_bytes(data[5:7], "little") if data[:5] == _MAGIC else 0
        self.input_count, count, self.index_size, self.arc_count, weighted = HEADER.unpack_from(
            data, self.header_start
        )
        self.arc_format = struct.Struct("<HHIf" if weighted else "<HHI")
        self.arcs_start = len(data) - self.arc_count * self.arc_format.size
        self.index_start = self.arcs_start - self.index_size * INDEX_ENTRY.size
        *names, rest = data[self.header_start + HEADER.size : max(self.index_start, 0)].split(b"\0")
        if rest or not 0 < self.input_count <= count == len(names):
            raise ValueError("the parts do not add up to the file")
        self.symbols = ["", *(name.decode() for name in names[1:])]

    def damaged(self) -> UyghurError:
        return UyghurError(f"{self.path}: not an .hfstol transducer, or a damaged one")

    def _index(self, place: int) -> tuple[int, ...]:
        """HFST leaves out the empty entries at the end of the table."""
        if place >= self.index_size:
            return NO_SYMBOL, _NO_TARGET
        return INDEX_ENTRY.unpack_from(self.data, self.index_start + place * INDEX_ENTRY.size)

    def _arc(self, place: int) -> tuple[int, int, int, float]:
        if place >= self.arc_count:
            return NO_SYMBOL, NO_SYMBOL, _NO_TARGET, 0.0
        arc = self.arc_format.unpack_from(self.data, self.arcs_start + place * self.arc_format.size)
        return arc if len(arc) == 4 else (arc[0], arc[1], arc[2], 0.0)

    def final_weight(self, state: int) -> float | None:
        """None if a string cannot end here."""
        if state >= IN_ARC_TABLE:
            reads, writes, target, weight = self._arc(state - IN_ARC_TABLE)
            return weight if reads == writes == NO_SYMBOL and target == 1 else None
        reads, target = self._index(state)
        if reads != NO_SYMBOL or target == _NO_TARGET:
            return None
        return _WEIGHT.unpack(target.to_bytes(4, "little"))[0] if self.arc_format.size > 8 else 0.0

    def arcs_reading(self, state: int, symbol: int) -> list[tuple[str, int, float]]:
        """The output, target and weight of each arc that reads the symbol with this number."""
        if state >= IN_ARC_TABLE:
            place = state - IN_ARC_TABLE + 1
        else:
            reads, target = self._index(state + 1 + symbol)
            if reads != symbol:
                return []
            place = target % IN_ARC_TABLE
        found = []
        while (arc := self._arc(place))[0] == symbol:
            if arc[1] >= len(self.symbols):
                raise self.damaged()
            found.append((self.symbols[arc[1]], arc[2], arc[3]))
            place += 1
        return found

    def symbols_read(self, state: int) -> list[int]:
        """The numbers of the symbols that a state's arcs read. NO_SYMBOL may stand for none."""
        if state >= IN_ARC_TABLE:
            return [self._arc(state - IN_ARC_TABLE + 1)[0]]
        start = self.index_start + (state + 1) * INDEX_ENTRY.size
        row = self.data[start : min(start + self.input_count * INDEX_ENTRY.size, self.arcs_start)]
        return [n for n, (reads, _) in enumerate(INDEX_ENTRY.iter_unpack(row)) if reads == n]

    def arcs(self, state: int) -> list[Arc]:
        """All the arcs that leave a state, in the order of the symbols that they read."""
        return [
            Arc(self.symbols[symbol], *arc)
            for symbol in self.symbols_read(state)
            if symbol < self.input_count
            for arc in self.arcs_reading(state, symbol)
        ]
