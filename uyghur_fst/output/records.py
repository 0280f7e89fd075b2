"""JSON lines for the tokens of running text, each with its place."""

from itertools import accumulate, chain, compress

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
    records, done = [], 0
    for piece, line in zip(batch, lines, strict=True):
        own = openings[done : (done := done + len(line.words))]
        if type(piece) is Piece:
            records.append(_in_plain_line(piece, line, own))
            continue
        for opening, start, token in zip(own, line.starts(), line.tokens, strict=True):
            if opening:
                records += opening, PLACE % piece.place(start, start + len(token))
    return b"".join(records)


def _in_plain_line(piece: Piece, line: Line, openings: list[bytes]) -> bytes:
    """With no markup, places are sums of lengths, and one formatting writes all the records of a line."""
    ends = list(accumulate(map(len, line.cut), initial=piece.offset))
    fields = chain.from_iterable(compress(zip(openings, ends[1::2], ends[2::2], strict=False), openings))
    record = b"%b" + PLACE.replace(b"%d", b"%d" % piece.line, 1)
    return record * (len(openings) - openings.count(b"")) % tuple(fields)
