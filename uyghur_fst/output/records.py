"""JSON lines for the tokens of running text, each with its place."""

from uyghur_fst.morphology.results import Analysis
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.tokenizer import Line

PLACE = b', "line": %d, "start": %d, "end": %d}\n'


def correction_fields(analysis: Analysis | None) -> dict[str, str]:
    """What a record gains when its word was read as another."""
    return {"spelling": "corrected", "standard": analysis.standard} if analysis and analysis.standard else {}


def placed_records(batch: list[Piece], lines: list[Line], openings: list[bytes]) -> bytes:
    """An opening is a token's record up to its place.

    A token whose opening is empty gets no record.
    """
    records: list[bytes] = []
    remaining = iter(openings)
    for piece, (cut, _) in zip(batch, lines, strict=True):
        end, lengths = 0, map(len, cut)
        for gap, length, opening in zip(lengths, lengths, remaining):  # noqa: B905
            start = end + gap
            end = start + length
            if opening:
                records += opening, PLACE % piece.place(start, end)
    return b"".join(records)
