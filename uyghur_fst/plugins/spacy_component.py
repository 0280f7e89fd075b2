"""The spaCy component `uyghur_fst`, which sets what `uyghur-fst tag` writes."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.language import Language
from spacy.tokens import Doc, Token

from uyghur_fst import Uyghur
from uyghur_fst.text.scripts import Script, check_script
from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import Tokenizer

if TYPE_CHECKING:
    from uyghur_fst.tagging import Tagger


def _mark_sentences(doc: Doc, tokenizer: Tokenizer) -> None:
    starts = [token.idx for token in doc]
    line = tokenizer.line(doc.text)
    places = line.starts()
    first = {bisect_left(starts, places[sentence.start]) for sentence in sentence_slices(line)[1:]}
    for token in doc:
        token.is_sent_start = token.i == 0 or token.i in first


def _sentences(doc: Doc) -> Iterator[list[Token]]:
    """Without the tokens that hold only spaces and invisible marks, which the tagger never sees."""
    from uyghur_fst.tagging.sentences import MAX_SENTENCE_TOKENS

    for sentence in doc.sents:
        tokens = [token for token in sentence if TOKEN.search(token.text)]
        for start in range(0, len(tokens), MAX_SENTENCE_TOKENS):
            yield tokens[start : start + MAX_SENTENCE_TOKENS]


class Component:
    """Takes the document's tokens and sentences as they are, and finds the sentences if it has none."""

    def __init__(
        self, lexicons: Iterable[str | Path] = (), script: Script | None = None, names: bool = False
    ) -> None:
        check_script(script)
        self._lexicons = [Path(path).absolute() for path in lexicons]
        self._script, self._names = script, names

    def __reduce__(self) -> tuple[type["Component"], tuple[list[Path], Script | None, bool]]:
        return type(self), (self._lexicons, self._script, self._names)

    @cached_property
    def _tagger(self) -> "Tagger":
        """Made late: spaCy imports this module for every language, and `from_disk` moves the lexicons."""
        from uyghur_fst.tagging import Tagger

        return Tagger(Uyghur(self._lexicons).analyzer, names=self._names)

    def __call__(self, doc: Doc) -> Doc:
        if not doc.has_annotation("SENT_START"):
            _mark_sentences(doc, self._tagger.analyzer.tokenizer)
        for token in doc:
            token.lemma_, token.pos_ = token.text, "SPACE"
        for tokens in _sentences(doc):
            tagged = self._tagger.tag([token.text for token in tokens], self._script)
            for token, word in zip(tokens, tagged, strict=True):
                token.lemma_, token.pos_ = word.lemma, word.upos
                token.tag_ = str(word.analysis).removeprefix(word.analysis.lemma) if word.analysis else ""
                token.set_morph(word.features)  # type: ignore[attr-defined]
        return doc

    def _saved_lexicons(self, folder: str | Path) -> list[Path]:
        return [Path(folder, f"lexicon-{index}.tsv").absolute() for index in range(len(self._lexicons))]

    def to_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> None:
        """A saved pipeline has its own copy of the lexicons, so that it loads on another machine."""
        Path(path).mkdir(parents=True, exist_ok=True)
        for lexicon, copy in zip(self._lexicons, self._saved_lexicons(path), strict=True):
            copy.write_bytes(lexicon.read_bytes())

    def from_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> "Component":
        self._lexicons = self._saved_lexicons(path)
        vars(self).pop("_tagger", None)
        return self


@Language.factory(
    "uyghur_fst",
    assigns=["token.lemma", "token.pos", "token.tag", "token.morph", "token.is_sent_start"],
    default_config={"lexicons": [], "script": None, "names": False},
)
def make_tagger(
    nlp: Language, name: str, lexicons: list[str], script: Script | None, names: bool
) -> Component:
    return Component(lexicons, script, names)
