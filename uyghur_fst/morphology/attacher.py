"""Join a stem and suffixes, choosing the right variant of each."""

import re
from collections.abc import Callable, Iterator

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology import chains
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import VERB, keeps_its_letters, listed_classes, strict_analyses
from uyghur_fst.morphology.foreign_stems import KEEP, pronounced, with_endings
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.results import Generation
from uyghur_fst.morphology.roots import Step, steps_from_root
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, vowel_symbols, write
from uyghur_fst.resources.transducers import Result
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, INVISIBLE
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN

_LETTER = rf"(?:[^\W\d_]|[{COMBINING}{INVISIBLE}])"
_SPACED_SUFFIXES = re.compile(rf"(?:[^\S\r\n]+\+(?:[{APOSTROPHES}]?{_LETTER})+)+(?![\w+])")
_MAX_SUFFIXES = 30
_CAUSATIVE = "Caus"  # as tags.tsv has it


def _consonants(sounds: str) -> list[str]:
    vowels = vowel_symbols()
    return [sound for sound in sounds if sound not in vowels]


def _side_by_side(stem: str, *latin_suffixes: str) -> str:
    """One word in Latin letters, with no rule applied. Empty if a suffix is more than sounds."""
    pieces = ["".join(to_sounds(piece)[:1]) for piece in (stem, *latin_suffixes)]
    plain = all(pieces) and all(map(str.islower, latin_suffixes))
    return write("".join(pieces), "latin") if plain else ""


def _causatives(stem: str, suffixes: list[str]) -> Iterator[str]:
    """The listed verbs that the stem and its first suffix stand for: keltür for kel+dur."""
    given = chains.in_latin(suffixes[0])
    shapes = [row for row in chains.rows("causative") if given in row["spellings"].split()]
    # At the end of a word, -dur may be the copula.
    if len(suffixes) > 1 and any(row in shapes for row in chains.rows("causative default")):
        shapes += chains.rows("causative")
    for spelling in (spelling for row in shapes for spelling in row["spellings"].split()):
        verb = _side_by_side(stem, spelling)
        if steps_from_root(verb, VERB)[-1:] == (Step(_side_by_side(stem), _CAUSATIVE),):
            yield verb


def _with_stem_capitals(stem: str, suffixes: str, word: str) -> str:
    """The word with the capitals of its stem. The suffixes are in capitals only if all was typed so."""
    if not has_inner_capital(stem):
        return with_capitals_of(stem, word)
    if (stem + suffixes).isupper():
        return word.upper()
    head = (new.upper() if old.isupper() else new for old, new in zip(stem, word, strict=False))
    return "".join(head) + word[len(stem) :]


def _name_forms(stem: str, suffixes: list[str], script: Script | None) -> list[str]:
    """The stem stays as it was typed, but `script` converts a plain name in Uyghur letters."""
    if not (sounds := pronounced(stem)):
        raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
    chain, typed = chains.chain_of(suffixes), "".join(suffixes)
    # The lexicon may know the harmony of a name with no other vowel than i.
    known = [found for found in chains.listed(chains.forms_of(sounds, chain)) if found[0].startswith(sounds)]
    results = chains.ranked(known or chains.forms_of(OPEN_STEM + sounds + KEEP, chain), sounds, chain)
    to = script or (script_of(stem) if script_of(typed) == "latin" else script_of(typed)) or "latin"
    forms = with_endings(stem, (form for form, _ in results), to, convert=bool(script))
    return [form.upper() for form in forms] if stem.isupper() and typed.isupper() else forms


class Attacher:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _sounds(self, stem: str) -> tuple[str, ...]:
        """Never those of a loose reading, which would write another stem than the one given."""
        found = self._analyzer.look_up(stem)
        return to_sounds(found.spelling if found.is_listed and found.spelling else stem)

    def _whole_stem(self, stem: str, chain: str) -> list[Result]:
        results = []
        for sounds in self._sounds(stem):
            own = (OPEN_STEM + sounds + entry.marks for entry in self._analyzer.user_stems.entries(sounds))
            found = [one for start in own for one in chains.forms_of(start, chain)]
            found = found or chains.forms_of(sounds, chain)
            first, hyphen, last = sounds.rpartition("-")
            if first and not chains.listed(found):
                by_last_member = chains.listed(chains.forms_of(last, chain))
                found += [(first + hyphen + form, cost) for form, cost in by_last_member]
            results += found
        return results

    def _parts(self, stem: str, guessed: bool) -> Iterator[tuple[str, list[str]]]:
        """Each lemma and the suffixes that the stem holds: kitab+lAr. It need not be a word: kéliwat."""
        script, sounds = script_of(stem) or "latin", self._sounds(stem)[0]
        for ending in ("", *chains.spellings("completion")):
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
        """The stem's own suffixes are spelled anew. A reading that changes a consonant is another word."""
        consonants = _consonants(self._sounds(stem)[0])
        parts = dict.fromkeys((lemma, chains.chain_of(inner)) for lemma, inner in self._parts(stem, guessed))
        return [
            (form, cost)
            for lemma, inner in parts
            for form, cost in self._whole_stem(lemma, inner + chain)
            if not inner or _consonants(form)[: len(consonants)] == consonants
        ]

    def _in_old_spelling(self, stem: str, chain: str) -> list[Result]:
        """A stem from before 2009 keeps its spelling where that makes a word: kitapni, but kitabim."""
        if all(found.spelling != "pre-2009" for found in self._analyzer.analyze(stem)):
            return []
        words = ((form, cost % chains.UNLISTED_STEM_COST) for form, cost in self._whole_stem(stem, chain))
        return [(form, cost) for form, cost in words if self._analyzer.is_listed(write(form, "latin"))]

    def _from_lexicon(self, stem: str, suffixes: list[str]) -> list[Result]:
        """The forms that rest on a listed stem, by the first way of reading the input that gives any."""
        for verb in _causatives(stem, suffixes) if suffixes else ():
            if results := self._from_lexicon(verb, suffixes[1:]):
                return results
        for read in (self._whole_stem, self._in_old_spelling, self._stem_by_parts):
            for chain in chains.chains_of(suffixes):
                if results := chains.listed(read(stem, chain)):
                    return chains.ranked(results, self._sounds(stem)[0], chain)
        return []

    def _cut_elsewhere(self, stem: str, suffixes: list[str]) -> list[Result]:
        """The grammar may have the first suffix in the stem: dang+qi, sen'et+kar+lar, u+ning+din."""
        whole = _side_by_side(stem, *map(chains.in_latin, suffixes))
        lemma = _side_by_side(stem)
        if any(
            not found.guessed and found.lemma == lemma for found in strict_analyses(whole, self._analyzer)
        ):
            return [(to_sounds(whole)[0], 0.0)]
        longer = _side_by_side(stem, chains.in_latin(suffixes[0]))
        return self._from_lexicon(longer, suffixes[1:]) if self._analyzer.is_listed(longer) else []

    def _word_forms(self, stem: str, suffixes: list[str]) -> list[Result]:
        if results := self._from_lexicon(stem, suffixes) or (
            suffixes and self._cut_elsewhere(stem, suffixes)
        ):
            return results
        # When the stem is listed and nothing fits, these suffixes belong to another class.
        for chain in () if listed_classes(stem, self._analyzer) else chains.chains_of(suffixes):
            if results := self._stem_by_parts(stem, chain, guessed=True) or self._whole_stem(stem, chain):
                return chains.ranked(results, self._sounds(stem)[0], chain)
        return []

    def _is_name(self, stem: str, suffixes: list[str]) -> bool:
        """Whether the stem is foreign, an acronym, or a capitalized word that is not listed as it stands."""
        if not to_sounds(stem):
            return True
        if stem == stem.lower():
            return False
        in_arabic = script_of("".join(suffixes)) == "arabic"
        if keeps_its_letters(stem, self._analyzer) or (in_arabic and has_inner_capital(stem)):
            return True
        analyses = self._analyzer.analyze(stem)
        known = {found.pos for found in analyses if not found.guessed and found.spelling == "standard"}
        inflected = any(inner for _, inner in self._parts(stem, guessed=False))
        return not (known or inflected or listed_classes(stem, self._analyzer))

    def attach(self, text: str, script: Script | None = None) -> Generation:
        """`mektep+din` gives `mekteptin`. Raises NoFormError, naming the suffix at fault."""
        stem, *suffixes = (part.strip() for part in text.split("+"))
        if len(suffixes) > _MAX_SUFFIXES or sum(map(len, suffixes)) > MAX_TOKEN_LENGTH:
            raise NoFormError(
                f"more than {_MAX_SUFFIXES} suffixes, or over {MAX_TOKEN_LENGTH} letters of them"
            )
        if len(stem) > MAX_TOKEN_LENGTH or not (to_sounds(stem) or TOKEN.fullmatch(stem)):
            raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
        if self._is_name(stem, suffixes):
            forms, guessed = _name_forms(stem, suffixes, script), not self._analyzer.is_listed(stem)
        else:
            results, typed = self._word_forms(stem, suffixes), "".join(suffixes)
            to = script or script_of(stem) or script_of(typed) or "latin"
            forms = [_with_stem_capitals(stem, typed, write(form, to)) for form, _ in results]
            guessed = not chains.listed(results)
        if not forms:
            raise NoFormError(self._fault(stem, suffixes))
        return Generation(text, tuple(dict.fromkeys(forms)), guessed)

    def _fault(self, stem: str, suffixes: list[str]) -> str:
        steps = [chains.chain_of([suffix]) for suffix in suffixes]
        for count in range(1, len(steps) + 1):
            if not chains.may_begin("".join(steps[:count])):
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
