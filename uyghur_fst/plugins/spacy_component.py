"""The spaCy component `uyghur_fst`, which sets what `uyghur-fst tag` writes."""

import json
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc, Span, Token
from spacy.util import load_config

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.plugins.spacy_language import Tokenizer
from uyghur_fst.plugins.spacy_lexicons import Lexicons
from uyghur_fst.text.scripts import Script, check_script
from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.token_pattern import TOKEN

if TYPE_CHECKING:
    from uyghur_fst.tagging import TaggedToken, TaggedWord, Tagger

_NAMES_FILE = "lexicons.json"


def _mark_sentences(doc: Doc, analyzer: Analyzer) -> None:
    starts = [token.idx for token in doc]
    line = analyzer.tokenizer.line(doc.text)
    places = line.starts()
    first = {bisect_left(starts, places[sentence.start]) for sentence in sentence_slices(line)[1:]}
    for token in doc:
        token.is_sent_start = token.i == 0 or token.i in first


def _visible(span: Span) -> list[Token]:
    """Without the tokens that hold only spaces and invisible marks, which the tagger never sees."""
    return [token for token in span if TOKEN.search(token.text)]


def _annotate(token: Token, word: "TaggedToken | TaggedWord") -> None:
    token.lemma_, token.pos_ = word.lemma, word.upos
    token.tag_ = str(word.analysis).removeprefix(word.analysis.lemma) if word.analysis else ""
    features = set(filter(None, word.features.split("|")))
    if word.analysis and word.analysis.standard:
        token.norm_ = word.analysis.standard
        features.add("Typo=Yes")
    token.set_morph("|".join(sorted(features)))  # type: ignore[attr-defined]


class Component:
    """Takes the document's tokens and sentences as they are, and finds the sentences if it has none."""

    def __init__(
        self,
        lexicons: Iterable[str | Path] | None = None,
        script: Script | None = None,
        names: bool = False,
        as_typed: bool = False,
    ) -> None:
        check_script(script)
        self._lexicons = Lexicons(lexicons)
        self._script, self._names, self._as_typed = script, names, as_typed

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (None, self._script, self._names, self._as_typed), self.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self.from_bytes(state)

    @cached_property
    def analyzer(self) -> Analyzer:
        return Analyzer(self._lexicons.stems(), self._as_typed)

    @cached_property
    def _tagger(self) -> "Tagger":
        """Imported late, since spaCy imports this module for every language."""
        from uyghur_fst.tagging import Tagger

        return Tagger(self.analyzer, names=self._names)

    def __call__(self, doc: Doc) -> Doc:
        if doc.has_annotation("SENT_START"):
            spans = list(doc.sents)
        else:
            _mark_sentences(doc, self.analyzer)
            spans = [doc[:]]
        for token in doc:
            token.lemma_, token.pos_ = token.text, "SPACE"
        for span in spans:
            for token, word in zip(_visible(span), self._tagged(span), strict=True):
                _annotate(token, word)
        return doc

    def _tagged(self, span: Span) -> Iterator["TaggedToken | TaggedWord"]:
        """Our own tokens are read as running text, where the spaces tell a suffix from a word: «Tarim»i."""
        from uyghur_fst.tagging.sentences import MAX_SENTENCE_TOKENS, tag_text

        if [token.text for token in _visible(span)] == self.analyzer.tokenizer.line(span.text).tokens:
            for tagged in tag_text(span.text, self._tagger, self._script):
                yield from tagged
            return
        for sentence in span.sents:  # type: ignore[attr-defined]
            words = [token.text for token in _visible(sentence)]
            for start in range(0, len(words), MAX_SENTENCE_TOKENS):
                yield from self._tagger.tag(words[start : start + MAX_SENTENCE_TOKENS], self._script)

    def _restore(self, saved: list[tuple[str, bytes]]) -> "Component":
        self._lexicons.restore(saved)
        for made_from_them in ("analyzer", "_tagger"):
            vars(self).pop(made_from_them, None)
        return self

    def to_bytes(self, exclude: Iterable[str] = ()) -> bytes:
        return json.dumps([(name, content.decode()) for name, content in self._lexicons.saved()]).encode()

    def from_bytes(self, bytes_data: bytes, exclude: Iterable[str] = ()) -> "Component":
        return self._restore([(name, text.encode()) for name, text in json.loads(bytes_data)])

    def to_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> None:
        """A saved pipeline has its own copy of the lexicons, so that it loads on another machine."""
        folder, saved = Path(path), self._lexicons.saved()
        folder.mkdir(parents=True, exist_ok=True)
        for index, (_, content) in enumerate(saved):
            _copy_in(folder, index).write_bytes(content)
        (folder / _NAMES_FILE).write_text(json.dumps([name for name, _ in saved]), "utf-8")

    def from_disk(self, path: str | Path, exclude: Iterable[str] = ()) -> "Component":
        folder = Path(path)
        names = _saved_names(folder)
        return self._restore(
            [(name, _copy_in(folder, index).read_bytes()) for index, name in enumerate(names)]
        )


def _copy_in(folder: Path, index: int) -> Path:
    return folder / f"lexicon-{index}.tsv"


def _saved_names(folder: Path) -> list[str]:
    """A pipeline of release 1.0 has them only in its settings."""
    if (folder / _NAMES_FILE).exists():
        return list(json.loads((folder / _NAMES_FILE).read_text("utf-8")))
    return list(load_config(folder.parent / "config.cfg")["components"][folder.name]["lexicons"])


@Language.factory(
    "uyghur_fst",
    assigns=["token.lemma", "token.pos", "token.tag", "token.morph", "token.norm", "token.is_sent_start"],
    default_config={"lexicons": None, "script": None, "names": False, "as_typed": False},
)
def make_tagger(
    nlp: Language,
    name: str,
    lexicons: list[str] | None,
    script: Script | None,
    names: bool,
    as_typed: bool = False,
) -> Component:
    component = Component(lexicons, script, names, as_typed)
    if isinstance(nlp.tokenizer, Tokenizer):
        nlp.tokenizer.component = component
    return component
