"""Fit a log-linear model that chooses one of several alternatives, any of which may be right."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from uyghur_fst.errors import UyghurError

_MOST_STEPS = 3000
_TOLERANCE = 1e-7  # the relative gain of a step at which the fit has converged
_SMALLEST_WEIGHT = 0.01

Vector = NDArray[np.float64]


class Choice(NamedTuple):
    """For each alternative, its features and whether it is right. At least one must be."""

    features: Sequence[Mapping[str, float]]
    right: Sequence[bool]
    importance: float = 1.0


def _log_sums(scores: Vector, firsts: NDArray[np.intp], sizes: NDArray[np.intp]) -> tuple[Vector, Vector]:
    """For each choice, the logarithm of the sum of its exponentiated scores; and each score's share of it."""
    top = np.maximum.reduceat(scores, firsts)
    shares = np.exp(scores - np.repeat(top, sizes))
    totals = np.add.reduceat(shares, firsts)
    return top + np.log(totals), shares / np.repeat(totals, sizes)


def fit_choices(
    choices: Sequence[Choice], start: Mapping[str, float], l2: float, fewest_choices: int = 1
) -> dict[str, float]:
    """The weights that make the right alternatives likeliest, by L-BFGS, with a Gaussian prior at `start`.

    A feature that occurs in fewer than `fewest_choices` gets no weight of its own.
    """
    try:
        from scipy.optimize import minimize
        from scipy.sparse import csr_matrix
    except ImportError:
        raise UyghurError("training needs SciPy: run `pip install scipy`") from None
    if not choices:
        return dict(start)
    seen = Counter(name for choice in choices for name in set().union(*choice.features))
    names = sorted({name for name, count in seen.items() if count >= fewest_choices}.union(start))
    numbers = {name: number for number, name in enumerate(names)}
    columns: list[int] = []
    values: list[float] = []
    row_ends = [0]
    for features in (features for choice in choices for features in choice.features):
        kept = [name for name in features if name in numbers]
        columns += map(numbers.__getitem__, kept)
        values += map(features.__getitem__, kept)
        row_ends.append(len(columns))
    matrix = csr_matrix((np.array(values, np.float64), columns, row_ends), (len(row_ends) - 1, len(names)))
    sizes = np.array([len(choice.right) for choice in choices])
    firsts = np.cumsum(sizes) - sizes
    is_right = np.array([right for choice in choices for right in choice.right])
    importances = np.array([choice.importance for choice in choices])
    prior = np.array([start.get(name, 0.0) for name in names])
    # Preconditioning: a frequent feature, or one with large values, moves in smaller steps.
    scales = np.sqrt(l2 + np.asarray(matrix.power(2).sum(axis=0)).ravel() / 20)

    def loss_and_gradient(steps: Vector) -> tuple[float, Vector]:
        change = steps / scales
        scores = matrix @ (prior + change)
        of_all, expected = _log_sums(scores, firsts, sizes)
        of_right, observed = _log_sums(np.where(is_right, scores, -np.inf), firsts, sizes)
        loss = importances @ (of_all - of_right) + l2 * (change @ change) / 2
        gradient = matrix.T @ ((expected - observed) * np.repeat(importances, sizes)) + l2 * change
        return float(loss), gradient / scales

    limits = {"maxiter": _MOST_STEPS, "ftol": _TOLERANCE}
    result = minimize(loss_and_gradient, np.zeros(len(names)), jac=True, method="L-BFGS-B", options=limits)
    if not result.success:
        raise UyghurError(f"the weights did not converge: {result.message}")
    fitted = zip(
        names, (prior + result.x / scales).tolist(), abs(matrix).max(axis=0).toarray()[0], strict=True
    )
    return {
        name: round(weight, 3)
        for name, weight, largest in fitted
        if name in start or abs(weight) * largest >= _SMALLEST_WEIGHT
    }
