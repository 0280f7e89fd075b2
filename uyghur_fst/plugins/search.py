"""Turn documents and queries into the terms of a search index."""

import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby
from typing import Any

from uyghur_fst import Analysis, NoFormError, Uyghur
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.resources.tables import table
from uyghur_fst.text.characters import INVISIBLE, LINE_END, TATWEEL
from uyghur_fst.text.scripts import Script, check_script, readings, script_of, transliterate
from uyghur_fst.text.tokenizer import Fragment, Word

_CACHED_WORDS = 1 << 17
_GUESSES = 40
_SHORTEST_NAME = 3
# The lemma of a lemma is nearly always itself. The limit ends any circle.
_MAX_STEPS = 6
# To a tokenizer U+02BC is a letter, and the apostrophe of sa'et is not.
_SAFE_CHARACTERS = str.maketrans("'", "\u02bc", INVISIBLE + TATWEEL)


@cache
def _tags(role: str) -> tuple[str, ...]:
    return tuple(row["tags"] for row in table("search") if row["role"] == role)


@cache
def _name_tags() -> frozenset[str]:
    return frozenset(split_analysis("".join(_tags("name")))[1])


def _is_stop_word(analysis: Analysis) -> bool:
    starts = (split_analysis(tags)[1] for tags in _tags("stop"))
    return any(analysis.tags[: len(start)] == start for start in starts)


def _pieces(term: str) -> tuple[str, ...]:
    """The runs of letters and digits, which no engine cuts again or reads as an operator."""
    folded = unicodedata.normalize("NFKC", term).lower().translate(_SAFE_CHARACTERS)
    runs = groupby(folded, lambda character: unicodedata.category(character)[0] in "LMN")
    pieces = ("".join(run).strip("\u02bc") for is_text, run in runs if is_text)
    return tuple(piece for piece in pieces if any(map(str.isalnum, piece)))


def _whole_words(words: list[Word]) -> Iterator[tuple[int, Word]]:
    """Each word with its place among the tokens. A suffix written apart is none, nor is half of a word."""
    halves: set[int] = set()
    for index, word in enumerate(words):
        if isinstance(word, Fragment) and word.role == "head" and not word.word[0].isdigit():
            # The other half stands on the far side of the dash.
            halves.add(index + 2 if word.whole.startswith(word.word) else index - 2)
    for index, word in enumerate(words):
        if index not in halves and (isinstance(word, str) or word.role == "head"):
            yield index, word


class IndexTerms:
    """Call it with a text or a query to get its terms. It pickles, and serves as scikit-learn's `analyzer`.

    A term is a stem, or with `roots` a verb's stem without its voice. `stop_words` leaves out function words.
    A word has the same terms wherever it stands, unless `context` lets its neighbours choose the reading.
    A misspelled word has the terms of the word meant, unless `as_typed`.
    """

    def __init__(
        self,
        uyghur: Uyghur | None = None,
        *,
        script: Script = "arabic",
        roots: bool = False,
        stop_words: bool = False,
        context: bool = False,
        as_typed: bool = False,
    ) -> None:
        check_script(script)
        self._uyghur = uyghur or Uyghur()
        if as_typed:
            self._uyghur = self._uyghur.as_typed()
        self._script, self._roots, self._stop_words, self._context = script, roots, stop_words, context
        self._cached_terms = lru_cache(_CACHED_WORDS)(self._terms)

    def __getstate__(self) -> dict[str, Any]:
        """The arguments, without the cache."""
        names = ("uyghur", "script", "roots", "stop_words", "context")
        return {name: getattr(self, f"_{name}") for name in names}

    def __setstate__(self, arguments: dict[str, Any]) -> None:
        IndexTerms.__init__(self, **arguments)

    def __call__(self, text: str) -> list[str]:
        return [term for word, chosen in self._words(text) for term in self._cached_terms(word, chosen)]

    def corrections(self, text: str) -> dict[str, str]:
        """Each word that is taken for a misspelling, and the word meant, in the script that was typed."""
        meant = ((word, self._meant(word, chosen)) for word, chosen in self._words(text))
        return {
            word: " ".join(transliterate(one, script_of(word) or self._script) for one in standard.split())
            for word, standard in meant
            if standard
        }

    def _words(self, text: str) -> Iterator[tuple[str, Analysis | None]]:
        """Each word as typed and, with `context`, its analysis in Arabic script."""
        for line in self._uyghur.analyzer.tokenizer.lines(LINE_END.split(text)):
            chosen = self._uyghur.chooser().choose(line.words) if self._context else None
            for index, word in _whole_words(line.words):
                whole = word if isinstance(word, str) else word.whole
                yield whole, chosen[index].analysis("arabic") if chosen else None

    def _meant(self, word: str, chosen: Analysis | None) -> str | None:
        """The standard spelling, if the chooser takes the word for a misspelling."""
        if not self._context and not self._uyghur.analyzer.as_typed:
            # Arabic script has no capitals, so they must not change a term in the other two.
            chosen = self._uyghur.chooser().choose([word.lower()])[0].analysis("arabic")
        return chosen.standard if chosen else None

    def _listed(self, word: str) -> Analysis | None:
        """The likeliest reading in the lexicon. Ties are broken alike in every script."""
        found = self._uyghur.analyze(word, "arabic")
        listed = (one for one in found if not one.guessed and not one.standard)
        return min(listed, key=lambda one: (one.cost, one.analysis), default=None)

    def _terms(self, word: str, chosen: Analysis | None) -> tuple[str, ...]:
        if chosen and not chosen.guessed:
            # Of words that were run together, the analysis is that of the last.
            earlier = (chosen.standard or "").split()[:-1]
            terms = [term for one in earlier for term in self._terms_as_spelled(one)]
            return (*terms, *self._written(self._stem_of(chosen), chosen))
        if stem := self._foreign_stem(word):
            return self._cached_terms(stem, None)
        words = (self._meant(word, chosen) or word.lower()).split()
        return tuple(term for one in words for term in self._terms_as_spelled(one))

    def _terms_as_spelled(self, word: str) -> tuple[str, ...]:
        found = self._uyghur.analyzer.look_up(word)
        # Whether a word is misspelled was for the chooser to say.
        if not (clean := readings(word)[0] if found.origin == "corrected" else found.spelling):
            return _pieces(word)
        reading = self._listed(word)
        stem = self._settled(reading.lemma if reading else transliterate(clean, "arabic"), reading)
        return self._written(stem, reading)

    def _written(self, stem: str, reading: Analysis | None) -> tuple[str, ...]:
        if self._stop_words and reading and _is_stop_word(reading):
            return ()
        return _pieces(" ".join(transliterate(one, self._script) for one in stem.split()))

    def _stem_of(self, reading: Analysis) -> str:
        return reading.root if self._roots else reading.lemma

    def _settled(self, word: str, reading: Analysis | None) -> str:
        """A stem that is stemmed no further, so that the bare word finds its inflected forms."""
        for _ in range(_MAX_STEPS):
            if reading and reading.pos == "Verb":  # nobody searches for its bare stem
                return self._stem_of(reading)
            reading = self._listed(word)
            stem = reading.lemma if reading else self._without_endings(word)
            if stem == word and not reading:
                stem = min(word, self._without_endings(self._probed(word)), key=len)
            if stem == word:
                break
            word = stem
        return self._stem_of(reading) if reading else word

    def _without_endings(self, word: str) -> str:
        """A listed stem that an unknown word may have, or else the shortest: a name may end anywhere."""
        names = self._names(word)
        listed = max(filter(self._uyghur.analyzer.classes_of, names), key=len, default=None)
        return listed or min([word, *names], key=len)

    def _foreign_stem(self, word: str) -> str | None:
        """Without its suffixes. A query may lack the capital that shows the lookup a name."""
        analyzer = self._uyghur.analyzer
        foreign = analyzer.look_up(word).foreign
        if not foreign and not analyzer.clean(word):
            foreign = analyzer.look_up(word.capitalize()).foreign
        return foreign.cut.stem.lower() if foreign else None

    def _names(self, word: str) -> list[str]:
        guesses = self._uyghur.analyzer.guesses(word, _GUESSES)
        return [
            one.lemma for one in guesses if len(one.lemma) >= _SHORTEST_NAME and _name_tags() >= set(one.tags)
        ]

    def _probed(self, stem: str) -> str:
        try:
            return self._uyghur.generate(stem + _tags("probe")[0]).forms[0]
        except NoFormError:
            return stem
