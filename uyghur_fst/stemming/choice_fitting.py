"""Fit a log-linear model that chooses one of several candidates, any of which may be right."""

import math
import random
from collections import defaultdict
from collections.abc import Mapping, Sequence

from tqdm import tqdm

from uyghur_fst.stemming.model_parts import Features, weigh

# Each candidate's features, and whether it is right.
Choice = Sequence[tuple[Features, bool]]

_EPOCHS = 15
_STEP = 0.3
_SMALLEST_WEIGHT = 0.005


def _gradient(choice: Choice, weights: Mapping[str, float]) -> dict[str, float]:
    scores = [weigh(features, weights) for features, _ in choice]
    right_scores = [score for score, (_, right) in zip(scores, choice, strict=True) if right]
    gradient: dict[str, float] = defaultdict(float)
    of_all, of_right = _log_sum(scores), _log_sum(right_scores)
    for score, (features, right) in zip(scores, choice, strict=True):
        pull = (math.exp(score - of_right) if right else 0.0) - math.exp(score - of_all)
        for name, value in features.items():
            gradient[name] += pull * value
    return gradient


def _log_sum(scores: Sequence[float]) -> float:
    top = max(scores)
    return top + math.log(sum(math.exp(score - top) for score in scores))


def fit_choices(choices: Sequence[Choice], start: Mapping[str, float], l2: float) -> dict[str, float]:
    """Weights by AdaGrad, drawn towards `start`, so that little data changes little."""
    telling = [choice for choice in choices if len({right for _, right in choice}) == 2]
    uses: dict[str, int] = defaultdict(int)
    for choice in telling:
        for name in {name for features, _ in choice for name in features}:
            uses[name] += 1
    weights = defaultdict(float, start)
    squares: dict[str, float] = defaultdict(lambda: 1.0)
    order = random.Random(0)
    for _ in tqdm(range(_EPOCHS), desc="fitting the weights", disable=None, leave=False):
        order.shuffle(telling)
        for choice in telling:
            for name, slope in _gradient(choice, weights).items():
                slope -= l2 * (weights[name] - start.get(name, 0.0)) / uses[name]
                squares[name] += slope * slope
                weights[name] += _STEP * slope / math.sqrt(squares[name])
    return {name: round(weight, 3) for name, weight in weights.items() if abs(weight) >= _SMALLEST_WEIGHT}
