"""Fit a log-linear model that chooses one of several candidates, any of which may be right."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

_STEPS, _RATE = 250, 0.15
_MOMENTUM, _DECAY = 0.9, 0.99
_SMALLEST_WEIGHT = 0.01


class Choice(NamedTuple):
    """For each candidate, its features and whether it is right."""

    features: Sequence[Mapping[str, float]]
    right: Sequence[bool]


def fit_choices(choices: Sequence[Choice], start: Mapping[str, float], l2: float) -> dict[str, float]:
    """The likeliest weights, by Adam on all the data. They are drawn towards `start`."""
    numbers = {name: number for number, name in enumerate(start)}
    candidates = [features for choice in choices for features in choice.features]
    if not candidates:
        return dict(start)
    columns = np.array([numbers.setdefault(name, len(numbers)) for one in candidates for name in one])
    values = np.array([value for one in candidates for value in one.values()])
    rows = np.repeat(np.arange(len(candidates)), list(map(len, candidates)))
    owners = np.repeat(np.arange(len(choices)), [len(choice.right) for choice in choices])
    right = np.array([is_right for choice in choices for is_right in choice.right])
    prior = np.array([start.get(name, 0.0) for name in numbers])
    weights, velocity, squares = prior.copy(), np.zeros(len(prior)), np.zeros(len(prior))
    for step in range(1, _STEPS + 1):
        scores = np.bincount(rows, weights[columns] * values, len(candidates))
        means = np.bincount(owners, scores) / np.bincount(owners)
        shares = np.exp(np.clip(scores - means[owners], -200, 200))
        of_all, of_right = np.bincount(owners, shares)[owners], np.bincount(owners, shares * right)[owners]
        pull = shares * (right / of_right - 1 / of_all)
        slope = np.bincount(columns, pull[rows] * values, len(prior)) - l2 * (weights - prior)
        velocity += (1 - _MOMENTUM) * (slope - velocity)
        squares += (1 - _DECAY) * (slope * slope - squares)
        rate = _RATE * (1 - step / (_STEPS + 1))
        weights += rate * velocity / (np.sqrt(squares / (1 - _DECAY**step)) + 1e-8)
    fitted = zip(numbers, weights.tolist(), strict=True)
    return {
        name: round(weight, 3) for name, weight in fitted if name in start or abs(weight) >= _SMALLEST_WEIGHT
    }
