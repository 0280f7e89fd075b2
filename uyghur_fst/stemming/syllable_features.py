"""What the CRF sees of a syllable: its neighbours, and the stems that lexicon and analyzer suggest."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate

from uyghur_fst.choosing.segmentations import SegmentationFinder
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.stemming.syllable_labels import INSIDE, SUFFIX, to_labels

TAIL = 2  # the letters at the end of a stem in which sounds change

_MAX_ANALYSES = 3
_CACHED_STEMS = 1 << 16
_SHORTEST_STEM = 2


class SyllableFeatures:
    """`stems` counts the stems of the training words; `tails` has what each stem ending was restored to."""

    def __init__(
        self, analyzer: Analyzer, stems: Mapping[str, float], tails: Mapping[str, Sequence[str]]
    ) -> None:
        self._analyzer = analyzer
        self._finder = SegmentationFinder(analyzer)
        self._stems, self._tails = stems, tails
        self._stems_written_as = lru_cache(_CACHED_STEMS)(self._look_up)

    def _look_up(self, written: str) -> list[tuple[str, str, float]]:
        """The known stems that may be written so, each with its class in the lexicon and its count."""
        found = []
        for stem in [written, *[written[:-TAIL] + tail for tail in self._tails.get(written[-TAIL:], ())]]:
            analyses = (text.split("+") for text, _ in self._analyzer.listed(stem))
            word_class = next((parts[1] for parts in analyses if parts[0] == stem), "")
            if word_class or stem in self._stems:
                found.append((stem, word_class, self._stems.get(stem, 0)))
        return found

    def _known_stems(self, word: str, own_stem: str) -> Iterator[tuple[str, str, list[str]]]:
        """Each start of the word that spells a known stem, longest first, with that stem and its features."""
        rank = 0
        for cut in range(len(word), _SHORTEST_STEM - 1, -1):
            written = word[:cut]
            for stem, word_class, count in self._stems_written_as(written):
                seen = min(count - (stem == own_stem), 3)
                if seen > 0 or word_class:
                    names = [f"known={seen:.0f}{word_class}", f"known#{min(rank, 2)}={seen > 0}"]
                    yield written, stem, [*names, f"known={word_class}>{word[cut : cut + 3]}"]
                    rank += 1

    def of(self, word: str, syllables: Sequence[str], own_stem: str = "") -> list[list[str]]:
        """In training, `own_stem` is the answer, which must not count as seen before."""
        items = _syllable_features(word, syllables)
        holder = [index for index, syllable in enumerate(syllables) for _ in syllable]
        starts = [0, *accumulate(map(len, syllables))]

        def suggest(written: str, stem: str, names: list[str], everywhere: bool = False) -> None:
            for item, label in zip(items, to_labels(syllables, written, stem), strict=True):
                if everywhere or label not in (INSIDE, SUFFIX):
                    item += [f"{name}:{label}" for name in names]

        for found in self._known_stems(word, own_stem):
            suggest(*found)
        analyses = self._finder.analyses(word)[:_MAX_ANALYSES]
        if analyses and analyses[0].guessed:
            # The guesser undoes only weakening, so its stems are as long as they are written.
            for rank, guess in enumerate(analyses):
                names = [f"guess{rank}", f"guess{rank}={guess.pos}{guess.tags[-1]}"]
                suggest(word[: len(guess.lemma)], guess.lemma, names, rank == 0)
            return items
        for rank, candidate in enumerate(self._finder.cut(word, analyses)):
            source = "best" if rank == 0 else "other"
            start = f"{candidate.word_class}+{candidate.first_suffix}"
            suggest(candidate.pieces[0], candidate.stem, [source, f"{source}={start}"], rank == 0)
            # THUUyMorph keeps some suffixes in the stem, so every later boundary is a suggestion too.
            morphemes = [candidate.word_class, *candidate.suffixes, ""]
            for cut, before, after in zip(
                accumulate(map(len, candidate.pieces)), morphemes, morphemes[1:], strict=False
            ):
                if cut:
                    index = holder[cut - 1]
                    place = "end" if cut == starts[index + 1] else cut - starts[index]
                    items[index] += [f"{source}@{place}={before}", f"{source}@{place}={before}|{after}"]
        return items


def _syllable_features(word: str, syllables: Sequence[str]) -> list[list[str]]:
    padded = ["<", *syllables, ">"]
    items, start = [], 0
    for index, syllable in enumerate(syllables):
        before, after, end = padded[index], padded[index + 2], start + len(syllable)
        items.append(
            [
                f"at={min(index, 4)}/{min(len(syllables) - index, 4)}",
                f"this={syllable}",
                f"before={before}",
                f"after={after}",
                f"pair={before} {syllable}",
                f"next pair={syllable} {after}",
                f"head={word[:end]}",
                f"from={word[start:]}",
                f"rest={word[end:]}",
                f"rest1={word[start + 1 :]}",
                f"inner={word[start + 1 : end + 1]}",
                f"inner2={word[start + 1 : end + 2]}",
                f"onset={word[max(start - 2, 0) : start + 1]}",
            ]
        )
        start = end
    return items
