"""Fit a linear-chain CRF with CRFsuite."""

import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NoReturn

import pycrfsuite
from tqdm import tqdm

LabelledSequence = tuple[Sequence[Sequence[str]], Sequence[str]]


class _Trainer(pycrfsuite.Trainer):  # type: ignore[misc]
    """Counts iterations on a bar, where CRFsuite would print its log."""

    bar: "tqdm[NoReturn]"

    def message(self, message: str) -> None:
        if message.startswith("***** Iteration"):
            self.bar.update()


def fit_crf(sequences: Iterable[LabelledSequence], l1: float, l2: float, iterations: int) -> bytes:
    trainer = _Trainer()
    for items, labels in sequences:
        trainer.append(items, labels)
    trainer.set_params(
        {"c1": l1, "c2": l2, "max_iterations": iterations, "feature.possible_transitions": True}
    )
    with (
        tempfile.TemporaryDirectory() as folder,
        tqdm(total=iterations, desc="fitting the CRF", disable=None, leave=False) as trainer.bar,
    ):
        path = Path(folder) / "model"
        trainer.train(str(path))
        return path.read_bytes()
