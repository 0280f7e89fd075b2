"""Train the tagger on a treebank, and make the treebank's words examples for the chooser."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.choosing.chooser import shared_chooser
from uyghur_fst.choosing.examples import Example
from uyghur_fst.corpora.treebanks import TreebankSentence
from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.crf import Crf
from uyghur_fst.learning.crf_fitting import LabelledSequence, fit_crf
from uyghur_fst.learning.model_files import save_model, to_part
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.arabic_spelling import arabic_spelling
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.tagging.features import evidence_of, sentence_features
from uyghur_fst.tagging.model import FORMAT, KIND, weight_tables
from uyghur_fst.tagging.tagger import around_head
from uyghur_fst.tagging.universal import AUXILIARY, NAME, VERB, tag_string, usual_upos

_L1, _L2, _ITERATIONS = 0.1, 0.1, 100


def _heads(sentence: TreebankSentence, analyzer: Analyzer) -> list[str]:
    return [around_head(form, analyzer)[1] for form in sentence.forms]


def _has_upos(upos: str, analysis: Analysis) -> bool:
    """The treebank tags most names as nouns."""
    usual = usual_upos(tag_string(analysis))
    return usual == upos or (usual, upos) in ((VERB, AUXILIARY), (NAME, "NOUN"))


def _has_lemma(lemma: str | None, analysis: Analysis) -> bool:
    return analysis.lemma == lemma


def treebank_examples(sentence: TreebankSentence, analyzer: Analyzer) -> Iterator[Example]:
    """An analysis with the treebank's UPOS is right.

    Its lemmas come from a program, so they count only where no analysis has that UPOS.
    """
    heads = _heads(sentence, analyzer)
    for place, word in enumerate(sentence.words):
        is_right = partial(_has_upos, word.upos)
        if not any(map(is_right, analyzer.analyze(heads[place]))):
            is_right = partial(_has_lemma, arabic_spelling(word.lemma, analyzer))
        yield Example(heads, place, is_right, "treebank")


def train_tagger(
    sentences: Sequence[TreebankSentence],
    analyzer: Analyzer,
    output: str | Path,
    stemmer_model: str | Path | None = None,
) -> None:
    """Learn from the sentences in which every word has a UPOS."""
    chooser = shared_chooser(analyzer, stemmer_model)
    sequences: list[LabelledSequence] = []
    for sentence in tqdm(sentences, desc="analyzing", unit=" sentences", disable=None, leave=False):
        labels = [word.upos for word in sentence.words]
        if labels and all(label.isalpha() for label in labels):
            evidence = [evidence_of(reading) for reading in chooser.choose(_heads(sentence, analyzer))]
            sequences.append((sentence_features(evidence), labels))
    if not sequences:
        raise UyghurError("nothing to learn from: no sentence has a UPOS on every word")
    crf = Crf(fit_crf(sequences, _L1, _L2, _ITERATIONS))
    save_model(output, KIND, FORMAT, {"upos.json": to_part(weight_tables(crf))})
