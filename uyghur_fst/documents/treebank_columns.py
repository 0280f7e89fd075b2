"""CoNLL-U as lines and columns, to change its words in place. `corpora.treebanks` reads what they mean.

The text is a sentence's forms. Rewriting also changes its `# text`, its lemmas and its corrected forms.
"""

import re
from collections.abc import Iterator

from uyghur_fst.documents.blocks import LINE, Batches, Block, Input, Position
from uyghur_fst.documents.formats import MAX_SIZE, too_large
from uyghur_fst.documents.runs import CUT, KEPT_WORDS, Stretch, Stretches, Syntax
from uyghur_fst.errors import UyghurError

_COLUMNS = 10
_ROW = re.compile(r"\ufeff?(\d{1,9})(?:-(\d{1,9})|(\.\d+))?\t([^\t]*)\t([^\t]*)\t")
_TEXT = re.compile(r"\ufeff?#\s*text\s*=\s*")
_CORRECT_FORM = re.compile(r"(?<=[\t|])CorrectForm=([^|\t\r\n]*)")
_BLANK_LINE = re.compile(r"(?:\r\n|\n|\r(?!\n))[ \t]*(?:\r\n?|\n)")
# The tab after a form reads as the space after it. So the forms read just as `# text` does, and change alike.
_FORM = Syntax(escapes=re.compile("\t"), read=lambda tab: " ")


def _stretches(given: Input, markup: str, first_line: int) -> Stretches:
    last_in_range = 0
    for number, line in enumerate(LINE.finditer(markup), first_line):
        start, end = line.span()
        if line[0].isspace() or line[0].startswith(("#", "\ufeff#")):
            last_in_range = 0
            yield CUT
            if given.is_rewritten and (text := _TEXT.match(markup, start, end)):
                yield Stretch(text.end(), end, is_aside=True)
            continue
        row = _ROW.match(markup, start, end)
        if not row or line[0].count("\t") != _COLUMNS - 1:
            raise UyghurError(
                f"{given.name}:{number}: not valid CoNLL-U: expected {_COLUMNS} columns with tabs"
            )
        # The words of a multiword token, and empty nodes, are not in the sentence as it is written.
        is_written = not row[3] and (bool(row[2]) or int(row[1]) > last_in_range)
        last_in_range = int(row[2] or last_in_range)
        if is_written:
            yield Stretch(row.start(4), row.end(4) + ("SpaceAfter=No" not in line[0]), _FORM)
        if given.is_rewritten:
            others = [row.span(5)] if is_written else [row.span(4), row.span(5)]
            others += [found.span(1) for found in _CORRECT_FORM.finditer(markup, row.end(), end)]
            yield from (Stretch(*span, is_aside=True, before=KEPT_WORDS.reads_as) for span in others)


def _sentences(given: Input) -> Iterator[str]:
    """Those that each read completes."""
    waiting = ""
    for text in given.whole_lines():
        searched, waiting = max(len(waiting) - 2, 0), waiting + text
        cut = max((blank.end() for blank in _BLANK_LINE.finditer(waiting, searched)), default=0)
        yield waiting[:cut]
        waiting = waiting[cut:]
        if len(waiting) > MAX_SIZE:
            raise too_large(f"{given.name}: a sentence", MAX_SIZE)
    yield waiting


def read(given: Input) -> Batches:
    line = 1
    for markup in _sentences(given):
        yield [Block(markup, _stretches(given, markup, line), line)]
        line = Position(0, line, 0).moved(markup, len(markup)).line
