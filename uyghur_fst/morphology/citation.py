"""Lemmas as dictionaries cite them: a verb by its infinitive, and with the words that go before it."""

import math
from functools import cache

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.foreign_stems import is_foreign
from uyghur_fst.morphology.meanings import phrasal_verb
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.capitals import has_inner_capital
from uyghur_fst.text.scripts import readings, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN

VERB, _NAME = "Verb", "Prop"

_GUESSES = 20


@cache
def _infinitive_tags() -> str:
    return next(row["cited as"] for row in table("classes") if row["class"] == VERB)


def is_phrasal_verb(words: list[str]) -> bool:
    """Whether the lexicon lists these words, of which the last is a verb's stem."""
    return phrasal_verb(words) is not None


def strict_analyses(word: str, analyzer: Analyzer) -> list[Analysis]:
    """A lemma is taken as it was typed: a loose reading would inflect another word."""
    return [found for found in analyzer.analyze(word) if found.spelling not in ("loose", "corrected")]


def keeps_its_letters(stem: str, analyzer: Analyzer) -> bool:
    """Whether a stem is foreign or an acronym. A common word in capitals is neither: KITAB, but NASA."""
    if not TOKEN.fullmatch(stem) or len(stem) > MAX_TOKEN_LENGTH:
        return False
    if not to_sounds(stem):
        return script_of(stem) == "latin" and not analyzer.is_word(stem)
    if not has_inner_capital(stem):
        return stem.istitle() and is_foreign(stem) and not analyzer.is_word(stem)
    standard = (one for one in analyzer.analyze(stem) if not one.guessed and one.spelling == "standard")
    return not stem.isupper() or all(one.pos == _NAME for one in standard)


def cost_of_verb(stem: str) -> float:
    """That of its infinitive. It is lower for a commoner verb, and infinite for one that is not listed."""
    infinitives = (f"{sounds}+{VERB}{_infinitive_tags()}" for sounds in to_sounds(stem))
    return min((cost for one in infinitives for _, cost in load("generator").lookup(one)), default=math.inf)


def listed_classes(lemma: str, analyzer: Analyzer) -> list[str]:
    """The lemma's classes, likeliest first. The analyzer does not offer every bare verb as an order."""
    classes = analyzer.classes_of(lemma) if analyzer.is_listed(lemma) else []
    if VERB not in classes and cost_of_verb(lemma) < math.inf:
        classes.append(VERB)
    return classes


def verb_of(infinitive: str, analyzer: Analyzer, guess: bool = False) -> str | None:
    """An infinitive's analysis up to its inflection: `kel+Verb` for kelmek."""
    spellings = readings(infinitive)
    guesses = analyzer.guesses(spellings[0], _GUESSES) if guess and spellings else ()
    for found in (*strict_analyses(infinitive, analyzer), *guesses):
        if found.analysis.endswith(_infinitive_tags()) and (guess or not found.guessed):
            return found.analysis.removesuffix(_infinitive_tags())
    return None
