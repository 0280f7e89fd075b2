"""Write the flagged words of a text, for people or as JSON lines."""

import json
from dataclasses import asdict

from uyghur_fst.api import Uyghur
from uyghur_fst.spelling.speller import Misspelling, Speller
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script


def finding(source: str, line: int, start: int, word: str, offered: str) -> str:
    """As compilers name a place, so that editors can go there."""
    return f"{source}:{line}:{start + 1}: {word}" + (f" -> {offered}" if offered else "")


class Misspellings:
    """Call it with a batch of text to get the bytes to write. It pickles, for worker processes."""

    def __init__(
        self,
        uyghur: Uyghur,
        strict: bool,
        model: str | None,
        suggestions: int,
        script: Script | None,
        as_json: bool,
    ) -> None:
        self._arguments = uyghur, strict, model, suggestions, script, as_json
        self._speller = Speller(uyghur.analyzer, strict, model)
        self._suggestions, self._script, self._as_json = suggestions, script, as_json

    def __reduce__(self) -> tuple[type["Misspellings"], tuple[object, ...]]:
        return type(self), self._arguments

    def _line(self, source: str, found: Misspelling) -> str:
        if self._as_json:
            return json.dumps({**asdict(found), "file": source}, ensure_ascii=False)
        return finding(source, found.line, found.start, found.word, ", ".join(found.suggestions))

    def __call__(self, batch: list[Piece]) -> bytes:
        texts = [piece.text for piece in batch]
        return "".join(
            f"{self._line(piece.source, piece.placed(found))}\n"
            for before, piece, after in zip(["", *texts], batch, [*texts[1:], ""], strict=False)
            for found in self._speller.check(
                piece.text, self._suggestions, self._script, piece.line, piece.offset, before, after
            )
        ).encode(errors="backslashreplace")
