"""Give converted text the capitals that Arabic script lacks: at the start of a sentence, and on names."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from uyghur_fst.converting.converter import Converter, converted_tokens
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.resources.tables import table
from uyghur_fst.text.characters import HYPHENS
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.sentences import CLOSERS, sentence_slices
from uyghur_fst.text.tokenizer import Line, Word, kind_of

# For each word of a line, the analysis that fits there, in Latin script, if it has one.
Choose = Callable[[Sequence[Word]], list[tuple[Analysis, ...]]]

_DASHES = frozenset(f"{HYPHENS}—")
_OPENS_SPEECH = _DASHES | frozenset('«“„‹"')
_HYPHEN = re.compile(f"([{HYPHENS}])")
_FIRST_LETTER = re.compile(r"[^\W\d_ʼʻʹ]")
# Code between two tokens may be a word of the sentence, as %s and readme.txt are. A tag or a key is none.
_ends_in_a_word = re.compile(r"(?:[\w`$%)]|\S}|\]\])(?:\s|<[^<>]*>|&#?\w+;)*\Z").search
_has_escaped_line_break = re.compile(r"\\[nr]\s*\Z").search


class CapitalizingConverter(Converter):
    """Adds capitals to what `converter` writes, and takes none away.

    If the text is in a script that the analyzer does not read, `to_readable` puts it in one.
    """

    def __init__(
        self, converter: Converter, analyzer: Analyzer, choose: Choose, to_readable: Converter | None = None
    ) -> None:
        super().__init__("latin", analyzer)
        self._converter, self._choose, self._to_readable = converter, choose, to_readable
        self._quotatives = {row["stem"] for row in table("quotatives")}

    def piece_edits(self, piece: Piece) -> list[Edit]:
        return self.edits(piece.text, piece.before)

    def edits(self, line: str, before: str = "") -> list[Edit]:
        """`before` is the end of a text that this one runs on from."""
        prose = self._tokenizer.prose(line, parted=False)
        gaps, typed = prose.cut[::2], prose.tokens
        written = converted_tokens(gaps, typed, self._converter.edits)
        if self._to_readable:
            prose.cut[1::2] = converted_tokens(gaps, typed, self._to_readable.edits)
        chosen, foreign = self._chosen(prose), self._foreign(prose)
        firsts = set(self._first_words(prose, chosen, before))
        edits, end = [], 0
        for index, (gap, token, new) in enumerate(zip(gaps, typed, written, strict=False)):
            start = end + len(gap)
            end = start + len(token)
            if index not in foreign:
                is_name = [bool(one) and one[0].pos == "Prop" for one in chosen[index]]
                new = _with_capitals(new, is_name, index in firsts)
            if new != token:
                edits.append((start, end, new))
        return edits

    def _chosen(self, prose: Line) -> list[list[tuple[Analysis, ...]]]:
        """For each token, the choice for each of its parts. 2010-yili has three."""
        cut, counts = prose.cut[:1], []
        for token, gap in zip(prose.tokens, prose.cut[2::2], strict=True):
            parts = self._tokenizer.parts(token)
            cut += [piece for part in parts for piece in (part, "")]
            cut[-1] = gap
            counts.append(len(parts))
        chosen = self._choose(self._tokenizer.read(cut).words)
        return [chosen[end - count : end] for count, end in zip(counts, accumulate(counts), strict=True)]

    def _foreign(self, prose: Line) -> set[int]:
        starts = {start for start, _ in self.foreign_spans("".join(prose.cut))}
        placed = enumerate(zip(prose.starts(), prose.tokens, strict=True))
        return {index for index, (start, token) in placed if start in starts or kind_of(token) != "word"}

    def _first_words(
        self, prose: Line, chosen: list[list[tuple[Analysis, ...]]], before: str
    ) -> Iterator[int]:
        earlier = self._tokenizer.prose(before, parted=False).cut
        cut = [*earlier[:-1], f"{earlier[-1]} {prose.cut[0]}", *prose.cut[1:]]
        shift, tokens = len(earlier) // 2, cut[1::2]
        for index in _first_words(cut):
            if index >= shift and not (
                _follows_speech(tokens, index)
                and any(one.lemma in self._quotatives for one in chosen[index - shift][0])
            ):
                yield index - shift


def _follows_speech(tokens: list[str], index: int) -> bool:
    """Whether a quotation mark or a dash stands between a token and the sentence before it."""
    return index > 1 and (tokens[index - 1] in CLOSERS or tokens[index - 1] in _DASHES)


def _first_words(cut: list[str]) -> Iterator[int]:
    """The token that opens each sentence, and each stretch of direct speech after a colon."""
    tokens, gaps = cut[1::2], cut[::2]
    starts = {sentence.start for sentence in sentence_slices(Line(cut, list(tokens)))}
    is_awaited = False
    for index, (gap, token) in enumerate(zip(gaps, tokens, strict=False)):
        opens_speech = index > 0 and tokens[index - 1] == ":" and token in _OPENS_SPEECH
        is_awaited = is_awaited or index in starts or opens_speech
        if _has_escaped_line_break(gap):
            is_awaited = True
        elif _ends_in_a_word(gap[-200:]):
            is_awaited = False
        is_list_number = token.isdigit() and tokens[index + 1 : index + 2] in (["."], [")"])
        if is_awaited and kind_of(token) != "punctuation" and not is_list_number:
            is_awaited = False
            yield index


def _with_capitals(word: str, is_name: list[bool], is_first: bool) -> str:
    """`is_name` is for each part of the word, hyphens included, or for the whole of it."""
    parts = _HYPHEN.split(word)
    wanted = is_name.copy() if len(is_name) == len(parts) else is_name[:1] * len(parts)
    wanted[0] |= is_first
    return "".join(
        _FIRST_LETTER.sub(lambda letter: letter[0].upper(), part, count=1)
        if is_wanted and part.islower() and not part[0].isdigit()
        else part
        for part, is_wanted in zip(parts, wanted, strict=True)
    )
