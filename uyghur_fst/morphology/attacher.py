"""Join a stem and suffixes, choosing the right variant of each."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from uyghur_fst.errors import NoFormError
from uyghur_fst.lookup import Result, load
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, listed_classes, strict_analyses
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.names import has_inner_capital, pronounced, with_stem_capitals
from uyghur_fst.morphology.roots import Step, steps_from_root
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.morphology.sounds import OPEN_STEM, notation, to_sounds, write
from uyghur_fst.results import Generation
from uyghur_fst.tables import Row, table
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
_AS_GIVEN_BONUS = 6.0
_CAUSATIVE, _NAME, _KEEP = "Caus", "Prop", "keep"  # as tags.tsv and flags.tsv name them


def _suffix_sounds(suffix: str) -> str:
    """Capitals are archiphonemes (lAr), unless the suffix is only known in lower case (LAR)."""
    script = script_of(suffix) or "latin"
    for spelling in (suffix, *readings(suffix)):
        for sounds in load(f"read-suffix-{script}").outputs(spelling):
            if load("suffixes").lookup(sounds):
                return sounds
    raise NoFormError(f"unknown suffix {shortened(suffix)}" if suffix else "a + has no suffix after it")


def _chain(suffixes: list[str]) -> str:
    return "".join(f"+{_suffix_sounds(suffix)}" for suffix in suffixes)


def _rows(role: str) -> list[Row]:
    return [row for row in table("attach") if row["role"].startswith(role)]


def _in_latin(suffix: str) -> str:
    """For a suffix that the grammar may not know. Archiphonemes are kept."""
    script = script_of(suffix) or "latin"
    sounds = load(f"read-suffix-{script}").outputs
    return notation(next(iter(sounds(suffix) or sounds(suffix.lower())), ""))


def _one_word(stem: str, latin_suffix: str) -> str:
    """The two side by side, in Latin letters. Empty if the suffix is more than sounds."""
    sounds = [*to_sounds(stem)[:1], *to_sounds(latin_suffix)[:1]]
    return write("".join(sounds), "latin") if len(sounds) == 2 and latin_suffix.islower() else ""


def _may_begin(chain: str) -> bool:
    """Whether the suffixes of some word begin like this."""
    variants = load("variants")
    starts = (OPEN_STEM + stem + chain for row in _rows("sample") for stem in row["spellings"].split())
    return any(variants.lookup(start) or variants.paths(f"{start}+") for start in starts)


def _with_aliases(suffixes: list[str]) -> list[str]:
    aliases = {given: row["read as"] for row in _rows("alias") for given in row["spellings"].split()}
    return [aliases.get(_in_latin(suffix), suffix) for suffix in suffixes]


def _listed(results: list[Result]) -> list[Result]:
    return [found for found in results if found[1] < UNLISTED_STEM_COST]


def _ranked(results: list[Result], chain: str) -> list[Result]:
    """Likeliest first. That a form ends just as the suffixes were given speaks for it."""
    as_given = chain.replace("+", "")

    def rank(found: Result) -> float:
        missing_boundaries, rest = divmod(found[1] % UNLISTED_STEM_COST, MISSING_BOUNDARY_COST)
        return rest + _SPLIT_PENALTY * missing_boundaries - _AS_GIVEN_BONUS * found[0].endswith(as_given)

    if not (results := _listed(results) or results):
        return []
    plainest = min(results, key=lambda found: found[1])
    # A reading that splits a suffix (bar+i+miz for bar+imiz) counts only if it is likelier.
    kept = [
        found
        for found in results
        if found[1] // MISSING_BOUNDARY_COST == plainest[1] // MISSING_BOUNDARY_COST
        or rank(found) < rank(plainest)
    ]
    return sorted(kept, key=rank)


def _readings(start: str, chain: str) -> list[Result]:
    """A suffix may be given in pieces (di+ki), so the chain is also read without its boundaries."""
    lookup = load("variants").lookup
    results = lookup(start + chain)
    if chain.count("+") > 1:
        letters = chain.replace("+", "")
        as_given = any(form.endswith(letters) for form, _ in _listed(results) or results)
        joined = [] if as_given else lookup(f"{start}+{letters}")
        results += [found for found in joined if not _listed(results) or found[0].endswith(letters)]
    return results


class Attacher:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _sounds(self, stem: str) -> tuple[str, ...]:
        """Never those of a loose reading, which would write another stem than the one given."""
        return to_sounds(next(filter(self._analyzer.listed, readings(stem)), stem))

    def _whole_stem(self, stem: str, chain: str) -> list[Result]:
        results = []
        for sounds in self._sounds(stem):
            own = self._analyzer.user_stems.entries(sounds)
            found = [one for entry in own for one in _readings(f"{OPEN_STEM}{sounds}{entry.marks}", chain)]
            found = found or _readings(sounds, chain)
            first, hyphen, last = sounds.rpartition("-")
            if first and not _listed(found):
                found = [
                    (first + hyphen + form, cost) for form, cost in _listed(_readings(last, chain))
                ] or found
            results += found
        return results

    def _parts(self, stem: str, guessed: bool) -> Iterator[tuple[str, list[str]]]:
        """Each lemma and the suffixes that the stem holds: kitab+lAr. It need not be a word: kéliwat."""
        script = script_of(stem) or "latin"
        completions = [ending for row in _rows("completion") for ending in row["spellings"].split()]
        for sounds in self._sounds(stem)[:1]:
            for ending in ("", *completions):
                word = write(sounds + ending, script)
                for analysis in strict_analyses(word, self._analyzer):
                    # A guess says little about a noun's suffixes, but -iwat can only be a verb's.
                    if analysis.guessed != guessed or (guessed and not (ending and analysis.pos == VERB)):
                        continue
                    lemma, *suffixes = Segmenter(self._analyzer).segment(word, analysis)
                    written = lemma.written
                    inner = []
                    while suffixes and len(written) < len(write(sounds, script)):
                        written += suffixes[0].written
                        inner.append(suffixes.pop(0).underlying)
                    if written == write(sounds, script) and (inner or not guessed):
                        yield lemma.underlying, inner

    def _stem_by_parts(self, stem: str, chain: str, guessed: bool = False) -> list[Result]:
        parts = dict.fromkeys((lemma, _chain(inner)) for lemma, inner in self._parts(stem, guessed))
        return [found for lemma, inner in parts for found in self._whole_stem(lemma, inner + chain)]

    def _causatives(self, stem: str, suffixes: list[str]) -> Iterator[str]:
        """The listed verbs that the stem and its first suffix stand for: keltür for kel+dur."""
        given = _in_latin(suffixes[0])
        own = [row for row in _rows("causative") if given in row["spellings"].split()]
        # At the end of a word, -dur may be the copula.
        if len(suffixes) > 1 and any(row["role"].endswith("default") for row in own):
            own += _rows("causative")
        base = write("".join(self._sounds(stem)[:1]), "latin")
        for spelling in (spelling for row in own for spelling in row["spellings"].split()):
            verb = _one_word(base, spelling)
            if steps_from_root(verb, VERB)[-1:] == (Step(base, _CAUSATIVE),):
                yield verb

    def _from_lexicon(self, stem: str, suffixes: list[str]) -> list[Result]:
        """The forms that rest on a listed stem, by the first way of reading the input that gives any."""
        for verb in self._causatives(stem, suffixes) if suffixes else ():
            if results := self._from_lexicon(verb, suffixes[1:]):
                return results
        chains = []
        for spelled in (suffixes, _with_aliases(suffixes)):
            with suppress(NoFormError):
                chains.append(_chain(spelled))
        for read in (self._whole_stem, self._stem_by_parts):
            for chain in dict.fromkeys(chains):
                if results := _listed(read(stem, chain)):
                    return _ranked(results, chain)
        return []

    def _from_longer_stem(self, stem: str, suffixes: list[str]) -> list[Result]:
        """The first suffix may be part of a listed stem: sen'et+kar+lar, u+ning+din."""
        longer = _one_word(stem, _in_latin(suffixes[0]))
        if not longer or not self._analyzer.is_listed(longer):
            return []
        return self._from_lexicon(longer, suffixes[1:])

    def _is_name(self, stem: str, suffixes: list[str]) -> bool:
        """Whether the stem is foreign, an acronym, or a capitalized word that is not listed as it stands."""
        if not to_sounds(stem):
            return True
        if stem == stem.lower():
            return False
        if (has_inner_capital(stem) and not stem.isupper()) or script_of("".join(suffixes)) == "arabic":
            return True
        analyses = self._analyzer.analyze(stem)
        known = {found.pos for found in analyses if not found.guessed and found.spelling == "standard"}
        if has_inner_capital(stem) and known <= {_NAME}:
            return True
        return not known and not any(inner for _, inner in self._parts(stem, guessed=False))

    def _attach_to_name(self, stem: str, suffixes: list[str], script: Script | None) -> tuple[str, ...]:
        """The name stays as it was typed, and only its suffixes are spelled by the grammar."""
        if not (sounds := pronounced(stem)):
            raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
        chain = _chain(suffixes)
        results = _listed(_readings(sounds, chain))
        if not (results := [found for found in _ranked(results, chain) if found[0].startswith(sounds)]):
            results = _ranked(_readings(OPEN_STEM + sounds + Entry("", "", (_KEEP,)).marks, chain), chain)
        typed = "".join(suffixes)
        own = script_of(stem) if script_of(typed) == "latin" else script_of(typed)
        to = script or own or "latin"
        start = with_stem_capitals(stem, "", write(sounds, to)) if script and to_sounds(stem) else stem
        if to == script_of(stem):
            start = stem
        endings = (
            write(form, to).removeprefix(write(sounds, to)) for form, _ in results if form.startswith(sounds)
        )
        shouted = stem.isupper() and typed.isupper()
        return tuple(dict.fromkeys(start + (ending.upper() if shouted else ending) for ending in endings))

    def _attach_to_word(self, stem: str, suffixes: list[str]) -> list[Result]:
        if results := self._from_lexicon(stem, suffixes):
            return results
        if suffixes and (results := self._from_longer_stem(stem, suffixes)):
            return results
        # When the stem is listed and nothing fits, these suffixes belong to another class.
        if listed_classes(stem, self._analyzer):
            return []
        for chain in dict.fromkeys(map(_chain, (suffixes, _with_aliases(suffixes)))):
            if results := self._stem_by_parts(stem, chain, guessed=True) or self._whole_stem(stem, chain):
                return _ranked(results, chain)
        return []

    def attach(self, text: str, script: Script | None = None) -> Generation:
        """`mektep+din` gives `mekteptin`. Raises NoFormError, naming the suffix at fault."""
        stem, *suffixes = (part.strip() for part in text.split("+"))
        if len(suffixes) > _MAX_SUFFIXES or sum(map(len, suffixes)) > MAX_TOKEN_LENGTH:
            raise NoFormError(
                f"more than {_MAX_SUFFIXES} suffixes, or over {MAX_TOKEN_LENGTH} letters of them"
            )
        if not TOKEN.fullmatch(stem) or len(stem) > MAX_TOKEN_LENGTH:
            raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
        if self._is_name(stem, suffixes):
            forms, guessed = self._attach_to_name(stem, suffixes, script), not self._analyzer.is_listed(stem)
        else:
            results = self._attach_to_word(stem, suffixes)
            typed = "".join(suffixes)
            to = script or script_of(stem) or script_of(typed) or "latin"
            words = (with_stem_capitals(stem, typed, write(form, to)) for form, _ in results)
            forms, guessed = tuple(dict.fromkeys(words)), not _listed(results)
        if not forms:
            raise NoFormError(self._fault(stem, suffixes))
        return Generation(text, forms, guessed)

    def _fault(self, stem: str, suffixes: list[str]) -> str:
        steps = [_chain([suffix]) for suffix in suffixes]
        for count in range(1, len(steps) + 1):
            if not _may_begin("".join(steps[:count])):
                before = "+".join([stem, *suffixes[: count - 1]])
                return f"the suffix {shortened(suffixes[count - 1])} cannot follow {shortened(before)}"
        if not suffixes:
            return f"{shortened(stem)} is not a word by itself"
        classes = " or ".join(listed_classes(stem, self._analyzer)) or "not in the lexicon"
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
            pieces += [text[done : token.start()], form]
            done = spaced.end()
        return "".join([*pieces, text[done:]])
