"""Train the CRF stemmer on segmented words."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.choosing.segmentations import SegmentationFinder
from uyghur_fst.corpora.segmented import SegmentedWord
from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.crf_fitting import fit_crf
from uyghur_fst.learning.model_files import check_writable, save_model, to_part
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import write
from uyghur_fst.stemming.crf import FORMAT, KIND
from uyghur_fst.stemming.syllable_features import TAIL, SyllableFeatures
from uyghur_fst.stemming.syllable_labels import from_labels, to_labels
from uyghur_fst.syllables.splitting import syllabify

_L1, _L2, _ITERATIONS = 0.2, 0.6, 80
# A label that fewer words than this need is a typing mistake in the data, not a sound change.
_RAREST_LABEL_SHARE = 1 / 4000
_FORMS_OF_A_SHORTENED_STEM = 8


def _labelled(words: Sequence[SegmentedWord]) -> list[tuple[SegmentedWord, list[str]]]:
    found = [(word, to_labels(syllabify(word.word), word.written_stem, word.stem)) for word in words]
    uses = Counter(label for _, labels in found for label in labels)
    return [
        (word, labels)
        for word, labels in found
        if min(uses[label] for label in labels) >= len(words) * _RAREST_LABEL_SHARE
        and from_labels(syllabify(word.word), labels) == (word.written_stem, word.stem)
    ]


def _restored_tails(words: Sequence[SegmentedWord]) -> dict[str, list[str]]:
    pairs = Counter(
        (word.written_stem[-TAIL:], word.stem[len(word.written_stem[:-TAIL]) :])
        for word in words
        if word.stem != word.written_stem and word.stem.startswith(word.written_stem[:-TAIL])
    )
    tails = defaultdict(list)
    for (written, restored), count in sorted(pairs.items()):
        if count > 1:
            tails[written].append(restored)
    return tails


def _shortened_stems(frequencies: Mapping[str, int], analyzer: Analyzer) -> Iterator[SegmentedWord]:
    """The commonest words whose stem has surely lost a letter, as the analyzer cuts them."""
    finder = SegmentationFinder(analyzer)
    taken: Counter[str] = Counter()
    for sounds, _ in Counter(frequencies).most_common():
        word = write(sounds, "arabic")
        analyses = finder.analyses(word) if analyzer.listed(word) else ()
        if len({analysis.lemma for analysis in analyses}) != 1 or word.startswith(analyses[0].lemma):
            continue
        for stem, _, (written, *suffixes), _, _ in finder.cut(word, analyses[:1]):
            if len(written) < len(stem) and taken[stem] < _FORMS_OF_A_SHORTENED_STEM:
                taken[stem] += 1
                yield SegmentedWord(word, stem, written, tuple(filter(None, suffixes)))


def train_crf(
    words: Sequence[SegmentedWord],
    analyzer: Analyzer,
    output: str | Path,
    frequencies: Mapping[str, int] | None = None,
) -> None:
    """`frequencies`, keyed by sounds, adds dropped vowels and contracted verbs, which THUUyMorph lacks."""
    check_writable(output)
    given = {word.word for word in words}
    words = [*words, *(one for one in _shortened_stems(frequencies or {}, analyzer) if one.word not in given)]
    if not (labelled := _labelled(words)):
        raise UyghurError("nothing to learn from: no word begins with its stem")
    kept = [word for word, _ in labelled]
    stems, tails = Counter(word.stem for word in kept), _restored_tails(kept)
    features = SyllableFeatures(analyzer, stems, tails)
    sequences = (
        (features.of(word.word, syllabify(word.word), word.stem), labels)
        for word, labels in tqdm(labelled, desc="analyzing", unit=" words", disable=None, leave=False)
    )
    suffixes = Counter(suffix for word in kept for suffix in word.suffixes)
    parts = {
        "syllables.crfsuite": fit_crf(sequences, _L1, _L2, _ITERATIONS),
        "tables.json": to_part({"stems": stems, "tails": tails, "suffixes": suffixes}),
    }
    save_model(output, KIND, FORMAT, parts)
