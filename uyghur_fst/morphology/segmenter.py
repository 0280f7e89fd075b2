"""Cut an analyzed word into morphemes, each as written and as the grammar has it."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import combinations, pairwise

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.lexicon import Entry, ordered_flags
from uyghur_fst.morphology.results import Analysis, Morpheme
from uyghur_fst.morphology.sounds import BOUNDARIES, OPEN_STEM, notation, to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import script_of
from uyghur_fst.text.tokenizer import Word, token_of

# One arc of the grammar: an underlying symbol, the sound it is written as, and a tag. Any may be empty.
Step = list[str]
# Every morpheme as written, and the underlying form of each suffix.
Pieces = tuple[tuple[str, ...], tuple[str, ...]]

_STEP = re.compile(r"(:|[^:|]*):(:|[^:|]*):([^|]*)\|")  # the colon of 9:45 is a symbol too
_TAGS_OF_A_DERIVATION = 3  # ^DB, the new class and the suffix's own tag
_suffix_notation = cache(notation)  # the grammar has a few hundred suffixes


def shared_length(word: str, start: str) -> int:
    """How many letters the two begin with in common."""
    while not word.startswith(start):
        start = start[:-1]
    return len(start)


@cache
def _guessable_marks() -> list[str]:
    flags = [row["flag"] for row in table("flags") if row["guess cost"]]
    marks = []
    for chosen in (some for size in range(len(flags) + 1) for some in combinations(flags, size)):
        try:
            marks.append(Entry("", "", ordered_flags(chosen)).marks)
        except ValueError:
            continue
    return marks


def _tags_by_morpheme(steps: list[Step]) -> list[list[str]]:
    """A tag with no sound of its own goes with the next suffix, or else with the last."""
    groups: list[list[str]] = [[]]
    waiting: list[str] = []
    for underlying, _, tag in steps:
        if underlying in BOUNDARIES:
            groups.append(waiting)
            waiting = []
        if not tag:
            continue
        unfinished = "^DB" in groups[-1][1 - _TAGS_OF_A_DERIVATION :]
        if not waiting and (underlying or unfinished or groups == [[]]):
            groups[-1].append(tag.lstrip("+"))
        else:
            waiting.append(tag.lstrip("+"))
    groups[-1].extend(waiting)
    return groups


def _pieces(clean_word: str, steps: list[Step]) -> Pieces:
    script = script_of(clean_word) or "latin"
    cuts, underlying_forms, heard = [0], [""], ""
    for underlying, sound, _ in steps:
        if underlying in BOUNDARIES:
            # A sound is not always one letter, so measure the spelling of what came before.
            cuts.append(max(cuts[-1], shared_length(clean_word, write(heard, script))))
            underlying_forms.append("")
        else:
            underlying_forms[-1] += underlying
            heard += sound
    written = [clean_word[start:end] for start, end in pairwise([*cuts, len(clean_word)])]
    return tuple(written), tuple(map(_suffix_notation, underlying_forms[1:]))


class Segmenter:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _requests(self, analysis: Analysis) -> Iterator[str]:
        tags = analysis.analysis[len(analysis.lemma) :]
        for stem in to_sounds(analysis.lemma):
            if analysis.guessed:
                yield from (f"{OPEN_STEM}{stem}{marks}{tags}" for marks in _guessable_marks())
            else:
                yield stem + tags
                own = self._analyzer.user_stems.entries(stem, analysis.pos)
                yield from (f"{OPEN_STEM}{stem}{entry.marks}{tags}" for entry in own)

    def align(self, clean_word: str, analysis: Analysis) -> list[Step]:
        """The path through the grammar that gives this word this analysis; empty if there is none."""
        sounds = to_sounds(clean_word)
        for request in self._requests(analysis):
            for path in load("segmenter").outputs(request):
                steps = [list(step) for step in _STEP.findall(path)]
                if "".join([step[1] for step in steps]) in sounds:
                    return steps
        return []

    def segment(self, word: Word, analysis: Analysis) -> tuple[Morpheme, ...]:
        """The written morphemes join up to the word's clean spelling. The first is the stem."""
        found = self._analyzer.look_up(word)
        if found.origin == "suffix" or (found.foreign and analysis.lemma == word):
            return (Morpheme(analysis.lemma, analysis.lemma, analysis.tags),)
        if analysis.guessed and (foreign := found.foreign):
            tags = analysis.analysis[len(analysis.lemma) :]
            noun, *others = self.segment(foreign.word, Analysis(foreign.noun + tags, foreign.noun, "Noun"))
            return (Morpheme(foreign.cut.stem + foreign.cut.link, foreign.cut.stem, noun.tags), *others)
        clean = (
            (analysis.standard and self._analyzer.clean(analysis.standard))
            or found.spelling
            or token_of(word)
        )
        if not (steps := self.align(clean, analysis)):
            raise ValueError(f"{analysis.analysis} is not an analysis of {token_of(word)}")
        written, suffixes = _pieces(clean, steps)
        forms = [analysis.lemma, *suffixes]
        return tuple(map(Morpheme, written, forms, map(tuple, _tags_by_morpheme(steps))))

    def cut(self, clean_word: str, analysis: Analysis) -> Pieces | None:
        """Like `segment`, but quicker, as it leaves out the tags."""
        steps = self.align(clean_word, analysis)
        return _pieces(clean_word, steps) if steps else None
