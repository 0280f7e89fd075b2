"""Write analyzed text for people and as JSON lines.

A format spells out each distinct token once. Running text then costs a dictionary lookup a token.
"""

import json
from abc import abstractmethod
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import chain
from json.encoder import encode_basestring

from uyghur_fst.api import Uyghur
from uyghur_fst.morphology.analyzer import in_script
from uyghur_fst.morphology.lookup import Lookup, Origin, read_tags
from uyghur_fst.morphology.results import Analysis, Spelling
from uyghur_fst.morphology.roots import root_of
from uyghur_fst.output.records import placed_records
from uyghur_fst.output.writer import Writer
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, transliterate
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH
from uyghur_fst.text.tokenizer import Line, Word, kind_of, token_of

_Lexeme = tuple[str, str, Origin, bool]  # a lemma, its class, where it came from, and whether its form is old


class Format(Writer):
    """With `context`, a token has only the analysis that the chooser gives it."""

    def __init__(self, uyghur: Uyghur, script: Script | None = None, context: bool = False) -> None:
        self._analyzer, self._script = uyghur.analyzer, script
        self._spelled = WordMemo(self._encoded).__getitem__
        self._chooser = uyghur.chooser() if context else None

    @abstractmethod
    def _spell(self, word: str, analyses: Sequence[Analysis]) -> str: ...

    def _encoded(self, word: Word) -> bytes:
        analyses = [in_script(analysis, self._script) for analysis in self._analyzer.analyze(word)]
        return self._spell(token_of(word), analyses).encode()

    def _tokens(self, words: list[Word]) -> Iterable[bytes]:
        if not self._chooser:
            return map(self._spelled, words)
        chosen = zip(words, self._chooser.analyses(words, self._script), strict=True)
        return [self._spell(token_of(word), analyses).encode() for word, analyses in chosen]

    def _lines(self, batch: list[Piece]) -> list[Line]:
        return list(self._analyzer.tokenizer.lines(piece.text for piece in batch))

    def _batch_tokens(self, lines: list[Line]) -> list[bytes]:
        return list(chain.from_iterable([self._tokens(line.words) for line in lines]))

    def __call__(self, batch: list[Piece]) -> bytes:
        return b"".join(self._batch_tokens(self._lines(batch)))


def _spelling_note(analysis: Analysis) -> str:
    if analysis.standard:
        return f"  (corrected to {analysis.standard})"
    return "" if analysis.spelling == "standard" else f"  ({analysis.spelling} spelling)"


class Text(Format):
    """A token a line, with its further analyses under the first."""

    def _spell(self, word: str, analyses: Sequence[Analysis]) -> str:
        lines = [
            analysis.analysis
            + ("  (guessed)" if analysis.guessed else "")
            + _spelling_note(analysis)
            + ("" if analysis.probability is None else f"  {analysis.probability:.2f}")
            for analysis in analyses
        ]
        kind = kind_of(word)
        column = max(len(word) + 2, 20) if len(word) <= MAX_TOKEN_LENGTH else 0
        shown = f"\n{' ' * column}".join(lines) or f"({'unknown' if kind == 'word' else kind})"
        return f"{word.ljust(column - 2)}  {shown}\n"


def analysis_record(analysis: Analysis) -> dict[str, object]:
    record: dict[str, object] = {
        name: getattr(analysis, name) for name in ("analysis", "lemma", "pos", "guessed")
    }
    if analysis.spelling != "standard":
        record["spelling"] = analysis.spelling
    if analysis.standard:
        record["standard"] = analysis.standard
    if analysis.probability is not None:
        record["probability"] = analysis.probability
    return record | {"root": analysis.root, "meaning": analysis.meaning}


@cache
def _after_lemma(word_class: str, guessed: bool, spelling: Spelling) -> str:
    """What an analysis's record has between its lemma and its root."""
    record = analysis_record(Analysis("", "*", word_class, guessed, spelling))
    return json.dumps(record).removesuffix('", "meaning": null}').partition("*")[2]


class JsonLines(Format):
    """A token is spelled as its record up to its place."""

    @cached_property
    def _around_tags(self) -> dict[_Lexeme, tuple[str, str]]:
        return {}

    def _spell(self, word: str, analyses: Sequence[Analysis]) -> str:
        records = [analysis_record(analysis) for analysis in analyses]
        return json.dumps({"word": word, "analyses": records}, ensure_ascii=False).removesuffix("}")

    def _encoded(self, word: Word) -> bytes:
        """What `_spell` gives, at twice the speed. An analysis has no character that JSON escapes."""
        found = self._analyzer.look_up(word)
        if found.origin == "corrected":
            return super()._encoded(word)
        analyses = []
        for text, _ in found.results:
            lemma, _, tags = text.partition("+")
            shown, word_class, is_old = read_tags(tags)
            key = lemma, word_class, found.origin, is_old
            before, after = self._around_tags.get(key) or self._record_around_tags(key, found, shown)
            analyses.append(f"{before}{shown}{after}")
        return f'{{"word": {encode_basestring(token_of(word))}, "analyses": [{", ".join(analyses)}]'.encode()

    def _record_around_tags(self, key: _Lexeme, found: Lookup, tags: str) -> tuple[str, str]:
        """An analysis's record before and after its tags, which is the same for most forms of a lemma."""
        lemma, word_class, _, is_old = key
        meaning = found.meaning_of(lemma, word_class, tags)
        shown = transliterate(lemma, self._script) if self._script else lemma
        middle = _after_lemma(word_class, found.is_guessed, found.spelling_of(is_old))
        ending = (
            f'{root_of(shown, word_class)}", "meaning": {encode_basestring(meaning) if meaning else "null"}'
        )
        around = f'{{"analysis": "{shown}', f'", "lemma": "{shown}{middle}{ending}}}'
        # Only lemmas of the lexicon are kept, so their number is bounded.
        if (
            found.is_word
            and lemma.isalpha()
            and not self._analyzer.meanings.has_homographs(lemma, word_class)
        ):
            self._around_tags[key] = around
        return around

    def __call__(self, batch: list[Piece]) -> bytes:
        lines = self._lines(batch)
        return placed_records(batch, lines, self._batch_tokens(lines))
