"""Write analyzed text for people and as JSON lines.

A format spells out each distinct token once. Running text then costs a dictionary lookup a token.
"""

from abc import ABC, abstractmethod
from functools import lru_cache
from itertools import chain
from json.encoder import encode_basestring

from uyghur_fst.api import Uyghur
from uyghur_fst.memo import WordMemo
from uyghur_fst.morphology.analyzer import in_script, read_tags
from uyghur_fst.morphology.roots import root_of
from uyghur_fst.output.records import add_records
from uyghur_fst.results import Analysis
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, transliterate
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, kind_of

_CACHED_TAGS = 1 << 14


class Format(ABC):
    """Call it with a batch of text to get the bytes to write. It pickles, for worker processes."""

    def __init__(self, uyghur: Uyghur, script: Script | None = None) -> None:
        self._uyghur = uyghur
        self._analyzer = uyghur.analyzer
        self._script = script
        self._spelled = WordMemo(self._encoded)

    def __reduce__(self) -> tuple[type["Format"], tuple[Uyghur, Script | None]]:
        return type(self), (self._uyghur, self._script)

    @abstractmethod
    def _spell(self, word: str) -> str: ...

    def _encoded(self, word: str) -> bytes:
        return self._spell(word).encode()

    def _analyses(self, word: str) -> list[Analysis]:
        return [in_script(analysis, self._script) for analysis in self._analyzer.analyze(word)]

    def __call__(self, batch: list[Piece]) -> bytes:
        tokens = chain.from_iterable(self._analyzer.split(piece.text)[1::2] for piece in batch)
        return b"".join(map(self._spelled.__getitem__, tokens))


class Text(Format):
    """A token a line, with its further analyses under the first."""

    def _spell(self, word: str) -> str:
        lines = [
            analysis.analysis
            + ("  (guessed)" if analysis.guessed else "")
            + ("" if analysis.spelling == "standard" else f"  ({analysis.spelling} spelling)")
            for analysis in self._analyses(word)
        ]
        kind = kind_of(word)
        column = max(len(word) + 2, 20) if len(word) <= MAX_TOKEN_LENGTH else 0
        shown = f"\n{' ' * column}".join(lines) or f"({'unknown' if kind == 'word' else kind})"
        return f"{word.ljust(column - 2)}  {shown}\n"


@lru_cache(_CACHED_TAGS)
def _json_parts(tags: str, guessed: bool) -> tuple[str, str, str]:
    shown, word_class, spelling = read_tags(tags)
    old = "" if spelling == "standard" else f', "spelling": "{spelling}"'
    return shown, word_class, f'"pos": "{word_class}", "guessed": {str(guessed).lower()}{old}'


class JsonLines(Format):
    def _spell(self, word: str) -> str:
        """The record up to its place. An analysis has no character that JSON escapes."""
        results, guessed = self._analyzer.look_up(word)
        analyses = []
        for text, _ in results:
            lemma, _, tags = text.partition("+")
            if self._script:
                lemma = transliterate(lemma, self._script)
            shown, word_class, rest = _json_parts(tags, guessed)
            root = root_of(lemma, word_class)
            analyses.append(f'{{"analysis": "{lemma}{shown}", "lemma": "{lemma}", "root": "{root}", {rest}}}')
        return f'{{"word": {encode_basestring(word)}, "analyses": [{", ".join(analyses)}]'

    def __call__(self, batch: list[Piece]) -> bytes:
        records: list[bytes] = []
        split, spelled = self._analyzer.split, self._spelled.__getitem__
        for piece in batch:
            cut = split(piece.text)
            add_records(records, piece, cut, map(spelled, cut[1::2]))
        return b"".join(records)
