"""What Hunspell should know about typing: the normalizer's letters, and the speller's likeliest slips."""

import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import chain, product

from uyghur_fst.correcting.edits import edit_key
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.morphology.sounds import SOUNDS, write
from uyghur_fst.plugins.hunspell.affixes import change
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS
from uyghur_fst.text.scripts import Script, readings, script_of

_NEUTRAL = "t"  # a sound that changes the spelling of no neighbour
_FEWEST_SLIPS = 3
_MOST_REPLACEMENTS = 300
# Added to each slip's chances. Without it, rare neighbours of the same few slips would fill the list.
_DOUBT = 5000
# Latin, Cyrillic and Arabic letters, the marks that go with them, and Arabic presentation forms.
_TYPED = [*range(0xA1, 0x700), *range(0x200B, 0x2070), *range(0xFB50, 0xFF00)]


def _counted(name: str, lines: list[str]) -> Iterator[str]:
    return (f"{name} {line}" for line in [len(lines), *lines] if lines)


def _inside_a_word(sounds: str, script: Script) -> str:
    return change(write(_NEUTRAL, script), write(_NEUTRAL + sounds, script)).append


def _read_as(script: Script) -> dict[str, str]:
    """The characters that stand for other letters, or for nothing, wherever they are."""
    letter = write(_NEUTRAL, script)
    decomposed = (unicodedata.normalize("NFD", _inside_a_word(sound, script)) for sound in SOUNDS)
    found = {}
    for typed in chain(map(chr, _TYPED), decomposed):
        if typed == typed.lower() and script_of(typed) in (script, None):
            clean = readings(letter + typed + letter)
            if len(clean) == 1 and clean[0][1:-1] != typed and not clean[0][1:-1].isdigit():
                found[typed] = clean[0][1:-1]
    return found


def reading_lines(script: Script) -> Iterator[str]:
    read_as = _read_as(script)
    apostrophes = APOSTROPHES if "'" in _inside_a_word("'a", script) else ""
    ignored = "".join(typed for typed, clean in read_as.items() if not clean)
    yield f"WORDCHARS {HYPHENS}{apostrophes}{ignored}"
    yield f"IGNORE {ignored}"
    # A pair is checked word by word, and an apostrophe at the edge of a word is a quotation mark.
    yield from _counted("BREAK", ["-", "^-", "-$", *(["^'", "'$"] if apostrophes else [])])
    conversions = {typed: clean for typed, clean in read_as.items() if clean}
    capitals = {typed.upper(): clean.upper() for typed, clean in conversions.items() if typed.islower()}
    yield from _counted("ICONV", [" ".join(pair) for pair in (capitals | conversions).items()])


def suggestion_lines(script: Script) -> Iterator[str]:
    errors = SpellerModel.load().errors
    neighbours = [("", ""), *((sound, "") for sound in SOUNDS), *(("", sound) for sound in SOUNDS)]
    rates: dict[str, float] = {}
    wanted = Counter(dict.fromkeys(_inside_a_word(SOUNDS, script), 0))
    for meant, typed, (left, right) in product(["", *SOUNDS], ["", *SOUNDS], neighbours):
        if (slips := errors.edits.get(edit_key(meant, typed, left, right), 0)) < _FEWEST_SLIPS:
            continue
        wrong, mended = (_inside_a_word(left + middle + right, script) for middle in (typed, meant))
        if not left + right:
            wanted.update(dict.fromkeys(mended, round(slips)))
        if wrong and mended:
            rates[f"{wrong} {mended}"] = slips / (errors.chances.get(left + meant + right, 0) + _DOUBT)
    yield f"TRY {''.join(letter for letter, _ in wanted.most_common())}"
    yield from _counted("REP", sorted(rates, key=lambda pair: -rates[pair])[:_MOST_REPLACEMENTS])
