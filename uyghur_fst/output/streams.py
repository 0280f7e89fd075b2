"""Write analyzed text as the streams of Apertium and of Constraint Grammar."""

from collections.abc import Sequence

from uyghur_fst.morphology.results import Analysis
from uyghur_fst.output.analyses import Format
from uyghur_fst.text.apertium import VERBATIM, escaped
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.tokenizer import kind_of

_KIND_TAGS = {"punctuation": "Punct", "number": "Num"}
_SPELLING_TAGS = {"standard": [], "pre-2009": ["Old"], "loose": ["Loose"], "corrected": ["Corrected"]}


def _stream_tags(analysis: Analysis) -> list[str]:
    """Both formats give ^ a meaning of its own, so ^DB loses it."""
    marks = _SPELLING_TAGS[analysis.spelling] + ["Guess"] * analysis.guessed
    return [tag.lstrip("^") for tag in analysis.tags] + marks


class Apertium(Format):
    """^word/lemma<tag><tag>$, with the text between the tokens kept."""

    def _spell(self, word: str, analyses: Sequence[Analysis]) -> str:
        shown = escaped(word)
        readings = [
            escaped(analysis.lemma) + "".join(f"<{tag}>" for tag in _stream_tags(analysis))
            for analysis in analyses
        ]
        tag = _KIND_TAGS.get(kind_of(word))
        return f"^{'/'.join([shown, *(readings or [f'{shown}<{tag}>' if tag else f'*{shown}'])])}$"

    def __call__(self, batch: list[Piece]) -> bytes:
        units = []
        for piece in batch:
            if piece.source == VERBATIM:
                units.append(piece.text.encode())
                continue
            cut, words = self._analyzer.tokenizer.line(piece.text)
            for gap, unit in zip(cut[::2], [*self._tokens(words), b"\n" * piece.ends_line], strict=True):
                units += escaped(gap).encode(), unit
        return b"".join(units)


class ConstraintGrammar(Format):
    """A cohort for each token, as cg-conv writes it. vislcg3 takes no escapes, and a token has no spaces."""

    def _spell(self, word: str, analyses: Sequence[Analysis]) -> str:
        readings = [(analysis.lemma, _stream_tags(analysis)) for analysis in analyses]
        lines = (
            f'\t"{lemma}" {" ".join(tags)}\n'
            for lemma, tags in readings or [(word, [_KIND_TAGS.get(kind_of(word), "?")])]
        )
        return f'"<{word}>"\n{"".join(lines)}'
