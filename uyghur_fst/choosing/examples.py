"""Labelled tokens in their sentences, as the chooser learns from them and is measured on them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from uyghur_fst.choosing.segmentations import NAME
from uyghur_fst.corpora.labels import Label
from uyghur_fst.corpora.segmented import SegmentedWord
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.readings import marked_tags, reading_of
from uyghur_fst.morphology.results import Analysis, split_analysis
from uyghur_fst.text.scripts import transliterate
from uyghur_fst.text.tokenizer import Word


class Example(NamedTuple):
    """A token in its sentence. `is_right` is asked about analyses in Arabic script.

    The source names the conventions of its labels; the chooser follows those of the unnamed one.
    """

    words: Sequence[Word]
    place: int
    is_right: Callable[[Analysis], bool]
    source: str = ""
    standard: str = ""  # the word or words meant, in Arabic script, if the token is misspelled
    is_name: bool = False
    unlisted: str = ""  # a lemma that is treated as missing from the lexicon


def _in_arabic(text: str) -> str:
    """An analysis, a reading or a word."""
    lemma = split_analysis(text)[0]
    return transliterate(lemma, "arabic") + text[len(lemma) :]


def _nominal_class(answer: str) -> str:
    """An analysis has one, unless it is a verb's. A reading has none."""
    first = "".join(split_analysis(answer)[1][:1])
    return "" if marked_tags(f"+{first}") else first


def _is_among(answers: set[tuple[str, str]], analysis: Analysis) -> bool:
    reading = reading_of(analysis.analysis)
    return (reading, "") in answers or (reading, analysis.pos) in answers


def has_lemma(lemma: str, word_class: str, analysis: Analysis) -> bool:
    """The guesser knows three classes, and takes any other word for a noun."""
    is_guessed_noun = analysis.guessed and analysis.pos == "Noun" and word_class not in (NAME, "Verb")
    return analysis.lemma == lemma and (analysis.pos == word_class or is_guessed_noun)


def _has_any_lemma(lemmas: set[str], analysis: Analysis) -> bool:
    return analysis.lemma in lemmas


def _example(words: Sequence[Word], place: int, label: Label, analyzer: Analyzer) -> Example:
    answers = list(map(_in_arabic, label.answers))
    if "+" in "".join(answers) or not label.kind:
        right = {(reading_of(answer), _nominal_class(answer)) for answer in answers}
        is_name = {word_class for _, word_class in right} == {NAME}
        return Example(words, place, partial(_is_among, right), is_name=is_name)
    if label.kind in ("typo", "joined"):
        lemmas = {analysis.lemma for analysis in analyzer.analyze(answers[-1])}
        return Example(words, place, partial(_has_any_lemma, lemmas), standard=" ".join(answers))
    is_name = label.kind == "name"
    is_right = partial(has_lemma, answers[0], NAME if is_name else label.word_class)
    return Example(words, place, is_right, is_name=is_name, unlisted=answers[0])


def labelled_examples(labels: Iterable[Label], analyzer: Analyzer) -> Iterator[Example]:
    """A label is passed over if it has no answer, if its sentence is missing, or if no token starts there."""
    for label in labels:
        line = analyzer.tokenizer.line(label.sentence)
        if label.answers and label.kind != "other" and label.offset in (starts := line.starts()):
            yield _example(line.words, starts.index(label.offset), label, analyzer)


def stem_example(word: SegmentedWord) -> Example:
    """Any analysis with the labelled stem is right."""
    return Example([word.word], 0, partial(_has_any_lemma, {word.stem}), "segmented")
