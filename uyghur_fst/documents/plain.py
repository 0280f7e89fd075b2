"""Plain text, rewritten as it streams."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.reading import Piece, after, cut_into_lines

if TYPE_CHECKING:
    from uyghur_fst.documents.runs import Run


def _may_have_menu_key(piece: Piece) -> bool:
    """Few lines do, and the modules that deal with one take time to import."""
    return "&" in piece.text or "_" in piece.text


def _around_menu_key(piece: Piece, is_word: Callable[[str], bool] | None) -> "tuple[Run | None, Piece]":
    from uyghur_fst.documents.blocks import Position, piece_of
    from uyghur_fst.documents.menu_keys import run_around_menu_key

    if not (run := run_around_menu_key(piece.text, is_word)):
        return None, piece
    return run, piece_of(
        run, piece.text, piece.source, Position(0, piece.line, -piece.offset), piece.ends_line
    )


def without_menu_keys(pieces: list[Piece], is_word: Callable[[str], bool] | None) -> list[Piece]:
    return [_around_menu_key(piece, is_word)[1] if _may_have_menu_key(piece) else piece for piece in pieces]


def rewritten(
    texts: Iterable[str],
    source: str,
    editor: Callable[[Piece], Iterable[Edit]],
    is_word: Callable[[str], bool] | None,
) -> Iterator[str]:
    """Each line keeps the end that it came with."""
    line_ends: deque[str] = deque()
    unfinished = ""

    def noting_line_ends() -> Iterator[str]:
        held = ""
        for text in texts:
            # A last CR waits for the next read, which may bring its LF.
            whole = held + text
            held = "\r" if whole.endswith("\r") else ""
            whole = whole.removesuffix(held)
            line_ends.extend(LINE_END.findall(whole))
            yield whole
        line_ends.append(held)
        yield held

    def edits(piece: Piece) -> Iterable[Edit]:
        nonlocal unfinished
        piece, unfinished = after(unfinished, piece), "" if piece.ends_line else piece.text
        run, read = _around_menu_key(piece, is_word) if _may_have_menu_key(piece) else (None, piece)
        return run.patches(editor(read), piece.text) if run else editor(piece)

    for batch in cut_into_lines(noting_line_ends(), source):
        yield "".join(
            [
                edited(piece.text, edits(piece)) + (line_ends.popleft() if piece.ends_line else "")
                for piece in batch
            ]
        )
