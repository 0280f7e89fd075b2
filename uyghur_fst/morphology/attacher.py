"""Join a stem and suffixes, choosing the right variant of each.

The `variants` transducer makes the choice. This adds what it cannot hold: capitals, foreign letters, a user's
own stems, and a reason where there is no form.
"""

import re
from collections.abc import Iterator, Sequence

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology import chains
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.citation import keeps_its_letters, listed_classes
from uyghur_fst.morphology.foreign_stems import pronounced, spoken_forms, with_endings
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.results import Generation
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.resources.transducers import Result
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN
from uyghur_fst.text.tokenizer import SUFFIX_HOSTS

MAX_SUFFIXES = 30

_MARKS_AROUND = re.compile(r"^\W+|\W+$")


def _with_stem_capitals(stem: str, suffixes: Sequence[str], word: str) -> str:
    """The word with the capitals of its stem. An archiphoneme shows no case, so it follows the stem's."""
    if not has_inner_capital(stem):
        return with_capitals_of(stem, word)
    if (stem + "".join(suffixes)).isupper() or (
        stem.isupper() and any(map(chains.has_archiphoneme, suffixes))
    ):
        return word.upper()
    head = (new.upper() if old.isupper() else new for old, new in zip(stem, word, strict=False))
    return "".join(head) + word[len(stem) :]


def _foreign_forms(stem: str, suffixes: Sequence[str], chain: str, to: Script, convert: bool) -> list[str]:
    """The stem stays as it was typed, but `convert` respells a plain name in Uyghur letters."""

    def forms_of(sounds: str) -> list[str]:
        results = chains.forms_of([sounds], chain)
        return [] if chains.is_guess(results) else [form for form, _ in results]

    forms = with_endings(stem, spoken_forms(pronounced(stem), forms_of), to, convert)
    typed = "".join(suffixes)
    # A number shows no case, and the capitals of 5+GA may be notation. Those of 5+KE spell its form.
    is_shouted = typed.isupper() and chain.islower()
    is_shouted = is_shouted and (stem.isupper() or stem + typed in map(str.upper, forms))
    return [form.upper() for form in forms] if is_shouted else forms


def _check(stem: str, suffixes: Sequence[str]) -> None:
    if len(suffixes) > MAX_SUFFIXES or sum(map(len, suffixes)) > MAX_TOKEN_LENGTH:
        raise NoFormError(f"more than {MAX_SUFFIXES} suffixes, or over {MAX_TOKEN_LENGTH} letters of them")
    for suffix in suffixes:
        if not chains.suffix_sounds(suffix):
            raise NoFormError(
                f"unknown suffix {shortened(suffix)}" if suffix else "a + has no suffix after it"
            )
    is_host = stem.rstrip(SUFFIX_HOSTS) != stem or TOKEN.fullmatch(stem.lstrip(SUFFIX_HOSTS))
    if len(stem) > MAX_TOKEN_LENGTH or not (to_sounds(stem) or (is_host and pronounced(stem))):
        raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")


class Attacher:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def _sounds(self, stem: str) -> tuple[str, ...]:
        """Never those of a loose reading, which would write another stem than the one given."""
        found = self._analyzer.look_up(stem)
        return to_sounds(found.spelling if found.is_listed and found.spelling else stem)

    def _own_stems(self, sounds: str) -> list[str]:
        """A user's entries for a stem, as `variants` reads them."""
        return [OPEN_STEM + sounds + entry.marks for entry in self._analyzer.user_stems.entries(sounds)]

    def _inflected_own_stems(self, stem: str) -> Iterator[str]:
        """`variants` does not know a user's stems, so it cannot find the suffixes that one already holds."""
        for analysis in self._analyzer.analyze(stem) if self._analyzer.is_listed(stem) else ():
            for own in self._own_stems("".join(to_sounds(analysis.lemma)[:1])):
                _, *suffixes = Segmenter(self._analyzer).segment(stem, analysis)
                yield own + chains.chain_of([suffix.underlying for suffix in suffixes])

    def _word_forms(self, stem: str, chain: str) -> list[Result]:
        readings = self._sounds(stem)
        own = (one for sounds in readings for one in self._own_stems(sounds))
        results = chains.forms_of(own, chain) or chains.forms_of(readings, chain)
        if not chains.is_guess(results):
            return results
        # Only the lexicon can confirm a reading of the stem other than the standard one.
        inflected = self._inflected_own_stems(stem) if self._analyzer.user_stems else ()
        return chains.forms_of(inflected, chain) or chains.forms_of(readings[:1], chain)

    def _keeps_its_letters(self, stem: str, suffixes: Sequence[str]) -> bool:
        """Whether the stem is a number, a quotation, a foreign word or an acronym."""
        if not to_sounds(stem) or stem[-1].isdigit() or stem[-1] in SUFFIX_HOSTS:
            return True
        return has_inner_capital(stem) and (
            script_of("".join(suffixes)) == "arabic" or keeps_its_letters(stem, self._analyzer)
        )

    def attach(self, text: str, script: Script | None = None, around: Script = "latin") -> Generation:
        """`mektep+din` gives `mekteptin`. Raises NoFormError, naming the suffix at fault.

        `around` is the script of the sentence, which the suffixes of a number or a foreign stem take.
        """
        stem, *suffixes = (part.strip() for part in text.split("+"))
        _check(stem, suffixes)
        chain, typed_in = chains.chain_of(suffixes), script_of("".join(suffixes))
        is_foreign = self._keeps_its_letters(stem, suffixes)
        results = [] if is_foreign else self._word_forms(stem, chain)
        guessed = chains.is_guess(results)
        if guessed and not is_foreign and listed_classes(stem, self._analyzer):
            forms = []  # These suffixes belong to another class.
        elif is_foreign or (guessed and stem != stem.lower()):
            # Latin letters say little, as archiphonemes and foreign words are written in them.
            shown = (one for one in (typed_in, script_of(stem)) if one and one != "latin")
            forms = _foreign_forms(stem, suffixes, chain, script or next(shown, around), bool(script))
            guessed = not self._analyzer.is_listed(_MARKS_AROUND.sub("", stem))
        else:
            to = script or script_of(stem) or typed_in or around
            forms = [_with_stem_capitals(stem, suffixes, write(form, to)) for form, _ in results]
        if not forms:
            raise NoFormError(self._fault(stem, suffixes))
        return Generation(text, tuple(dict.fromkeys(forms)), guessed)

    def _fault(self, stem: str, suffixes: Sequence[str]) -> str:
        for suffix in suffixes:
            if not chains.is_known(suffix):
                return f"unknown suffix {shortened(suffix)}"
        for count in range(1, len(suffixes) + 1):
            if not chains.may_begin(chains.chain_of(suffixes[:count])):
                before = "+".join([stem, *suffixes[: count - 1]])
                return f"the suffix {shortened(suffixes[count - 1])} cannot follow {shortened(before)}"
        if not suffixes:
            return f"{shortened(stem)} is not a word by itself"
        classes = " or ".join(listed_classes(stem, self._analyzer)) or "not in the lexicon"
        return f"{shortened('+'.join(suffixes))} does not make a word of {shortened(stem)} ({classes})"
