"""The rival explanations of a token's spelling: it is right as typed, or it stands for another word.

The evidence for each is the speller's, with that of the token's neighbours added.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from uyghur_fst.choosing.features import AFFINITIES, ALONE, ContextFeatures, affinities, capital_after
from uyghur_fst.choosing.model import ChooserModel, weigh
from uyghur_fst.choosing.neighbours import NeighbourModel
from uyghur_fst.correcting.corrector import AS_TYPED, QUICK, Corrector, Features, edit_features
from uyghur_fst.correcting.edits import EDGE
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.typed import is_meant_as_uyghur, typed_sounds
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.arabic_spelling import arabic_spelling
from uyghur_fst.morphology.foreign_stems import is_brand_or_symbol, labels_of
from uyghur_fst.morphology.lookup import Lookup
from uyghur_fst.morphology.readings import marked_tags
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.text.capitals import is_capitalized
from uyghur_fst.text.scripts import script_of

# An unknown word may be right as typed, or a typo. A legal word may be right, or a slip for a commoner one.
Kind = Literal["unknown", "typo", "legal", "slip"]

SLIP = "slip"  # the feature that every slip has

_BEAM = 4.0  # Neighbours do not make up for a correction that scores this far behind the best spelling.
_NEVER = float("-inf")


class Spelling(NamedTuple):
    """`standard` is the word or words meant, in Arabic script, or empty for the token as typed.

    A word alone on its line is taken for an entry of a word list, and has the speller's own score.
    """

    kind: Kind
    standard: str
    score: float
    score_alone: float


Rivals = dict[str, tuple[Kind, Features]]


class SpellingFinder:
    """With no `corrector`, the shipped speller model is read when a word first needs it."""

    def __init__(self, analyzer: Analyzer, model: ChooserModel, corrector: Corrector | None = None) -> None:
        self._analyzer, self._model, self._own_corrector = analyzer, model, corrector

    @cached_property
    def corrector(self) -> Corrector:
        return self._own_corrector or Corrector(self._analyzer, SpellerModel.load())

    def rivals(self, word: str, lookup: Lookup) -> Rivals:
        """Each spelling with its features, or nothing if no correction could win."""
        if not lookup.is_listed:
            return self._typos(word, lookup) if lookup.origin in ("guessed", "none") else {}
        spelling = arabic_spelling(word, self._analyzer) or ""
        if spelling not in self._model.slips and not lookup.is_improbable:
            return {}
        if self._analyzer.user_stems.analyze(spelling, "arabic"):
            return {}
        return self._typos(word, lookup) if lookup.is_improbable else self._slips(spelling, lookup)

    def _typos(self, word: str, lookup: Lookup) -> Rivals:
        script = script_of(word)
        if not script or len(word) < 2 or any(map(str.isdigit, word)) or not is_meant_as_uyghur(word):
            return {}
        if script != "arabic" and (is_brand_or_symbol(word) or "spelling" in labels_of(word)):
            return {}
        # The frequency list is of checked words.
        if not (typed := "".join(typed_sounds(word)[:1])) or (
            lookup.results and self.corrector.model.counts.level(typed)
        ):
            return {}
        options = self.corrector.options(typed, script, QUICK)
        if len(options) == 1 or (lookup.is_listed and next(filter(None, options)) == typed):
            return {}
        rivals: Rivals = {
            AS_TYPED: ("unknown", options.pop(AS_TYPED) | _features_as_typed(word, typed, lookup))
        }
        stems = {text.partition("+")[0] for text, _ in lookup.results}
        for sounds, features in options.items():
            standard = " ".join([write(part, "arabic") for part in sounds.split()])
            if (lookup.is_listed and sounds == typed) or not self._analyzer.is_listed(
                standard.rpartition(" ")[2]
            ):
                continue
            if meant := self.corrector.word(sounds):
                features[f"stem as typed={write(meant.lemma, script) in stems}"] = 1
                features[f"edit cost by length={min(len(typed), 9)}"] = features.get("edit cost", 0) / 5
            rivals[standard] = "typo", features
        return rivals if len(rivals) > 1 else {}

    def _slips(self, spelling: str, lookup: Lookup) -> Rivals:
        rivals: Rivals = {}
        for standard, cost in self._model.slips[spelling].items():
            if (meant := self._analyzer.look_up(standard)).is_listed:
                rivals[standard] = "slip", self._features_of_slip(spelling, lookup, standard, meant, cost)
        return {AS_TYPED: ("legal", {}), **rivals} if rivals else {}

    def _features_of_slip(
        self, spelling: str, typed: Lookup, standard: str, meant: Lookup, slip_cost: float
    ) -> Features:
        own_sounds, meant_sounds = to_sounds(spelling)[0], to_sounds(standard)[0]
        level = self.corrector.model.counts.level
        (own, own_cost), (other, other_cost) = typed.results[0], meant.results[0]
        edits = edit_features(own_sounds, meant_sounds, len(meant_sounds))
        features: Features = {
            "cost": slip_cost,
            "cost gap": own_cost - other_cost,
            "cost as typed": own_cost,
            "count": level(meant_sounds),
            "count as typed": level(own_sounds),
            f"counted={bool(level(own_sounds))}": 1,
            f"tags={_outline(own)}": 1,
            f"tags={_outline(own)}>{_outline(other)}": 1,
            f"to={standard}": 1,
            **{name: 1 for name in edits if name.endswith("/_")},
        }
        return {SLIP: 1.0} | {f"{SLIP} {name}": value for name, value in features.items()}

    def of(self, word: str, lookup: Lookup) -> list[Spelling]:
        """The token as typed and the corrections that context might choose, likeliest first; or nothing."""
        if not (rivals := self.rivals(word, lookup)):
            return []
        scored = []
        for standard, (kind, features) in rivals.items():
            own = weigh(features, self.corrector.model.weights)
            in_sentence = own + weigh(features, self._model.spelling_weights)
            scored.append(Spelling(kind, standard, in_sentence, _NEVER if kind == "slip" else own))
        least = max(one.score for one in scored) - _BEAM
        best_alone = max(one.score_alone for one in scored)
        kept = [
            one for one in scored if not one.standard or one.score > least or one.score_alone == best_alone
        ]
        return sorted(kept, key=lambda one: -one.score) if len(kept) > 1 else []


def _outline(analysis: str) -> str:
    """The class and the last marked tag."""
    return "+".join([analysis.replace("^", "+").split("+")[1], *marked_tags(analysis)[-1:]])


def _features_as_typed(word: str, sounds: str, lookup: Lookup) -> Features:
    """Its sounds, and what the guesser or the lexicon's improbable reading makes of the token."""
    if not lookup.results:
        return {"no guess": 1}
    analysis, cost = lookup.results[0]
    lemma, padded = analysis.partition("+")[0], f"{EDGE}{sounds}{EDGE}"
    stem_length = len("".join(to_sounds(lemma)[:1]))
    return {
        # Foreign names and slips of the finger have different sequences of sounds.
        **{f"sounds={padded[start : start + size]}": 0.5 for size in (2, 3) for start in range(stem_length)},
        f"{lookup.origin} cost": cost / 5,
        f"{lookup.origin}={_outline(analysis)}": 1,
        f"{lookup.origin} stem length={min(stem_length, 12)}": 1,
        f"{lookup.origin} ending length={min(len(sounds) - stem_length, 6)}": 1,
        "capital": is_capitalized(word),
    }


class Surroundings(NamedTuple):
    """The tokens next to one, and how each of those near it is explained, from the farthest before it."""

    before: ContextFeatures
    after: ContextFeatures
    labels_before: Sequence[str]
    labels_after: Sequence[str]


def spelling_features(
    kind: Kind, own: ContextFeatures, around: Surroundings, neighbours: NeighbourModel | None
) -> Mapping[str, float]:
    """The evidence of context for one spelling, in the reading `own` that is likeliest for it."""
    before, after, labels_before, labels_after = around
    features: Features = {}
    if before is ALONE:
        return features
    if neighbours:
        # A legal word and its slip are weighed on the same scale.
        prefix = "slip" if kind == "legal" else kind
        names = [f"{prefix} {name}" for name in AFFINITIES]
        features |= zip(names, affinities(before, own, after, neighbours), strict=True)
    if kind == "typo":
        names = [
            f"typo {before.last_tag}>{own.state.word_class}",
            f"typo {own.last_tag}<{after.state.word_class}",
        ]
        return features | dict.fromkeys(names, 1.0)
    if kind == "slip":
        return features
    # What speaks for a name speaks for the token as typed.
    last, following = labels_before[-1], labels_after[0]
    is_bare = own.last_tag == own.state.word_class
    names = [
        f"{last}>",
        f"<{following}",
        f"{last}+{before.last_tag}>",
        f"bare={is_bare}<{following}",
        f"{labels_before[-2]}>{before.state.word_class}>",
        f"<{after.state.word_class}<{labels_after[1]}",
        f"title {before.title_before}+{before.last_tag}>",
        f"title {before.title_before}>",
        f"bare={is_bare}<title {after.title_after}",
        f"bare={is_bare}<{after.shape}",
        f"{before.lexeme}>",
        f"<{after.lexeme}",
        *([capital_after(before)] if own.is_capitalized else ()),
    ]
    features |= {f"{kind} {name}": 1.0 for name in names}
    near = [*labels_before, *labels_after]
    return features | {f"{kind} near {label}": near.count(label) for label in ("name", "unknown", "typo")}
