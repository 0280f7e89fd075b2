"""A lemma's forms, laid out by grammars/tables/paradigms.tsv."""

from dataclasses import dataclass

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, is_phrasal_verb, listed_classes, strict_analyses, verb_of
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.resources.tables import Row, table
from uyghur_fst.text.scripts import Script


@dataclass(frozen=True)
class Cell:
    """`forms` is empty where the language has no such form."""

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
    return words or [_Word(typed, "Noun", True)]


def _tags(word: _Word, head: Row, row: Row, column: Row) -> str:
    """A row may have other tags for its third person, which is often unmarked."""
    own = row["third person"] if column["third person"] else ""
    return head["tags"].replace(f"+{VERB}", word.verb_tags, 1) + (own or row["tags"]).format(column["tags"])


def paradigms(
    lemma: str, word_class: str | None, script: Script | None, analyzer: Analyzer, generator: Generator
) -> tuple[Paradigm, ...]:
    """The tables of each class that the lemma is listed in. An unlisted lemma is taken for a noun."""
    *fixed, last = lemma.split() or [""]
    if fixed or last.endswith("-"):
        last, word_class = last.removesuffix("-"), word_class or VERB
    if not all(map(to_sounds, [*fixed, last])):
        raise NoFormError(f"the lemma {shortened(lemma)} is not a word in Uyghur letters")

    def cell(analysis: str) -> Cell:
        try:
            return Cell(analysis, generator.generate(analysis, script).forms)
        except NoFormError:
            return Cell(analysis, ())

    tables: dict[str, Paradigm] = {}
    words = _words(last, word_class, analyzer)
    for word in words:
        name = " ".join([*fixed, word.lemma])
        guessed = word.guessed or bool(fixed and not is_phrasal_verb([*fixed, word.lemma]))
        for head in table("paradigms"):
            if word.pos not in head["classes"].split() or head["tags"] + head["layout"] in tables:
                continue
            rows, columns = _axis(head["layout"], "row"), _axis(head["layout"], "column")
            cells = tuple(
                tuple(cell(name + _tags(word, head, row, column)) for column in columns) for row in rows
            )
            if any(one.forms for row in cells for one in row):
                row_names, column_names = (tuple(line["label"] for line in axis) for axis in (rows, columns))
                tables[head["tags"] + head["layout"]] = Paradigm(
                    name, word.pos, head["label"], row_names, column_names, cells, guessed
                )
    if not tables:
        raise NoFormError(f"{shortened(lemma)} does not inflect as {' or '.join(word.pos for word in words)}")
    return tuple(tables.values())
