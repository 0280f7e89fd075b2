"""What the models see of a sentence. Everything is in Latin script, so one model serves all three."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.morphology.roots import voices_of
from uyghur_fst.text.scripts import convert_mark, transliterate

_DIGITS = re.compile(r"\d+")
_FOREIGN = "<foreign>"
_RIVAL_MARGIN = 4.0  # a reading that costs this much more than the best says little about the word
_GOVERNING_CLASS = "Verb"
_VERBAL_NOUN = "Ger"


class Word(NamedTuple):
    """A token as the models see it. The key of an open noun, one still to be inflected, is its stem."""

    key: str
    is_open: bool = False


class _Description(NamedTuple):
    lemma: str
    governs: bool
    features: tuple[str, ...]


def verbal_reading(analyses: Sequence[Analysis]) -> Analysis | None:
    """The best analysis if it is a verb's, else that of a verbal noun which is also listed as a noun."""
    found = (a for a in analyses[:2] if a is analyses[0] or _VERBAL_NOUN in a.tags)
    return next((a for a in found if a.pos == _GOVERNING_CLASS), None)


class FeatureExtractor:
    """Names the features of each token. `habits` says of a stem how often it takes each tag."""

    PAIRINGS = 4

    def __init__(self, analyzer: Analyzer, habits: Mapping[str, str]) -> None:
        self._analyzer = analyzer
        self._habits = habits

    def key(self, token: str) -> str:
        if clean := self._analyzer.clean(token):
            return _DIGITS.sub("0", transliterate(clean, "latin"))
        return (
            (convert_mark(token, "latin") or token) if len(token) == 1 and not token.isalnum() else _FOREIGN
        )

    def features(self, words: Sequence[Word]) -> list[tuple[str, ...]]:
        pairings = self.pairings(words)
        return [self.describe(word).features + pairings.get(index, ()) for index, word in enumerate(words)]

    def pairings(self, words: Sequence[Word]) -> dict[int, tuple[str, ...]]:
        """Each open noun is paired with its neighbours and with the next verb, however far off."""
        described = [self.describe(word) for word in words]
        lemmas = [*(description.lemma for description in described), ""]
        found: dict[int, tuple[str, ...]] = {}
        verb = ""
        for index, (stem, is_open) in reversed(list(enumerate(words))):
            if is_open:
                neighbours = f"before={lemmas[index - 1]} {stem}", f"after={stem} {lemmas[index + 1]}"
                found[index] = (*neighbours, f"verb={verb}", f"stem+verb={stem} {verb}")
            elif described[index].governs:
                verb = lemmas[index]
        return found

    def describe(self, word: Word) -> _Description:
        key = word.key
        analyses = self._analyzer.analyze(key) if key != _FOREIGN else ()
        if word.is_open:
            classes = dict.fromkeys(a.pos for a in analyses if a.lemma == key and not a.guessed)
            features = ["open", f"stem={key}", f"lemma={key}", f"stem-end={key[-3:]}"]
            features += [f"classes={' '.join(classes)}", *self._habits.get(key, "").split()]
            return _Description(key, False, tuple(features))
        if not analyses:
            return _Description(key, False, ("unanalyzed", f"word={key}"))
        best = analyses[0]
        rivals = {tag for a in analyses[1:3] if a.cost < best.cost + _RIVAL_MARGIN for tag in a.tags}
        features = [f"word={key}", f"lemma={best.lemma}", f"end={key[-2:]}", f"ending={key[-4:]}"]
        features += [f"last-tags={'+'.join(best.tags[-3:])}", *(f"tag={t}" for t in dict.fromkeys(best.tags))]
        features += [f"rival={tag}" for tag in sorted(rivals.difference(best.tags))]
        features += ["guessed"] * best.guessed
        if verb := verbal_reading(analyses):
            # A verb's voice and root say much about the cases that it takes.
            voice = "".join(voices_of(verb.lemma, verb.pos)[-1:])
            features += [f"lemma={verb.lemma}", f"root={verb.root}", f"voice={voice}"]
            features += [f"verb-end={verb.lemma[-2:]}"]
        return _Description((verb or best).lemma, bool(verb), tuple(dict.fromkeys(features)))
