"""The features on which labelled words teach the default method to rank a word's candidates."""

from collections.abc import Sequence

from uyghur_fst.stemming.candidates import Candidate
from uyghur_fst.stemming.ngrams import MorphemeModel

COST = "cost"


def are_twins(one: Candidate, other: Candidate) -> bool:
    """Whether two candidates differ only in how the stem is restored."""
    return one.stem != other.stem and (one.word_class, one.pieces) == (other.word_class, other.pieces)


def ranking_features(
    candidates: Sequence[Candidate], morphemes: MorphemeModel | None
) -> list[dict[str, float]]:
    """For each candidate. The candidates come cheapest first, and all have an analysis."""
    costs = [candidate.analysis.cost if candidate.analysis else 0.0 for candidate in candidates]
    by_length = sorted(candidates, key=lambda candidate: len(candidate.pieces[0]))
    shortest, longest = by_length[0], by_length[-1]
    found = []
    for candidate, cost in zip(candidates, costs, strict=True):
        stem, word_class, pieces, suffixes, _ = candidate
        start = f"{word_class}+{candidate.first_suffix}"
        # A word list cannot tell twins apart (bér-ip: bar or ber), so they share what is learned from it.
        name = pieces[0] if any(are_twins(candidate, other) for other in candidates) else stem
        features = {
            COST: cost - costs[0],
            "suffixes": len(suffixes),
            f"stem={name}+{word_class}": 1.0,
            f"start={start}": 1.0,
            f"chain={word_class}+{'+'.join(suffixes[:2])}": 1.0,
            f"end={name[-2:]}+{word_class}": 1.0,
            f"restored={word_class}+{stem != pieces[0]}": 1.0,
        }
        # A listed word that also reads as a shorter stem and a suffix: qurulush, or qurul-ush.
        if len(pieces[0]) < len(longest.pieces[0]):
            features[f"shorter={start}<{longest.word_class}"] = 1.0
        if len(pieces[0]) > len(shortest.pieces[0]):
            features[f"longer={start}>{shortest.word_class}+{shortest.first_suffix}"] = 1.0
        if morphemes:
            features["ngram"] = morphemes.ngram(candidate)
            features["fit"] = morphemes.fit(candidate)
        found.append(features)
    return found
