"""Convert the Uyghur in a line to another script. Its neighbours decide about a token that is in doubt."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from uyghur_fst.converting.respelling import Respelled, Respeller, Verdict
from uyghur_fst.documents.menu_keys import run_around_menu_key
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.foreign_stems import labels_of
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, check_script

_LONGEST_ABBREVIATION, _LONGEST_TERM = 4, 3
_CONFIRMED = (Verdict.KNOWN, Verdict.LOOSE)
_DIAERESIS = str.maketrans("éÉ", "ëË")
_OPERATORS = frozenset("=+*^×÷≤≥≠")
_after_initial = re.compile(r"\. ?[^\W\d]").match
_between_names = re.compile(r"\.[a-z]").match


class _Token(NamedTuple):
    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Converter:
    """With no `analyzer`, the built-in lexicon says what is Uyghur. With `diaeresis`, Latin has ë for é."""

    def __init__(self, to: Script, analyzer: Analyzer | None = None, diaeresis: bool = False) -> None:
        check_script(to)
        analyzer = analyzer or Analyzer()
        self._tokenizer, self._diaeresis = analyzer.tokenizer, diaeresis
        self._is_listed = analyzer.is_listed
        self._respelled = WordMemo(Respeller(to, analyzer).respell)

    def convert(self, text: str) -> str:
        """Any text with its Uyghur words and punctuation in one script, and the rest as it was."""
        return "".join([edited(line, self._edits_of_label(line)) for line in text.splitlines(keepends=True)])

    def _edits_of_label(self, line: str) -> Iterable[Edit]:
        """As a document does, read Saq&lash as one word."""
        run = run_around_menu_key(line, self._is_listed)
        return run.patches(self.edits(run.text), line) if run else self.edits(line)

    def piece_edits(self, piece: Piece) -> list[Edit]:
        """The editor of a document."""
        return self.edits(piece.text)

    def edits(self, line: str) -> list[Edit]:
        tokens, found, left = self._judge(line)
        edits = []
        for index, ((token, start), one) in enumerate(zip(tokens, found, strict=True)):
            written = one.written
            if self._diaeresis and one.verdict in (*_CONFIRMED, Verdict.UNKNOWN):
                written = written.translate(_DIAERESIS)
            if written != token and index not in left:
                edits.append((start, start + len(token), written))
        return edits

    def foreign_spans(self, line: str) -> list[tuple[int, int]]:
        """The start and end of each word of a line that is not Uyghur, and so is never converted."""
        tokens, found, left = self._judge(line)
        return [
            (start, start + len(token))
            for index, ((token, start), one) in enumerate(zip(tokens, found, strict=True))
            if one.script and (index in left or (one.verdict is Verdict.FOREIGN and one.written == token))
        ]

    def _judge(self, text: str) -> tuple[list[_Token], list[Respelled], set[int]]:
        # A hyphenated word is judged whole, as one foreign part makes it foreign: e-mail.
        line = self._tokenizer.prose(text, parted=False)
        tokens = list(map(_Token, line.tokens, line.starts()))
        found = list(map(self._respelled.__getitem__, line.words))
        return tokens, found, _Line(text, tokens, found).left_alone() if _is_in_doubt(text, found) else set()


def converted_tokens(gaps: list[str], words: list[str], edits: Callable[[str], list[Edit]]) -> list[str]:
    """What becomes of each word when the line that they make with the gaps is converted."""
    parts: list[str] = []
    spans, end = [], 0
    for gap, word in zip(gaps, words, strict=False):
        spans.append((end + len(gap), end + len(gap) + len(word)))
        parts += gap, word
        end = spans[-1][1]
    changed = {(start, end): new for start, end, new in edits("".join([*parts, gaps[-1]]))}
    return [changed.get(span, word) for span, word in zip(spans, words, strict=True)]


def _is_in_doubt(line: str, found: list[Respelled]) -> bool:
    """False for most lines: those whose words are all plainly Uyghur, and a mark by itself."""
    kinds = {(one.script, one.verdict) for one in found if one.script}
    if not kinds:
        return len(line.strip()) > 1
    if kinds == {("latin", Verdict.KNOWN)}:
        return not _OPERATORS.isdisjoint(line)
    return any(script == "latin" or verdict is Verdict.FOREIGN for script, verdict in kinds)


class _Line:
    """Finds the tokens of a line that are not Uyghur, by their index."""

    def __init__(self, text: str, tokens: list[_Token], found: list[Respelled]) -> None:
        self._text, self._tokens, self._found = text, tokens, found
        self._words = [index for index, one in enumerate(found) if one.script]
        self._foreign_scripts = self._scripts_of_other_languages()
        self._latin = [index for index in self._words if found[index].script == "latin"]
        self._beside_another_script = len(self._latin) < len(self._words)
        self._latin_is_in_the_minority = 2 * len(self._latin) <= len(self._words)
        self._is_all_capitals = all(tokens[index].text.isupper() for index in self._latin) and any(
            found[index].verdict in _CONFIRMED for index in self._latin
        )

    def left_alone(self) -> set[int]:
        left = {index for index in self._words if self._is_foreign(index)}
        self._spread(left)
        self._spread_over_operators(left)
        return left | set(self._foreign_marks(left))

    def _scripts_of_other_languages(self) -> set[Script | None]:
        """Those in which the line has more words of another language than of Uyghur. Names do not count."""
        lead: Counter[Script | None] = Counter()
        foreign: Counter[Script | None] = Counter()
        for index in self._words:
            _, verdict, script, is_common_abroad = self._found[index]
            if verdict is Verdict.FOREIGN and (is_common_abroad or not self._tokens[index].text[0].isupper()):
                foreign[script] += 1
                lead[script] += 1
            elif verdict in _CONFIRMED and not is_common_abroad:
                lead[script] -= 1
        return {script for script in foreign if lead[script] > 0 and foreign[script] > 1}

    def _is_foreign(self, index: int) -> bool:
        token, (_, verdict, script, _) = self._tokens[index], self._found[index]
        if script in self._foreign_scripts:
            return True
        if script != "latin":
            return False
        if self._latin_is_in_the_minority and (verdict is not Verdict.KNOWN or token.text.isupper()):
            return True
        if len(token.text) == 1:
            return self._is_symbol(index)
        if len(token.text) <= _LONGEST_TERM and self._is_a_term(index):
            return True
        if verdict is Verdict.ABBREVIATION:
            return not (self._is_all_capitals and len(token.text) > _LONGEST_ABBREVIATION)
        if verdict is Verdict.UNKNOWN:
            return self._beside_another_script or self._is_a_name_in_code(token)
        return verdict not in _CONFIRMED

    def _is_symbol(self, index: int) -> bool:
        """Whether a single letter is neither a word nor a name's initial."""
        token = self._tokens[index]
        if len(self._tokens) == 1 and token.text.islower() and "vowel" in labels_of(token.text):
            return False
        if any(near.text in _OPERATORS for near in self._tokens[max(index - 1, 0) : index + 2]):
            return True
        if token.text.isupper() and _after_initial(self._text, token.end) and index + 2 < len(self._found):
            return self._found[index + 2].verdict not in (*_CONFIRMED, Verdict.UNKNOWN)
        neighbours = (near for near in (index - 1, index) if 0 <= near < len(self._tokens) - 1)
        return self._found[index].verdict is Verdict.SYMBOL and not any(
            map(self._starts_initials, neighbours)
        )

    def _is_a_term(self, index: int) -> bool:
        """Whether a short word stands in a formula, joined by an operator to a letter or a number: ax + b."""
        tokens = self._tokens
        return any(
            0 <= index + 2 * side < len(tokens)
            and tokens[index + side].text in _OPERATORS
            and (len(other := tokens[index + 2 * side].text) == 1 or other[0].isdigit())
            and other[0].isalnum()
            for side in (-1, 1)
        )

    def _starts_initials(self, index: int) -> bool:
        """Uyghur abbreviates with spaced letters (b d t). Letters in their order (x y) are symbols."""
        first, second = self._tokens[index].text, self._tokens[index + 1].text
        are_symbols = all(one.verdict is Verdict.SYMBOL for one in self._found[index : index + 2])
        return are_symbols and len(first) == len(second) == 1 and ord(second) != ord(first) + 1

    def _is_a_name_in_code(self, token: _Token) -> bool:
        """As in os.path or --help. A typist who leaves out the space after a sentence joins known words."""
        start = token.start
        if self._text.endswith("--", 0, start):
            return True
        follows = start > 1 and self._text[start - 2].isalpha() and _between_names(self._text, start - 1)
        return bool(follows or (token.text.islower() and _between_names(self._text, token.end)))

    def _spread(self, left: set[int]) -> None:
        """An unconfirmed word goes with the foreign word beside it, as in Microsoft Word."""
        for order in (self._latin, self._latin[::-1]):
            source = None
            for index in order:
                word, one = self._tokens[index].text, self._found[index]
                if one.verdict is Verdict.FOREIGN or (index in left and word.islower() and len(word) > 2):
                    source = index
                elif source is not None and abs(index - source) == 1 and self._goes_with(index, source):
                    left.add(index)
                    source = index

    def _spread_over_operators(self, left: set[int]) -> None:
        """A short word is a term of a formula if an operator joins it to another: x = by + at."""
        for side, order in ((-1, self._latin), (1, self._latin[::-1])):
            for index in order:
                other = index + 2 * side
                if (
                    other in left
                    and self._tokens[index + side].text in _OPERATORS
                    and max(len(self._tokens[one].text) for one in (index, other)) <= _LONGEST_TERM
                ):
                    left.add(index)

    def _goes_with(self, index: int, source: int) -> bool:
        one, other = self._found[index], self._found[source]
        if one.verdict is Verdict.UNKNOWN:
            return (
                other.is_common_abroad
                or self._tokens[index].text.islower() == self._tokens[source].text.islower()
            )
        # A word of both languages, such as "in", is English before an English word that is no name.
        return one.is_common_abroad and index < source and other.is_common_abroad

    def _foreign_marks(self, left: set[int]) -> Iterator[int]:
        """Punctuation inside a foreign phrase, or on a line with no Uyghur. A list of names is no phrase."""
        has_uyghur = not left.issuperset(self._words)
        for before, after in pairwise([-1, *self._words, len(self._found)]):
            if has_uyghur and not (before in left and after in left and self._are_a_phrase(before, after)):
                continue
            for index in range(before + 1, after):
                is_european = self._tokens[index].text.isascii()
                if self._found[index].verdict is Verdict.MARK and (
                    is_european or "arabic" in self._foreign_scripts
                ):
                    yield index

    def _are_a_phrase(self, *indexes: int) -> bool:
        return any(self._found[index].is_common_abroad for index in indexes)
