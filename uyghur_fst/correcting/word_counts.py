"""Roughly how often each word of a frequency list occurs. It keeps hashes, and none of the words."""

import math
import struct
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from zlib import crc32

_LEVELS = 16  # an entry's lowest bits hold its level, and the others its hash


def _hash(sounds: str) -> int:
    return crc32(sounds.encode()) // _LEVELS * _LEVELS


class WordCounts:
    def __init__(self, entries: Sequence[int] = ()) -> None:
        self._entries = entries

    def __len__(self) -> int:
        return len(self._entries)

    @classmethod
    def of(cls, frequencies: Mapping[str, int]) -> "WordCounts":
        levels = {sounds: 1 + round(math.log(max(count, 1))) for sounds, count in frequencies.items()}
        return cls(sorted(_hash(sounds) + min(level, _LEVELS - 1) for sounds, level in levels.items()))

    @classmethod
    def from_part(cls, part: bytes) -> "WordCounts":
        if len(part) % 4:
            raise ValueError("an entry is cut short")
        return cls(list(accumulate(struct.unpack(f"<{len(part) // 4}I", part))))

    def to_part(self) -> bytes:
        """The steps between entries compress better than the entries."""
        steps = [later - earlier for earlier, later in pairwise([0, *self._entries])]
        return struct.pack(f"<{len(steps)}I", *steps)

    def level(self, sounds: str) -> int:
        """One more than the logarithm of the word's count, or 0 if it was not counted."""
        key = _hash(sounds)
        index = bisect_left(self._entries, key)
        level = self._entries[index] - key if index < len(self._entries) else 0
        return level if level < _LEVELS else 0
