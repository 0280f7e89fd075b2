"""Join each `stem +suffix +suffix` of running text into a word."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology import chains
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.attacher import MAX_SUFFIXES, Attacher
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, INVISIBLE
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, main_script
from uyghur_fst.text.spacing import JOINER, closed_up, is_punctuation, lines_with_ends, without_joiners
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import SUFFIX_HOSTS

OnError = Callable[[str, NoFormError], None]
OnDrop = Callable[[str], None]

_LETTER = rf"(?:[^\W\d_]|[{COMBINING}{INVISIBLE}])"
_SUFFIX = rf"\+(?:[{APOSTROPHES}]?{_LETTER})+"
_SUFFIXES = re.compile(rf"(?:\s+{_SUFFIX})+(?![\w+])")
# A model may also leave out a space, repeat a plus or leave one hanging. C++ and a plus beside a digit stay.
_ILL_FORMED_SUFFIX = re.compile(
    rf"""\s* (?: \+{{0,8}} {_SUFFIX} \w*
               | (?<![\d+]) \+ (?![\d+] | \s*[\d{JOINER}])
               | (?<=\s) \+{{2,8}} (?!\S) )""",
    re.VERBOSE,
)
_ILL_FORMED_SUFFIXES = re.compile(f"(?:{_ILL_FORMED_SUFFIX.pattern})+", re.VERBOSE)
_FIRST_LETTERS = re.compile(r"(?<!\S)\w")
_MOST_CHAINS_TRIED = 200
_CACHED_CHAINS = 1 << 12

begins_a_suffix = re.compile(_SUFFIX).match
has_suffix = re.compile(rf"\s{_SUFFIX}").search
_may_begin = lru_cache(_CACHED_CHAINS)(chains.may_begin)


class _Chain(NamedTuple):
    word: str  # stem+suffix+suffix
    around: Script


def script_of_line(line: str) -> Script:
    """That of most of its words. It is the same whether their suffixes are joined or apart."""
    return main_script(_FIRST_LETTERS.findall(line)) or "latin"


def sign_before(token: re.Match[str]) -> str:
    """The sign that is written before a number and spoken after it, as in %40, if there is one."""
    before = token.string[token.start() - 1 : token.start()]
    return before if token[0][0].isdigit() and before in SUFFIX_HOSTS and not is_punctuation(before) else ""


def _shorter_chains(suffixes: Sequence[str]) -> list[tuple[int, ...]]:
    """The places of the suffixes that may stand together, the most first, and of as many the earliest."""
    found: dict[str, tuple[int, ...]] = {"": ()}
    for place, suffix in enumerate(suffixes[:MAX_SUFFIXES]):
        step = chains.chain_of([suffix])
        for chain, kept in sorted(found.items(), key=lambda one: -len(one[1]))[:_MOST_CHAINS_TRIED]:
            if step != "+" and _may_begin(chain + step):
                found.setdefault(chain + step, (*kept, place))
    # The first suffixes may belong to a listed stem, which `may_begin` cannot know: kel+tür, sen'et+kar.
    starts = (tuple(range(count)) for count in range(min(len(suffixes), MAX_SUFFIXES) + 1))
    return sorted({*found.values(), *starts}, key=lambda kept: (-len(kept), kept))


class Joiner:
    def __init__(self, analyzer: Analyzer) -> None:
        self._attacher = Attacher(analyzer)
        self._words = WordMemo(self._word)

    def _word(self, chain: _Chain) -> str:
        return self._attacher.attach(chain.word, around=chain.around).forms[0]

    def _longest(self, stem: str, suffixes: list[str], around: Script, on_drop: OnDrop) -> str:
        """The word of the longest chain that the grammar allows."""
        with suppress(NoFormError):
            return self._words[_Chain("+".join([stem, *suffixes]), around)]
        word, kept = stem, tuple[int, ...]()
        for places in filter(None, _shorter_chains(suffixes)):
            with suppress(NoFormError):
                chain = "+".join([stem, *(suffixes[place] for place in places)])
                word, kept = self._words[_Chain(chain, around)], places
                break
        for place, suffix in enumerate(suffixes):
            if place not in kept:
                on_drop(f"+{suffix}")
        return word

    def _edits(self, line: str, around: Script, on_error: OnError, on_drop: OnDrop | None) -> Iterator[Edit]:
        """The chains are read leniently if there is an `on_drop`."""
        last_word, done = "", 0
        for token in TOKEN.finditer(line):
            if token.start() < done:
                continue
            if on_drop and token[0] == "+" and (stray := _ILL_FORMED_SUFFIXES.match(line, token.start())):
                for suffix in _ILL_FORMED_SUFFIX.findall(stray[0]):
                    on_drop(suffix.strip())
                done = stray.end() + line.startswith(" ", stray.end()) * (not token.start())
                yield token.start(), done, ""
                continue
            # A suffix agrees with what is spoken last, which may lie outside its token: «mektep»ke, %40ke.
            heard = last_word if token[0] in SUFFIX_HOSTS else sign_before(token)
            word = heard + token[0]
            if given := (_ILL_FORMED_SUFFIXES if on_drop else _SUFFIXES).match(line, token.end()):
                done = given.end()
                suffixes = [suffix.strip().lstrip("+") for suffix in _ILL_FORMED_SUFFIX.findall(given[0])]
                try:
                    if on_drop:
                        word = self._longest(word, suffixes, around, on_drop)
                    else:
                        word = self._words[_Chain("+".join([word, *suffixes]), around)]
                except NoFormError as error:
                    on_error(token[0] + given[0], error)
                else:
                    yield token.start(), done, word[len(heard) :]
            if len(word) > 1 or word.isalnum():
                last_word = word

    def words_joined(self, text: str, around: Script) -> str:
        """Only the chains that have a form change. `around` is the script of their sentence."""
        return edited(text, self._edits(text, around, lambda *_: None, None))

    def join(
        self,
        text: str,
        on_error: OnError | None = None,
        lenient: bool = False,
        on_drop: OnDrop | None = None,
        keep_spaces: bool = False,
    ) -> str:
        """See `Uyghur.join`."""
        pieces: list[str] = []
        for line, end in lines_with_ends(text):
            if "+" in line:
                line = line if keep_spaces or not has_suffix(line) else closed_up(line)
                around = script_of_line(without_joiners(line))
                dropping = (on_drop or (lambda _: None)) if lenient else None
                line = edited(line, self._edits(line, around, on_error or (lambda *_: None), dropping))
            pieces += without_joiners(line), end
        return "".join(pieces)
