"""SubRip subtitles. A cue's number, its times and its style tags are markup."""

import re
from collections.abc import Iterator

from uyghur_fst.documents.blocks import Block, Input
from uyghur_fst.documents.elements import add_with_references
from uyghur_fst.documents.runs import RunBuilder

_TIMES = re.compile(r"\s*\d+:\d\d.*-->")
_TAG = re.compile(r"</?[A-Za-z][^<>]*>|\{\\[^{}]*\}|(?P<space>\\[Nnh])")


def _text_line(line: str, number: int) -> Block:
    runs, done = RunBuilder(line), 0
    for tag in _TAG.finditer(line):
        add_with_references(runs, done, tag.start())
        if tag["space"] or tag[0].startswith("<br"):
            runs.cut()
        done = tag.end()
    add_with_references(runs, done, len(line))
    return Block(line, runs.finish(), number)


def read(given: Input) -> Iterator[list[Block]]:
    in_cue = False
    for lines in given.lines():
        blocks = []
        for number, line in lines:
            is_times = bool(_TIMES.match(line))
            is_number = not in_cue and line.strip().isdigit()
            blocks.append(Block(line) if is_times or is_number else _text_line(line, number))
            in_cue = is_times or (in_cue and not line.isspace())
        yield blocks
