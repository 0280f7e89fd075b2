"""Find the stems that a frequency list attests and the lexicon lacks."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from uyghur_fst.growing.flags import infer_flags
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.resources.transducers import load

_FORMS_TO_PROVE_A_STEM = 3


def is_analyzed(sounds: str) -> bool:
    return bool(load("analyzer-latin").lookup(write(sounds, "latin")))


def _guessed_stems(words: Iterable[str]) -> dict[tuple[str, str], set[str]]:
    forms = defaultdict(set)
    for word in words:
        for analysis in load("guesser-latin").outputs(write(word, "latin")):
            lemma, tags = split_analysis(analysis)
            forms[to_sounds(lemma)[0], tags[0]].add(word)
    return forms


def discover(frequencies: Mapping[str, int]) -> list[tuple[Entry, set[str]]]:
    """Each likely stem with the unanalyzed words that it accounts for, the most productive first.

    A noun must occur bare or in three forms, a verb in three forms. These are proposals: a word that
    the grammar fails on shows up here too, so read them before they go into a lexicon.
    """
    unknown = {word for word in frequencies if not is_analyzed(word)}
    candidates = _guessed_stems(unknown)
    left = set(unknown)
    found = []
    for stem, word_class in sorted(
        candidates, key=lambda key: (-len(candidates[key]), key[0] not in unknown, key)
    ):
        forms = candidates[stem, word_class] & left
        if len(forms) >= _FORMS_TO_PROVE_A_STEM or (forms and word_class == "Noun" and stem in frequencies):
            left -= forms
            count = sum(frequencies[form] for form in forms)
            found.append((Entry(stem, word_class, infer_flags(stem, word_class, forms), count), forms))
    return found
