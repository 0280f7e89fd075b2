"""Plain text, rewritten as it streams."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator

from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.reading import Piece, cut_into_lines


def rewritten(texts: Iterable[str], source: str, editor: Callable[[Piece], Iterable[Edit]]) -> Iterator[str]:
    """Each line keeps the end that it came with."""
    line_ends: deque[str] = deque()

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

    for batch in cut_into_lines(noting_line_ends(), source):
        yield "".join(
            [
                edited(piece.text, editor(piece)) + (line_ends.popleft() if piece.ends_line else "")
                for piece in batch
            ]
        )
