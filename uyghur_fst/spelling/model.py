"""The speller's trained model, and its file."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from uyghur_fst.errors import UyghurError
from uyghur_fst.model_files import load_model, save_model
from uyghur_fst.spelling.edits import ErrorModel
from uyghur_fst.spelling.sound_model import SoundModel

_KIND, _FORMAT = "speller", 1


def _numbers(part: bytes) -> dict[str, Any]:
    numbers: dict[str, Any] = json.loads(part)
    if min(numbers.values(), default=0) < 0:
        raise ValueError("a negative number")
    return numbers


@dataclass(frozen=True)
class SpellerModel:
    errors: ErrorModel
    sounds: SoundModel

    @classmethod
    def load(cls, path: str | Path | None = None) -> "SpellerModel":
        """With no path, the shipped model."""
        parts = load_model(path, _KIND, _FORMAT)
        try:
            edits, chances, costs = (_numbers(parts[name]) for name in ("edits", "chances", "sounds"))
        except (KeyError, ValueError, TypeError, AttributeError):
            raise UyghurError(f"{path}: a damaged speller model") from None
        return cls(ErrorModel(edits, chances), SoundModel(costs))

    def save(self, path: str | Path) -> None:
        tables = {"edits": self.errors.edits, "chances": self.errors.chances, "sounds": self.sounds.costs}
        parts = {
            name: json.dumps(numbers, ensure_ascii=False, sort_keys=True, separators=(",", ":")).encode()
            for name, numbers in tables.items()
        }
        save_model(path, _KIND, _FORMAT, parts)
