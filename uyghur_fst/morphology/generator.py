"""From an analysis to its words."""

from itertools import product

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, is_phrasal_verb, keeps_its_letters, listed_classes, verb_of
from uyghur_fst.morphology.foreign_stems import KEEP, pronounced, with_endings
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.results import Generation, split_analysis
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import Script, script_of

END = "$"  # in the `next-tags` transducer: the analysis may stop here

_NOUN = "Noun"  # any class that classes.tsv calls nominal can be generated as this one
_MAX_ANALYSES = 2  # a verb and its auxiliary


def shortened(text: str, limit: int = 60) -> str:
    """A user's text, quoted for a one-line message."""
    return repr(text if len(text) <= limit else f"{text[:limit]}…")


def _next_tags(prefix: str) -> list[str]:
    allowed = set(load("next-tags").outputs(OPEN_STEM + prefix))
    return [tag for tag in (*(f"+{row['tag']}" for row in table("tags")), "^DB", END) if tag in allowed]


def _fault(tags: tuple[str, ...]) -> str | None:
    """What is wrong with a sequence of tags, whatever the stem."""
    prefix = ""
    for symbol in (*(tag if tag == "^DB" else f"+{tag}" for tag in tags), END):
        if symbol not in (allowed := _next_tags(prefix)):
            place = f"after {prefix or 'the lemma'}"
            valid = " ".join(tag for tag in allowed if tag != END) or "none"
            if symbol == END:
                return f"a tag is missing {place}; valid there: {valid}"
            known = symbol == "^DB" or any(symbol == f"+{row['tag']}" for row in table("tags"))
            return (
                f"{'misplaced' if known else 'unknown'} tag {shortened(symbol)} {place}; valid there: {valid}"
            )
        prefix += symbol
    return None


def _stands_as(entry: Entry, word_class: str) -> bool:
    row = next(row for row in table("classes") if row["class"] == entry.word_class)
    return word_class == entry.word_class or (word_class == _NOUN and bool(row["nominal"]))


def _sounds(word: str) -> tuple[str, ...]:
    if not (sounds := to_sounds(word)):
        raise NoFormError(f"the lemma {shortened(word)} is not a word in Uyghur letters")
    return sounds


class Generator:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _listed(self, stem: str, tags: str, word_class: str) -> list[str]:
        lookup = load("generator").outputs
        own = [entry for entry in self._analyzer.user_stems.entries(stem) if _stands_as(entry, word_class)]
        forms = [form for entry in own for form in lookup(f"{OPEN_STEM}{stem}{entry.marks}{tags}")]
        return forms or lookup(stem + tags)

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
            raise NoFormError(_fault(tags) or self._no_such_form(lemma))
        return lemma, forms, guessed

    def generate(self, analysis: str, script: Script | None = None) -> Generation:
        """Raises NoFormError, with the reason, when no word has this analysis.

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
        if not (sounds := pronounced(stem)):
            raise NoFormError(f"the lemma {shortened(stem)} is not a word in Uyghur letters")
        tags, forms_of = analysis.strip()[len(stem) :], load("generator").outputs
        # The lexicon may know the harmony of a name with no other vowel than i.
        forms = [form for form in forms_of(sounds + tags) if form.startswith(sounds)]
        forms = forms or forms_of(OPEN_STEM + sounds + KEEP + tags)
        if not (written := with_endings(stem, forms, script or script_of(stem) or "latin")):
            raise NoFormError(_fault(split_analysis(analysis.strip())[1]) or self._no_such_form(stem))
        return Generation(analysis, tuple(dict.fromkeys(written)), not self._analyzer.is_listed(stem))

    def _no_such_form(self, lemma: str) -> str:
        plain = next((a.analysis for a in self._analyzer.analyze(lemma) if not a.guessed), None)
        return f"{shortened(lemma)} has no such form" + (f"; by itself it is {plain}" if plain else "")
