"""SubStation Alpha subtitles, .ass and .ssa. The text is the last field of each Dialogue line."""

import re

from uyghur_fst.documents.blocks import Batches, Block, Input
from uyghur_fst.documents.runs import CUT, GAP, Stretch, Stretches
from uyghur_fst.errors import UyghurError

_USUAL_FIELDS = 10
_OVERRIDE_OR_SPACE = re.compile(r"\{[^{}]*\}|\\[Nnh]")
_DRAWING_MODE = re.compile(r"\\p(\d+)")


def _text(line: str, done: int) -> Stretches:
    """Between {\\p1} and {\\p0} the letters are the commands of a drawing."""
    is_drawing = False
    for found in _OVERRIDE_OR_SPACE.finditer(line, done):
        yield CUT if is_drawing else Stretch(done, found.start())
        if found[0].startswith("\\"):
            yield GAP
        for scale in _DRAWING_MODE.findall(found[0]):
            is_drawing = bool(scale.strip("0"))
        done = found.end()
    yield CUT if is_drawing else Stretch(done, len(line))


def read(given: Input) -> Batches:
    in_events, fields = False, _USUAL_FIELDS
    for lines in given.lines():
        blocks = []
        for number, line in lines:
            stretches: Stretches = ()
            kind = line.partition(":")[0].strip().lower()
            if kind.startswith("["):
                in_events = kind == "[events]"
            elif kind == "format" and in_events:
                fields = line.count(",") + 1
            elif kind == "dialogue":
                values = line.partition(":")[2].split(",", fields - 1)
                if len(values) < fields:
                    cause = f"a Dialogue line has {len(values)} fields, not {fields}"
                    raise UyghurError(f"{given.name}:{number}: not valid ASS: {cause}")
                stretches = _text(line, len(line) - len(values[-1]))
            blocks.append(Block(line, stretches, number))
        yield blocks
