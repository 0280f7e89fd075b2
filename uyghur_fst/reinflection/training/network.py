"""Fit the re-inflection network by stochastic gradient descent."""

import random
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from tqdm import tqdm

from uyghur_fst.reinflection.features import Describer, Word
from uyghur_fst.reinflection.network import Floats, Indices, Network, Weights, weight_shapes
from uyghur_fst.reinflection.training.gradients import Batch, loss_and_gradients
from uyghur_fst.reinflection.training.store import NOT_A_NOUN, Example, ExampleStore, opened

_MAX_COUNTED_FEATURES = 3_000_000
_SHARES_LEFT_INFLECTED = (0.0, 0.0, 0.2, 0.4)  # callers need not mark every noun
_SHARE_WITHOUT_FULL_STOP = 0.1
_SHARE_SLOWING_DOWN = 2 / 3
_MAX_DEFAULT_EPOCHS = 4
_DEFAULT_SENTENCES_SEEN = 1_000_000
_MIN_BATCHES_PER_EPOCH = 50


@dataclass(frozen=True)
class NetworkSettings:
    """A large corpus gets fewer members than a small one, and with no `epochs` fewer passes."""

    epochs: int | None = None
    max_members: int = 3
    width: int = 96
    memory: int = 96
    hidden: int = 256
    max_features: int = 60_000
    min_count: int = 3
    batch_tokens: int = 512
    learning_rate: float = 0.003
    embedding_rate: float = 0.05
    embedding_damping: float = 0.05  # AdaGrad starts from this sum, which keeps rare features small
    dropout: float = 0.25
    # A feature seen n times is hidden with probability rarity / (rarity + n), and any with `feature_dropout`.
    rarity: float = 12.0
    feature_dropout: float = 0.12
    seed: int = 0


def count_features(store: ExampleStore, describer: Describer, progress: bool) -> Counter[str]:
    counts: Counter[str] = Counter()
    for example in tqdm(store, "features", store.sentences, unit=" sentences", disable=not progress):
        closed = [Word(key) for key, _, answer in example if answer != NOT_A_NOUN]
        counts.update([f for token in describer.features(opened(example) + closed) for f in token])
        if len(counts) > _MAX_COUNTED_FEATURES:
            counts = Counter(dict(counts.most_common(_MAX_COUNTED_FEATURES // 3)))
    return counts


class _Optimizer:
    """Adam for the dense weights, and AdaGrad by row for the embeddings, few of which are in any batch."""

    def __init__(self, weights: Weights, settings: NetworkSettings) -> None:
        self._weights, self._settings, self._updates = weights, settings, 0
        self._moments = {
            n: (np.zeros_like(w), np.zeros_like(w)) for n, w in weights.items() if n != "embeddings"
        }
        self._row_squares = np.full((len(weights["embeddings"]), 1), settings.embedding_damping, np.float32)

    def update(self, gradients: Weights, rows: Indices, pace: float) -> None:
        self._updates += 1
        rate = pace * self._settings.learning_rate * (1 - 0.99**self._updates) ** 0.5
        for name, (mean, square) in self._moments.items():
            mean += 0.1 * (gradients[name] - mean)
            square += 0.01 * (np.square(gradients[name]) + 1e-12 - square)
            self._weights[name] -= rate * mean / np.sqrt(square)
        gradient = gradients["embeddings"]
        self._row_squares[rows] += np.square(gradient).mean(axis=1, keepdims=True)
        row_rates = pace * self._settings.embedding_rate / np.sqrt(self._row_squares[rows])
        self._weights["embeddings"][rows] -= row_rates * gradient


class NetworkTrainer:
    def __init__(
        self, describer: Describer, counts: Counter[str], parts: Floats, settings: NetworkSettings
    ) -> None:
        self._describer, self._settings = describer, settings
        self._random = random.Random(settings.seed)
        self._generator = np.random.default_rng(settings.seed)
        common = counts.most_common(settings.max_features)
        kept = sorted(
            feature for feature, count in common if count >= settings.min_count or count == common[0][1]
        )
        seen = np.array([counts[feature] for feature in kept])
        self._shown_shares = (1 - settings.feature_dropout) * seen / (seen + settings.rarity)
        self._rows = {feature: row for row, feature in enumerate(kept)}
        self._parts = parts

    def fit(self, store: ExampleStore, progress: bool) -> Network:
        passes = max(1, _DEFAULT_SENTENCES_SEEN // store.sentences)
        epochs = self._settings.epochs or min(_MAX_DEFAULT_EPOCHS, passes)
        members = max(1, min(self._settings.max_members, passes // epochs))
        total = members * epochs * store.weight
        with tqdm(desc="network", total=total, unit=" sentences", disable=not progress) as bar:
            fitted = tuple(self._fit_member(store, epochs, bar.update) for _ in range(members))
        return Network(self._rows, fitted, self._parts)

    def _fit_member(self, store: ExampleStore, epochs: int, advance: Callable[[int], object]) -> Weights:
        settings = self._settings
        sizes = settings.width, settings.memory, settings.hidden
        shapes = weight_shapes(len(self._rows), self._parts.shape[1], *sizes)
        weights = {name: self._initial(name, shape) for name, shape in shapes.items()}
        optimizer = _Optimizer(weights, settings)
        most_sentences = max(1, store.sentences // _MIN_BATCHES_PER_EPOCH)
        share_left = 1.0
        for block in (block for _ in range(epochs) for block in store.blocks()):
            for examples in self._by_length(block, most_sentences):
                _, gradients, rows = loss_and_gradients(
                    weights, self._parts, self._batch(examples), self._dropout
                )
                optimizer.update(gradients, rows, min(1.0, share_left / _SHARE_SLOWING_DOWN))
                share_left -= len(examples) / (epochs * store.weight)
                advance(len(examples))
        return weights

    def _initial(self, name: str, shape: tuple[int, ...]) -> Floats:
        # Embeddings start at zero, so that a feature that taught nothing says nothing.
        spread = 0.0 if name in ("embeddings", "gate_bias") else shape[-2] ** -0.5
        return self._generator.standard_normal(shape, np.float32) * spread

    def _dropout(self, shape: tuple[int, ...]) -> Floats:
        share = self._settings.dropout
        return (self._generator.random(shape, np.float32) >= share) * np.float32(1 / (1 - share))

    def _by_length(self, block: list[Example], most_sentences: int) -> Iterator[list[Example]]:
        groups: list[list[Example]] = [[]]
        for example in sorted(block, key=len):
            if (
                len(groups[-1]) * len(example) >= self._settings.batch_tokens
                or len(groups[-1]) >= most_sentences
            ):
                groups.append([])
            groups[-1].append(example)
        self._random.shuffle(groups)
        return iter(groups)

    def _varied(self, example: Example) -> list[Word]:
        """The sentence as a caller might give it, with at least one noun open."""
        words = opened(example)
        left_inflected = self._random.choice(_SHARES_LEFT_INFLECTED)
        varied = [
            Word(key) if word.is_open and self._random.random() < left_inflected else word
            for word, (key, _, _) in zip(words, example, strict=True)
        ]
        words = varied if any(word.is_open for word in varied) else words
        ends_in_mark = not words[-1].is_open and not words[-1].key[-1].isalnum()
        return words[:-1] if ends_in_mark and self._random.random() < _SHARE_WITHOUT_FULL_STOP else words

    def _batch(self, examples: list[Example]) -> Batch:
        names: list[str] = []
        token_places, token_sizes, nouns = [], [], []
        for sentence, example in enumerate(examples):
            words, previous = self._varied(example), NOT_A_NOUN
            for step, features in enumerate(self._describer.features(words)):
                names += features
                token_places.append(step * len(examples) + sentence)
                token_sizes.append(len(features))
                if words[step].is_open:
                    nouns.append((token_places[-1], previous, example[step][2]))
                    previous = example[step][2]
        row_of = self._rows.get
        rows = np.array([row_of(name, -1) for name in names])
        shown = (rows >= 0) & (self._generator.random(len(rows)) < self._shown_shares[rows])
        places = np.repeat(token_places, token_sizes)
        steps = max(token_places) // len(examples) + 1
        return Batch(steps, len(examples), rows[shown], places[shown], *np.array(nouns).T)
