"""An explanation as text for a terminal."""

from collections.abc import Iterator

from tabulate import tabulate

from uyghur_fst.explaining.results import Explanation, Reading
from uyghur_fst.text.scripts import script_of

_INDENT = "  "


def _rows(reading: Reading) -> Iterator[str]:
    morphemes = reading.morphemes
    written = [morpheme.written for morpheme in morphemes]
    rows = [
        ["underlying", *(morpheme.underlying for morpheme in morphemes)],
        ["gloss", *(morpheme.gloss for morpheme in morphemes)],
    ]
    script = script_of("".join(written))
    if script in ("arabic", "cyrillic"):
        rows.insert(0, ["latin", *(morpheme.latin for morpheme in morphemes)])
    # A terminal may reverse right-to-left cells, so they get no columns: the Latin row has those.
    if script == "arabic":
        yield f"{'written':{len('underlying')}}  {' + '.join(written)}"
    else:
        rows.insert(0, ["written", *written])
    yield from tabulate(rows, tablefmt="plain", disable_numparse=True).splitlines()


def _root(reading: Reading) -> Iterator[list[str]]:
    if parts := reading.lemma_parts:
        cut, voices = " + ".join(part.written for part in parts), ", ".join(part.voice for part in parts[1:])
        yield ["root", f"{parts[0].verb}: {cut} ({voices})"]


def _reading(reading: Reading) -> Iterator[str]:
    analysis = reading.analysis
    note = (
        " (guessed)"
        if analysis.guessed
        else ""
        if analysis.spelling == "standard"
        else f" ({analysis.spelling})"
    )
    meaning = f"  ‘{analysis.meaning}’" if analysis.meaning else ""
    yield f"{_INDENT}{analysis}{note}{meaning}"
    notes = [
        *_root(reading),
        *([f"{{{flag.flag}}}", flag.meaning] for flag in reading.flags),
        *(
            [f"{change.underlying} → {change.sound or '∅'}", "; ".join(change.rules)]
            for change in reading.changes
        ),
    ]
    for line in (*_rows(reading), *tabulate(notes, tablefmt="plain", disable_numparse=True).splitlines()):
        yield f"{2 * _INDENT}{line}".rstrip()


def format_explanation(explanation: Explanation) -> str:
    """A rejected word is shown by its nearest legal form, or by guesses if there is none."""
    word, nearest, readings = explanation.word, explanation.nearest, explanation.readings
    if nearest:
        lines = [f"{word}: rejected; the nearest legal form is {nearest.form}"]
        lines += [f"{_INDENT}{fault.message}" for fault in nearest.faults]
        readings = (nearest.reading,)
    elif not explanation.accepted:
        lines = [f"{word}: rejected; no legal form is near"]
    else:
        lines = [word if readings else f"{word}: not a Uyghur word, so it has no analysis"]
    return "\n".join([*lines, *(line for reading in readings for line in _reading(reading))])
