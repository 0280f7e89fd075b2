"""The cases from which the speller learns to choose: real misspellings, damaged words, and unlisted words."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from uyghur_fst.correcting.corrector import AS_TYPED, Corrector, Features
from uyghur_fst.correcting.faults import causes, damaged, variant_sounds
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.text.scripts import SCRIPTS, Script

# How many cases of each kind there are for each misspelling.
_DAMAGED_SHARE = 0.06
_RUN_TOGETHER_SHARE = 0.05
_LOST_HYPHEN_SHARE = 0.03
_WRONG_VARIANT_SHARE = 0.1
_UNLISTED_SHARE = 0.3
_NAME_SHARE = 0.2

_COUNT_EXPONENT = 0.75  # a text has a common word many times, but a list of its errors has it once
_MOST_FORMS_OF_A_RARE_STEM, _MOST_FORMS_OF_A_NAME = 2, 6


class Case(NamedTuple):
    typed: str
    meant: str
    script: Script = "arabic"
    importance: float = 1.0
    hidden_stem: str | None = None  # is treated as missing from the lexicon

    def options(self, corrector: Corrector) -> dict[str, Features]:
        def is_hidden(option: str) -> bool:
            return any(
                word and word.lemma == self.hidden_stem
                for word in map(corrector.word, option.replace("-", " ").split())
            )

        options = corrector.options(self.typed, self.script)
        return {option: features for option, features in options.items() if not is_hidden(option)}


def _run_together(first: str, second: str) -> tuple[str, ...]:
    return to_sounds(write(first, "arabic") + write(second, "arabic"))[:1]


class Examples:
    """Cases made from a frequency list, in numbers that suit that of the real misspellings."""

    def __init__(self, frequencies: Mapping[str, int], corrector: Corrector, misspellings: int) -> None:
        self._frequencies, self._corrector, self._misspellings = frequencies, corrector, misspellings
        self._chance = random.Random(0)
        self._words = {sounds: corrector.word(sounds) for sounds in frequencies if "-" not in sounds}

    def _some(self, cases: list[Case], share: float) -> list[Case]:
        return self._chance.sample(cases, min(len(cases), round(share * self._misspellings)))

    def _drawn(self, words: list[str], share: float) -> list[str]:
        weights = [max(self._frequencies[word], 1) ** _COUNT_EXPONENT for word in words]
        return self._chance.choices(words, weights, k=round(share * self._misspellings)) if words else []

    def _unlisted(self, sounds: str) -> Case:
        word = self._corrector.word(sounds)
        return Case(sounds, AS_TYPED, hidden_stem=word.lemma if word else None)

    def unlisted_words(self, names: Iterable[str]) -> list[Case]:
        """Right words that a lexicon may lack: those that ours lacks, its rarest ones, and names."""
        forms = Counter(word.lemma for word in self._words.values() if word)
        rare = [
            self._unlisted(sounds)
            for sounds, word in self._words.items()
            if not word or forms[word.lemma] <= _MOST_FORMS_OF_A_RARE_STEM
        ]
        # A list of names has common words too, and the frequency list tells them.
        given = {
            sounds for name in names for sounds in to_sounds(name)[:1] if sounds not in self._frequencies
        }
        named = [sounds for sounds, word in self._words.items() if word and word.word_class == "Prop"]
        inflected = [case for case in map(self._unlisted, named) if case.typed != case.hidden_stem]
        return [
            *self._some(rare, _UNLISTED_SHARE),
            *self._some(list(map(self._unlisted, sorted(given))), _NAME_SHARE),
            *self._some(
                [case for case in inflected if forms[case.hidden_stem or ""] <= _MOST_FORMS_OF_A_NAME],
                _NAME_SHARE / 3,
            ),
        ]

    def words_like(self, cases: list[Case]) -> set[str]:
        """The words of these cases, and all others with the stems that they hide."""
        stems = {case.hidden_stem for case in cases}
        return {case.typed for case in cases} | {
            sounds for sounds, word in self._words.items() if word and word.lemma in stems
        }

    def _wrong_variants(self) -> Iterator[Case]:
        stems = {
            sounds: len(word.lemma) for sounds, word in self._words.items() if word and word.lemma != sounds
        }
        for word in self._drawn(list(stems), _WRONG_VARIANT_SHARE):
            typed = word
            # Harmony often goes wrong in two sounds at once.
            for _ in range(self._chance.choice((1, 2))):
                wrong = [
                    typed[:index] + other + typed[index + 1 :]
                    for index in range(stems[word], len(word))
                    for sound, other in sorted(variant_sounds())
                    if other and sound == word[index]
                ]
                typed = self._chance.choice(wrong or [typed])
            yield Case(typed, word)

    def damaged_words(self) -> Iterator[Case]:
        """Words with a wrong suffix variant, with the faults of a cause in the table, or run together."""
        yield from self._wrong_variants()
        for script in SCRIPTS:
            for faults in causes(script).values():
                open_to_it = [word for word in self._words if damaged(word, faults) != word]
                for word in self._drawn(open_to_it, _DAMAGED_SHARE):
                    yield Case(damaged(word, faults), word, script)
        for word in self._drawn(
            [word for word in self._frequencies if word.count("-") == 1], _LOST_HYPHEN_SHARE
        ):
            yield from (Case(typed, word) for typed in _run_together(*word.split("-")))
        firsts, seconds = (self._drawn(list(self._words), _RUN_TOGETHER_SHARE) for _ in range(2))
        for first, second in zip(firsts, seconds, strict=True):
            yield from (Case(typed, f"{first} {second}") for typed in _run_together(first, second))
