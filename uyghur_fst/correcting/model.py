"""The speller's trained model, and its file."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from uyghur_fst.correcting.edits import ErrorModel
from uyghur_fst.correcting.sound_model import SoundModel
from uyghur_fst.correcting.word_counts import WordCounts
from uyghur_fst.learning.model_files import opened_model, save_model, to_part

_KIND, _FORMAT = "speller", 2

# The weights of a model of format 1, which has none of its own. Training starts from them.
FIRST_WEIGHTS = {
    "edit cost": -1.0,
    "word cost": -0.6,
    "sound cost": -0.25,
    "spaces": -7.0,
    "hyphen": -3.0,
    "as typed": -13.0,
    "sound cost as typed": -0.25,
}


def _numbers(part: bytes) -> dict[str, Any]:
    numbers: dict[str, Any] = json.loads(part)
    if min(numbers.values(), default=0) < 0:
        raise ValueError("a negative number")
    return numbers


@dataclass(frozen=True)
class SpellerModel:
    """`weights` has one for each feature that `Corrector` gives to an option."""

    errors: ErrorModel
    sounds: SoundModel
    counts: WordCounts = field(default_factory=WordCounts)
    weights: Mapping[str, float] = field(default_factory=FIRST_WEIGHTS.copy)

    @classmethod
    def load(cls, path: str | Path | None = None) -> "SpellerModel":
        """With no path, the shipped model."""
        with opened_model(path, _KIND, _FORMAT) as parts:
            edits, chances, costs = (_numbers(parts[name]) for name in ("edits", "chances", "sounds"))
            errors, sounds = ErrorModel(edits, chances), SoundModel(costs)
            if "weights" not in parts:
                return cls(errors, sounds)
            weights = {name: float(weight) for name, weight in json.loads(parts["weights"]).items()}
            return cls(errors, sounds, WordCounts.from_part(parts["counts"]), weights)

    def save(self, path: str | Path) -> None:
        tables = {
            "edits": self.errors.edits,
            "chances": self.errors.chances,
            "sounds": self.sounds.costs,
            "weights": self.weights,
        }
        parts = {name: to_part(numbers) for name, numbers in tables.items()}
        save_model(path, _KIND, _FORMAT, parts | {"counts": self.counts.to_part()})
