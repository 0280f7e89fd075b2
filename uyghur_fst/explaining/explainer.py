"""Explain a word from the path that it takes through the compiled grammar."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, chain, pairwise

from rapidfuzz.distance import Levenshtein

from uyghur_fst.correcting.typed import typed_sounds
from uyghur_fst.explaining.faults import broken_rules, letter_slips
from uyghur_fst.explaining.results import (
    Change,
    Correction,
    Explanation,
    Fault,
    GlossedMorpheme,
    LemmaPart,
    Reading,
    StemFlag,
)
from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.morphology.glosses import glosses_of, stem_gloss
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.morphology.roots import steps_from_root
from uyghur_fst.morphology.rules import Pair, has_effect, is_change, rules_behind
from uyghur_fst.morphology.segmenter import Segmenter, shared_length
from uyghur_fst.morphology.sounds import BOUNDARIES, notation, to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.spelling.speller import Speller
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.scripts import Script, script_of

# A form that breaks a rule is preferred to a likelier one that is no nearer, within this much of its cost.
_COST_MARGIN = 6.0


def _by_morpheme(pairs: list[Pair]) -> list[list[int]]:
    groups: list[list[int]] = [[]]
    for index, (underlying, _) in enumerate(pairs):
        if underlying in BOUNDARIES:
            groups.append([])
        else:
            groups[-1].append(index)
    return groups


def _changes(pairs: list[Pair]) -> Iterator[Change]:
    for morpheme, group in enumerate(_by_morpheme(pairs)):
        for index in group:
            underlying, sound = pairs[index]
            if is_change(pairs[index]):
                shown = notation(underlying) or underlying
                yield Change(morpheme, shown, notation(sound), rules_behind(pairs, index))


def _written(pieces: list[str], script: Script) -> list[str]:
    """Runs of sounds, each as it is spelled in the word that they make up."""
    *starts, whole = (write(start, script) for start in accumulate(pieces))
    cuts = accumulate((shared_length(whole, start) for start in starts), max, initial=0)
    return [whole[start:end] for start, end in pairwise([*cuts, len(whole)])]


def _lemma_parts(analysis: Analysis, script: Script) -> tuple[LemmaPart, ...]:
    if not (steps := steps_from_root(analysis.lemma, analysis.pos)):
        return ()
    # A base may change a vowel before its voice suffix, but it keeps its length.
    sounds = to_sounds(analysis.lemma)[0]
    cuts = [0, *(len(to_sounds(step.base)[0]) for step in steps), len(sounds)]
    written = _written([sounds[start:end] for start, end in pairwise(cuts)], script)
    made = [*(step.base for step in steps), analysis.lemma]
    return tuple(map(LemmaPart, written, ["", *(step.voice for step in steps)], made))


class Explainer:
    """Pass a `speller` to share its model and caches."""

    def __init__(self, analyzer: Analyzer, speller: Speller | None = None) -> None:
        self._analyzer = analyzer
        self._segmenter = Segmenter(analyzer)
        self._speller = speller or Speller(analyzer)

    def _pairs(self, word: str, analysis: Analysis) -> list[Pair]:
        steps = self._segmenter.align(self._analyzer.clean(word) or word, analysis)
        return [(underlying, sound) for underlying, sound, _ in steps if underlying]

    def _reading(self, word: str, analysis: Analysis, pairs: list[Pair], script: Script | None) -> Reading:
        groups = [[pairs[index] for index in group] for group in _by_morpheme(pairs)]
        heard = ["".join(sound for _, sound in group) for group in groups]
        written_in = script or script_of(word) or "latin"
        # The word is cut as it was typed, since its standard spelling may be over the length limit.
        cut = self._segmenter.segment(word, analysis)
        morphemes = tuple(
            GlossedMorpheme(
                written,
                notation(sounds),
                notation("".join(underlying for underlying, _ in group)),
                gloss,
                morpheme.tags,
            )
            for morpheme, written, gloss, group, sounds in zip(
                cut,
                _written(heard, written_in),
                glosses_of(cut, stem_gloss(analysis)),
                groups,
                heard,
                strict=True,
            )
        )
        # A mark that a suffix brings along says nothing about the stem.
        marks = {pairs[index][0]: index for index in _by_morpheme(pairs)[0]}
        flags = (
            StemFlag(row["flag"], row["meaning"])
            for row in table("flags")
            if (mark := f"{{{row['flag']}}}") in marks and has_effect(pairs, marks[mark])
        )
        shown = in_script(analysis, written_in)
        return Reading(
            shown, morphemes, tuple(_changes(pairs)), tuple(flags), _lemma_parts(shown, written_in)
        )

    def _foreign_readings(self, word: str, script: Script | None) -> Iterator[Reading]:
        """The suffixes of a foreign stem are explained on the listed noun that stands in for it."""
        if not (foreign := self._analyzer.look_up(word).foreign):
            return
        for analysis in self._analyzer.analyze(word):
            tags = analysis.analysis[len(analysis.lemma) :]
            native = Analysis(foreign.noun + tags, foreign.noun, analysis.pos)
            if pairs := self._pairs(foreign.word, native):
                reading = self._reading(foreign.word, native, pairs, script)
                first, *suffixes = reading.morphemes
                letters = foreign.cut.stem
                stem = replace(
                    first,
                    written=letters + foreign.cut.link,
                    latin=letters,
                    underlying=letters,
                    gloss=stem_gloss(analysis),
                )
                changes = tuple(change for change in reading.changes if change.morpheme)
                yield Reading(analysis, (stem, *suffixes), changes, ())

    def _paths(self, word: str) -> Iterator[tuple[Analysis, list[Pair]]]:
        for analysis in self._analyzer.analyze(word):
            if pairs := self._pairs(word, analysis):
                yield analysis, pairs

    def _legal_forms(self, word: str) -> Iterator[tuple[str, Analysis, list[Pair]]]:
        """The words near a rejected one, likeliest first, under each of their analyses."""
        candidates = self._speller.candidates(word)
        for cost, sounds in candidates:
            if cost <= candidates[0].cost + _COST_MARGIN:
                form = write(sounds, script_of(word) or "latin")
                yield from ((form, *path) for path in self._paths(form) if path[0].spelling == "standard")

    def _nearest(self, word: str, script: Script | None) -> Correction | None:
        others = self._legal_forms(word)
        if not (likeliest := next(others, None)):
            return None
        typed, legal = typed_sounds(word)[0], "".join(sound for _, sound in likeliest[2])
        distance = Levenshtein.distance(typed, legal)
        for form, analysis, pairs in chain([likeliest], others):
            faults = broken_rules(pairs, typed)
            if faults and (form == likeliest[0] or len(faults) <= distance):
                return self._correction(word, form, analysis, pairs, faults, script)
        return self._correction(word, *likeliest, letter_slips(typed, legal), script)

    def _correction(
        self,
        word: str,
        form: str,
        analysis: Analysis,
        pairs: list[Pair],
        faults: tuple[Fault, ...],
        script: Script | None,
    ) -> Correction:
        reading = self._reading(form, analysis, pairs, script)
        written = "".join(morpheme.written for morpheme in reading.morphemes)
        return Correction(with_capitals_of(word, written), faults, reading)

    def explain(self, word: str, script: Script | None = None) -> Explanation:
        """One token's readings, likeliest first, and the nearest legal form if it is rejected."""
        token = word.strip()
        readings = tuple(
            self._reading(token, analysis, pairs, script) for analysis, pairs in self._paths(token)
        ) or tuple(self._foreign_readings(token, script))
        accepted = self._speller.accepts(token)
        return Explanation(word, accepted, readings, None if accepted else self._nearest(token, script))
