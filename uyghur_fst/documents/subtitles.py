"""SubRip and WebVTT subtitles. A cue's number or name, its times and its style tags are markup."""

import re

from uyghur_fst.documents.blocks import Batches, Block, Input
from uyghur_fst.documents.elements import UYGHUR
from uyghur_fst.documents.references import HTML_TEXT
from uyghur_fst.documents.runs import CUT, GAP, Stretch, Stretches, unescaped

_TIMES = re.compile(r"\s*\d+:\d\d.*-->")
_SUBRIP_TAG = re.compile(r"(?P<space>(?i:<br\b[^<>]*>)|\\[Nnh])|</?[A-Za-z][^<>]*>|\{\\[^{}]*\}")
_WEBVTT_TAG = re.compile(r"(?P<space></?(?:rt|v)\b[^<>]*>)|<[^<>]*>")
_LANGUAGE_TAG = re.compile(r"<(/?)lang\b\S*?(?:\s+([^\s>]*))?\s*>")
# Few players of SubRip know references, so none is written.
_SUBRIP_TEXT = HTML_TEXT._replace(escape=unescaped, mend=None)


def _subrip_text(line: str) -> Stretches:
    done = 0
    for tag in _SUBRIP_TAG.finditer(line):
        yield Stretch(done, tag.start(), _SUBRIP_TEXT)
        if tag["space"]:
            yield GAP
        done = tag.end()
    yield Stretch(done, len(line), _SUBRIP_TEXT)


def _webvtt_text(line: str, languages: list[str]) -> Stretches:
    """`languages` are those of the <lang> tags that are open in the cue."""

    def text(start: int, end: int) -> Stretch | None:
        return Stretch(start, end, HTML_TEXT) if not languages or UYGHUR.match(languages[-1]) else CUT

    done = 0
    for tag in _WEBVTT_TAG.finditer(line):
        yield text(done, tag.start())
        if tag["space"]:
            yield CUT
        elif language := _LANGUAGE_TAG.match(tag[0]):
            languages[-1:] = [] if language[1] else [*languages[-1:], language[2] or "ug"]
        done = tag.end()
    yield text(done, len(line))


def read(given: Input) -> Batches:
    in_cue, before = False, ""
    languages: list[str] = []
    for lines in given.lines():
        blocks = []
        for number, line in lines:
            stretches: Stretches = ()
            if _TIMES.match(line):
                in_cue, languages = True, []
            elif given.format == "vtt":  # outside its cues it has only a header, notes, styles and names
                in_cue = in_cue and bool(line.strip("\r\n"))
                stretches = _webvtt_text(line, languages) if in_cue else ()
            else:
                in_cue = in_cue and not line.isspace()
                stretches = _subrip_text(line) if in_cue or not line.strip().isdigit() else ()
            # A dash starts the line of another speaker.
            blocks.append(Block(line, stretches, number, before="" if line.startswith("-") else before))
            before = line.strip() if stretches and in_cue else ""
        yield blocks
