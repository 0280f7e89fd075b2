"""Fit the weights of a log-linear choice among options."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

_STEPS = 300
_FIRST_STEP_SIZE = 0.15
_MOMENTUM, _DECAY = 0.9, 0.99
_PULL = 2.0  # of each weight to its first value
_FEWEST_CHOICES = 3  # in which a feature must occur
_SMALLEST_WEIGHT = 0.02


class Choice(NamedTuple):
    options: Sequence[Mapping[str, float]]  # the features of each
    right: int
    importance: float = 1.0


def fit(choices: Sequence[Choice], first_weights: Mapping[str, float]) -> dict[str, float]:
    """The weights that make the right options likeliest, by Adam on all the choices at once."""
    if not choices:
        return dict(first_weights)
    seen = Counter(name for choice in choices for name in set().union(*choice.options))
    names = sorted({name for name, count in seen.items() if count >= _FEWEST_CHOICES} | set(first_weights))
    numbers = {name: number for number, name in enumerate(names)}
    options = [option for choice in choices for option in choice.options]
    cells = np.fromiter(
        (
            (row, numbers[name], value)
            for row, option in enumerate(options)
            for name, value in option.items()
            if name in numbers
        ),
        "i8,i8,f8",
    )
    rows, columns, values = (cells[field].copy() for field in ("f0", "f1", "f2"))
    sizes = np.array([len(choice.options) for choice in choices])
    starts = np.cumsum(sizes) - sizes
    rights = starts + [choice.right for choice in choices]
    importances = np.repeat([choice.importance for choice in choices], sizes)

    # A feature with large values takes small steps.
    uses = np.bincount(columns, minlength=len(names))
    scales = np.sqrt((np.bincount(columns, values**2, len(names)) + 1) / (uses + 1))
    first = np.array([first_weights.get(name, 0.0) for name in names])
    weights, mean, variance = first.copy(), np.zeros(len(names)), np.zeros(len(names))
    for step in range(1, _STEPS + 1):
        scores = np.bincount(rows, values * weights[columns], len(options))
        errors = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes))
        errors /= np.repeat(np.add.reduceat(errors, starts), sizes)
        errors[rights] -= 1
        errors *= importances
        gradient = np.bincount(columns, values * errors[rows], len(names)) + _PULL * (weights - first)
        mean += (1 - _MOMENTUM) * (gradient - mean)
        variance += (1 - _DECAY) * (gradient**2 - variance)
        direction = mean / (1 - _MOMENTUM**step) / (np.sqrt(variance / (1 - _DECAY**step)) + 1e-9)
        weights -= _FIRST_STEP_SIZE * (1 - step / _STEPS) * direction / scales
    fitted = zip(names, weights.round(3).tolist(), scales, strict=True)
    return {name: weight for name, weight, scale in fitted if abs(weight) * scale >= _SMALLEST_WEIGHT}
