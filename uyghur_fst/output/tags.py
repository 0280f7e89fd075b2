"""Write tagged sentences as CoNLL-U or JSON lines."""

import json
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import count, repeat
from operator import add, eq, getitem

from uyghur_fst.api import Uyghur
from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.corpora.treebanks import EMPTY, TreebankSentence
from uyghur_fst.output import conllu
from uyghur_fst.output.conllu import DEPREL, FEATS, HEAD, LEMMA, MISC, UPOS
from uyghur_fst.output.records import PLACE, correction_fields
from uyghur_fst.output.writer import Writer
from uyghur_fst.tagging.sentences import Sentence, place_in_treebank, sentences_of
from uyghur_fst.tagging.tagger import Features, TaggedWord, Tagger
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script

# Workers cannot know a sentence's number, so they leave marks for `numbered`. UTF-8 has neither byte.
_NUMBER, _END = b"\xfe", b"\xff"
_ROW = b"%d\t%b\t%b\t_\t%b\n"
_SPACE = {True: b"", False: b" "}  # by whether the next token follows with no space
_SPACE_AFTER = (EMPTY, "SpaceAfter=No")


def numbered(sentences: bytes, numbers: Iterator[int]) -> bytes:
    return b"".join([one.replace(_NUMBER, b"%d" % next(numbers)) for one in sentences.split(_END)[:-1]])


def _record(word: TaggedWord, glosses: bool) -> bytes:
    """Up to the token's place."""
    record = {"word": word.word, "lemma": word.lemma, "upos": word.upos, "features": word.features}
    analysis = {"analysis": word.analysis and str(word.analysis), **correction_fields(word.analysis)}
    gloss = {"gloss": conllu.gloss_of(word)} if glosses else {}
    text = json.dumps({**record, **analysis, **gloss}, ensure_ascii=False)
    return text.removesuffix("}").encode() + b', "sentence": ' + _NUMBER


def _placeholder_heads(upos: Sequence[str]) -> list[str]:
    """HEAD and DEPREL of a flat tree, which the validator accepts."""
    root = next((number for number, tag in enumerate(upos, 1) if tag != "PUNCT"), 1)
    heads = [f"{root}\t{'punct' if tag == 'PUNCT' else 'dep'}" for tag in upos]
    return ["0\troot" if number == root else head for number, head in enumerate(heads, 1)]


class TagWriter(Writer):
    """With `heads`, the first word of a sentence is its root and the others depend on it.

    With `glosses`, each word has its English meaning.
    """

    def __init__(
        self,
        uyghur: Uyghur,
        output_format: str,
        script: Script | None,
        heads: bool,
        model: str | None,
        features: Features,
        names: bool,
        stemmer_model: str | None,
        glosses: bool = False,
    ) -> None:
        self._tagger = Tagger(uyghur.analyzer, model, features, names, stemmer_model)
        self._jsonl, self._script, self._heads = output_format == "jsonl", script, heads
        self._glosses = glosses
        self._spelled = cache(lambda upos: WordMemo(partial(self._spell, upos)))

    def _spell(self, upos: str, reading: ScoredReading) -> tuple[bytes, bytes, Sequence[bytes]]:
        """The form, its record or its columns from FORM to FEATS, and its MISC.

        MISC comes twice: for when a space follows, and for when none does. CoNLL-U asks for NFC.
        """
        word = conllu.marked_if_corrected(self._tagger.tagged(reading, upos, self._script))
        if self._jsonl:
            return b"", _record(word, self._glosses), ()
        form = unicodedata.normalize("NFC", word.word)
        columns = "\t".join([form, conllu.lemma_cell(word), upos, EMPTY, word.features or EMPTY])
        misc = [conllu.misc_cell(word, self._glosses, given).encode() for given in _SPACE_AFTER]
        return form.encode(), columns.encode(), misc

    def _sentence(self, piece: Piece, sentence: Sentence) -> bytes:
        """The text comment is made from the tokens, so no character of the input can break its line."""
        starts, readings, upos = sentence
        ends = [start + len(reading.word) for start, reading in zip(starts, readings, strict=True)]
        forms, columns, misc = zip(*map(getitem, map(self._spelled, upos), readings), strict=True)
        if self._jsonl:
            places = map(PLACE.__mod__, map(piece.place, starts, ends))
            return b"".join([*map(add, columns, places), _END])
        heads = map(str.encode, _placeholder_heads(upos)) if self._heads else repeat(b"_\t_")
        joined = [*map(eq, ends, starts[1:]), False]
        rows = map(_ROW.__mod__, zip(count(1), columns, heads, map(getitem, misc, joined)))
        text = b"".join(map(add, forms, map(_SPACE.__getitem__, joined)))[:-1]
        return b"".join([b"# sent_id = ", _NUMBER, b"\n# text = ", text, b"\n", *rows, b"\n", _END])

    def __call__(self, batch: list[Piece]) -> bytes:
        lines = zip(batch, self._tagger.analyzer.tokenizer.lines(piece.text for piece in batch), strict=True)
        return b"".join(
            [self._sentence(piece, one) for piece, line in lines for one in sentences_of(line, self._tagger)]
        )

    def retagged(self, sentence: TreebankSentence) -> bytes:
        """The sentence with new LEMMA, UPOS and FEATS. MISC may gain items, and all else is as it was."""
        tagged = conllu.tagged_again(sentence, self._tagger, self._script)
        if self._jsonl:
            places = (PLACE % (at.line, at.start, at.end) for at in place_in_treebank(sentence, tagged))
            return b"".join([*map(add, (_record(word, self._glosses) for word in tagged), places), _END])
        lines = list(sentence.lines)
        heads = _placeholder_heads([word.upos for word in tagged])
        for word, cells, new, head in zip(
            sentence.words, conllu.rows_of(sentence), tagged, heads, strict=True
        ):
            cells[LEMMA], cells[UPOS], cells[FEATS] = conllu.lemma_cell(new), new.upos, new.features or EMPTY
            cells[MISC] = conllu.misc_cell(new, self._glosses, cells[MISC])
            if self._heads and cells[HEAD] == EMPTY:
                cells[HEAD : DEPREL + 1] = [head]
            lines[word.line - sentence.first_line] = "\t".join(cells)
        return "\n".join([*lines, "\n"]).encode() + _END
