"""The loss of the re-inflection network on a batch, and its gradients."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from uyghur_fst.reinflection.network import (
    Floats,
    Indices,
    LstmPass,
    Weights,
    log_softmax,
    run_lstm,
    split_gates,
)

Dropout = Callable[[tuple[int, ...]], Floats]


class Batch(NamedTuple):
    """Sentences of about one length. A place is `step * sentences + sentence`."""

    steps: int
    sentences: int
    feature_rows: Indices
    feature_places: Indices
    noun_places: Indices
    previous: Indices
    answers: Indices


def loss_and_gradients(
    weights: Weights, parts: Floats, batch: Batch, dropout: Dropout
) -> tuple[float, Weights, Indices]:
    """The summed cross-entropy, its gradients, and the rows that the embeddings' gradient belongs to."""
    embeddings, places = weights["embeddings"], batch.steps * batch.sentences
    rows, columns = np.unique(batch.feature_rows, return_inverse=True)
    has_feature = np.zeros((places, len(rows)), embeddings.dtype)
    has_feature[batch.feature_places, columns] = 1
    token_mask = dropout((places, embeddings.shape[1]))
    tokens = has_feature @ embeddings[rows] * token_mask
    forward = run_lstm(weights, tokens.reshape(batch.steps, batch.sentences, -1))
    contexts = forward.by_token().reshape(places, -1)[batch.noun_places]
    context_mask = dropout(contexts.shape)
    contexts *= context_mask
    previous = parts[batch.previous]
    hidden = np.maximum(contexts @ weights["hidden"] + previous @ weights["previous"], 0)
    logs = log_softmax(hidden @ weights["output"] @ parts[:-1].T)
    right = np.arange(len(logs)), batch.answers

    d_scores = np.exp(logs)
    d_scores[right] -= 1
    d_parts = d_scores @ parts[:-1]
    d_hidden = d_parts @ weights["output"].T * (hidden > 0)
    d_contexts = np.zeros((places, contexts.shape[1]), embeddings.dtype)
    d_contexts[batch.noun_places] = d_hidden @ weights["hidden"].T * context_mask
    gradients, d_tokens = _backpropagate(
        weights, forward, d_contexts.reshape(batch.steps, batch.sentences, -1)
    )
    gradients["output"] = hidden.T @ d_parts
    gradients["hidden"] = contexts.T @ d_hidden
    gradients["previous"] = previous.T @ d_hidden
    gradients["embeddings"] = has_feature.T @ (d_tokens.reshape(places, -1) * token_mask)
    return -float(logs[right].sum()), gradients, rows


def _backpropagate(weights: Weights, forward: LstmPass, d_contexts: Floats) -> tuple[Weights, Floats]:
    """Backpropagation through time: the gradients of the LSTM's weights, and of its token vectors."""
    memory = forward.states.shape[-1]
    d_states = np.stack([d_contexts[..., :memory], d_contexts[::-1, :, memory : 2 * memory]])
    d_gates = np.empty_like(forward.gates)
    d_state, d_cell = np.zeros_like(d_states[:, 0]), np.zeros_like(d_states[:, 0])
    recurrent = np.ascontiguousarray(weights["recurrent"].transpose(0, 2, 1))
    for step in reversed(range(len(d_contexts))):
        candidate, input_gate, forget_gate, output_gate = map(
            np.ascontiguousarray, split_gates(forward.gates[:, step])
        )
        d_candidate, d_input_gate, d_forget_gate, d_output_gate = split_gates(d_gates[:, step])
        squashed = np.tanh(forward.cells[:, step + 1])
        d_state += d_states[:, step]
        d_cell += d_state * output_gate * (1 - squashed * squashed)
        d_candidate[:] = d_cell * input_gate * (1 - candidate * candidate)
        d_input_gate[:] = d_cell * candidate * 2 * input_gate * (1 - input_gate)
        d_forget_gate[:] = d_cell * forward.cells[:, step] * 2 * forget_gate * (1 - forget_gate)
        d_output_gate[:] = d_state * squashed * 2 * output_gate * (1 - output_gate)
        d_cell *= forget_gate
        d_state = d_gates[:, step] @ recurrent
    flat = d_gates.reshape(2, -1, 4 * memory)
    gradients = {
        "input": forward.inputs.reshape(2, flat.shape[1], -1).transpose(0, 2, 1) @ flat,
        "recurrent": forward.states[:, :-1].reshape(2, -1, memory).transpose(0, 2, 1) @ flat,
        "gate_bias": flat.sum(axis=1, keepdims=True),
    }
    d_inputs = (flat @ weights["input"].transpose(0, 2, 1)).reshape(forward.inputs.shape)
    return gradients, d_inputs[0] + d_inputs[1, ::-1] + d_contexts[..., 2 * memory :]
