"""Measure analysis, generation, suffix choice and script conversion."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from uyghur_fst import Generation, NoFormError, Uyghur, UyghurError
from uyghur_fst.corpora.segmented import SegmentedWord
from uyghur_fst.correcting.typed import is_meant_as_uyghur
from uyghur_fst.learning.scores import Share
from uyghur_fst.text.reading import read_text
from uyghur_fst.text.scripts import SCRIPTS, readings, script_of


def count_words(texts: Iterable[str], uyghur: Uyghur) -> Counter[str]:
    """The words in the text's main script. In Arabic-script text a Latin word is foreign."""
    counts = Counter(token for text in texts for token in uyghur.analyzer.tokenizer.line(text).tokens)
    scripts = {word: script_of(word) for word in counts if word and is_meant_as_uyghur(word)}
    if not scripts:
        raise UyghurError("the input has no Uyghur words")
    main = Counter(scripts.values()).most_common(1)[0][0]
    return Counter({word: counts[word] for word, script in scripts.items() if script == main})


def measure_coverage(uyghur: Uyghur, words: Counter[str]) -> tuple[list[Share], float]:
    """The share of words that the lexicon accounts for, and the mean number of analyses of such a token."""
    unknown = Counter({word: count for word, count in words.items() if not uyghur.analyzer.is_word(word)})
    known = words - unknown
    analyses = sum(count * len(uyghur.analyze(word)) for word, count in known.items())
    shares = [
        Share("tokens analyzed", words.total(), tuple(unknown.elements())),
        Share("distinct words", len(words), tuple(word for word, _ in unknown.most_common())),
    ]
    return shares, analyses / max(1, known.total())


def _first_forms(name: str, cases: list[tuple[str, Callable[[], Generation], str]]) -> Share:
    misses = []
    for asked, make, expected in cases:
        try:
            got = make().forms[0]
        except NoFormError as error:
            got = f"({error})"
        if got != expected:
            misses.append(f"{asked}: expected {expected}, got {got}")
    return Share(name, len(cases), tuple(misses))


def measure_unimorph(uyghur: Uyghur, path: str | Path, encoding: str | None = None) -> Share:
    """The cells of a UniMorph file whose form is the first one generated."""
    cases: list[tuple[str, Callable[[], Generation], str]] = []
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        if not line.strip():
            continue
        if len(cells := line.split("\t")) != 3:
            raise UyghurError(f"{path}:{number}: expected a lemma, a form and features, between tabs")
        lemma, form, features = cells
        make = partial(uyghur.generate_unimorph, lemma, features)
        cases.append((f"{lemma} {features}", make, uyghur.analyzer.clean(form) or form))
    return _first_forms("forms generated", cases)


def measure_attachment(uyghur: Uyghur, words: Iterable[SegmentedWord]) -> Share:
    """The inflected words that come back first from their restored stem and their suffixes."""
    chains = [("+".join([word.stem, *word.suffixes]), word.word) for word in words if word.suffixes]
    return _first_forms(
        "words rebuilt", [(chain, partial(uyghur.attach, chain), word) for chain, word in chains]
    )


def measure_conversion(uyghur: Uyghur, words: Iterable[str]) -> list[Share]:
    """The words that come back unchanged from each other script."""
    sources = {word: source for word in words if readings(word) and (source := script_of(word))}
    shares = []
    for script in SCRIPTS:
        trips = {word: uyghur.convert(word, script) for word, source in sources.items() if source != script}
        lost = (
            f"{word} {there}" for word, there in trips.items() if uyghur.convert(there, sources[word]) != word
        )
        if trips:
            shares.append(Share(f"through {script}", len(trips), tuple(lost)))
    return shares
