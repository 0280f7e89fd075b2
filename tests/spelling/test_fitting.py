import math

import pytest

from uyghur_fst.spelling.fitting import Choice, fit


def test_the_fitted_probability_is_the_weighted_share_of_the_choices():
    options = [{"first": 1.0}, {}]
    weights = fit([Choice(options, 0, importance=3.0)] * 300 + [Choice(options, 1)] * 300, {})
    assert 1 / (1 + math.exp(-weights["first"])) == pytest.approx(0.75, abs=0.01)
