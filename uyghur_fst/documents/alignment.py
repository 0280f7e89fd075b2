"""Find the places in a rewritten word that answer to places in the word as it was."""

from bisect import bisect_left
from difflib import SequenceMatcher
from itertools import accumulate, pairwise

from uyghur_fst.text.characters import APOSTROPHES
from uyghur_fst.text.scripts import readings, transliterate
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH


def _in_latin(character: str) -> str:
    """What the scripts have in common. A hamza or a soft hyphen is nothing, so it goes with what follows."""
    latin = transliterate(next(iter(readings(character)), character), "latin")
    return latin if latin.isprintable() and latin not in APOSTROPHES + "ئ" else ""


def cut_alike(old: str, cuts: list[int], new: str) -> list[str]:
    """`new` in as many parts as the cuts make of `old`, in whatever script each of them is."""
    if not cuts or max(len(old), len(new)) > 2 * MAX_TOKEN_LENGTH:
        return [new, *[""] * len(cuts)]
    old_letters, new_letters = list(map(_in_latin, old)), list(map(_in_latin, new))
    old_offsets, new_offsets = ([0, *accumulate(map(len, each))] for each in (old_letters, new_letters))
    steps = SequenceMatcher(None, "".join(old_letters), "".join(new_letters), autojunk=False).get_opcodes()

    def moved(offset: int) -> int:
        for _, old_start, old_end, new_start, new_end in steps:
            if offset <= old_end:
                return new_end if offset == old_end else min(new_start + offset - old_start, new_end)
        return new_offsets[-1]

    new_cuts = [bisect_left(new_offsets, moved(old_offsets[cut])) for cut in cuts]
    return [new[start:end] for start, end in pairwise([0, *new_cuts, len(new)])]
