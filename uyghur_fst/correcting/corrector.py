"""Find what a string of sounds may have been meant as, and give each option its probability.

An option is a word, several words, or the string as typed, which may be a name or a word that no lexicon has.
Its score is a weighted sum of its features.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import zip_longest
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein, Prefix

from uyghur_fst.correcting.edits import ALPHABET, EDGE, ErrorModel, edit_key
from uyghur_fst.correcting.faults import ScriptErrors, cause_of, contractions, variant_sounds
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.search import BEAM, MOST_WORDS, NearWord, listed_words_near
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.lookup import OLD_SPELLING
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.reader.near import Beam
from uyghur_fst.text.scripts import Script

AS_TYPED = ""

_LONGEST_WORD = 45  # sounds; nothing longer is searched for
_LONGEST_IN_FULL_BEAM = 24
_COMMON_SLIP_COST = 6.0
_NARROW_BEAM = BEAM._replace(size=BEAM.size // 2)
_MOST_HYPHEN_COST = 3.5
_MOST_SPLITS = 2
_SHORTEST_OF_MANY_WORDS = 12
_CACHED_WORDS = 1 << 15

Features = dict[str, float]


class Effort(NamedTuple):
    """How hard to search. The second beam is tried if no common slip explains the string."""

    first_beam: Beam
    second_beam: Beam
    most_words: int
    fewest_words: int
    cost_margin: float  # over the lightest, for the words after the fewest
    always_splits: bool  # or only where no common slip explains the string


# A list of suggestions needs depth. Running text needs only the words that could win, and needs them soon.
THOROUGH = Effort(BEAM, BEAM._replace(size=3 * BEAM.size), MOST_WORDS, 8, 7.0, True)
QUICK = Effort(
    BEAM._replace(size=20, width=10.0, most_edits=12.0), BEAM._replace(most_edits=18.0), 5, 1, 3.5, False
)


class Word(NamedTuple):
    """A word that may be suggested, under its likeliest analysis."""

    cost: float
    lemma: str
    word_class: str
    is_old: bool


def _changes(typed: str, meant: str) -> Iterator[tuple[int, int, str]]:
    """Each stretch of `meant` that was typed otherwise, and how."""
    start = typed_start = 0
    for block in Levenshtein.opcodes(meant, typed).as_matching_blocks():
        if (block.a, block.b) != (start, typed_start):
            yield start, block.a, typed[typed_start : block.b]
        start, typed_start = block.a + block.size, block.b + block.size


def edit_features(typed: str, meant: str, stem_length: int) -> Features:
    features: Features = {}
    padded, seen = f"{EDGE}{meant}{EDGE}", set()
    for start, end, written in _changes(typed, meant):
        intended, left, right = meant[start:end], padded[start], padded[end + 1]
        part = "stem" if start < stem_length else "suffix"
        names = [
            "repeated edits" if (intended, written) in seen else f"edits in {part}",
            f"{min(len(intended), 3)} sounds as {min(len(written), 3)} in {part}",
            f"{intended}:{written} in {part}",
            edit_key(intended, written),
            edit_key(intended, written, left=left),
            edit_key(intended, written, right=right),
            edit_key(intended, written, left, right),
        ]
        if not start:
            names.append("edit at start")
        if end == len(meant):
            names.append("edit at end")
        for name in names:
            features[name] = features.get(name, 0) + 1
        seen.add((intended, written))
    kept = Prefix.similarity(typed, meant)
    if kept >= stem_length:
        features |= {f"stem kept {min(stem_length, 7)}": 1, "sounds kept": kept}
        pairs = [pair for pair in zip_longest(meant[kept:], typed[kept:]) if pair[0] != pair[1]]
        if variant_sounds().issuperset(pairs):
            features |= {"only wrong variants": 1, "wrong variants": len(pairs)}
    distance = Levenshtein.distance(typed, meant)
    features |= {f"distance {min(distance, 4)}": 1, "share of edits": 10 * distance / len(typed)}
    return features


class Corrector:
    """Unless `strict`, a spelling of before 2009 is an option if the frequency list has it."""

    def __init__(self, analyzer: Analyzer, model: SpellerModel, strict: bool = False) -> None:
        self._analyzer, self.model, self._strict = analyzer, model, strict
        self._errors = cache(lambda script: ScriptErrors(model.errors, script))
        self.word = lru_cache(_CACHED_WORDS)(self._word)
        self._word_features = lru_cache(_CACHED_WORDS)(self._features_of_word)
        self._searches: list[Callable[[str, ErrorModel, Beam, int], list[NearWord]]] = [listed_words_near]
        if analyzer.user_stems:
            from uyghur_fst.correcting.own_words import OwnWords

            self._searches.append(OwnWords(analyzer.user_stems).near)

    def _word(self, sounds: str) -> Word | None:
        for analysis, cost in self._analyzer.listed(write(sounds, "arabic")):
            is_old = analysis.endswith(OLD_SPELLING)
            if not is_old or (not self._strict and self.model.counts.level(sounds)):
                lemma, word_class, *_ = analysis.replace("^", "+").split("+")
                return Word(cost, "".join(to_sounds(lemma)[:1]), word_class, is_old)
        return None

    def _features_of_word(self, sounds: str, word: Word) -> Features:
        level = self.model.counts.level(sounds)
        return {
            "word cost": word.cost,
            "sound cost": self.model.sounds.cost(sounds),
            "length": len(sounds),
            "count": level,
            f"count {level}": 1,
            f"class {word.word_class}": 1,
            **({"old spelling": 1} if word.is_old else {}),
            **({"bare stem": 1} if word.lemma == sounds else {}),
            **({} if level else {"word cost uncounted": word.cost}),
        }

    def _starts_with_common_slip(self, found: list[NearWord]) -> bool:
        """Whether cheap edits lead to the lightest of the words that a search found."""
        for cost, sounds in found:
            if word := self.word(sounds):
                return cost - BEAM.scale * word.cost <= _COMMON_SLIP_COST
        return False

    def _near(self, typed: str, script: Script, effort: Effort) -> list[NearWord]:
        """A long string gets one narrow search."""

        def near(beam: Beam) -> list[NearWord]:
            return sorted(
                one
                for search in self._searches
                for one in search(typed, self._errors(script), beam, effort.most_words)
            )

        if len(typed) > _LONGEST_IN_FULL_BEAM:
            return near(_NARROW_BEAM) if len(typed) <= _LONGEST_WORD else []
        found = near(effort.first_beam)
        return found if self._starts_with_common_slip(found) else near(effort.second_beam)

    def _splits(self, typed: str) -> list[list[tuple[str, Word]]]:
        """The lightest ways to cut the string into words. Only a long one is cut more than once."""
        if len(typed) > _LONGEST_WORD or typed.strip(ALPHABET):
            return []
        beginnings: dict[int, list[tuple[float, list[tuple[str, Word]]]]] = {0: [(0.0, [])]}
        for start in range(len(typed) - 1):
            if start not in beginnings:
                continue
            cost, words = min(beginnings[start])
            may_go_on = not start or len(typed) >= _SHORTEST_OF_MANY_WORDS
            for end in range(start + 1, len(typed) + 1) if may_go_on else [len(typed)]:
                # A hamza inside a word is no sound at the start of one.
                sounds = typed[start:end].removeprefix("'")
                if (word := self.word(sounds)) and word.word_class not in ("Letter", "Suffix"):
                    beginnings.setdefault(end, []).append((cost + word.cost, [*words, (sounds, word)]))
        whole = sorted(beginnings.get(len(typed), []))
        return [words for _, words in whole if len(words) > 1][:_MOST_SPLITS]

    def _features_of_split(self, words: list[tuple[str, Word]]) -> Features:
        features: Features = {
            "spaces": len(words) - 1,
            f"shortest of words {min(4, *(len(sounds) for sounds, _ in words))}": 1,
            "count of rarest word": min(self.model.counts.level(sounds) for sounds, _ in words),
            f"space after {words[0][1].word_class}": 1,
            f"space before {words[-1][1].word_class}": 1,
        }
        for word in words:
            for name, value in self._word_features(*word).items():
                features[name] = features.get(name, 0) + value
        return features

    def _features_as_typed(self, typed: str) -> Features:
        cost = self.model.sounds.cost(typed)
        return {
            "as typed": 1,
            "sound cost as typed": cost,
            "mean sound cost as typed": cost / (len(typed) + 1),
            "length as typed": len(typed),
            f"length as typed {min(len(typed), 8)}": 1,
            f"as typed ends in {typed[-2:]}": 1,
        }

    def options(self, typed: str, script: Script, effort: Effort = THOROUGH) -> dict[str, Features]:
        """Each option, as sounds with any spaces, and its features."""
        options = {AS_TYPED: self._features_as_typed(typed)}
        found = sorted(
            (cost + more, sounds, searched)
            for searched, more in [(typed, 0.0), *contractions(typed, script)]
            for cost, sounds in self._near(searched, script, effort)
        )
        for cost, sounds, searched in found:
            if len(options) > effort.fewest_words and cost > found[0][0] + effort.cost_margin:
                break
            if sounds in options or not (word := self.word(sounds)):
                continue
            cause = cause_of(searched, sounds, script)
            edits = {cause: 1.0} if cause else edit_features(searched, sounds, len(word.lemma))
            edits["edit cost"] = cost - BEAM.scale * word.cost
            if word.word_class == "Prop":
                edits["edit cost in a name"] = edits["edit cost"]
            options[sounds] = self._word_features(sounds, word) | edits
        if not effort.always_splits and self._starts_with_common_slip([NearWord(*one[:2]) for one in found]):
            return options
        for words in self._splits(typed):
            parts, features = [sounds for sounds, _ in words], self._features_of_split(words)
            options[" ".join(parts)] = features
            if len(parts) == 2:
                hyphen = dict.fromkeys(["hyphen", f"hyphen before {parts[1]}"], 1.0)
                options.setdefault("-".join(parts), features | hyphen)
        return options

    def ranked(self, readings: tuple[str, ...], script: Script) -> tuple[NearWord, ...]:
        """The options for a word's readings, likeliest first. A cost is -ln of the option's probability."""
        weight, scores = self.model.weights.get, dict[str, float]()
        for typed in readings:
            for option, features in self.options(typed, script).items():
                score = sum([weight(name, 0.0) * value for name, value in features.items()])
                scores[option] = max(score, scores.get(option, score))
        best = max(scores.values(), default=0.0)
        total = best + math.log(sum(math.exp(score - best) for score in scores.values()) or 1)
        # Any two words can take a hyphen, so that is offered only where it has a chance.
        return tuple(
            sorted(
                NearWord(total - score, option)
                for option, score in scores.items()
                if total - score < _MOST_HYPHEN_COST
                or option.replace("-", " ") not in scores
                or "-" not in option
            )
        )
