"""The evidence that the chooser weighs: about a segmentation by itself, and between its neighbours."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from uyghur_fst.choosing.neighbours import BigramState, NeighbourModel, bigram_state_of
from uyghur_fst.choosing.ngrams import MorphemeModel
from uyghur_fst.choosing.segmentations import NO_SUFFIX, PUNCTUATION, Segmentation
from uyghur_fst.morphology.readings import marked_tags
from uyghur_fst.morphology.results import split_analysis

COST = "cost"
AFFINITIES = ("form after", "stem after", "form before", "stem before")

_CACHED_TAGS = 1 << 14


class ContextFeatures(NamedTuple):
    """What a segmentation shows in context. The shape is its class and its last marked tags."""

    state: BigramState
    lexeme: str
    shape: str
    last_tag: str


def tags_of(segmentation: Segmentation) -> str:
    return segmentation.analysis.analysis[len(segmentation.analysis.lemma) :] if segmentation.analysis else ""


@lru_cache(_CACHED_TAGS)
def _shape(tags: str) -> tuple[str, ...]:
    marked = marked_tags(tags)
    return ("+".join([*split_analysis(tags)[1][:1], *marked[-2:]]), *marked)


def context_features_of(segmentation: Segmentation) -> ContextFeatures:
    shape, *marked = _shape(tags_of(segmentation))
    word_class = segmentation.word_class
    last_tag = marked[-1] if marked else word_class
    return ContextFeatures(
        bigram_state_of(segmentation), f"{segmentation.stem}+{word_class}", shape or word_class, last_tag
    )


# A line starts as a sentence does. A word by itself, as in a list, has no neighbours.
_STOP = BigramState(".", PUNCTUATION, NO_SUFFIX), f".+{PUNCTUATION}", PUNCTUATION, PUNCTUATION
START, END = ContextFeatures(*_STOP), ContextFeatures(*_STOP)
ALONE = ContextFeatures(BigramState("", "alone", NO_SUFFIX), "alone", "alone", "alone")


def _are_twins(one: Segmentation, other: Segmentation) -> bool:
    """Whether two segmentations differ only in how the stem is restored."""
    return one.stem != other.stem and (one.word_class, one.pieces) == (other.word_class, other.pieces)


def own_features(
    segmentations: Sequence[Segmentation], capitalized: bool, morphemes: MorphemeModel | None
) -> list[dict[str, float]]:
    """For each segmentation of one word. They come cheapest first."""
    costs = [segmentation.analysis.cost if segmentation.analysis else 0.0 for segmentation in segmentations]
    shapes = [_shape(tags_of(segmentation)) for segmentation in segmentations]
    by_length = sorted(segmentations, key=lambda segmentation: len(segmentation.pieces[0]))
    shortest, longest = by_length[0], by_length[-1]
    # Guesses have weights of their own, as their costs and stems say much less.
    kind = "guess " if segmentations[0].analysis and segmentations[0].analysis.guessed else ""
    found = []
    for segmentation, cost, (shape, *marked) in zip(segmentations, costs, shapes, strict=True):
        stem, word_class, pieces, suffixes, _ = segmentation
        start = f"{word_class}+{segmentation.first_suffix}"
        # A word list cannot tell twins apart (bér-ip: bar or ber), so they share what is learned from it.
        name = pieces[0] if any(_are_twins(segmentation, other) for other in segmentations) else stem
        names = [
            f"stem={name}+{word_class}",
            f"{kind}start={start}",
            f"{kind}chain={word_class}+{'+'.join(suffixes[:2])}",
            f"{kind}end={name[-2:]}+{word_class}",
            f"{kind}restored={word_class}+{stem != pieces[0]}",
            f"{kind}cheapest={cost == costs[0]}",
            f"reading={stem}{tags_of(segmentation)}",
            *(f"{kind}tag={tag}" for tag in marked),
            *(f"{kind}shape={shape}/{other[0]}" for other in shapes if other[0] != shape),
        ]
        if kind:
            names += f"guess last={stem[-1]}+{bool(suffixes)}", f"guess length={min(len(stem), 9)}"
        if capitalized:
            names.append(f"capital>{word_class}")
        # A listed word that also reads as a shorter stem and a suffix: qurulush, or qurul-ush.
        if len(pieces[0]) < len(longest.pieces[0]):
            names.append(f"{kind}shorter={start}<{longest.word_class}")
        if len(pieces[0]) > len(shortest.pieces[0]):
            names.append(f"{kind}longer={start}>{shortest.word_class}+{shortest.first_suffix}")
        features = dict.fromkeys(names, 1.0)
        features[kind + COST], features[f"{kind}suffixes"] = cost - costs[0], len(suffixes)
        if morphemes:
            features[f"{kind}ngram"], features[f"{kind}fit"] = (
                morphemes.ngram(segmentation),
                morphemes.fit(segmentation),
            )
        found.append(features)
    return found


def affinities(
    before: ContextFeatures, word: ContextFeatures, after: ContextFeatures, neighbours: NeighbourModel
) -> tuple[float, ...]:
    """The values of AFFINITIES, from the counts of raw text."""
    # A line that ends without a mark may be a title or a query, so its end is no evidence.
    ahead = (0.0, 0.0) if after is END else neighbours.affinity(word.state, after.state)
    return neighbours.affinity(before.state, word.state) + ahead


def pair_features(
    earlier: ContextFeatures, before: ContextFeatures, word: ContextFeatures, after: ContextFeatures
) -> tuple[str, ...]:
    """`earlier` is the token before the last, where a verb's object often stands."""
    _, lexeme, shape, _ = word
    word_class = word.state.word_class
    return (
        f"{before.last_tag}>{word_class}",
        f"{before.last_tag}>{shape}",
        f"{before.last_tag}>{lexeme}",
        f"{before.state.word_class}+{before.last_tag}>{lexeme}",
        f"{earlier.last_tag}>>{lexeme}",
        f"{before.lexeme}+{before.last_tag}>{word_class}",
        f"{before.lexeme}>{shape}",
        f"{before.lexeme}>{lexeme}",
        f"{word_class}<{after.state.word_class}",
        f"{shape}<{after.state.word_class}",
        f"{shape}<{after.shape}",
        f"{shape}<{after.lexeme}",
        f"{lexeme}<{after.state.word_class}",
        f"{lexeme}<{after.lexeme}",
    )
