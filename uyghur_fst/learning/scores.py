"""The result of a measure that counts right and wrong items."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Share:
    """`misses` describes each item that went wrong."""

    name: str
    total: int
    misses: tuple[str, ...]

    @property
    def percent(self) -> float:
        return 100 * (1 - len(self.misses) / self.total) if self.total else 0.0
