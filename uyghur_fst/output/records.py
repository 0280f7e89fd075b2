"""JSON lines for the tokens of running text, each with its place."""

from collections.abc import Iterable

from uyghur_fst.text.reading import Piece

PLACE = b', "line": %d, "start": %d, "end": %d}\n'


def add_records(records: list[bytes], piece: Piece, cut: list[str], openings: Iterable[bytes]) -> None:
    """`cut` has the piece's gaps and tokens by turns. An opening is a token's record up to its place.

    A token whose opening is empty gets no record.
    """
    plain = type(piece) is Piece
    line, end, parts = piece.line, piece.offset if plain else 0, iter(cut)
    for gap, token, opening in zip(parts, parts, openings, strict=False):
        start = end + len(gap)
        end = start + len(token)
        if opening:
            records += opening, PLACE % ((line, start, end) if plain else piece.place(start, end))
