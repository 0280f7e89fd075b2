"""The speller's trained model, and its file."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from uyghur_fst.model_files import opened_model, save_model, to_part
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
        with opened_model(path, _KIND, _FORMAT) as parts:
            edits, chances, costs = (_numbers(parts[name]) for name in ("edits", "chances", "sounds"))
        return cls(ErrorModel(edits, chances), SoundModel(costs))

    def save(self, path: str | Path) -> None:
        tables = {"edits": self.errors.edits, "chances": self.errors.chances, "sounds": self.sounds.costs}
        save_model(path, _KIND, _FORMAT, {name: to_part(numbers) for name, numbers in tables.items()})
