"""Analyses as people write them: without the default tags, or in the abbreviations of a gloss.

What was left out is found by walking the generator from the lemma, and so is the tag at fault.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, cost_of_verb, listed_classes, verb_of
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.morphology.glosses import gloss_of_tag, is_unglossed, slots, tags_by_gloss
from uyghur_fst.morphology.readings import is_default
from uyghur_fst.morphology.results import Generation, join_tags, split_analysis
from uyghur_fst.morphology.roots import verbs_with_voice
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.reader.near import END
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import Script, readings

Tags = tuple[str, ...]

_DERIVATION = "^DB"
_NOUN = "Noun"
_PERSON = "number, person"  # a slot of tags.tsv


class _Name(NamedTuple):
    """A tag or an abbreviation as it was typed, and the tags that it may stand for."""

    typed: str
    tags: Tags


_THE_END = _Name("", (END,))


class _FaultError(NoFormError):
    """`reached` counts the names that were in order."""

    def __init__(self, message: str, reached: int = 0) -> None:
        super().__init__(message)
        self.reached = reached


@cache
def _tags_by_name() -> dict[str, Tags]:
    """By a name in capitals."""
    return {tag.upper(): (tag,) for tag in (*slots(), _DERIVATION)} | tags_by_gloss()


def _names(typed: str) -> list[_Name]:
    """Points join abbreviations, and one abbreviation may have a point of its own: PST.PTCP.1PL.POSS."""
    if typed in slots():
        return [_Name(typed, (typed,))]
    names, parts = [], typed.split(".", len(slots()))
    while parts:
        length = 2 if ".".join(parts[:2]).upper() in _tags_by_name() else 1
        name, parts = ".".join(parts[:length]), parts[length:]
        names.append(_Name(name, _tags_by_name().get(name.upper(), ())))
    return names


def _is_class(tag: str) -> bool:
    return slots().get(tag) == "class"


def _class_of(tags: Tags) -> str:
    return next(filter(_is_class, reversed(tags)), "")


class _Walk:
    """The tags that the generator takes after one lemma, which it may be given as any of `stems`.

    `as_gloss` lets all be left out that a gloss does not show. Otherwise only the defaults may be.
    """

    def __init__(self, stems: Sequence[str], as_gloss: bool) -> None:
        self._stems, self._as_gloss = stems, as_gloss
        self._known: dict[Tags, list[str]] = {}

    def next_tags(self, tags: Tags) -> list[str]:
        """In the order of tags.tsv. END is among them if the analysis may stop here."""
        if tags not in self._known:
            following = load("generator").next_symbols
            found = {one.lstrip("+") for stem in self._stems for one in following(stem + join_tags(tags))}
            self._known[tags] = [tag for tag in (*slots(), _DERIVATION, END) if tag in found]
        return self._known[tags]

    def _may_be_left_out(self, tag: str, before: Tags) -> bool:
        if self._as_gloss:
            return tag != END and is_unglossed(tag, _class_of(before), before[-1])
        return is_default(tag) and not (slots()[tag] == _PERSON and _class_of(before) == VERB)

    def _filled(self, tags: Tags) -> Iterator[Tags]:
        """The tags, and all that they become with more of those that may be left out."""
        yield tags
        for tag in self.next_tags(tags):
            if self._may_be_left_out(tag, tags):
                yield from self._filled((*tags, tag))

    def complete(self, first: Tags, names: Sequence[_Name], said: str) -> Tags:
        """The shortest analysis that begins with `first` and goes on with these names.

        `said` is how `first` was typed.
        """
        reached = [first]
        for index, name in enumerate([*names, _THE_END]):
            places = [filled for tags in reached for filled in self._filled(tags)]
            reached = [(*tags, tag) for tags in places for tag in name.tags if tag in self.next_tags(tags)]
            if not reached:
                after = said + join_tags(one.typed for one in names[:index])
                raise _FaultError(_fault(name, after, self._valid(places)), index)
        return min(reached, key=len)[:-1]

    def _valid(self, places: Sequence[Tags]) -> list[str]:
        """What could be typed next, in the notation that was used."""
        found = [(tag, tags) for tags in places for tag in self.next_tags(tags) if tag != END]
        if not self._as_gloss:
            return list(dict.fromkeys(sorted((tag for tag, _ in found), key=_DERIVATION.__eq__)))
        glosses = (gloss_of_tag(tag, _class_of(tags)) for tag, tags in found if not _is_class(tag))
        return list(dict.fromkeys(filter(None, glosses)))


def _fault(name: _Name, after: str, valid: Sequence[str]) -> str:
    where = (
        f"after {after or 'the lemma'}; valid there: {' '.join(join_tags([tag]) for tag in valid) or 'none'}"
    )
    if name is _THE_END:
        return f"a tag is missing {where}"
    return f"{'misplaced' if name.tags else 'unknown'} tag {shortened(join_tags([name.typed]))} {where}"


class Shorthand:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._generator = analyzer, Generator(analyzer)

    def in_full(self, analysis: str) -> str:
        """Raises NoFormError, naming the tag at fault and those that could stand there.

        Words without tags may go before a verb, and a second analysis may follow it.
        """
        *first, last = analysis.split() or [""]
        is_phrase = bool(first) and "+" not in first[0]
        words = (self._word(word, is_phrase) if "+" in word else word for word in first)
        return " ".join([*words, self._word(last, is_phrase)])

    def _word(self, analysis: str, is_verb: bool) -> str:
        lemma, typed = split_analysis(analysis)
        names = [name for one in typed for name in _names(one)]
        if names and any(map(_is_class, names[0].tags)):
            as_gloss = any(name.tags and name.typed not in name.tags for name in names[1:])
            return self._in_class(lemma, names[0].tags[0], names[1:], as_gloss, f"+{names[0].typed}")
        classes = [VERB] if is_verb or lemma.endswith("-") else self._classes(lemma)
        first = names[0] if names else _THE_END
        # What is no abbreviation was meant for a class.
        if first is _THE_END or not (first.tags or first.typed.isupper()):
            raise NoFormError(_fault(first, "", classes))
        faults = []
        for word_class in classes:
            try:
                return self._in_class(lemma, word_class, names, True, "")
            except _FaultError as fault:
                faults.append(fault)
        raise max(faults, key=lambda fault: fault.reached)

    def _classes(self, lemma: str) -> list[str]:
        """Those to try when none is named, likeliest first."""
        classes = listed_classes(lemma, self._analyzer)
        # A stem such as the copula i- is no word by itself, and has no infinitive.
        following = _Walk(to_sounds(lemma), False).next_tags(())
        classes += [] if classes else filter(_is_class, following)
        classes += [VERB] if verb_of(lemma, self._analyzer) else []
        return list(dict.fromkeys(classes)) or [_NOUN, VERB]

    def _in_class(
        self, lemma: str, word_class: str, names: Sequence[_Name], as_gloss: bool, said: str
    ) -> str:
        first: Tags = (word_class,)
        if word_class == VERB:
            lemma, first = self._verb(lemma.removesuffix("-") or lemma)
        # The lexicon knows which causative a verb takes: a gloss's kel+CAUS is keltür, and not keldür.
        while as_gloss and first == (VERB,) and names and (listed := self._with_voice(lemma, names[0])):
            lemma, said, names = listed, f"{said}+{names[0].typed}", names[1:]
        walk = _Walk(self._generator.stems(lemma, word_class), as_gloss)
        if word_class not in walk.next_tags(()):
            raise _FaultError(_fault(_Name(word_class, first), "", self._classes(lemma)))
        return lemma + join_tags(walk.complete(first, names, said))

    def _verb(self, lemma: str) -> tuple[str, Tags]:
        """The stem of a verb that may be given as its infinitive, and its tags up to its inflection."""
        is_stem = VERB in listed_classes(lemma, self._analyzer)
        verb = None if is_stem else verb_of(lemma, self._analyzer)
        return split_analysis(verb) if verb else (lemma, (VERB,))

    def _with_voice(self, verb: str, name: _Name) -> str | None:
        """The commonest listed verb that has this voice on this one."""
        base = "".join(readings(verb)[:1])
        listed = (
            one for tag in name.tags if slots().get(tag) == "voice" for one in verbs_with_voice(base, tag)
        )
        return min(listed, key=cost_of_verb, default=None)


def generate(analysis: str, script: Script | None, analyzer: Analyzer) -> Generation:
    """Most analyses come in full, and need no walk."""
    generator = Generator(analyzer)
    try:
        return generator.generate(analysis, script)
    except NoFormError:
        full = Shorthand(analyzer).in_full(analysis)
    return replace(generator.generate(full, script), input=analysis)
