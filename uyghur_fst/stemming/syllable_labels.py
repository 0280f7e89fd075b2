"""The CRF's labels, one for each syllable.

`S` is inside the stem, `E` ends it, `E1` ends it after one letter, and `X` belongs to the suffixes.
A sound change to undo follows a colon: `E:1:i:e` puts e for the i at offset 1 of the syllable. An empty
old part restores a dropped vowel or the l of a contracted verb.
"""

from collections.abc import Sequence

from uyghur_fst.morphology.segmenter import shared_length

INSIDE, END, SUFFIX = "S", "E", "X"


def _change(written: str, stem: str) -> tuple[int, str, str]:
    """Where two spellings begin to differ, and the differing part of each."""
    at = shared_length(written, stem)
    old, new = written[at:], stem[at:]
    while old and new and old[-1] == new[-1]:
        old, new = old[:-1], new[:-1]
    return at, old, new


def to_labels(syllables: Sequence[str], written_stem: str, stem: str) -> list[str]:
    cut = len(written_stem)
    at, old, new = _change(written_stem, stem) if written_stem != stem else (-1, "", "")
    labels, start = [], 0
    for syllable in syllables:
        end = start + len(syllable)
        if start >= cut:
            label = SUFFIX
        elif end < cut:
            label = INSIDE
        else:
            label = END if end == cut else f"{END}{cut - start}"
        labels.append(f"{label}:{at - start}:{old}:{new}" if start <= min(at, cut - 1) < end else label)
        start = end
    return labels


def from_labels(syllables: Sequence[str], labels: Sequence[str]) -> tuple[str, str]:
    """The stem as written and restored. Labels that leave no stem leave the word whole."""
    written = stem = ""
    for syllable, label in zip(syllables, labels, strict=True):
        place, *change = label.split(":")
        if place == SUFFIX:
            break
        part = syllable[: int(place[1:])] if place[1:] else syllable
        written += part
        if change and part.startswith(change[1], at := int(change[0])):
            part = part[:at] + change[2] + part[at + len(change[1]) :]
        stem += part
        if place != INSIDE:
            break
    return (written, stem) if stem else ("".join(syllables),) * 2
