"""Change some slots of a word's analysis, and keep the others."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import keeps_its_letters
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.morphology.glosses import slots
from uyghur_fst.morphology.readings import default_tags
from uyghur_fst.morphology.results import Analysis, Generation, join_tags
from uyghur_fst.resources.tables import table
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.scripts import Script

_NOUN = "Noun"


def _known_tag(name: str) -> str:
    for tag in slots():
        if tag.lower() == name.lower():
            return tag
    raise NoFormError(f"unknown tag {shortened(name)}; the tags are {' '.join(slots())}")


def _with_tag(tags: tuple[str, ...], new: str) -> Iterator[tuple[str, ...]]:
    """In place of the last tag of its slot, or else added at each place, the last first."""
    if taken := [place for place, tag in enumerate(tags) if slots().get(tag) == slots()[new]]:
        yield *tags[: taken[-1]], new, *tags[taken[-1] + 1 :]
    else:
        yield from ((*tags[:place], new, *tags[place:]) for place in range(len(tags), 0, -1))


def _changed(tags: tuple[str, ...], wanted: Sequence[str]) -> Iterator[tuple[str, ...]]:
    if not wanted:
        yield tags
    for changed in _with_tag(tags, wanted[0]) if wanted else ():
        yield from _changed(changed, wanted[1:])


def _starting_points(analysis: Analysis) -> Iterator[tuple[str, ...]]:
    """A bare adjective or numeral has no slots of its own, and declines as a noun."""
    yield analysis.tags
    if any(row["class"] == analysis.pos and row["nominal"] for row in table("classes")):
        declension = [tag for tag in default_tags() if slots()[tag] != "polarity"]
        if all(slots().get(tag) != slots()[declension[-1]] for tag in analysis.tags):
            yield *analysis.tags, *declension
            if len(analysis.tags) == 1:
                yield _NOUN, *declension


def _is_a_bare_foreign_stem(word: str, analyses: Sequence[Analysis], analyzer: Analyzer) -> bool:
    """Such a word has no analysis, or one that has lost its capitals: NATO, YouTube."""
    is_inflected = any(not one.guessed and one.lemma != analyzer.clean(word) for one in analyses[:1])
    return keeps_its_letters(word, analyzer) and not analyzer.has_foreign_stem(word) and not is_inflected


def inflect(
    word: str | Analysis, names: Sequence[str], script: Script | None, analyzer: Analyzer
) -> Generation:
    wanted = [_known_tag(name) for text in names for name in re.findall(r"[^+,\s]+", text)]
    if len({slots()[tag] for tag in wanted}) < len(wanted):
        raise NoFormError(f"two of {' '.join(wanted)} are in the same slot")
    typed = word.strip() if isinstance(word, str) else word.lemma
    analyses = analyzer.analyze(typed) if isinstance(word, str) else (word,)
    if isinstance(word, str) and _is_a_bare_foreign_stem(typed, analyses, analyzer):
        analyses = (Analysis(f"{typed}+{_NOUN}", typed, _NOUN),)
    for analysis in analyses:
        for tags in (tags for start in _starting_points(analysis) for tags in _changed(start, wanted)):
            with suppress(NoFormError):
                made = Generator(analyzer).generate(analysis.lemma + join_tags(tags), script)
                if script or analysis.lemma != analysis.lemma.lower():
                    return made
                return replace(made, forms=tuple(with_capitals_of(typed, form) for form in made.forms))
    if not analyses:
        raise NoFormError(f"{shortened(typed)} has no analysis")
    raise NoFormError(f"{analyses[0]} has no form with {' '.join(wanted)}")
