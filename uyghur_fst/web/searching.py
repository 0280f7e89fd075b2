"""From English to stems, and from a phrase such as "from our books" to a noun's form."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.morphology.glosses import slots
from uyghur_fst.morphology.meanings import senses_of
from uyghur_fst.morphology.readings import is_default
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import Script

_ARTICLES = ("the", "a", "an")
_DECLINED = ("Noun", "Prop")


@dataclass(frozen=True, slots=True)
class SearchResult:
    """`analysis` and `form` are there when the English asked for a number, a possessor or a case."""

    lemma: str
    pos: str
    meaning: str
    analysis: str | None = None
    form: str | None = None


def _leading_tag(phrase: str, slot: str, default: str) -> tuple[str, str]:
    """The tag of this slot that a phrase's first words stand for, and the words after them."""
    for row in table("english"):
        for words in senses_of(row["words"]) if slots()[row["tag"]] == slot else ():
            if phrase.startswith(f"{words} "):
                return row["tag"], phrase.removeprefix(f"{words} ")
    return default, phrase


def _number(noun: str, meaning: str) -> str | None:
    """None unless the English noun is a whole sense: "our books" does not ask for the word for bookworm."""
    senses = [sense.partition(" (")[0] for sense in senses_of(meaning.casefold())]
    if noun in senses:
        return "A3sg"
    plurals = (plural for sense in senses for plural in (f"{sense}s", f"{sense}es", f"{sense[:-1]}ies"))
    return "A3pl" if noun in plurals else None


def _declined_nouns(uyghur: Uyghur, english: str, script: Script | None) -> Iterator[SearchResult]:
    case, rest = _leading_tag(" ".join(english.casefold().split()), "case", "Nom")
    possessor, noun = _leading_tag(rest, "possessor", "Pnon")
    for article in _ARTICLES:
        noun = noun.removeprefix(f"{article} ")
    for stem in uyghur.lookup(noun, script):
        number = _number(noun, stem.meaning)
        if stem.pos in _DECLINED and number and not all(map(is_default, (number, possessor, case))):
            analysis = f"{stem.lemma}+Noun+{number}+{possessor}+{case}"
            with suppress(NoFormError):
                yield SearchResult(
                    stem.lemma, stem.pos, stem.meaning, analysis, str(uyghur.generate(analysis))
                )


def search(uyghur: Uyghur, english: str, script: Script | None = None) -> list[SearchResult]:
    """The stems of `Uyghur.lookup`, then the nouns that say the phrase with their suffixes."""
    plain = [SearchResult(stem.lemma, stem.pos, stem.meaning) for stem in uyghur.lookup(english, script)]
    results = [*plain, *_declined_nouns(uyghur, english, script)]
    return list({replace(one, analysis=None, form=None): one for one in results}.values())
