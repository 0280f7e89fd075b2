"""Fit a table to a terminal's width."""

from collections.abc import Iterator, Sequence

_GAP = 2  # the spaces that tabulate puts between columns


def blocks(widths: Sequence[int], room: int) -> Iterator[slice]:
    """Runs of columns that fit side by side. A column that is too wide stands alone."""
    first, used = 0, 0
    for index, width in enumerate(widths):
        if index > first and used + width > room:
            yield slice(first, index)
            first, used = index, 0
        used += width + _GAP
    yield slice(first, len(widths))
