"""Find the nouns of ordinary text, and write them as `stem|N`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import Generator
from uyghur_fst.reinflection.inflections import Inflection, inflection_of, noun_analysis
from uyghur_fst.reinflection.markup import NOUN_MARK, in_script, sentences_of, with_the_rest_in, without_marks
from uyghur_fst.tagging.tagger import Tagger
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.code import prose_tokens
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.scripts import Script

NOUN_UPOS = ("NOUN", "PROPN")


class Noun(NamedTuple):
    stem: str
    inflection: Inflection


@dataclass(frozen=True, slots=True)
class UninflectedNoun:
    """`word` is as given, from `start` to `end`. `tags` are its number, possessor and case."""

    word: str
    start: int
    end: int
    stem: str
    tags: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Uninflection:
    text: str
    nouns: tuple[UninflectedNoun, ...]

    def __str__(self) -> str:
        return self.text


class Uninflector:
    """`model` is a tagger's model; the default is the shipped one."""

    def __init__(self, analyzer: Analyzer, model: str | Path | None = None) -> None:
        self._analyzer = analyzer
        self._tagger = Tagger(analyzer, model)

    def nouns(self, words: Sequence[str]) -> dict[int, Noun]:
        """The nouns of a sentence by position, except those with a suffix that is not an inflection."""
        return {
            index: Noun(tagged.analysis.lemma, inflection)
            for index, tagged in enumerate(self._tagger.tag(words))
            if tagged.upos in NOUN_UPOS and tagged.analysis and (inflection := inflection_of(tagged.analysis))
        }

    def uninflect(self, text: str, keep_tags: bool = False, script: Script | None = None) -> Uninflection:
        """`biz mektepke barduq` gives `biz mektep|N barduq`, or `mektep|N+A3sg+Pnon+Dat` with `keep_tags`."""
        edits, nouns = self.edits(text, keep_tags, script)
        return Uninflection(edited(text, edits), tuple(nouns))

    def edits(
        self, text: str, keep_tags: bool = False, script: Script | None = None
    ) -> tuple[list[Edit], list[UninflectedNoun]]:
        """What to change in the text, for a document that holds it, and its nouns. Code is passed over."""
        nouns, edits = [], []
        prose = {token.start() for token in prose_tokens(without_marks(text))}
        for spans in sentences_of(text, self._analyzer):
            found = self.nouns([span.text for span in spans])
            for index, (word, start, end, tags) in enumerate(spans):
                if tags is not None:
                    marked = in_script(word, script, self._analyzer) + NOUN_MARK + tags
                elif start in prose and (noun := found.get(index)) and self._comes_back(word, noun):
                    stem = in_script(with_capitals_of(word, noun.stem), script, self._analyzer)
                    nouns.append(UninflectedNoun(word, start, end, stem, noun.inflection))
                    marked = "+".join([stem + NOUN_MARK, *(noun.inflection if keep_tags else ())])
                else:
                    continue
                edits.append((start, end, marked))
        return with_the_rest_in(script, text, edits, self._analyzer), nouns

    def _comes_back(self, word: str, noun: Noun) -> bool:
        """A word that the generator would spell otherwise is left whole, so that nothing is lost."""
        try:
            return str(Generator(self._analyzer).generate(noun_analysis(*noun))) == self._analyzer.clean(word)
        except NoFormError:
            return False
