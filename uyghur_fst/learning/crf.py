"""The two kinds of part inside the stemming and tagging models: JSON tables and CRFs."""

import threading
from collections.abc import Iterable, Mapping, Sequence


def numbers(table: Mapping[str, float]) -> dict[str, float]:
    """A table of counts or weights, checked."""
    return {name: float(number) for name, number in table.items()}


class Crf:
    """A trained CRFsuite model that threads can share."""

    def __init__(self, data: bytes) -> None:
        import pycrfsuite

        # CRFsuite trusts the length in the header, and would read past the end of a cut file.
        if int.from_bytes(data[4:8], "little") != len(data):
            raise ValueError("not a whole CRF")
        self._data = data  # CRFsuite keeps no copy
        self._tagger = pycrfsuite.Tagger()
        self._tagger.open_inmemory(data)
        self._lock = threading.Lock()
        self.labels: list[str] = self._tagger.labels()

    def weights(self) -> tuple[dict[tuple[str, str], float], dict[tuple[str, str], float]]:
        """Those of a feature with a label, and of a label with the next."""
        with self._lock:
            found = self._tagger.info()
        return found.state_features, found.transitions

    def label(self, items: Sequence[Iterable[str]]) -> list[str]:
        """The likeliest labels for a sequence, given the names of each item's features."""
        with self._lock:
            return list(self._tagger.tag(items))
