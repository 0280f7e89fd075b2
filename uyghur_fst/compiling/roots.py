"""Install the base and voice of each listed verb, once for each script, for `morphology.roots`."""

import zlib

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.roots import file_name
from uyghur_fst.morphology.sounds import write
from uyghur_fst.resources.transducers import COMPILED
from uyghur_fst.text.scripts import SCRIPTS


def install_roots(entries: list[tuple[str, Entry]]) -> None:
    derived: dict[str, Entry] = {}
    for place, entry in entries:
        if not entry.voice:
            continue
        # A shorter base also means that every chain of bases comes to an end.
        if entry.word_class != "Verb" or len(entry.base) >= len(entry.stem):
            raise UyghurError(f"{place}: only a verb has a voice, and its base is shorter than it")
        first = derived.setdefault(entry.stem, entry)
        if (first.base, first.voice) != (entry.base, entry.voice):
            raise UyghurError(f"{place}: another row gives this verb another base or voice")
    for script in SCRIPTS:
        lines = (f"{write(e.stem, script)}\t{write(e.base, script)} {e.voice}\n" for e in derived.values())
        (COMPILED / file_name(script)).write_bytes(zlib.compress("".join(lines).encode(), level=9))
