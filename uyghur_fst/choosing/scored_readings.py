"""One way to read a token: what the chooser weighs, and what every task shows."""

from dataclasses import replace

from uyghur_fst.choosing.features import ContextFeatures, context_features_of
from uyghur_fst.choosing.segmentations import NAME, PUNCTUATION, REST_OF_WORD, Segmentation
from uyghur_fst.choosing.spellings import Spelling
from uyghur_fst.morphology.analyzer import in_script
from uyghur_fst.morphology.lookup import Lookup
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.text.capitals import is_capitalized
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.tokenizer import Word, token_of


class ScoredReading:
    """`score` is out of context, among the readings of one spelling. `word` is the token as typed.

    A token with rival spellings has a `spelling` in each reading. The lookup and the segmentation of a
    correction are those of the word meant.
    """

    __slots__ = ("_context", "lookup", "score", "segmentation", "spelling", "word")

    def __init__(self, word: Word, lookup: Lookup, segmentation: Segmentation, score: float = 0.0) -> None:
        self.word, self.lookup, self.segmentation, self.score = token_of(word), lookup, segmentation, score
        self.spelling: Spelling | None = None
        self._context: ContextFeatures | None = None

    @property
    def context(self) -> ContextFeatures:
        self._context = self._context or context_features_of(self.segmentation, is_capitalized(self.word))
        return self._context

    @property
    def candidate(self) -> Segmentation:
        """The name under which `segmentation` was released."""
        return self.segmentation

    @property
    def is_word(self) -> bool:
        return self.segmentation.word_class not in (PUNCTUATION, REST_OF_WORD)

    @property
    def standard(self) -> str:
        """The word or words meant, in Arabic script, if this reading corrects the token."""
        if self.lookup.origin == "corrected":
            return "".join(self.segmentation.pieces)
        return self.spelling.standard if self.spelling else ""

    @property
    def explanation(self) -> str:
        """How it accounts for the token: as a `typo`, a listed `name`, an `unknown` stem or a `word`."""
        analysis = self.segmentation.analysis
        if not self.is_word:
            return PUNCTUATION
        if self.standard:
            return "typo"
        return "unknown" if not analysis or analysis.guessed else "name" if analysis.pos == NAME else "word"

    def analysis(self, script: Script | None = None) -> Analysis | None:
        """In the script of the word, unless another is named."""
        if not (found := self.segmentation.analysis):
            return None
        if self.lookup.origin == "loose":
            found = replace(found, spelling="loose")
        elif standard := self.standard:
            found = replace(found, spelling="corrected", standard=standard)
        script = script or script_of(self.word)
        return found if script == "arabic" or self.is_foreign else in_script(found, script)

    @property
    def is_foreign(self) -> bool:
        """Whether the stem keeps its own letters, as in DNAنىڭ."""
        return script_of(self.segmentation.stem) not in ("arabic", None)
