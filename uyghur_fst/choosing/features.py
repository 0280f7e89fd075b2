"""The evidence that the chooser weighs: about a segmentation by itself, and between its neighbours."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from uyghur_fst.choosing.cues import cases, governed_cases, titles
from uyghur_fst.choosing.neighbours import BigramState, NeighbourModel, bigram_state_of
from uyghur_fst.choosing.ngrams import MorphemeModel
from uyghur_fst.choosing.segmentations import NAME, NO_SUFFIX, PUNCTUATION, Segmentation
from uyghur_fst.morphology.readings import marked_tags
from uyghur_fst.morphology.results import split_analysis

COST, NEW_NAME = "cost", "new name"
AFFINITIES = ("form after", "stem after", "form before", "stem before")

_CACHED_TAGS = 1 << 14


class ContextFeatures(NamedTuple):
    """What a segmentation shows in context. The shape is its class and its last marked tags."""

    state: BigramState
    lexeme: str
    shape: str
    last_tag: str
    role: str  # the class, and whether the stem is guessed
    case: str = ""  # of a nominal
    governs: tuple[str, ...] = ()  # the cases, if the stem can be a postposition
    title_before: str = ""  # whose name it can stand before
    title_after: str = ""
    is_capitalized: bool = False


def tags_of(segmentation: Segmentation) -> str:
    return segmentation.analysis.analysis[len(segmentation.analysis.lemma) :] if segmentation.analysis else ""


@lru_cache(_CACHED_TAGS)
def _shape(tags: str) -> tuple[str, ...]:
    marked = marked_tags(tags)
    return ("+".join([*split_analysis(tags)[1][:1], *marked[-2:]]), *marked)


def context_features_of(segmentation: Segmentation, is_capitalized: bool = False) -> ContextFeatures:
    stem, word_class, _, _, analysis = segmentation
    shape, *marked = _shape(tags := tags_of(segmentation))
    last_tags = tags.rsplit("+", 2)[1:]
    return ContextFeatures(
        bigram_state_of(segmentation),
        f"{segmentation.known_stem}+{word_class}",
        shape or word_class,
        marked[-1] if marked else word_class,
        f"guess {word_class}" if analysis and analysis.guessed else word_class,
        next(filter(cases().__contains__, last_tags), ""),
        governed_cases().get(stem, ()),
        titles("before").get(stem, ""),
        titles("after").get(stem, ""),
        is_capitalized,
    )


# A line starts as a sentence does. A word by itself, as in a list, has no neighbours.
_STOP = BigramState(".", PUNCTUATION, NO_SUFFIX), f".+{PUNCTUATION}", PUNCTUATION, PUNCTUATION, PUNCTUATION
START, END = ContextFeatures(*_STOP), ContextFeatures(*_STOP)
ALONE = ContextFeatures(BigramState("", "alone", NO_SUFFIX), "alone", "alone", "alone", "alone")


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
            f"{kind}start={start}",
            f"{kind}chain={word_class}+{'+'.join(suffixes[:2])}",
            f"{kind}end={name[-2:]}+{word_class}",
            f"{kind}restored={word_class}+{stem != pieces[0]}",
            f"{kind}cheapest={cost == costs[0]}",
            *(f"{kind}tag={tag}" for tag in marked),
            *(f"{kind}shape={shape}/{other[0]}" for other in shapes if other[0] != shape),
        ]
        if kind:
            names += f"guess last={stem[-1]}+{bool(suffixes)}", f"guess length={min(len(stem), 9)}"
            if word_class == NAME:
                names += [f"guess name letters={stem[start : start + 2]}" for start in range(len(stem) - 1)]
        else:
            names += f"stem={name}+{word_class}", f"reading={stem}{tags_of(segmentation)}"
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


def new_name_features(name: Segmentation, rival: Segmentation, capitalized: bool) -> dict[str, float]:
    """For a name that the lexicon lacks, which is spelled like its likeliest listed reading, the `rival`."""
    cost = rival.analysis.cost if rival.analysis else 0.0
    names = [
        f"for {_shape(tags_of(rival))[0]}",
        f"for {rival.word_class}",
        f"same stem={name.stem == rival.stem}+{name.first_suffix}",
        f"length={len(name.stem)}",
        f"end={name.stem[-2:]}",
        *["capital"] * capitalized,
    ]
    return {NEW_NAME: 1.0, f"{NEW_NAME} rival's cost": cost} | {f"{NEW_NAME} {one}": 1.0 for one in names}


def affinities(
    before: ContextFeatures, word: ContextFeatures, after: ContextFeatures, neighbours: NeighbourModel
) -> tuple[float, ...]:
    """The values of AFFINITIES, from the counts of raw text."""
    # A line that ends without a mark may be a title or a query, so its end is no evidence.
    ahead = (0.0, 0.0) if after is END else neighbours.affinity(word.state, after.state)
    return neighbours.affinity(before.state, word.state) + ahead


def pair_features(
    earlier: ContextFeatures, before: ContextFeatures, word: ContextFeatures, after: ContextFeatures
) -> dict[str, float]:
    """`earlier` is the token before the last, where a verb's object often stands."""
    lexeme, shape, word_class = word.lexeme, word.shape, word.state.word_class
    features = [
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
    ]
    if word.governs:
        is_governed = before.case in word.governs
        features += (
            f"governed={is_governed}>{word_class}",
            f"governed={is_governed}+{before.case}>{word_class}",
        )
        features.append(f"{earlier.state.word_class}>{before.case}>{word_class} that governs")
    if after.governs:
        features.append(f"governed={word.case in after.governs}<")
    if word_class == NAME:
        features += _name_features(earlier, before, word, after)
    # The shape of a bare word is its class, and a feature that comes twice for that reason counts once.
    return dict.fromkeys(features, 1.0)


def capital_after(before: ContextFeatures) -> str:
    """A capital says less after a full stop than after a word."""
    return f"capital after {before.lexeme if before.role == PUNCTUATION else 'a word'}"


def _name_features(
    earlier: ContextFeatures, before: ContextFeatures, name: ContextFeatures, after: ContextFeatures
) -> list[str]:
    """The names and titles beside a name. Each counts for any name, and for a listed or a new one."""
    cues = [
        f"{before.role}+{before.last_tag}>",
        f"{earlier.role}>{before.state.word_class}>",
        f"{name.last_tag}<{after.role}",
    ]
    if before.title_before:
        cues += f"title {before.title_before}>", f"title {before.title_before}+{before.last_tag}>"
    if after.title_after:
        cues += f"<title {after.title_after}", f"{name.last_tag}<title {after.title_after}+{after.last_tag}"
    if name.is_capitalized:
        cues.append(capital_after(before))
    return [f"{who} {cue}" for who in ("name", name.role) for cue in cues]
