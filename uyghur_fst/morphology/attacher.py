"""Join a stem and suffixes, choosing the right variant of each."""

import re
from collections.abc import Callable

from uyghur_fst.errors import NoFormError
from uyghur_fst.lookup import Result, load
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.results import Generation
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, INVISIBLE
from uyghur_fst.text.scripts import Script, readings, script_of
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

# Each outweighs all that comes under it, so a weight shows what a path had to assume.
MISSING_BOUNDARY_COST = 1_000.0
UNLISTED_STEM_COST = 100_000.0

_LETTER = rf"(?:[^\W\d_]|[{COMBINING}{INVISIBLE}])"
_SPACED_SUFFIXES = re.compile(rf"(?:[^\S\r\n]+\+(?:[{APOSTROPHES}]?{_LETTER})+)+(?![\w+])")
_MAX_SUFFIXES = 30


def _suffix_sounds(suffix: str) -> str:
    """Capitals are archiphonemes (lAr), unless the suffix is only known in lower case (LAR)."""
    script = script_of(suffix) or "latin"
    for spelling in (suffix, *readings(suffix)):
        for sounds in load(f"read-suffix-{script}").outputs(spelling):
            if load("suffixes").lookup(sounds):
                return sounds
    raise NoFormError(f"unknown suffix {shortened(suffix)}" if suffix else "a + has no suffix after it")


def _with_capitals(form: str, stem: str, suffixes: list[str]) -> str:
    if len(stem) > 1 and stem.isupper() and all(suffix.isupper() for suffix in suffixes):
        return form.upper()
    return form.capitalize() if stem[:1].isupper() else form


class Attacher:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _results(self, stem: str, chain: str) -> list[Result]:
        lookup = load("variants").lookup
        own = self._analyzer.user_stems.entries(stem)
        return [
            found for entry in own for found in lookup(f"{OPEN_STEM}{stem}{entry.marks}{chain}")
        ] or lookup(stem + chain)

    def attach(self, text: str, script: Script | None = None) -> Generation:
        """`mektep+din` gives `mekteptin`. Raises NoFormError, naming the suffix at fault."""
        stem, *suffixes = (part.strip() for part in text.split("+"))
        if not (stems := to_sounds(self._analyzer.clean(stem) or "")):
            raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
        if len(suffixes) > _MAX_SUFFIXES or sum(map(len, suffixes)) > MAX_TOKEN_LENGTH:
            raise NoFormError(
                f"more than {_MAX_SUFFIXES} suffixes, or over {MAX_TOKEN_LENGTH} letters of them"
            )
        steps = [f"+{_suffix_sounds(suffix)}" for suffix in suffixes]
        results = [found for one in stems for found in self._results(one, "".join(steps))]
        if all(cost >= UNLISTED_STEM_COST for _, cost in results) and self._analyzer.classes_of(stem):
            results = []  # the stem is listed, and these suffixes belong to another class
        if not results:
            raise NoFormError(self._fault(stem, suffixes, steps))
        results.sort(key=lambda found: found[1] // MISSING_BOUNDARY_COST)
        assumed = results[0][1] // MISSING_BOUNDARY_COST
        to = script or script_of(stem) or script_of("".join(suffixes)) or "latin"
        forms = (write(form, to) for form, cost in results if cost // MISSING_BOUNDARY_COST == assumed)
        return Generation(text, tuple(dict.fromkeys(forms)), results[0][1] >= UNLISTED_STEM_COST)

    def _fault(self, stem: str, suffixes: list[str], steps: list[str]) -> str:
        for count in range(1, len(steps) + 1):
            if not load("suffix-orders").lookup("".join(steps[:count])):
                before = "+".join([stem, *suffixes[: count - 1]])
                return f"the suffix {shortened(suffixes[count - 1])} cannot follow {shortened(before)}"
        if not suffixes:
            return f"{shortened(stem)} is not a word by itself"
        classes = " or ".join(self._analyzer.classes_of(stem)) or "not in the lexicon"
        return f"{shortened('+'.join(suffixes))} does not make a word of {shortened(stem)} ({classes})"

    def join(self, text: str, on_error: Callable[[str, NoFormError], None] | None = None) -> str:
        """Join each `stem +suffix +suffix` in running text. One that has no form stays as it is."""
        if "+" not in text:
            return text
        pieces, done = [], 0
        for token in TOKEN.finditer(text):
            if token.start() < done or not (spaced := _SPACED_SUFFIXES.match(text, token.end())):
                continue
            suffixes = [suffix.strip() for suffix in spaced[0].split("+")[1:]]
            try:
                form = self.attach("+".join([token[0], *suffixes])).forms[0]
            except NoFormError as error:
                form = token[0] + spaced[0]
                if on_error:
                    on_error(form, error)
            else:
                form = _with_capitals(form, token[0], suffixes)
            pieces += [text[done : token.start()], form]
            done = spaced.end()
        return "".join([*pieces, text[done:]])
