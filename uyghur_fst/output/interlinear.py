"""Write interlinear examples for people: as aligned text, HTML, or LaTeX for gb4e."""

import textwrap
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from html import escape

from tabulate import tabulate

from uyghur_fst.glossing.abbreviations import abbreviations_in, marked
from uyghur_fst.glossing.results import SPACE, GlossedWord
from uyghur_fst.output import html_page, latex
from uyghur_fst.output.columns import blocks
from uyghur_fst.output.examples import Example

_STYLE = """.example { margin: 0 0 1.5em 3em; break-inside: avoid; counter-increment: example; }
.example::before { content: "(" counter(example) ")"; float: left; margin-left: -3em; }
.example p { margin: 0 0 0.3em; width: fit-content; }
.words { display: flex; flex-wrap: wrap; gap: 0.5em 1.2em; width: fit-content; }
.word { display: flex; flex-direction: column; align-items: flex-start; }
.word [lang="ug-Latn"] { font-style: italic; }
.note { font-size: smaller; }
abbr { font-variant-caps: all-small-caps; text-decoration: none; }
dl { display: grid; grid-template-columns: max-content auto; gap: 0.1em 1em; }
dd { margin: 0; }
"""
# gb4e would make _ and ^ active, which breaks other packages.
_PACKAGES = "\\usepackage{gb4e}\n\\noautomath\n"


class Layout(ABC):
    """`width` is the terminal's. With `lists_abbreviations`, those that were used follow the examples."""

    def __init__(self, width: int, lists_abbreviations: bool) -> None:
        self._width, self._lists_abbreviations = width, lists_abbreviations

    @abstractmethod
    def _example(self, example: Example) -> str: ...

    @abstractmethod
    def _list(self, abbreviations: dict[str, str]) -> str: ...

    @abstractmethod
    def _document(self, body: Iterator[str]) -> Iterator[str]: ...

    def _body(self, examples: Iterable[Example]) -> Iterator[str]:
        used: dict[str, str] = {}
        for example in examples:
            used |= abbreviations_in(column.word for column in example.columns)
            yield self._example(example)
        if used and self._lists_abbreviations:
            yield self._list(dict(sorted(used.items())))

    def written(self, examples: Iterable[Example]) -> Iterator[str]:
        return self._document(self._body(examples))


def _aligned(rows: Iterable[Iterable[str]]) -> str:
    return tabulate(rows, tablefmt="plain", disable_numparse=True)


class Text(Layout):
    def _example(self, example: Example) -> str:
        words, glosses = [one.text for one in example.columns], [one.word.gloss for one in example.columns]
        widths = list(map(max, map(len, words), map(len, glosses)))
        pairs = "\n\n".join(_aligned([words[part], glosses[part]]) for part in blocks(widths, self._width))
        original = textwrap.wrap(
            example.original, self._width, break_long_words=False, break_on_hyphens=False
        )
        return "\n".join([*original, pairs, *(f"({note})" for note in example.notes)]) + "\n"

    def _list(self, abbreviations: dict[str, str]) -> str:
        return _aligned(abbreviations.items()) + "\n"

    def _document(self, body: Iterator[str]) -> Iterator[str]:
        return ("\n" + part if index else part for index, part in enumerate(body))


class Html(Layout):
    def _gloss(self, word: GlossedWord) -> str:
        meanings = abbreviations_in([word])
        return "".join(
            f'<abbr title="{escape(meanings[piece])}">{piece}</abbr>' if is_abbreviation else escape(piece)
            for piece, is_abbreviation in marked(word)
        )

    def _example(self, example: Example) -> str:
        direction = html_page.direction(" ".join(column.text for column in example.columns))
        words = (
            f'<div class="word">{html_page.uyghur("span", text)} '
            f'<span dir="ltr">{self._gloss(word)}</span></div>'
            for text, word in example.columns
        )
        lines = [
            '<div class="example">',
            *([html_page.uyghur("p", example.original)] if example.original else []),
            f'<div class="words" dir="{direction}">',
            *words,
            "</div>",
            *(f'<p class="note">{escape(note)}</p>' for note in example.notes),
            "</div>\n",
        ]
        return "\n".join(lines)

    def _list(self, abbreviations: dict[str, str]) -> str:
        rows = (
            f"<dt><abbr>{name}</abbr></dt><dd>{escape(text)}</dd>\n" for name, text in abbreviations.items()
        )
        return f"<h2>Abbreviations</h2>\n<dl>\n{''.join(rows)}</dl>\n"

    def _document(self, body: Iterator[str]) -> Iterator[str]:
        return html_page.page(body, "Glossed text", _STYLE)


def _small_capitals(abbreviation: str) -> str:
    return abbreviation if abbreviation.isdigit() else rf"\textsc{{{abbreviation.lower()}}}"


def _one_column(text: str, written: str) -> str:
    """gb4e cuts its lines at spaces, and drops a word's outer braces."""
    return f"{{{written}}}" if SPACE in text or not written else written


class Latex(Layout):
    def _gloss(self, word: GlossedWord) -> str:
        pieces = (
            _small_capitals(piece) if is_abbreviation else latex.escaped(piece)
            for piece, is_abbreviation in marked(word)
        )
        return _one_column(word.gloss, "".join(pieces))

    def _example(self, example: Example) -> str:
        words = (_one_column(text, latex.in_own_direction(text)) for text, _ in example.columns)
        lines = [
            r"\begin{exe}",
            r"\ex",
            *([f"{latex.ORIGINAL}{latex.in_own_direction(example.original)}}}"] if example.original else []),
            rf"\gll {' '.join(words)}\\",
            rf"     {' '.join(self._gloss(word) for _, word in example.columns)}\\",
            *([rf"\glt ({latex.escaped('; '.join(example.notes))})"] if example.notes else []),
            "\\end{exe}\n\n",
        ]
        return "\n".join(lines)

    def _list(self, abbreviations: dict[str, str]) -> str:
        rows = (f"{_small_capitals(name)}~{latex.escaped(text)}" for name, text in abbreviations.items())
        return "\\section*{Abbreviations}\n{\\raggedright\n" + ",\n".join(rows) + ".\\par}\n\n"

    def _document(self, body: Iterator[str]) -> Iterator[str]:
        return latex.document(body, _PACKAGES)


LAYOUTS: dict[str, type[Layout]] = {"text": Text, "html": Html, "latex": Latex}
