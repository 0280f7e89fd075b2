"""Turn documents and queries into the terms of a search index."""

import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby
from typing import Any

from uyghur_fst import Analysis, NoFormError, Uyghur
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.resources.tables import table
from uyghur_fst.text.characters import INVISIBLE
from uyghur_fst.text.scripts import Script, check_script, transliterate

_CACHED_WORDS = 1 << 17
_GUESSES = 40
_SHORTEST_NAME = 3
# The lemma of a lemma is nearly always itself. The limit ends any circle.
_MAX_STEPS = 6
# To a tokenizer U+02BC is a letter, and the apostrophe of sa'et is not.
_SAFE_CHARACTERS = str.maketrans("'", "\u02bc", INVISIBLE)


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


class IndexTerms:
    """Call it with a text or a query to get its terms. It pickles, and serves as scikit-learn's `analyzer`.

    A term is a stem, or with `roots` a verb's stem without its voice. `stop_words` leaves out function words.
    A word has the same terms wherever it stands, unless `context` lets its neighbours choose the reading.
    """

    def __init__(
        self,
        uyghur: Uyghur | None = None,
        *,
        script: Script = "arabic",
        roots: bool = False,
        stop_words: bool = False,
        context: bool = False,
    ) -> None:
        check_script(script)
        self._uyghur = uyghur or Uyghur()
        self._script, self._roots, self._stop_words, self._context = script, roots, stop_words, context
        self._cached_terms = lru_cache(_CACHED_WORDS)(self._terms)

    def __getstate__(self) -> dict[str, Any]:
        """The arguments, without the cache."""
        names = ("uyghur", "script", "roots", "stop_words", "context")
        return {name: getattr(self, f"_{name}") for name in names}

    def __setstate__(self, arguments: dict[str, Any]) -> None:
        IndexTerms.__init__(self, **arguments)

    def __call__(self, text: str) -> list[str]:
        # Arabic script has no capitals, so they must not change a term in the other two.
        return [
            term for word, chosen in self._words(text.lower()) for term in self._cached_terms(word, chosen)
        ]

    def _words(self, text: str) -> Iterator[tuple[str, Analysis | None]]:
        if self._context:
            return ((word.word, word.analysis) for word in self._uyghur.stem(text, script="arabic"))
        return ((token.word, None) for token in self._uyghur.analyze_text(text))

    def _listed(self, word: str) -> Analysis | None:
        """The likeliest reading in the lexicon. Ties are broken alike in every script."""
        listed = (one for one in self._uyghur.analyze(word, "arabic") if not one.guessed)
        return min(listed, key=lambda one: (one.cost, one.analysis), default=None)

    def _terms(self, word: str, chosen: Analysis | None) -> tuple[str, ...]:
        reading: Analysis | None
        if chosen and not chosen.guessed:
            reading, stem = chosen, self._stem_of(chosen)
        elif clean := self._uyghur.analyzer.clean(word):
            reading = self._listed(word)
            stem = self._settled(reading.lemma if reading else transliterate(clean, "arabic"), reading)
        else:
            foreign = self._foreign_stem(word)
            return self._cached_terms(foreign, None) if len(foreign) < len(word) else _pieces(word)
        if self._stop_words and reading and _is_stop_word(reading):
            return ()
        return _pieces(transliterate(stem, self._script))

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

    def _foreign_stem(self, word: str) -> str:
        """Without its suffixes. A capital shows the lookup that a word in other letters may be a name."""
        found = self._uyghur.analyzer.look_up(word.capitalize())
        return found.foreign.cut.stem.lower() if found.foreign else word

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
