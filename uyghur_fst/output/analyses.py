"""Write analyzed text in each output format.

A format spells out each distinct token once. Running text then costs a dictionary lookup a token.
"""

import re
from abc import ABC, abstractmethod
from functools import lru_cache
from json.encoder import encode_basestring

from uyghur_fst.api import Uyghur
from uyghur_fst.morphology.analyzer import in_script, read_tags
from uyghur_fst.results import Analysis
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, transliterate
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN, kind_of

_CACHED_TOKENS = 1 << 17
_CACHED_OFFSETS = 1 << 12
_APERTIUM_SPECIAL = re.compile(r"([\^$/<>@\\\[\]{}*#+])")
_CG_SPECIAL = re.compile(r'(["\\])')
_KIND_TAGS = {"punctuation": "Punct", "number": "Num"}

# A token's parts, each with its length in the text. Only a hyphenated token may have several.
Spelled = tuple[tuple[int, bytes], ...]


class Format(ABC):
    """Call it with a batch of text to get the bytes to write. It pickles, for worker processes."""

    def __init__(self, uyghur: Uyghur, script: Script | None = None) -> None:
        self._uyghur = uyghur
        self._analyzer = uyghur.analyzer
        self._script = script
        self._cache: dict[str, Spelled] = {}

    def __reduce__(self) -> tuple[type["Format"], tuple[Uyghur, Script | None]]:
        return type(self), (self._uyghur, self._script)

    @abstractmethod
    def _spell(self, word: str) -> str: ...

    def _learn(self, token: str) -> Spelled:
        spelled: Spelled
        if token.isalpha():  # nearly always, and then it has no parts
            spelled = ((len(token), self._spell(token).encode()),)
        else:
            spelled = tuple((len(part), self._spell(part).encode()) for part in self._analyzer.parts(token))
        if len(self._cache) >= _CACHED_TOKENS:
            self._cache.clear()
        if len(token) <= MAX_TOKEN_LENGTH:
            self._cache[token] = spelled
        return spelled

    def _analyses(self, word: str) -> list[Analysis]:
        return [in_script(analysis, self._script) for analysis in self._analyzer.analyze(word)]

    def __call__(self, batch: list[Piece]) -> bytes:
        tokens = (token[0] for piece in batch for token in TOKEN.finditer(piece.text))
        return b"".join(text for token in tokens for _, text in self._cache.get(token) or self._learn(token))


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


@lru_cache(_CACHED_TOKENS)
def _json_around_lemma(tags: str, guessed: bool) -> tuple[str, str]:
    shown, word_class, spelling = read_tags(tags)
    old = "" if spelling == "standard" else f', "spelling": "{spelling}"'
    return f'{shown}", "lemma": "', f'", "pos": "{word_class}", "guessed": {str(guessed).lower()}{old}}}'


class _Offsets(dict[int, bytes]):
    """Formatted numbers. Formatting two for each token would take longer than all the rest."""

    def __init__(self, template: bytes) -> None:
        self._template = template

    def __missing__(self, offset: int) -> bytes:
        text = self._template % offset
        if offset < _CACHED_OFFSETS:
            self[offset] = text
        return text


_STARTS, _ENDS = _Offsets(b', "start": %d'), _Offsets(b', "end": %d}\n')


class JsonLines(Format):
    def _spell(self, word: str) -> str:
        """The record up to its line number. An analysis has no character that JSON escapes."""
        results, guessed = self._analyzer.look_up(word)
        analyses = []
        for text, _ in results:
            lemma, _, tags = text.partition("+")
            if self._script:
                lemma = transliterate(lemma, self._script)
            middle, end = _json_around_lemma(tags, guessed)
            analyses.append(f'{{"analysis": "{lemma}{middle}{lemma}{end}')
        return f'{{"word": {encode_basestring(word)}, "analyses": [{", ".join(analyses)}], "line": '

    def __call__(self, batch: list[Piece]) -> bytes:
        records: list[bytes] = []
        cached, learn, find = self._cache.get, self._learn, TOKEN.finditer
        starts, ends = _STARTS, _ENDS
        for _, number, offset, text, _ in batch:
            line = b"%d" % number
            for token in find(text):
                start = offset + token.start()
                for length, record in cached(token[0]) or learn(token[0]):
                    records += record, line, starts[start], ends[start := start + length]
        return b"".join(records)


def _stream_tags(analysis: Analysis) -> list[str]:
    """Both stream formats give ^ a meaning of its own, so ^DB loses it."""
    marks = ["Old"] * (analysis.spelling != "standard") + ["Guess"] * analysis.guessed
    return [tag.lstrip("^") for tag in analysis.tags] + marks


def _apertium_escaped(text: str) -> str:
    return _APERTIUM_SPECIAL.sub(r"\\\1", text)


class Apertium(Format):
    """^word/lemma<tag><tag>$, with the text between the tokens kept."""

    def _spell(self, word: str) -> str:
        escaped = _apertium_escaped(word)
        readings = [
            _apertium_escaped(analysis.lemma) + "".join(f"<{tag}>" for tag in _stream_tags(analysis))
            for analysis in self._analyses(word)
        ]
        tag = _KIND_TAGS.get(kind_of(word))
        return f"^{'/'.join([escaped, *(readings or [f'{escaped}<{tag}>' if tag else f'*{escaped}'])])}$"

    def __call__(self, batch: list[Piece]) -> bytes:
        units = []
        for piece in batch:
            done = 0
            for token in TOKEN.finditer(piece.text):
                units.append(_apertium_escaped(piece.text[done : token.start()]).encode())
                units += [unit for _, unit in self._cache.get(token[0]) or self._learn(token[0])]
                done = token.end()
            units.append((_apertium_escaped(piece.text[done:]) + "\n" * piece.ends_line).encode())
        return b"".join(units)


def _cg_escaped(text: str) -> str:
    return _CG_SPECIAL.sub(r"\\\1", text)


class ConstraintGrammar(Format):
    """A cohort for each token, as vislcg3 reads it."""

    def _spell(self, word: str) -> str:
        readings = [(analysis.lemma, _stream_tags(analysis)) for analysis in self._analyses(word)]
        lines = (
            f'\t"{_cg_escaped(lemma)}" {" ".join(tags)}\n'
            for lemma, tags in readings or [(word, [_KIND_TAGS.get(kind_of(word), "?")])]
        )
        return f'"<{_cg_escaped(word)}>"\n{"".join(lines)}'


FORMATS: dict[str, type[Format]] = {
    "text": Text,
    "jsonl": JsonLines,
    "apertium": Apertium,
    "cg": ConstraintGrammar,
}
