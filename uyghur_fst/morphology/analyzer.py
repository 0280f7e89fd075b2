"""Look a word up. The order of the lookups is written here, and nowhere else."""

from collections.abc import Iterator
from dataclasses import replace

from uyghur_fst.morphology.foreign_stems import boundaries, foreign_word, is_foreign, suffix_results
from uyghur_fst.morphology.lookup import OLD_SPELLING, Lookup
from uyghur_fst.morphology.meanings import Meanings
from uyghur_fst.morphology.results import Analysis, Token
from uyghur_fst.morphology.roots import root_of
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.morphology.user_stems import UserStems
from uyghur_fst.resources.transducers import Result, lightest_first, load
from uyghur_fst.text.characters import APOSTROPHES
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import (
    SCRIPTS,
    Script,
    clean_words,
    loose_readings,
    readings,
    script_of,
    transliterate,
)
from uyghur_fst.text.tokenizer import Fragment, Tokenizer, Word, token_of

MAX_GUESSES = 3

_GUESS_MARGIN = 8.0  # a guess that costs this much more than the best is not worth showing
_ANALYZERS = {script: f"analyzer-{script}" for script in SCRIPTS}
_NOTHING = Lookup("none", None, [])


def _guess(clean_word: str, stem: str | None = None) -> list[Result]:
    """The guesser's likeliest results, or those that have this stem."""
    results = load(f"guesser-{script_of(clean_word) or 'latin'}").lookup(clean_word)
    if stem:
        results = [result for result in results if result[0].startswith(f"{stem}+")]
    return [result for result in results if result[1] <= results[0][1] + _GUESS_MARGIN]


def in_script(analysis: Analysis, script: Script | None) -> Analysis:
    if script is None:
        return analysis
    lemma = words_in(script, analysis.lemma)
    text = lemma + analysis.analysis[len(analysis.lemma) :]
    standard = analysis.standard and words_in(script, analysis.standard)
    return replace(analysis, analysis=text, lemma=lemma, root=root_of(lemma, analysis.pos), standard=standard)


def words_in(script: Script, clean_words: str) -> str:
    """Words with spaces between them, in another script."""
    return " ".join([transliterate(word, script) for word in clean_words.split(" ")])


class Analyzer:
    """`look_up(word)` gives the record of a word as typed, which is worked out once.

    With `as_typed`, neither the lookup nor the chooser above it takes a word for a misspelling of another.
    """

    def __init__(self, user_stems: UserStems | None = None, as_typed: bool = False) -> None:
        self.as_typed = as_typed
        self.user_stems = user_stems or UserStems([])
        self._has_user_stems = bool(user_stems)
        self.meanings = Meanings(user_stems)
        self.look_up = WordMemo(self._look_up).__getitem__
        self.tokenizer = Tokenizer(self)

    def listed(self, clean_word: str) -> list[Result]:
        """What the lexicons make of a clean word, lightest first."""
        script = script_of(clean_word) or "latin"
        results = load(_ANALYZERS[script]).lookup(clean_word)
        if self._has_user_stems and (own := self.user_stems.analyze(clean_word, script)):
            return lightest_first(results + own)
        return results

    def _look_up(self, word: Word) -> Lookup:
        if isinstance(word, Fragment):
            return self._look_up_fragment(word)
        spellings = readings(word)
        for clean in spellings:
            if results := self.listed(clean):
                is_old = results[0][0].endswith(OLD_SPELLING) and all(
                    text.endswith(OLD_SPELLING) for text, _ in results
                )
                found = Lookup("old" if is_old else "listed", clean, results, None, self.meanings)
                # An improbable reading yields to a word that is itself listed as a misspelling: li-kin.
                meant = self._with_misspelled_stem(clean) if found.is_improbable else None
                return meant if meant and meant.results[0][0].startswith(f"{meant.spelling}+") else found
        for clean in loose_readings(word):
            if results := self.listed(clean):
                return Lookup("loose", clean, results, None, self.meanings)
        if spellings and (corrected := self._with_misspelled_stem(spellings[0])):
            return corrected
        if not clean_words().fullmatch(word) and (cut := self._cut_at_boundary(word)):
            return cut
        if not spellings:
            return _NOTHING
        results = _guess(spellings[0])[:MAX_GUESSES]
        return Lookup("guessed" if results else "none", spellings[0], results)

    def _with_misspelled_stem(self, clean_word: str) -> Lookup | None:
        """The standard word, if this one has a stem that the lexicon lists as often misspelled."""
        if self.as_typed:
            return None
        script = script_of(clean_word) or "latin"
        results = load(f"misspelled-analyzer-{script}").lookup(clean_word)
        for lemma, plus, tags in (text.partition("+") for text, _ in results):
            for sounds in load("generator").outputs(to_sounds(lemma)[0] + plus + tags):
                standard = write(sounds, script)
                if own := [result for result in self.listed(standard) if result[0] in dict(results)]:
                    return Lookup("corrected", standard, own, None, self.meanings)
        return None

    def _cut_at_boundary(self, word: str) -> Lookup | None:
        """A foreign stem and its suffix, or a new name whose suffix is set off by an apostrophe."""
        cuts = boundaries(word)
        if foreign := foreign_word(
            [cut for cut in cuts if is_foreign(cut.stem) or cut.changes_script], self.listed
        ):
            return Lookup("foreign", None, foreign.results[:MAX_GUESSES], foreign)
        if not cuts or (
            script_of(word) == "latin" and to_sounds(word)
        ):  # The spelling needs its apostrophe: ügen'gen.
            return None
        for stem, link, suffix, _ in cuts:
            for clean in readings(stem + suffix)[:1] if link and link in APOSTROPHES else ():
                if results := _guess(clean, readings(stem)[0]):
                    return Lookup("guessed", clean, results[:MAX_GUESSES])
        return None

    def _look_up_fragment(self, fragment: Fragment) -> Lookup:
        if fragment.role == "rest":
            return _NOTHING
        found = self.look_up(fragment.whole or fragment.word)
        if fragment.role == "head":
            return found if found.is_word else self.look_up(fragment.word)
        if detached := [result for result in found.results if "+Suffix" in result[0]]:
            return Lookup("listed", found.spelling, detached)
        return Lookup("suffix", None, suffix_results(fragment.word, self.listed)[:MAX_GUESSES])

    def analyze(self, word: Word) -> tuple[Analysis, ...]:
        """The analyses of a word as typed, likeliest first. There are guesses only when nothing else fits."""
        return self.look_up(word).analyses

    def is_word(self, word: Word) -> bool:
        return self.look_up(word).is_word

    def is_listed(self, word: Word) -> bool:
        return self.look_up(word).is_listed

    def clean(self, word: Word) -> str | None:
        """The clean spelling that the analyses belong to. A word with a foreign stem has none."""
        return self.look_up(word).spelling

    def has_foreign_stem(self, word: str) -> bool:
        return self.look_up(word).origin == "foreign"

    def is_ending(self, letters: str) -> bool:
        """Whether these may be the suffixes of a noun."""
        return bool(self.look_up(Fragment(letters, "suffix")).results)

    def is_detached_suffix(self, letters: str) -> bool:
        """Whether the grammar lets these stand apart as a suffix, as `de` does in `sa'et 2 de`."""
        return self.look_up(Fragment(letters, "suffix")).is_listed

    def guesses(self, clean_word: str, limit: int = MAX_GUESSES) -> tuple[Analysis, ...]:
        """The likeliest readings of a clean word if its stem is not in the lexicon."""
        return Lookup("guessed", clean_word, _guess(clean_word)[:limit]).analyses

    def classes_of(self, lemma: str) -> list[str]:
        """The classes in which the lexicons have this lemma, likeliest first."""
        found = self.look_up(lemma)
        own = (one.pos for one in found.analyses if one.lemma == found.spelling)
        return list(dict.fromkeys(own)) if found.is_word else []

    def tokens(self, text: str, line: int = 1, offset: int = 0) -> Iterator[Token]:
        """The tokens of a line, or of the part of one that begins at `offset`."""
        cut = self.tokenizer.line(text)
        for word, start in zip(cut.words, cut.starts(offset), strict=True):
            token = token_of(word)
            yield Token(token, line, start, start + len(token), self.analyze(word))
