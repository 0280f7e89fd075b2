"""The grammar's own alphabet at run time: one character per sound, so that n+g is never ng."""

import re
from itertools import islice

from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text import alphabet
from uyghur_fst.text.scripts import MAX_READINGS, Script, check_script, readings, script_of

DIGRAPHS = {"ch": "č", "sh": "š", "gh": "ğ", "ng": "ŋ", "zh": "ž"}
SOUNDS: str  # see __getattr__
OPEN_STEM = "*"  # opens an analysis whose stem need not be in the lexicon
BOUNDARIES = (">", "=")  # before a suffix, before a clitic

_TO_DIGRAPHS = str.maketrans({single: digraph for digraph, single in DIGRAPHS.items()})
_MARK = re.compile(r"\{[^}]*\}")
_LONGEST_REAL_WORD = 50  # letters. A longer one gets one reading, as each multiplies the work on it.


def __getattr__(name: str) -> str:
    """`SOUNDS` is read when it is first imported, since the package must import before it is compiled."""
    if name == "SOUNDS":
        return alphabet.sounds()
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def to_sounds(word: str) -> tuple[str, ...]:
    """What a word as typed may stand for, likeliest first."""
    script = script_of(word) or "latin"
    found: list[str] = []
    limit = MAX_READINGS if len(word) <= _LONGEST_REAL_WORD else 1
    for clean in readings(word)[:limit]:
        heard = load(f"read-{script}").outputs(clean)
        if len(heard) > 1:
            # Reading is generous: ng may be a careless n'g. The standard reading comes first.
            # Among very many it is soonest found from the shortest up, where every digraph is one sound.
            tried = sorted(heard, key=len) if len(heard) > MAX_READINGS else heard
            standard = (sounds for sounds in tried if write(sounds, script) == clean)
            heard = [*islice(standard, limit), *heard]
        found += heard
    return tuple(dict.fromkeys(found))[:limit]


def write(sounds: str, script: Script) -> str:
    """The standard spelling of a string of sounds."""
    check_script(script)
    return next(iter(load(f"write-{script}").outputs(sounds)), sounds)


def vowel_symbols() -> str:
    """The grammar's vowels and vowel archiphonemes, with spaces between them."""
    return next(row["symbols"] for row in table("suffix-symbols") if row["role"] == "vowel")


def notation(underlying: str) -> str:
    """An underlying form as the grammar files spell it, without its marks."""
    return _MARK.sub("", underlying).translate(_TO_DIGRAPHS)
