"""Write glossed words for programs, one a line: as JSON lines or tab-separated values."""

import json
from dataclasses import asdict

from uyghur_fst.api import Uyghur
from uyghur_fst.glossing.glosser import Glosser
from uyghur_fst.glossing.results import GlossedWord
from uyghur_fst.output.records import correction_fields
from uyghur_fst.output.writer import Writer
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script

_OF_THE_ANALYSIS = ("lemma", "pos", "meaning", "analysis", "standard")
_PLACE = ("line", "start", "end")


def _cell(text: str) -> str:
    """Spreadsheets and CSV readers take a leading quotation mark to open a quoted cell."""
    text = " ".join(text.split())
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


class GlossWriter(Writer):
    """With `latin`, each word has its morphemes in Latin script too."""

    def __init__(self, uyghur: Uyghur, output_format: str, script: Script | None, latin: bool) -> None:
        self._tokenizer, self._glosser = uyghur.analyzer.tokenizer, Glosser(uyghur.analyzer)
        self._is_tsv, self._script, self._latin = output_format == "tsv", script, latin

    def header(self) -> bytes:
        names = ["word", "morphemes", "glosses", *_OF_THE_ANALYSIS, *_PLACE]
        return ("\t".join(names + ["latin"] * self._latin) + "\n").encode() if self._is_tsv else b""

    def _row(self, word: GlossedWord, latin: GlossedWord, place: tuple[int, int, int]) -> str:
        about = [getattr(word.analysis, name, None) or "" for name in _OF_THE_ANALYSIS]
        cells = [word.word, word.segmented, word.gloss, *about, *map(str, place)]
        return "\t".join(map(_cell, cells + [latin.segmented] * self._latin))

    def _record(self, word: GlossedWord, latin: GlossedWord, place: tuple[int, int, int]) -> str:
        record = {
            "word": word.word,
            "morphemes": word.morphemes,
            "glosses": word.glosses,
            "boundaries": word.boundaries,
            **({"latin": latin.morphemes} if self._latin else {}),
            **{name: getattr(word.analysis, name, None) for name in _OF_THE_ANALYSIS if name != "standard"},
            **correction_fields(word.analysis),
            **({"phrase": asdict(word.phrase)} if word.phrase else {}),
            **dict(zip(_PLACE, place, strict=True)),
        }
        return json.dumps(record, ensure_ascii=False)

    def __call__(self, batch: list[Piece]) -> bytes:
        spell, lines = self._row if self._is_tsv else self._record, []
        for piece, line in zip(batch, self._tokenizer.lines(piece.text for piece in batch), strict=True):
            words = list(self._glosser.gloss_line(line, self._script))
            in_latin = self._glosser.gloss_line(line, "latin") if self._latin else words
            for word, latin in zip(words, in_latin, strict=True):
                lines.append(spell(word, latin, piece.place(word.start, word.end)) + "\n")
        return "".join(lines).encode()
