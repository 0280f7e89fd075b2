"""Write tables of forms: for a terminal, for programs, and for a handout."""

import csv
import io
import json
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from html import escape

from tabulate import tabulate

from uyghur_fst.morphology.paradigms import Paradigm
from uyghur_fst.output import html_page, latex
from uyghur_fst.output.columns import blocks

_NO_FORM = "–"
_HEADER_PADDING = 2  # tabulate makes a column this much wider than its heading
_LATEX_WIDTH = 155  # the letters of small type that cross a landscape page
_PACKAGES = "\\usepackage[landscape, margin=15mm]{geometry}\n\\usepackage{booktabs}\n\\pagestyle{empty}\n"
_STYLE = """table { border-collapse: collapse; margin-bottom: 2em; break-inside: avoid; }
caption { text-align: left; font-weight: bold; padding: 0.3em 0; white-space: nowrap; }
th, td { border: 1px solid #999; padding: 0.2em 0.6em; text-align: start; }
th { font-weight: normal; background: #eee; }
@page { size: landscape; }
@media print { body { margin: 0; font-size: 9pt; } }
"""


def _after_lemma(table: Paradigm) -> str:
    """The rest of a table's heading."""
    meaning = f"  ‘{table.meaning}’" if table.meaning else ""
    note = " (not in the lexicon: inflected by rule)" if table.guessed else ""
    return f"{meaning}  {table.pos}, {table.title}{note}"


def _forms(table: Paradigm) -> list[list[str]]:
    """The standard form of each cell."""
    return [[cell.forms[0] if cell.forms else _NO_FORM for cell in cells] for cells in table.cells]


def _fitted(table: Paradigm, width: int) -> Iterator[tuple[list[str], list[list[str]]]]:
    """The headings and the rows of each run of columns that fits. Each run repeats the names of the rows."""
    forms = _forms(table)
    widths = [
        max(len(name) + _HEADER_PADDING, *map(len, column))
        for name, column in zip(table.columns, zip(*forms, strict=True), strict=True)
    ]
    for part in blocks(widths, width - max(map(len, table.rows)) - _HEADER_PADDING):
        yield (
            ["", *table.columns[part]],
            [[name, *row[part]] for name, row in zip(table.rows, forms, strict=True)],
        )


def as_text(tables: Iterable[Paradigm], width: int) -> Iterator[str]:
    for table in tables:
        yield textwrap.fill(table.lemma + _after_lemma(table), width) + "\n"
        for headings, rows in _fitted(table, width):
            yield tabulate(rows, headings, disable_numparse=True) + "\n\n"


def as_jsonl(tables: Iterable[Paradigm]) -> Iterator[str]:
    return (json.dumps(asdict(table), ensure_ascii=False) + "\n" for table in tables)


def as_csv(tables: Iterable[Paradigm]) -> Iterator[str]:
    """Each table as it is printed, with its heading in the corner and an empty line before the next."""
    for index, table in enumerate(tables):
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow([" ".join((table.lemma + _after_lemma(table)).split()), *table.columns])
        writer.writerows([name, *row] for name, row in zip(table.rows, _forms(table), strict=True))
        yield ("\n" if index else "") + text.getvalue()


def _html_table(table: Paradigm) -> str:
    headings = "".join(f'<th scope="col">{escape(name)}</th>' for name in table.columns)
    cells = ("".join(html_page.uyghur("td", form) for form in row) for row in _forms(table))
    rows = (
        f'<tr><th scope="row">{escape(name)}</th>{row}</tr>\n'
        for name, row in zip(table.rows, cells, strict=True)
    )
    return (
        f"<table>\n<caption>{html_page.uyghur('span', table.lemma)}{escape(_after_lemma(table))}</caption>\n"
        f"<thead><tr><td></td>{headings}</tr></thead>\n<tbody>\n{''.join(rows)}</tbody>\n</table>\n"
    )


def as_html(tables: Iterable[Paradigm]) -> Iterator[str]:
    return html_page.page(map(_html_table, tables), "Paradigms", _STYLE)


def _latex_row(cells: Iterable[str]) -> str:
    return " & ".join(map(latex.in_own_direction, cells)) + " \\\\\n"


def _latex_table(table: Paradigm) -> Iterator[str]:
    yield f"\\subsection*{{{latex.in_own_direction(table.lemma)} {latex.escaped(_after_lemma(table))}}}\n"
    for headings, rows in _fitted(table, _LATEX_WIDTH):
        yield f"\\noindent{{\\small\\begin{{tabular}}{{{'l' * len(headings)}}}\n\\toprule\n"
        yield f"{_latex_row(headings)}\\midrule\n{''.join(map(_latex_row, rows))}"
        yield "\\bottomrule\n\\end{tabular}}\\par\\bigskip\n\n"


def as_latex(tables: Iterable[Paradigm]) -> Iterator[str]:
    return latex.document((part for table in tables for part in _latex_table(table)), _PACKAGES)
