"""The ways to cut a word into a stem and suffixes that the analyzer and the guesser offer."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.morphology.arabic_spelling import arabic_spelling
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.morphology.segmenter import Pieces, Segmenter, shared_length
from uyghur_fst.morphology.sounds import SOUNDS, vowel_symbols, write
from uyghur_fst.text.scripts import convert_mark
from uyghur_fst.text.tokenizer import Fragment, Word, kind_of, token_of

NO_SUFFIX, ANY_GUESS, NAME = "#", "*", "Prop"
# The classes of tokens with no analysis. The rest of a broken word is analyzed with its start.
PUNCTUATION, UNKNOWN_CLASS, REST_OF_WORD = "punctuation", "Unknown", "rest"

_MAX_ANALYSES = 8
_COST_MARGIN = 8.0  # further behind, a reading wins only by the labelled data's noise
_RARE_WORD_COST = 13.0  # about one word in 400,000
_LONGEST_NEW_NAME = 8  # letters; a longer one is seldom spelled like a word by chance
_CACHED_ENDINGS = 1 << 16


class Segmentation(NamedTuple):
    """In Arabic script. `pieces` join up to the word; `suffixes` are the underlying forms after the first."""

    stem: str
    word_class: str
    pieces: tuple[str, ...]
    suffixes: tuple[str, ...]
    analysis: Analysis | None

    @property
    def known_stem(self) -> str:
        """What is learned of one guessed stem would not hold for the next, so they all count as one."""
        return ANY_GUESS if self.analysis and self.analysis.guessed else self.stem

    @property
    def first_suffix(self) -> str:
        return self.suffixes[0] if self.suffixes else NO_SUFFIX


def whole(text: str, word_class: str) -> Segmentation:
    return Segmentation(text, word_class, (text,), (), None)


def _unanalyzed(token: str) -> Segmentation:
    """A mark stands for itself, in its Arabic form, and any other token with no analysis for its kind."""
    kind = kind_of(token)
    is_mark = kind == PUNCTUATION and len(token) == 1 and token.isprintable() and not token.isspace()
    return whole((convert_mark(token, "arabic") or token) if is_mark else kind, kind)


class SegmentationFinder:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._segmenter = Segmenter(analyzer)
        self._endings: dict[tuple[str, str, bool], Pieces] = {}
        self._vowels = {write(vowel, "arabic")[-1] for vowel in vowel_symbols().split() if vowel in SOUNDS}

    def analyses(self, spelling: Word) -> Sequence[Analysis]:
        """Those of a clean word that are worth weighing, likeliest first."""
        found = self._analyzer.analyze(spelling)
        if len(found) < 2:
            return found
        return [one for one in found[:_MAX_ANALYSES] if one.cost <= found[0].cost + _COST_MARGIN]

    def cut(self, spelling: str, analyses: Iterable[Analysis]) -> list[Segmentation]:
        found = []
        for analysis in analyses:
            if analysis.lemma == spelling:
                found.append(Segmentation(spelling, analysis.pos, (spelling,), (), analysis))
            elif ending := self._ending(spelling, analysis):
                written, suffixes = ending
                stem = spelling[: len(spelling) - sum(map(len, written))]
                found.append(Segmentation(analysis.lemma, analysis.pos, (stem, *written), suffixes, analysis))
        return found

    def of(self, token: Word) -> list[Segmentation]:
        """At least one, for any token as typed."""
        if isinstance(token, Fragment) and token.role == "rest":
            return [whole(token.word, REST_OF_WORD)]
        if spelling := arabic_spelling(token, self._analyzer):
            is_suffix = isinstance(token, Fragment) and token.role == "suffix"
            analyses = self.analyses(Fragment(spelling, "suffix") if is_suffix else spelling)
            found = self._analyzer.look_up(token)
            if found.origin == "guessed" and len({one.lemma for one in found.analyses}) == 1:
                # An apostrophe may have shown where the stem ends, and Arabic script has none.
                analyses = [in_script(one, "arabic") for one in found.analyses]
            return self.cut(spelling, analyses) or [whole(spelling, UNKNOWN_CLASS)]
        for analysis in self._analyzer.analyze(token)[:1]:  # A foreign stem has no Arabic spelling.
            morphemes = self._segmenter.segment(token, analysis)
            pieces, forms = zip(*((one.written, one.underlying) for one in morphemes), strict=True)
            return [Segmentation(analysis.lemma, analysis.pos, pieces, forms[1:], analysis)]
        return [_unanalyzed(token_of(token))]

    def new_name(self, rival: Segmentation) -> Segmentation | None:
        """A rare word may be a name that the lexicon lacks: the same stem if it is a noun, or the whole."""
        analysis, spelling = rival.analysis, "".join(rival.pieces)
        if not analysis or analysis.cost < _RARE_WORD_COST or len(rival.pieces[0]) > _LONGEST_NEW_NAME:
            return None
        is_short = len(spelling) <= _LONGEST_NEW_NAME - 1
        is_plain_noun = analysis.pos == "Noun" and len(rival.suffixes) < 2 and "^" not in analysis.analysis
        if not spelling.isalpha() or not (is_short or is_plain_noun):
            return None
        names = [one for one in self._analyzer.guesses(spelling, _MAX_ANALYSES) if one.pos == NAME]
        same = [one for one in names if one.lemma == rival.stem and is_plain_noun]
        whole = [one for one in names if one.lemma == spelling and is_short]
        return next(iter(self.cut(spelling, (same or whole)[:1])), None)

    def _ending(self, spelling: str, analysis: Analysis) -> Pieces | None:
        """The suffixes. Words that end alike after a vowel, or after a consonant, are cut alike."""
        same = shared_length(spelling, analysis.lemma)
        key = (analysis.analysis[same:], spelling[same:], spelling[same - 1] in self._vowels)
        if ending := self._endings.get(key):
            return ending
        if not (cut := self._segmenter.cut(spelling, analysis)):
            return None
        if len(self._endings) >= _CACHED_ENDINGS:
            self._endings.clear()
        ending = cut[0][1:], cut[1]
        if len(cut[0][0]) >= same:
            self._endings[key] = ending
        return ending
