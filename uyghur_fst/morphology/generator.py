"""From an analysis to its words."""

from itertools import product

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, is_phrasal_verb, keeps_its_letters, listed_classes, verb_of
from uyghur_fst.morphology.foreign_stems import KEEP, pronounced, spoken_forms, with_endings
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.readings import is_default
from uyghur_fst.morphology.results import Generation, join_tags, split_analysis
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import Script, script_of

_NOUN = "Noun"  # any class that classes.tsv calls nominal can be generated as this one
_NUMERAL = "Num"
_MAX_ANALYSES = 2  # a verb and its auxiliary


def shortened(text: str, limit: int = 60) -> str:
    """A user's text, quoted for a one-line message."""
    return repr(text if len(text) <= limit else f"{text[:limit]}…")


def _stands_as(entry: Entry, word_class: str) -> bool:
    row = next(row for row in table("classes") if row["class"] == entry.word_class)
    return word_class == entry.word_class or (word_class == _NOUN and bool(row["nominal"]))


def _sounds(word: str) -> tuple[str, ...]:
    if not (sounds := to_sounds(word)):
        raise NoFormError(f"the lemma {shortened(word)} is not a word in Uyghur letters")
    return sounds


def _pronounced(foreign_stem: str) -> str:
    if not (sounds := pronounced(foreign_stem)):
        raise NoFormError(f"the lemma {shortened(foreign_stem)} is not a word in Uyghur letters")
    return sounds


def _for_stem(sounds: str, tags: str) -> str:
    """Digits are inflected only as a numeral, which has no default tags: so are the nouns 1000 and MP3."""
    first, *others = split_analysis(tags)[1] or ("",)
    if first != _NOUN or not sounds[-1:].isdigit():
        return tags
    return join_tags([_NUMERAL, *(tag for tag in others if not is_default(tag))])


class Generator:
    """It takes analyses in full. `shorthand.py` fills in what people leave out, and finds a tag at fault."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _own_stems(self, stem: str, word_class: str) -> list[str]:
        entries = self._analyzer.user_stems.entries(stem)
        return [f"{OPEN_STEM}{stem}{entry.marks}" for entry in entries if _stands_as(entry, word_class)]

    def _listed(self, stem: str, tags: str, word_class: str) -> list[str]:
        lookup = load("generator").outputs
        forms = [form for own in self._own_stems(stem, word_class) for form in lookup(own + tags)]
        return forms or lookup(stem + _for_stem(stem, tags))

    def _word(self, analysis: str) -> tuple[str, list[str], bool]:
        """The lemma that was inflected, its forms as sounds, and whether it is missing from the lexicon."""
        lemma, tags = split_analysis(analysis)
        tag_text, word_class = analysis[len(lemma) :], "".join(tags[:1])
        if word_class == VERB:
            lemma = lemma.removesuffix("-") or lemma
        stems = _sounds(lemma)
        forms = next(filter(None, (self._listed(stem, tag_text, word_class) for stem in stems)), [])
        guessed = not forms and word_class not in listed_classes(lemma, self._analyzer)
        if guessed and word_class == VERB and (verb := verb_of(lemma, self._analyzer)):
            return self._word(verb + tag_text.removeprefix(f"+{VERB}"))
        if guessed:
            forms = load("generator").outputs(OPEN_STEM + stems[0] + tag_text)
        if not forms:
            raise NoFormError(f"{shortened(lemma)} has no such form")
        return lemma, forms, guessed

    def generate(self, analysis: str, script: Script | None = None) -> Generation:
        """Raises NoFormError when no word has this analysis.

        Words without tags may go before a verb (`yüz ber+Verb…`), and a second analysis may follow it.
        """
        words = analysis.split() or [""]
        first = next((index for index, word in enumerate(words) if "+" in word), len(words) - 1)
        fixed, analyses = words[:first], words[first:]
        if fixed and split_analysis(analyses[0])[1][:1] != (VERB,):
            raise NoFormError(
                f"only a verb's lemma may be several words, and {shortened(analysis)} has no +Verb"
            )
        if len(analyses) > _MAX_ANALYSES:
            raise NoFormError(f"more than {_MAX_ANALYSES} analyses on one line")
        lemma = split_analysis(analyses[0])[0]
        if len(words) == 1 and keeps_its_letters(lemma, self._analyzer):
            return self._of_foreign_stem(analysis, lemma, script)
        before = [_sounds(word)[:1] for word in fixed]
        lemmas, forms, guesses = zip(*map(self._word, analyses), strict=True)
        to = script or script_of(lemmas[0]) or "latin"
        written = (" ".join(write(word, to) for word in phrase) for phrase in product(*before, *forms))
        guessed = any(guesses) or bool(fixed and not is_phrasal_verb([*fixed, lemmas[0]]))
        return Generation(analysis, tuple(dict.fromkeys(written)), guessed)

    def _of_foreign_stem(self, analysis: str, stem: str, script: Script | None) -> Generation:
        sounds = _pronounced(stem)
        tags = _for_stem(sounds, analysis.strip()[len(stem) :])
        forms = spoken_forms(sounds, lambda start: load("generator").outputs(start + tags))
        if not (written := with_endings(stem, forms, script or script_of(stem) or "latin")):
            raise NoFormError(f"{shortened(stem)} has no such form")
        return Generation(analysis, tuple(dict.fromkeys(written)), not self._analyzer.is_listed(stem))

    def stems(self, lemma: str, word_class: str) -> list[str]:
        """Each way that the transducer may be given a lemma that is to be inflected in this class."""
        if word_class == _NOUN and lemma[-1:].isdigit():  # It takes the tags of any noun.
            return [OPEN_STEM + table("stand-ins")[0]["noun"]]
        if keeps_its_letters(lemma, self._analyzer):
            sounds = _pronounced(lemma)
            return [sounds, OPEN_STEM + sounds + KEEP]
        stems = _sounds(lemma)
        own = [request for stem in stems for request in self._own_stems(stem, word_class)]
        is_listed = word_class in listed_classes(lemma, self._analyzer)
        return [*own, *stems, *([] if is_listed else [OPEN_STEM + stems[0]])]
