import math

import pytest

from uyghur_fst import UyghurError
from uyghur_fst.learning import fitting
from uyghur_fst.learning.fitting import Choice, fit_choices

ALTERNATIVES = [{"first": 1.0}, {}]
CHOICES = [Choice(ALTERNATIVES, [True, False], 3.0)] * 100 + [Choice(ALTERNATIVES, [False, True])] * 100


def test_the_fitted_probability_is_the_weighted_share_of_the_choices():
    weights = fit_choices(CHOICES, {}, 0.01)
    assert 1 / (1 + math.exp(-weights["first"])) == pytest.approx(0.75, abs=0.001)


def test_alternatives_that_are_all_right_leave_the_weights_where_they_started():
    assert fit_choices([Choice(ALTERNATIVES, [True, True])], {"first": 2.0}, 1.0) == {"first": 2.0}


def test_a_fit_that_does_not_converge_is_refused(monkeypatch):
    monkeypatch.setattr(fitting, "_MOST_STEPS", 1)
    with pytest.raises(UyghurError, match="did not converge"):
        fit_choices(CHOICES, {}, 0.01)
