"""The language of `spacy.blank("ug")`. spaCy finds it through the package's entry points."""

from collections.abc import Callable, Iterator
from typing import Any, Protocol

from spacy.language import BaseDefaults, Language
from spacy.tokens import Doc
from spacy.util import DummyTokenizer, load_config_from_str, registry
from spacy.vocab import Vocab

from uyghur_fst.morphology.analyzer import Analyzer

_TOKENIZER = "uyghur_fst.Tokenizer.v1"
_WRITING_SYSTEM = {"direction": "rtl", "has_case": False, "has_letters": True}
_CONFIG = f"""
[nlp]

[nlp.tokenizer]
@tokenizers = "{_TOKENIZER}"
"""


def _words_and_spaces(cut: list[str]) -> Iterator[tuple[str, bool]]:
    """spaCy keeps one space with the token before it. Any more between two tokens is a token itself."""
    if cut[0]:
        yield cut[0], False
    for token, gap in zip(cut[1::2], cut[2::2], strict=True):
        yield token, gap.startswith(" ")
        if rest := gap.removeprefix(" "):
            yield rest, False


class HasAnalyzer(Protocol):
    @property
    def analyzer(self) -> Analyzer: ...


class Tokenizer(DummyTokenizer):
    """The tokens of `uyghur-fst tag`. It has nothing to save, and its base class saves nothing.

    The lexicon says which hyphenated words are one token, so it takes that of the pipeline's `component`.
    """

    def __init__(self, vocab: Vocab) -> None:
        self.vocab = vocab
        self.component: HasAnalyzer | None = None
        self._own_analyzer = Analyzer()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.vocab,), {"component": self.component}

    def __call__(self, text: str) -> Doc:
        analyzer = self.component.analyzer if self.component else self._own_analyzer
        tokens = list(_words_and_spaces(analyzer.tokenizer.line(text).cut))
        return Doc(self.vocab, words=[word for word, _ in tokens], spaces=[space for _, space in tokens])


@registry.tokenizers(_TOKENIZER)  # type: ignore[untyped-decorator]
def make_tokenizer() -> Callable[[Language], Tokenizer]:
    return lambda nlp: Tokenizer(nlp.vocab)


class UyghurDefaults(BaseDefaults):
    config = load_config_from_str(_CONFIG)
    writing_system = _WRITING_SYSTEM


@registry.languages("ug")
class UyghurLanguage(Language):  # type: ignore[no-untyped-call]
    lang = "ug"
    Defaults = UyghurDefaults
