"""Fit the re-inflection network by stochastic gradient descent."""

import math
import os
from dataclasses import dataclass
from multiprocessing import parent_process
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from uyghur_fst.reinflection.decoding import NO_INFLECTION
from uyghur_fst.reinflection.network import Floats, Indices, Weights, weight_shapes
from uyghur_fst.reinflection.training.examples import (
    NO_ROW,
    NOT_A_NOUN,
    Examples,
    Features,
    treebank_likeness,
)
from uyghur_fst.reinflection.training.gradients import Batch, loss_and_gradients

_SHARES_LEFT_INFLECTED = (0.0, 0.0, 0.2, 0.4)  # callers need not mark every noun
_SHARE_WITHOUT_FULL_STOP = 0.1
_SHARE_SLOWING_DOWN = 2 / 3
_MIN_BATCHES_PER_EPOCH = 50
# A small treebank is kept for some last passes, mixed with this many times as much of the other text.
# That text is drawn anew for each pass, from the sentences most like the treebank: `_POOL` times as many.
_LAST_PASSES, _OTHER_TEXT, _POOL = 7, 5, 4
_LAST_RATE_SCALE = 0.3  # of the learning rate, when those passes start


@dataclass(frozen=True)
class NetworkSettings:
    """A corpus that would take more than `sentences_seen` gets fewer members, and then fewer passes."""

    epochs: int | None = None
    max_epochs: int = 8
    max_members: int = 2
    sentences_seen: int = 2_400_000
    width: int = 64
    memory: int = 128
    hidden: int = 256
    max_features: int = 160_000  # Even rare pairings of words help. The file's size sets the limit.
    min_count: int = 3
    batch_tokens: int = 640
    learning_rate: float = 0.003
    weight_decay: float = 0.05
    embedding_rate: float = 0.035
    embedding_damping: float = 0.05  # AdaGrad starts from this sum, which keeps rare features small
    dropout: float = 0.25
    # A feature seen n times is hidden with probability rarity / (rarity + n), and any with `feature_dropout`.
    rarity: float = 5.0
    feature_dropout: float = 0.12
    seed: int = 0

    def epochs_and_members(self, sentences: int) -> tuple[int, int]:
        passes = max(1, self.sentences_seen // sentences)
        epochs = self.epochs or min(self.max_epochs, passes)
        return epochs, max(1, min(self.max_members, passes // epochs))


class Group(NamedTuple):
    """Sentences of one length, by the places of their first tokens."""

    starts: Indices
    length: int


class _Optimizer:
    """AdamW for the dense weights, and AdaGrad by row for the embeddings, few of which are in any batch."""

    def __init__(self, weights: Weights, settings: NetworkSettings) -> None:
        self._weights, self._settings, self._updates = weights, settings, 0
        self._moments = {
            n: (np.zeros_like(w), np.zeros_like(w)) for n, w in weights.items() if n != "embeddings"
        }
        self._row_squares = np.full((len(weights["embeddings"]), 1), settings.embedding_damping, np.float32)

    def update(self, gradients: Weights, rows: Indices, rate_scale: float) -> None:
        self._updates += 1
        rate = rate_scale * self._settings.learning_rate * (1 - 0.99**self._updates) ** 0.5
        for name, (mean, square) in self._moments.items():
            self._weights[name] *= 1 - rate * self._settings.weight_decay
            mean += 0.1 * (gradients[name] - mean)
            square += 0.01 * (np.square(gradients[name]) + 1e-12 - square)
            self._weights[name] -= rate * mean / np.sqrt(square)
        gradient = gradients["embeddings"]
        self._row_squares[rows] += np.square(gradient).mean(axis=1, keepdims=True)
        row_rates = rate_scale * self._settings.embedding_rate / np.sqrt(self._row_squares[rows])
        self._weights["embeddings"][rows] -= row_rates * gradient


class MemberTrainer:
    """Fits one member. It needs no analyzer and has its own seed, so any process gives the same weights."""

    def __init__(
        self, examples: Examples, features: Features, parts: Floats, settings: NetworkSettings, member: int
    ) -> None:
        self._examples, self._features, self._parts, self._settings = examples, features, parts, settings
        self._member, self._generator = member, np.random.default_rng([settings.seed, member])
        shown = (1 - settings.feature_dropout) * features.counts / (features.counts + settings.rarity)
        self._shown_shares = np.append(shown, 0).astype(np.float32)  # NO_ROW finds the last
        is_mark = np.array([not word.key[-1].isalnum() for word in examples.words])
        last = examples.bounds[1:] - 1
        self._ends_in_mark = is_mark[examples.written[last]] & (examples.answers[last] == NOT_A_NOUN)

    def fit(self, progress: bool) -> Weights:
        settings = self._settings
        sizes = settings.width, settings.memory, settings.hidden
        shapes = weight_shapes(len(self._features.names), self._parts.shape[1], *sizes)
        weights = {name: self._initial(name, shape) for name, shape in shapes.items()}
        optimizer, parent = _Optimizer(weights, settings), parent_process()
        label = f"network {self._member + 1}"
        for group, rate_scale in tqdm(self._schedule(), label, unit=" batches", disable=not progress):
            if parent and not parent.is_alive():
                os._exit(1)
            if batch := self._batch(group):
                _, gradients, rows = loss_and_gradients(weights, self._parts, batch, self._dropout)
                optimizer.update(gradients, rows, rate_scale)
        weights["embeddings"] *= 1 - settings.feature_dropout  # In use, no feature is hidden.
        return weights

    def _schedule(self) -> list[tuple[Group, float]]:
        """Every batch of the training, with the factor by which its learning rate is scaled."""
        from_treebank = self._examples.from_treebank
        epochs, _ = self._settings.epochs_and_members(len(from_treebank))
        other_share = _OTHER_TEXT * from_treebank.sum() / max(1, (~from_treebank).sum())
        is_last = from_treebank & (other_share < 1)
        main = [group for _ in range(epochs) for group in self._groups(~is_last)]
        last = []
        if is_last.any():
            likeness = treebank_likeness(self._examples, self._features)
            pooled = min(1, _POOL * other_share)
            pool = likeness >= np.quantile(likeness[~is_last], 1 - pooled)
            for _ in range(_LAST_PASSES):
                drawn = self._generator.random(len(pool)) < other_share / pooled
                last += self._groups(is_last | (pool & drawn))
        scales = np.minimum(1, np.linspace(1 / _SHARE_SLOWING_DOWN, 0, len(main), endpoint=False)).tolist()
        scales += np.linspace(_LAST_RATE_SCALE, 0, len(last), endpoint=False).tolist()
        return list(zip(main + last, scales, strict=True))

    def _groups(self, chosen: NDArray[np.bool_]) -> list[Group]:
        """One pass over the chosen sentences, in a new order. Some lose their last punctuation mark."""
        sentences = self._generator.permutation(np.flatnonzero(chosen))
        starts, ends = self._examples.bounds[sentences], self._examples.bounds[sentences + 1]
        shortened = self._generator.random(len(sentences)) < _SHARE_WITHOUT_FULL_STOP
        lengths = ends - starts - (shortened & self._ends_in_mark[sentences])
        size = min(self._settings.batch_tokens, max(1, lengths.sum() / _MIN_BATCHES_PER_EPOCH))
        groups = []
        for length in np.unique(lengths).tolist():
            alike = starts[lengths == length]
            count = min(len(alike), math.ceil(len(alike) * length / size))
            groups += [Group(some, length) for some in np.array_split(alike, count)]
        return [groups[index] for index in self._generator.permutation(len(groups))]

    def _initial(self, name: str, shape: tuple[int, ...]) -> Floats:
        # Embeddings start at zero, so that a feature that taught nothing says nothing.
        spread = 0.0 if name in ("embeddings", "gate_bias") else shape[-2] ** -0.5
        return self._generator.standard_normal(shape, np.float32) * spread

    def _dropout(self, shape: tuple[int, ...]) -> Floats:
        share = self._settings.dropout
        return (self._generator.random(shape, np.float32) >= share) * np.float32(1 / (1 - share))

    def _batch(self, group: Group) -> Batch | None:
        """The sentences as a caller might give them, unless that leaves no noun open."""
        examples, features, sentences = self._examples, self._features, len(group.starts)
        tokens = group.starts + np.arange(group.length)[:, None]
        left_inflected = self._generator.choice(_SHARES_LEFT_INFLECTED, sentences)
        is_open = examples.answers[tokens] != NOT_A_NOUN
        is_open &= self._generator.random(tokens.shape) >= left_inflected
        if not is_open.any():
            return None
        words = np.where(is_open, examples.opened[tokens], examples.written[tokens])
        pairings = np.where(is_open[..., None], features.of_tokens[tokens], NO_ROW)
        rows = np.concatenate([features.of_words[words], pairings], axis=-1).reshape(tokens.size, -1)
        places, columns = np.nonzero(
            self._generator.random(rows.shape, np.float32) < self._shown_shares[rows]
        )
        sentence, step = np.nonzero(is_open.T)
        answers = examples.answers[tokens[step, sentence]].astype(np.intp)
        previous = np.where(np.diff(sentence, prepend=-1), NO_INFLECTION, np.roll(answers, 1))
        nouns = step * sentences + sentence
        return Batch(group.length, sentences, rows[places, columns], places, nouns, previous, answers)
