"""A lemma's forms, laid out by grammars/tables/paradigms.tsv."""

from dataclasses import dataclass

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import Generator, shortened
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.tables import Row, table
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


def paradigms(
    lemma: str, word_class: str | None, script: Script | None, analyzer: Analyzer, generator: Generator
) -> tuple[Paradigm, ...]:
    """The tables of each class that the lemma is listed in. An unlisted lemma is taken for a noun."""
    if not to_sounds(lemma):
        raise NoFormError(f"the lemma {shortened(lemma)} is not a word in Uyghur letters")
    listed = analyzer.classes_of(lemma)

    def cell(tags: str) -> Cell:
        try:
            made = generator.generate(lemma + tags, script)
        except NoFormError:
            return Cell(lemma + tags, ())
        return Cell(lemma + tags, made.forms)

    tables: dict[str, Paradigm] = {}
    for pos in [word_class] if word_class else listed or ["Noun"]:
        for head in table("paradigms"):
            if pos not in head["classes"].split() or head["tags"] + head["layout"] in tables:
                continue
            rows, columns = _axis(head["layout"], "row"), _axis(head["layout"], "column")
            cells = tuple(
                tuple(cell(head["tags"] + row["tags"].format(column["tags"])) for column in columns)
                for row in rows
            )
            if any(one.forms for row in cells for one in row):
                row_names, column_names = (tuple(line["label"] for line in axis) for axis in (rows, columns))
                tables[head["tags"] + head["layout"]] = Paradigm(
                    lemma, pos, head["label"], row_names, column_names, cells, pos not in listed
                )
    if not tables:
        raise NoFormError(f"{shortened(lemma)} does not inflect as {word_class or ' or '.join(listed)}")
    return tuple(tables.values())
