"""JSON lines for the tokens of running text, each with its place."""

from uyghur_fst.morphology.results import Analysis
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.tokenizer import Line

_LINE, _START, _END = b', "line": %d, "start": ', b'%d, "end": ', b"%d}\n"
PLACE = _LINE + _START + _END

# Formatting offsets would add a tenth to `analyze`, so those of ordinary lines are ready made.
_ORDINARY_LINE = 1024
_STARTS, _ENDS = ([part % offset for offset in range(_ORDINARY_LINE)] for part in (_START, _END))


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
        is_ordinary = type(piece) is Piece and not piece.offset and len(piece.text) < _ORDINARY_LINE
        line, end, lengths = _LINE % piece.line, 0, map(len, cut)
        for gap, length, opening in zip(lengths, lengths, remaining):  # noqa: B905
            start = end + gap
            end = start + length
            if opening and is_ordinary:
                records += opening, line, _STARTS[start], _ENDS[end]
            elif opening:
                records += opening, PLACE % piece.place(start, end)
    return b"".join(records)
