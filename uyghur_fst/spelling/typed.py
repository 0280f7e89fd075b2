"""Read a word that may break the rules of its script."""

from uyghur_fst.lookup import load
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.text.scripts import readings, script_of


def _read_in_pieces(clean_word: str) -> str:
    """A suffix may begin with a bare vowel, so its reader takes a word that lacks its hamza."""
    read = load(f"read-suffix-{script_of(clean_word) or 'latin'}").outputs
    sounds, rest = "", clean_word
    while rest:
        length = next((length for length in range(len(rest), 1, -1) if read(rest[:length])), 1)
        sounds += "".join(read(rest[:length])[:1])
        rest = rest[length:]
    return sounds


def typed_sounds(word: str) -> tuple[str, ...]:
    """The sounds that a word as typed may stand for, likeliest first."""
    return to_sounds(word) or tuple(filter(None, map(_read_in_pieces, readings(word)[:1])))
