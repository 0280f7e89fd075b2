"""The one object that programs use."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from uyghur_fst.errors import NoFormError, UyghurError
from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.morphology.lexicon import entries_of, read_lexicon, word_class_named
from uyghur_fst.morphology.results import Analysis, Generation, Morpheme, Token
from uyghur_fst.morphology.user_stems import UserStems
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.scripts import Script, check_script

if TYPE_CHECKING:
    from uyghur_fst.choosing.chooser import Chooser
    from uyghur_fst.converting.converter import Converter
    from uyghur_fst.converting.yengi_yeziq import YengiYeziq
    from uyghur_fst.documents import Document
    from uyghur_fst.explaining.results import Explanation
    from uyghur_fst.glossing.results import FoundStem, GlossedWord
    from uyghur_fst.morphology.paradigms import Paradigm
    from uyghur_fst.reinflection import results as reinflection
    from uyghur_fst.reinflection.uninflector import Uninflection
    from uyghur_fst.speech.pronouncing import PronouncedToken
    from uyghur_fst.spelling.fixer import FixedText
    from uyghur_fst.spelling.speller import Misspelling
    from uyghur_fst.stemming import Method, SegmentedToken, StemmedToken
    from uyghur_fst.tagging import TaggedSentence
    from uyghur_fst.tagging.tagger import Features

Task = TypeVar("Task")
Model = str | Path | None  # a file made by `train`; None is the shipped model


class Uyghur:
    """Uyghur morphology in any script. Safe to share between threads, and to pickle.

    `lexicons` are files of your own stems, and `stems` are rows of such a file: `[("zorbat", "noun")]`.
    In running text a misspelled word is read as the word meant, unless `as_typed`.
    Transducers and models are read when first needed, and so is the code behind each method.
    """

    def __init__(
        self,
        lexicons: str | Path | Iterable[str | Path] = (),
        encoding: str | None = None,
        stems: Iterable[str | Sequence[str]] = (),
        as_typed: bool = False,
    ) -> None:
        paths = [lexicons] if isinstance(lexicons, str | Path) else list(lexicons)
        self._arguments: tuple[Any, ...] = (
            tuple(Path(path).absolute() for path in paths),
            encoding,
            tuple(stems),
            as_typed,
        )
        entries = [entry for path in paths for entry in read_lexicon(path, encoding=encoding)]
        self._start(UserStems([*entries, *entries_of(self._arguments[2])]))

    def _start(self, user_stems: UserStems) -> None:
        self.analyzer = Analyzer(user_stems, self._arguments[3])
        self._tasks: dict[tuple[object, ...], Any] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the names of the lexicons. One from a pipe cannot be read again, so it goes whole."""
        if all(path.is_file() and path.parts[1] not in ("dev", "proc") for path in self._arguments[0]):
            return type(self), self._arguments
        return type(self), (), (self._arguments, self.analyzer.user_stems)

    def __setstate__(self, state: tuple[Any, UserStems]) -> None:
        arguments, user_stems = state
        self._arguments = (*arguments, *self._arguments[len(arguments) :])  # An older pickle has fewer.
        self._start(user_stems)

    def as_typed(self) -> "Uyghur":
        """One with the same lexicons that reads no misspelled word as the word meant."""
        twin = type(self)()
        twin.__setstate__(((*self._arguments[:3], True), self.analyzer.user_stems))
        return twin

    def _task(self, make: Callable[..., Task], *settings: object) -> Task:
        """Tasks hold models and caches, so each is made once."""
        if (key := (make, *settings)) not in self._tasks:
            self._tasks.setdefault(key, make(self.analyzer, *settings))
        task: Task = self._tasks[key]
        return task

    def analyze(self, word: str, script: Script | None = None) -> tuple[Analysis, ...]:
        """One word's analyses, likeliest first. An unknown word gets a few, marked `guessed`."""
        check_script(script)
        return tuple(in_script(analysis, script) for analysis in self.analyzer.analyze(word.strip()))

    def analyze_text(self, text: str, script: Script | None = None, context: bool = False) -> Iterator[Token]:
        """Every token of running text, with its place and analyses.

        With `context`, a token has only the analysis that fits there, and that has a `probability`.
        """
        check_script(script)
        for number, line in enumerate(self.analyzer.tokenizer.lines(LINE_END.split(text)), 1):
            if context:
                found = self.chooser().analyses(line.words, script)
            else:
                found = [
                    tuple(in_script(one, script) for one in self.analyzer.analyze(word))
                    for word in line.words
                ]
            for token, start, analyses in zip(line.tokens, line.starts(), found, strict=True):
                yield Token(token, number, start, start + len(token), analyses)

    def chooser(self) -> "Chooser":
        """It picks the analysis behind `stem`, `segment` and `tag`. Its `analyses` takes tokens."""
        from uyghur_fst.choosing.chooser import shared_chooser

        return self._task(shared_chooser)

    def is_word(self, word: str) -> bool:
        """Whether the word has an analysis that is neither a guess nor a loose reading."""
        return self.analyzer.is_listed(word.strip())

    def generate(self, analysis: str | Analysis, script: Script | None = None) -> Generation:
        """The words that have this analysis, or its shorthand: `kitab+Noun+Dat`, `kitab+PL+ABL`.

        Raises NoFormError, naming a bad tag and the valid ones.
        """
        from uyghur_fst.morphology.shorthand import generate

        return generate(str(analysis), script, self.analyzer)

    def inflect(self, word: str | Analysis, *tags: str, script: Script | None = None) -> Generation:
        """The word with only these tags' slots changed: `inflect("kitablarni", "Abl")` gives kitablardin.

        It takes the likeliest analysis that can have the tags. Raises NoFormError if none can.
        """
        from uyghur_fst.morphology.inflecting import inflect

        return inflect(word, tags, script, self.analyzer)

    def generate_unimorph(self, lemma: str, features: str, script: Script | None = None) -> Generation:
        """Like `generate`, from an infinitive or a noun and UniMorph features: `barmaq`, `V;PST;1;SG`."""
        from uyghur_fst.morphology.unimorph import to_analysis

        made = self.generate(to_analysis(lemma, features, self.analyzer), script)
        return Generation(f"{lemma}\t{features}", made.forms, made.guessed)

    def paradigm(
        self, lemma: str, pos: str | None = None, script: Script | None = None
    ) -> "tuple[Paradigm, ...]":
        """Tables of a lemma's forms, for each class it is in or for `pos` alone."""
        from uyghur_fst.morphology.paradigms import paradigms

        try:
            word_class = pos and word_class_named(pos)
        except ValueError as error:
            raise NoFormError(str(error)) from None
        return paradigms(lemma.strip(), word_class, script, self.analyzer)

    def morphemes(self, word: str, analysis: Analysis | None = None) -> tuple[Morpheme, ...]:
        """A word's stem and suffixes under one of its analyses, by default the likeliest."""
        from uyghur_fst.morphology.segmenter import Segmenter

        analysis = analysis or next(iter(self.analyze(word)), None)
        return Segmenter(self.analyzer).segment(word.strip(), analysis) if analysis else ()

    def attach(self, chain: str, script: Script | None = None) -> Generation:
        """`mektep+din` gives `mekteptin`. Raises NoFormError, naming the suffix at fault."""
        from uyghur_fst.morphology.attacher import Attacher

        return Attacher(self.analyzer).attach(chain, script)

    def join(
        self,
        text: str,
        on_error: Callable[[str, NoFormError], None] | None = None,
        *,
        lenient: bool = False,
        on_drop: Callable[[str], None] | None = None,
        keep_spaces: bool = False,
    ) -> str:
        """Running text with each `stem +suffix +suffix` made one word.

        A chain that has no form stays as it is, and goes to `on_error`. If `lenient`, the longest part of it
        that has one is joined, and each suffix that is left out goes to `on_drop`. On a line with suffixes,
        punctuation that stands apart is closed up, unless `keep_spaces`.
        """
        from uyghur_fst.morphology.joiner import Joiner

        return self._task(Joiner).join(text, on_error, lenient, on_drop, keep_spaces)

    def underlying(self, text: str, model: Model = None) -> str:
        """The text as `kitab +lAr +Imiz +DA .`, with one symbol for each suffix. `join` turns it back."""
        from uyghur_fst.stemming import TextSegmenter

        return self._task(TextSegmenter, model).underlying(text)

    def convert(
        self,
        text: str,
        to: "Script | YengiYeziq",
        diaeresis: bool = False,
        *,
        source: "YengiYeziq | None" = None,
        capitals: bool = False,
    ) -> str:
        """Any text with its Uyghur in another script. With `diaeresis`, Latin script has ë for é.

        With `source="yengi-yeziq"`, Latin letters are read as those of 1965 to 1982.
        With `capitals`, each sentence and each name starts with a capital.
        """
        return self.converter(to, diaeresis, source=source, capitals=capitals).convert(text)

    def converter(
        self,
        to: "Script | YengiYeziq",
        diaeresis: bool = False,
        *,
        source: "YengiYeziq | None" = None,
        capitals: bool = False,
    ) -> "Converter":
        """What `convert` uses. Its `piece_edits` is an editor for a `Document`."""
        from uyghur_fst.converting.capitalizing import CapitalizingConverter
        from uyghur_fst.converting.yengi_yeziq import converter_for

        if capitals and to == "arabic":
            raise UyghurError("Arabic script has no capitals: convert to latin, cyrillic or yengi-yeziq")
        if (key := (converter_for, to, diaeresis, source, capitals)) not in self._tasks:
            made = converter_for(to, self.analyzer, diaeresis, source)
            if capitals:
                choose = partial(self.chooser().analyses, script="latin")
                to_readable = self.converter("latin", source=source) if source else None
                made = CapitalizingConverter(made, self.analyzer, choose, to_readable)
            self._tasks[key] = made
        converter: Converter = self._tasks[key]
        return converter

    def convert_document(
        self,
        document: "str | Path | Document",
        to: "Script | YengiYeziq",
        diaeresis: bool = False,
        *,
        source: "YengiYeziq | None" = None,
        capitals: bool = False,
    ) -> bytes:
        """The same kind of document, with its text in another script. A path's extension tells the kind."""
        from uyghur_fst.documents import Document

        converter = self.converter(to, diaeresis, source=source, capitals=capitals)
        given = document if isinstance(document, Document) else Document(document)
        if given.warning:
            warnings.warn(given.warning, stacklevel=2)
        given = given.with_lexicon(self.analyzer.is_listed)
        return b"".join(given.rewritten(converter.piece_edits, script=to))

    def syllabify(self, word: str) -> tuple[str, ...]:
        """A word's syllables, which join up to the word as given."""
        from uyghur_fst.syllables.splitting import syllabify

        return syllabify(word)

    def hyphenate(self, text: str) -> str:
        """The text with a soft hyphen at each legal break."""
        from uyghur_fst.syllables.splitting import hyphenate

        return hyphenate(text)

    def pronounce(self, text: str) -> "Iterator[PronouncedToken]":
        """Each token with its broad IPA. Tokens that are read together, such as %25, come as one."""
        from uyghur_fst.speech.pronouncing import pronounce

        return pronounce(text)

    def read_aloud(self, text: str) -> str:
        """The text with its numbers and abbreviations in words."""
        from uyghur_fst.speech.reading_aloud import read_aloud

        return read_aloud(text)

    def stem(
        self, text: str, method: "Method" = "context", model: Model = None, script: Script | None = None
    ) -> "Iterator[StemmedToken]":
        """Each word's restored stem and its suffixes. A line break ends the context."""
        from uyghur_fst.stemming import Stemmer

        return self._task(Stemmer, method, model).stem_text(text, script)

    def segment(
        self, text: str, model: Model = None, script: Script | None = None
    ) -> "Iterator[SegmentedToken]":
        """Each word's morphemes, under the analysis that fits its context."""
        from uyghur_fst.stemming import TextSegmenter

        return self._task(TextSegmenter, model).segment_text(text, script)

    def gloss(self, text: str, script: Script | None = None) -> "Iterator[GlossedWord]":
        """Each word's morphemes with a Leipzig gloss for each, under the analysis that fits its context."""
        from uyghur_fst.glossing.glosser import Glosser

        return self._task(Glosser).gloss_text(text, script)

    def lookup(self, english: str, script: Script | None = None) -> "tuple[FoundStem, ...]":
        """The stems that have this English meaning, commonest first. They are in Latin script by default."""
        from uyghur_fst.glossing.search import MeaningSearch

        return self._task(MeaningSearch).find(english, script)

    def tag(
        self,
        text: str,
        model: Model = None,
        script: Script | None = None,
        features: "Features" = "all",
        names: bool = False,
    ) -> "Iterator[TaggedSentence]":
        """The sentences of a text, with each token's lemma, UPOS and UD features."""
        from uyghur_fst.tagging import Tagger, tag_text

        return tag_text(text, self._task(Tagger, model, features, names), script)

    def reinflect(
        self,
        sentence: str,
        best: int = 1,
        method: "reinflection.Method" = "network",
        model: Model = None,
        script: Script | None = None,
    ) -> "tuple[reinflection.Reinflection, ...]":
        """The `best` likeliest ways to inflect the nouns marked `stem|N`."""
        from uyghur_fst.reinflection.reinflector import Reinflector

        return tuple(self._task(Reinflector, model).best(sentence, best, method, script))

    def uninflect(self, text: str, keep_tags: bool = False, script: Script | None = None) -> "Uninflection":
        """The text with its nouns as `stem|N`, the form that `reinflect` reads."""
        from uyghur_fst.reinflection.uninflector import Uninflector

        return self._task(Uninflector).uninflect(text, keep_tags, script)

    def spell(
        self, text: str, suggestions: int = 5, script: Script | None = None, strict: bool = False
    ) -> "Iterator[Misspelling]":
        """The words that the lexicon cannot analyze. With `strict`, also those spelled as before 2009."""
        from uyghur_fst.spelling.speller import Speller

        check_script(script)
        lines, check = LINE_END.split(text), self._task(Speller, strict).check
        for number, (before, line, after) in enumerate(
            zip(["", *lines], lines, [*lines[1:], ""], strict=False), 1
        ):
            yield from check(line, suggestions, script, number, 0, before, after)

    def fix_spelling(self, text: str, strict: bool = False) -> "FixedText":
        """The text with its sure corrections made, and each change with its place."""
        from uyghur_fst.spelling.speller import Speller

        return self._task(Speller, strict).fix(text)

    def suggest(self, word: str, limit: int = 5, script: Script | None = None) -> tuple[str, ...]:
        """Other words that may have been meant, likeliest first."""
        from uyghur_fst.spelling.speller import Speller

        return self._task(Speller, False).suggest(word.strip(), limit, script)

    def explain(self, word: str, script: Script | None = None) -> "Explanation":
        """Each analysis with the rules behind its sounds; for a rejected word, what was wrong."""
        from uyghur_fst.explaining.explainer import Explainer
        from uyghur_fst.spelling.speller import Speller

        return self._task(Explainer, self._task(Speller, False)).explain(word.strip(), script)
