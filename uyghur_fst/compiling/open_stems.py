"""What a stem costs when the lexicon lacks it. Only guessing needs this, and it multiplies the states."""

import math
from collections import Counter

from uyghur_fst.compiling.algebra import Arc, build
from uyghur_fst.compiling.expressions import tag_symbols
from uyghur_fst.compiling.fst_files import Fst
from uyghur_fst.compiling.stems import read_entries
from uyghur_fst.morphology.sounds import SOUNDS
from uyghur_fst.morphology.weights import rounded
from uyghur_fst.resources.tables import table

_IN_STEM, _IN_TAGS = 0, 1


def flag_marks() -> list[str]:
    return [f"{{{row['flag']}}}" for row in table("flags")]


def _costs(counts: Counter[str]) -> dict[str, float]:
    total = counts.total() + len(SOUNDS)
    return {sound: rounded(-math.log((counts[sound] + 1) / total)) for sound in f"{SOUNDS}-"}


def open_stem_costs() -> Fst:
    """Accepts analyses. A sound costs by how common it is inside stems, or at the end of one in its class."""
    entries = [entry for _, entry in read_entries()]
    inner = _costs(Counter(sound for entry in entries for sound in entry.stem[:-1]))
    arcs: list[Arc] = [(_IN_STEM, _IN_STEM, sound, sound, cost) for sound, cost in inner.items()]
    arcs += [(_IN_TAGS, _IN_TAGS, tag, tag, 0) for tag in tag_symbols()]
    for ended, row in enumerate(table("classes"), _IN_TAGS + 1):
        last = _costs(Counter(entry.stem[-1] for entry in entries if entry.word_class == row["class"]))
        arcs += [(_IN_STEM, ended, sound, sound, cost) for sound, cost in last.items()]
        arcs += [(ended, ended, mark, mark, 0) for mark in flag_marks()]
        arcs.append((ended, _IN_TAGS, f"+{row['class']}", f"+{row['class']}", 0))
    return build(arcs, [_IN_TAGS])
