"""A trained model, with both methods, and its file."""

import json
import zlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from uyghur_fst.learning.model_files import opened_model, save_model
from uyghur_fst.reinflection.backoff import INFLECTION_BITS, NgramTable
from uyghur_fst.reinflection.inflections import Inflection
from uyghur_fst.reinflection.network import Floats, Network, inflection_parts, weight_shapes

KIND, FORMAT = "reinflector", 2  # format 1 has the same parts, and names fewer kinds of feature

# Weights are stored in a byte each. The embeddings are most of the file and bear coarser steps:
# at this share of their deviation, they pack into under 3 bits each.
_LEVELS, _EMBEDDING_STEP = 127, 0.62


def _packed(levels: bytes) -> bytes:
    """Weights have no real repeats, and the archive's search for them only makes the file larger."""
    packer = zlib.compressobj(strategy=zlib.Z_HUFFMAN_ONLY)
    return packer.compress(levels) + packer.flush()


@dataclass(frozen=True)
class ReinflectionModel:
    """Both methods number the inflections as `inflections` does. `sentences` were trained on."""

    inflections: tuple[Inflection, ...]
    habits: dict[str, str]
    network: Network
    ngrams: NgramTable
    sentences: int

    def save(self, path: str | Path) -> None:
        parts, steps = {}, {}
        for member, weights in enumerate(self.network.members):
            for name, values in weights.items():
                coarse = _EMBEDDING_STEP * float(values.std()) if name == "embeddings" else 0.0
                step = steps[f"{name}-{member}"] = max(coarse, float(np.abs(values).max()) / _LEVELS) or 1.0
                parts[f"{name}-{member}.zlib"] = _packed(np.rint(values / step).astype(np.int8).tobytes())
        header = {
            "sentences": self.sentences,
            "inflections": self.inflections,
            "sizes": [weights["input"].shape[1], weights["recurrent"].shape[1], weights["hidden"].shape[1]],
            "members": len(self.network.members),
            "steps": steps,
        }
        for name, content in ("header", header), ("features", [*self.network.rows]), ("habits", self.habits):
            parts[f"{name}.json"] = json.dumps(content).encode()
        # Gaps between sorted keys, laid out byte by byte, compress far better than the keys.
        numbers = np.stack([np.diff(self.ngrams.keys, prepend=0), self.ngrams.counts], axis=1)
        parts["ngrams.int64"] = numbers.astype("<i8").view(np.uint8).T.tobytes()
        save_model(path, KIND, FORMAT, parts)

    @classmethod
    def load(cls, path: str | Path | None = None) -> "ReinflectionModel":
        """With no path, the shipped model."""
        with opened_model(path, KIND, FORMAT) as parts:
            return cls._from_parts(parts)

    @classmethod
    def _from_parts(cls, parts: dict[str, bytes]) -> "ReinflectionModel":
        header, features, habits = (json.loads(parts[f"{n}.json"]) for n in ("header", "features", "habits"))
        inflections = tuple(tuple(inflection) for inflection in header["inflections"])
        shared = inflection_parts(inflections)
        shapes = weight_shapes(len(features), shared.shape[1], *header["sizes"])

        def restored(name: str) -> Floats:
            levels = np.frombuffer(zlib.decompress(parts[f"{name}.zlib"]), np.int8)
            return levels * np.float32(header["steps"][name])

        members = tuple(
            {name: restored(f"{name}-{member}").reshape(shape) for name, shape in shapes.items()}
            for member in range(max(1, header["members"]))
        )
        gaps, counts = np.frombuffer(parts["ngrams.int64"], np.uint8).reshape(16, -1).T.copy().view("<i8").T
        keys = gaps.cumsum()
        if (keys % (1 << INFLECTION_BITS) >= len(inflections)).any():
            raise ValueError("an n-gram names an inflection that is not listed")
        return cls(
            inflections,
            {stem: habit.strip() for stem, habit in habits.items()},
            Network({feature: row for row, feature in enumerate(features)}, members, shared),
            NgramTable(keys, counts, len(inflections)),
            int(header["sentences"]),
        )
