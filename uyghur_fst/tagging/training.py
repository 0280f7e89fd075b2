"""Train the tagger on a treebank."""

from collections.abc import Sequence
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.errors import UyghurError
from uyghur_fst.model_files import check_writable, save_model, to_part
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.stemming.choice_fitting import Choice, fit_choices
from uyghur_fst.stemming.crf_fitting import LabelledSequence, fit_crf
from uyghur_fst.stemming.spelling import arabic_spelling
from uyghur_fst.tagging.features import Evidence, analysis_features, gather, sentence_features
from uyghur_fst.tagging.tagger import FORMAT, KIND
from uyghur_fst.tagging.treebanks import EMPTY, TreebankSentence, TreebankWord
from uyghur_fst.tagging.universal import features_of

_L1, _L2, _ITERATIONS = 0.1, 0.2, 120
_RANKER_L2 = 3.0
_RANKER_START = {"cost": -1.0, "agrees=True": 3.0}


def _choice(word: TreebankWord, evidence: Evidence, analyzer: Analyzer) -> Choice:
    """The right analyses have the treebank's lemma, and the most features in common with it."""
    lemma, features = arabic_spelling(word.lemma, analyzer), set(word.features.split("|"))
    shared = [
        len(features & set(features_of(analysis).split("|")))
        if arabic_spelling(analysis.lemma, analyzer) == lemma
        else -1
        for analysis in evidence.analyses
    ]
    return [
        (analysis_features(analysis, evidence.analyses[0].cost, word.upos), count == max(0, *shared))
        for analysis, count in zip(evidence.analyses, shared, strict=True)
    ]


def train_tagger(sentences: Sequence[TreebankSentence], analyzer: Analyzer, output: str | Path) -> None:
    """Learn from the sentences in which every word has a UPOS. Lemmas and features may be missing."""
    check_writable(output)
    sequences: list[LabelledSequence] = []
    choices: list[Choice] = []
    for sentence in tqdm(sentences, desc="analyzing", unit=" sentences", disable=None, leave=False):
        labels = [word.upos for word in sentence.words]
        if not labels or not all(label.isalpha() for label in labels):
            continue
        evidence = [gather(word.form, analyzer) for word in sentence.words]
        sequences.append((sentence_features(evidence), labels))
        pairs = zip(sentence.words, evidence, strict=True)
        choices += [_choice(word, known, analyzer) for word, known in pairs if word.lemma != EMPTY]
    if not sequences:
        raise UyghurError("nothing to learn from: no sentence has a UPOS on every word")
    parts = {
        "upos.crfsuite": fit_crf(sequences, _L1, _L2, _ITERATIONS),
        "weights.json": to_part(fit_choices(choices, _RANKER_START, _RANKER_L2)),
    }
    save_model(output, KIND, FORMAT, parts)
