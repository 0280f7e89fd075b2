"""What the page adds to a paradigm: where a word stands in it, and what its cases say in English."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from uyghur_fst.morphology.glosses import slots
from uyghur_fst.morphology.paradigms import Paradigm
from uyghur_fst.morphology.readings import marked_tags
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.resources.tables import table


@dataclass(frozen=True, slots=True)
class Place:
    """A cell, by indexes from 0. `added` are the word's tags that it lacks: none, if it is the word."""

    table: int
    row: int
    column: int
    added: tuple[str, ...]


def _suffix_tags(analysis: str) -> list[str]:
    """Neither classes nor defaults, so that a name or an adjective matches a table of noun endings."""
    tags = split_analysis(analysis)[1]
    return [tag for tag in tags if marked_tags(f"+{tag}") and slots().get(tag) != "class"]


def _added(own: list[str], of_cell: list[str]) -> tuple[str, ...] | None:
    """The word's tags that are left over. None unless it has all of the cell's, in their order."""
    wanted, left_over = of_cell[::-1], []
    for tag in own:
        if wanted and tag == wanted[-1]:
            wanted.pop()
        else:
            left_over.append(tag)
    return None if wanted else tuple(left_over)


def _places(analysis: str, paradigms: Sequence[Paradigm]) -> Iterator[Place]:
    own = _suffix_tags(analysis)
    for index, paradigm in enumerate(paradigms):
        for row, cells in enumerate(paradigm.cells):
            for column, cell in enumerate(cells):
                if cell.forms and (added := _added(own, _suffix_tags(cell.analysis))) is not None:
                    yield Place(index, row, column, added)


def place_of(analysis: str, paradigms: Sequence[Paradigm]) -> Place | None:
    """The cell of a word with this analysis, or else the one that has the most of its suffixes."""
    # A participle is also the third person of a tense, whose table comes before its own.
    return min(_places(analysis, paradigms), key=lambda one: (len(one.added), -one.table), default=None)


def row_meanings(paradigm: Paradigm) -> list[str]:
    """The English for each row's case: `from` for the ablative. It is empty for the other rows."""
    shown = {row["tag"]: row["shown"] for row in table("english")}
    last_tags = ({split_analysis(cell.analysis)[1][-1] for cell in row} for row in paradigm.cells)
    return [shown.get(tags.pop(), "") if len(tags) == 1 else "" for tags in last_tags]
