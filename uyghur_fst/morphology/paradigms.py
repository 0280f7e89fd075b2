"""A lemma's forms, laid out by grammars/tables/paradigms.tsv."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, is_phrasal_verb, listed_classes, strict_analyses, verb_of
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.morphology.readings import is_default
from uyghur_fst.morphology.results import join_tags, split_analysis
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.resources.tables import Row, table
from uyghur_fst.text.scripts import Script, readings

_NOUN = "Noun"


@dataclass(frozen=True)
class Cell:
    """`analysis` is as `analyze` gives it. `forms` is empty where the language has no such form."""

    analysis: str
    forms: tuple[str, ...]


@dataclass(frozen=True)
class Paradigm:
    """One table of forms: `cells[row][column]`."""

    lemma: str
    pos: str
    title: str
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    cells: tuple[tuple[Cell, ...], ...]
    guessed: bool
    meaning: str | None = None


def _axis(layout: str, axis: str) -> list[Row]:
    return [row for row in table("paradigms") if row["layout"] == layout and row["axis"] == axis]


@dataclass(frozen=True)
class _Word:
    """What to inflect. A derived verb has more than its class in `verb_tags`: +Noun^DB+Verb+Make."""

    lemma: str
    pos: str
    guessed: bool
    verb_tags: str = f"+{VERB}"


def _words(typed: str, word_class: str | None, analyzer: Analyzer) -> list[_Word]:
    """What one word stands for: a lemma, an infinitive, or else the form of a lemma."""
    listed = listed_classes(typed, analyzer)
    words = [_Word(typed, pos, False) for pos in listed]
    analyses = [found for found in strict_analyses(typed, analyzer) if not found.guessed]
    if VERB not in listed and (verb := verb_of(typed, analyzer, guess=not analyses)):
        lemma, _, tags = verb.partition("+")
        words.append(_Word(lemma, VERB, not analyses, f"+{tags}"))
    if word_class:
        return [word for word in words if word.pos == word_class] or [_Word(typed, word_class, True)]
    if not words and analyses:
        return [_Word(analyses[0].lemma, analyses[0].pos, False)]
    return words or [_Word(typed, _NOUN, True)]


def _tags(word: _Word, head: Row, row: Row, column: Row) -> str:
    """A row may have other tags for its third person, which is often unmarked."""
    own = row["third person"] if column["third person"] else ""
    return head["tags"].replace(f"+{VERB}", word.verb_tags, 1) + (own or row["tags"]).format(column["tags"])


class _Inflector:
    def __init__(self, script: Script | None, analyzer: Analyzer) -> None:
        self._script, self._analyzer, self._generator = script, analyzer, Generator(analyzer)

    def _forms(self, analysis: str) -> tuple[str, ...]:
        try:
            return self._generator.generate(analysis, self._script).forms
        except NoFormError:
            return ()

    def _cell(self, name: str, word: _Word, tags: str) -> Cell:
        """Only nouns and their like have their default tags in an analysis: kichik+Adj+Acc has none."""
        own = tags.replace(f"+{_NOUN}", f"+{word.pos}", 1) if tags.startswith(f"+{_NOUN}") else tags
        bare = join_tags(tag for tag in split_analysis(own)[1] if not is_default(tag))
        for analysis in dict.fromkeys([own] if word.pos == VERB else [bare, own, tags]):
            if forms := self._forms(name + analysis):
                return Cell(name + analysis, forms)
        return Cell(name + own, ())

    def _meaning(self, name: str, word: _Word) -> str | None:
        lemma = " ".join("".join(readings(one)[:1]) for one in name.split())
        return self._analyzer.meanings.of(lemma, word.pos)

    def tables(self, fixed: Sequence[str], word: _Word) -> Iterator[Paradigm]:
        """Those that have any form. `fixed` are the words before a verb."""
        name = " ".join([*fixed, word.lemma])
        guessed = word.guessed or bool(fixed and not is_phrasal_verb([*fixed, word.lemma]))
        meaning = self._meaning(name, word)
        for head in table("paradigms"):
            if word.pos not in head["classes"].split():
                continue
            rows, columns = _axis(head["layout"], "row"), _axis(head["layout"], "column")
            cells = tuple(
                tuple(self._cell(name, word, _tags(word, head, row, column)) for column in columns)
                for row in rows
            )
            if any(one.forms for row in cells for one in row):
                row_names, column_names = (tuple(line["label"] for line in axis) for axis in (rows, columns))
                yield Paradigm(
                    name, word.pos, head["label"], row_names, column_names, cells, guessed, meaning
                )


def paradigms(
    lemma: str, word_class: str | None, script: Script | None, analyzer: Analyzer
) -> tuple[Paradigm, ...]:
    """The tables of each class that the lemma is listed in. An unlisted lemma is taken for a noun."""
    *fixed, last = lemma.split() or [""]
    if fixed or last.endswith("-"):
        last, word_class = last.removesuffix("-"), word_class or VERB
    if not all(map(to_sounds, [*fixed, last])):
        raise NoFormError(f"the lemma {shortened(lemma)} is not a word in Uyghur letters")
    words, inflector = _words(last, word_class, analyzer), _Inflector(script, analyzer)
    tables: dict[object, Paradigm] = {}
    for made in (made for word in words for made in inflector.tables(fixed, word)):
        # A second class with the same meaning and the same forms would only repeat the first.
        forms = tuple(cell.forms for row in made.cells for cell in row)
        tables.setdefault((made.meaning, forms), made)
    if not tables:
        raise NoFormError(f"{shortened(lemma)} does not inflect as {' or '.join(word.pos for word in words)}")
    return tuple(tables.values())


def has_tables(word_class: str) -> bool:
    return any(word_class in head["classes"].split() for head in table("paradigms"))


def _is_named(label: str, names: Sequence[str]) -> bool:
    """With no names, all are. The column `u, ular` goes by either word too."""
    return not names or any(name.casefold().strip() in (label, *label.split(", ")) for name in names)


def _check_names(kind: str, names: Sequence[str], labels: Iterable[str]) -> None:
    known = list(dict.fromkeys(labels))
    for name in names:
        if not any(_is_named(label, [name]) for label in known):
            raise NoFormError(f"no {kind} is named {shortened(name)}; there are: {'; '.join(known)}")


def picked(
    tables: Sequence[Paradigm],
    titles: Sequence[str] = (),
    rows: Sequence[str] = (),
    columns: Sequence[str] = (),
) -> tuple[Paradigm, ...]:
    """Only the tables, rows and columns with these names. Raises NoFormError, listing the valid names."""
    _check_names("table", titles, (one.title for one in tables))
    tables = [one for one in tables if _is_named(one.title, titles)]
    _check_names("row", rows, (name for one in tables for name in one.rows))
    tables = [one for one in tables if any(_is_named(name, rows) for name in one.rows)]
    _check_names("column", columns, (name for one in tables for name in one.columns))
    kept = []
    for one in tables:
        in_rows, in_columns = (
            [_is_named(n, rows) for n in one.rows],
            [_is_named(n, columns) for n in one.columns],
        )
        if any(in_columns):
            cells = tuple(tuple(compress(row, in_columns)) for row in compress(one.cells, in_rows))
            row_names, column_names = (
                tuple(compress(one.rows, in_rows)),
                tuple(compress(one.columns, in_columns)),
            )
            kept.append(replace(one, rows=row_names, columns=column_names, cells=cells))
    return tuple(kept)
