"""Smoothed conditional probabilities, stored so that a model opens without parsing them all."""

from collections.abc import Mapping

from uyghur_fst.errors import UyghurError

# The total, the part of it reserved for a wider context, and each outcome's count as it is written.
Row = tuple[float, float, dict[str, str]]


def encode_row(counts: Mapping[str, float], discount: float, caution: float, least_count: float) -> str:
    """`total reserved outcome count ...`, or nothing if every count is too small to keep.

    Absolute discounting: each count gives up `discount` to a reserve for the unseen outcomes, and the
    reserve gets `caution` more.
    """
    kept = {
        outcome: float(f"{count - discount:.2g}")
        for outcome, count in sorted(counts.items())
        if count >= least_count
    }
    if not kept:
        return ""
    reserved = caution + sum(discount if outcome in kept else count for outcome, count in counts.items())
    cells = [f"{outcome} {count:g}" for outcome, count in kept.items()]
    return " ".join([f"{reserved + sum(kept.values()):.4g}", f"{reserved:.3g}", *cells])


class Conditional:
    """P(outcome | context), from a row of counts for each context."""

    def __init__(self, rows: Mapping[str, str]) -> None:
        if set(map(type, rows.values())) - {str}:
            raise ValueError("not rows of counts")
        self._rows: dict[str, str | Row] = dict(rows)

    def probability(self, context: str, outcome: str, fallback: float) -> float:
        """`fallback` is the outcome's probability under a wider context."""
        if not (row := self._rows.get(context)):
            return fallback
        try:
            if isinstance(row, str):
                row = self._rows[context] = _parse_row(row)
            total, reserved, counts = row
            return (float(counts.get(outcome, 0)) + reserved * fallback) / total
        except (ValueError, ZeroDivisionError):
            raise UyghurError("a damaged stemmer model") from None


def _parse_row(text: str) -> Row:
    cells = iter(text.split(" "))
    (total, reserved), *counts = zip(cells, cells, strict=True)
    return float(total), float(reserved), dict(counts)
