"""The default method: small bidirectional LSTMs read the sentence, and score each noun's inflections
given the inflection of the noun before it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from uyghur_fst.reinflection.inflections import Inflection

Floats = NDArray[np.float32]
Indices = NDArray[np.intp]
Weights = dict[str, Floats]


def weight_shapes(
    features: int, parts: int, width: int, memory: int, hidden: int
) -> dict[str, tuple[int, ...]]:
    """A leading 2 is the two reading directions."""
    return {
        "embeddings": (features, width),
        "input": (2, width, 4 * memory),
        "recurrent": (2, memory, 4 * memory),
        "gate_bias": (2, 1, 4 * memory),
        "hidden": (2 * memory + width, hidden),
        "previous": (parts, hidden),
        "output": (hidden, parts),
    }


def inflection_parts(inflections: Sequence[Inflection]) -> Floats:
    """A row for each inflection, and a last for "no noun before". A row marks itself and its tags,
    so that a rare inflection borrows from those that share a tag with it."""
    values = sorted({value for inflection in inflections for value in inflection})
    shared = [[value in inflection for value in values] for inflection in (*inflections, ())]
    return np.hstack([np.eye(len(shared)), np.array(shared)]).astype(np.float32)


class LstmPass(NamedTuple):
    """The LSTM's values by direction, step and sentence. `cells` and `states` begin with a zero step."""

    inputs: Floats
    gates: Floats
    cells: Floats
    states: Floats

    def by_token(self) -> Floats:
        """For each token: the text up to it, the text from it on, and the token itself."""
        return np.concatenate([self.states[0, 1:], self.states[1, :0:-1], self.inputs[0]], axis=-1)


def run_lstm(weights: Weights, tokens: Floats) -> LstmPass:
    """Run both directions over token vectors laid out by step and sentence."""
    steps, sentences, width = tokens.shape
    memory = weights["recurrent"].shape[1]
    inputs = np.stack([tokens, tokens[::-1]])
    gates = inputs.reshape(2, -1, width) @ weights["input"] + weights["gate_bias"]
    gates = gates.reshape(2, steps, sentences, -1)
    cells = np.zeros((2, steps + 1, sentences, memory), tokens.dtype)
    states = np.zeros_like(cells)
    for step in range(steps):
        gate = gates[:, step]
        gate += states[:, step] @ weights["recurrent"]
        np.tanh(gate, out=gate)
        # The three gates are sigmoids, written with the faster tanh.
        gate[..., memory:] += 1
        gate[..., memory:] *= 0.5
        candidate, input_gate, forget_gate, output_gate = split_gates(gate)
        cells[:, step + 1] = forget_gate * cells[:, step] + input_gate * candidate
        states[:, step + 1] = output_gate * np.tanh(cells[:, step + 1])
    return LstmPass(inputs, gates, cells, states)


def split_gates(gates: Floats) -> list[Floats]:
    size = gates.shape[-1] // 4
    return [gates[..., start : start + size] for start in range(0, 4 * size, size)]


def log_softmax(scores: Floats) -> Floats:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    logs: Floats = shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return logs


@dataclass(frozen=True)
class Network:
    """`rows` gives each known feature's row of the embeddings.

    The `members` were trained apart on the same sentences. Their average errs less than any one of them.
    """

    rows: dict[str, int]
    members: tuple[Weights, ...]
    parts: Floats

    def contexts(self, features: Sequence[Sequence[str]]) -> Floats:
        """What the sentence says about each of its tokens, with the members side by side."""
        token_rows = [[self.rows[name] for name in token if name in self.rows] for token in features]
        contexts = []
        for weights in self.members:
            tokens = np.stack([weights["embeddings"][rows].sum(axis=0) for rows in token_rows])
            contexts.append(run_lstm(weights, tokens[:, None]).by_token()[:, 0] @ weights["hidden"])
        return np.hstack(contexts)

    def log_probabilities(self, context: Floats, previous: list[int]) -> Floats:
        """A row over a noun's inflections for each inflection of the noun before; -1 stands for none."""
        before, output = self._last_layer
        return log_softmax(np.maximum(context + before[previous], 0) @ output)

    @cached_property
    def _last_layer(self) -> tuple[Floats, Floats]:
        """All the members side by side, so that one product gives their average."""
        before = np.hstack([self.parts @ weights["previous"] for weights in self.members])
        output = np.vstack([weights["output"] @ self.parts[:-1].T for weights in self.members])
        return before, (output / len(self.members)).astype(np.float32)
