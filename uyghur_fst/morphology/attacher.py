"""Join a stem and suffixes, choosing the right variant of each."""

import re
from collections.abc import Callable

from uyghur_fst.errors import NoFormError
from uyghur_fst.lookup import Result, load
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.results import Generation
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, INVISIBLE
from uyghur_fst.text.scripts import Script, readings, script_of
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

# Each outweighs all that comes under it, so a weight shows what a path had to assume.
MISSING_BOUNDARY_COST = 1_000.0
UNLISTED_STEM_COST = 100_000.0

_LETTER = rf"(?:[^\W\d_]|[{COMBINING}{INVISIBLE}])"
_SPACED_SUFFIXES = re.compile(rf"(?:[^\S\r\n]+\+(?:[{APOSTROPHES}]?{_LETTER})+)+(?![\w+])")
_MAX_SUFFIXES = 30
_SPLIT_PENALTY = 1.0


def _suffix_sounds(suffix: str) -> str:
    """Capitals are archiphonemes (lAr), unless the suffix is only known in lower case (LAR)."""
    script = script_of(suffix) or "latin"
    for spelling in (suffix, *readings(suffix)):
        for sounds in load(f"read-suffix-{script}").outputs(spelling):
            if load("suffixes").lookup(sounds):
                return sounds
    raise NoFormError(f"unknown suffix {shortened(suffix)}" if suffix else "a + has no suffix after it")


def _listed(results: list[Result]) -> list[Result]:
    return [found for found in results if found[1] < UNLISTED_STEM_COST]


def _rank(cost: float) -> float:
    missing_boundaries, rest = divmod(cost % UNLISTED_STEM_COST, MISSING_BOUNDARY_COST)
    return rest + _SPLIT_PENALTY * missing_boundaries


class Attacher:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _results(self, stem: str, chain: str) -> list[Result]:
        lookup, results = load("variants").lookup, []
        for sounds in to_sounds(self._analyzer.clean(stem) or ""):
            own = self._analyzer.user_stems.entries(sounds)
            found = [one for entry in own for one in lookup(f"{OPEN_STEM}{sounds}{entry.marks}{chain}")]
            results += found or lookup(sounds + chain)
        return results

    def _results_by_parts(self, stem: str, chain: str) -> list[Result]:
        """The stem may have suffixes of its own: kitablar+ni, kelme+gen."""
        results = []
        for analysis in self._analyzer.analyze(stem):
            if not analysis.guessed:
                lemma, *suffixes = Segmenter(self._analyzer).segment(stem, analysis)
                inner = "".join(f"+{_suffix_sounds(suffix.underlying)}" for suffix in suffixes)
                results += self._results(lemma.underlying, inner + chain) if inner else []
        return results

    def _best_results(self, stem: str, chain: str) -> list[Result]:
        results = self._results(stem, chain)
        if not _listed(results):
            by_parts = _listed(self._results_by_parts(stem, chain))
            # When the stem is listed and nothing fits, these suffixes belong to another class.
            results = by_parts or ([] if self._analyzer.classes_of(stem) else results)
        if not results:
            return []
        results = _listed(results) or results
        plainest = min(cost for _, cost in results)
        # A reading that splits a suffix (bar+i+miz for bar+imiz) counts only if it is likelier.
        kept = [
            (form, cost)
            for form, cost in results
            if cost // MISSING_BOUNDARY_COST == plainest // MISSING_BOUNDARY_COST
            or _rank(cost) < _rank(plainest)
        ]
        return sorted(kept, key=lambda found: _rank(found[1]))

    def attach(self, text: str, script: Script | None = None) -> Generation:
        """`mektep+din` gives `mekteptin`. Raises NoFormError, naming the suffix at fault."""
        stem, *suffixes = (part.strip() for part in text.split("+"))
        if not to_sounds(stem):
            raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
        if len(suffixes) > _MAX_SUFFIXES or sum(map(len, suffixes)) > MAX_TOKEN_LENGTH:
            raise NoFormError(
                f"more than {_MAX_SUFFIXES} suffixes, or over {MAX_TOKEN_LENGTH} letters of them"
            )
        steps = [f"+{_suffix_sounds(suffix)}" for suffix in suffixes]
        if not (results := self._best_results(stem, "".join(steps))):
            raise NoFormError(self._fault(stem, suffixes, steps))
        to = script or script_of(stem) or script_of("".join(suffixes)) or "latin"
        forms = dict.fromkeys(write(form, to) for form, _ in results)
        return Generation(text, tuple(forms), guessed=not _listed(results))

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
                form = with_capitals_of("".join([token[0], *suffixes]), form)
            pieces += [text[done : token.start()], form]
            done = spaced.end()
        return "".join([*pieces, text[done:]])
