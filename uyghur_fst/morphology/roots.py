"""The root of a listed verb, and the voices inside its lemma: östürül is ös with Caus, then Pass.

A lemma is given as an analysis has it, in any script, and the answer is in the same script.
"""

from functools import cache
from typing import NamedTuple

from uyghur_fst.resources.contents import compiled_content
from uyghur_fst.text.scripts import Script, script_of


class Step(NamedTuple):
    """A verb, and the voice that makes the next verb of it."""

    base: str
    voice: str


def file_name(script: Script) -> str:
    """Compressed lines of a verb, a tab, its base, a space and the voice."""
    return f"roots-{script}.zlib"


@cache
def _bases(script: Script) -> dict[str, str]:
    text = compiled_content(file_name(script)).decode()
    return dict(line.split("\t") for line in text.splitlines())


def steps_from_root(lemma: str, word_class: str) -> tuple[Step, ...]:
    """From the root outward. There are none for a lemma that is its own root."""
    if word_class != "Verb" or not (found := _bases(script_of(lemma) or "latin").get(lemma)):
        return ()
    step = Step(*found.split())
    return (*steps_from_root(step.base, word_class), step)


def verbs_with_voice(base: str, voice: str) -> list[str]:
    """The listed verbs that this voice makes of a verb: keltür for kel with Caus."""
    return [verb for verb, step in _bases(script_of(base) or "latin").items() if step == f"{base} {voice}"]


def root_of(lemma: str, word_class: str) -> str:
    steps = steps_from_root(lemma, word_class) if word_class == "Verb" else ()
    return steps[0].base if steps else lemma


def voices_of(lemma: str, word_class: str) -> tuple[str, ...]:
    """The voice tags that the lemma holds, from the root outward. The analysis has any others."""
    return tuple(step.voice for step in steps_from_root(lemma, word_class))
