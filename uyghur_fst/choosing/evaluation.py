"""Measure the chooser on labelled words."""

from collections.abc import Sequence
from dataclasses import replace

from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.choosing.examples import Example
from uyghur_fst.learning.scores import Share
from uyghur_fst.morphology.readings import measured_classes
from uyghur_fst.morphology.results import Analysis

_BANDS = (0.99, 0.9, 0.7, 0.0)


def _in_like_classes(analysis: Analysis) -> list[Analysis]:
    """The analysis in its own class, and in any that is not told apart from it."""
    alike = {word_class for pair in measured_classes().items() if analysis.pos in pair for word_class in pair}
    return [replace(analysis, pos=word_class) for word_class in alike or [analysis.pos]]


def measure_readings(chooser: Chooser, examples: Sequence[Example]) -> list[Share]:
    """How often the choice is right: in all, and in each band of its probability, which shows calibration."""
    outcomes: list[tuple[float, str | None]] = []
    for words, place, is_right, *_ in examples:
        reading, probability = chooser.weigh_one(words, place)
        right = reading.segmentation.analysis and any(
            map(is_right, _in_like_classes(reading.segmentation.analysis))
        )
        band = next(band for band in _BANDS if probability >= band)
        outcomes.append((band, None if right else f"{reading.word} {reading.analysis()} {probability:.2f}"))

    def share(name: str, bands: Sequence[float]) -> Share:
        misses = [miss for band, miss in outcomes if band in bands]
        return Share(name, len(misses), tuple(filter(None, misses)))

    return [share("readings chosen", _BANDS), *(share(f"probability from {band}", [band]) for band in _BANDS)]
