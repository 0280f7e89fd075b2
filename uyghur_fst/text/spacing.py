"""Set punctuation apart from words, and close it up again with nothing lost.

An opening mark gets one more space after it, and a closing mark one more before it, so a space that was
typed there makes two. Wherever else a mark touches its neighbour, a joiner stands between them.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator

from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import edited
from uyghur_fst.text.token_pattern import TOKEN

JOINER = "\uffed"  # ￭, as OpenNMT's tokenizer has it

_OPENING, _CLOSING = ("Ps", "Pi"), ("Pe", "Pf")  # Unicode's categories
_STOPS = frozenset(".,;:!?…،؛؟。，；：！？")
_STRAIGHT_QUOTE = '"'
_SIGNS = frozenset("%٪％‰")  # Unicode counts them as punctuation, but they are part of a number.
_LONE_MARK = re.compile(r"(?<!\S)[^\w\s](?!\S)")
_SPACED_JOINER = re.compile(f" ?{JOINER} ?")


def _inner_sides(marks: Iterable[re.Match[str]]) -> Iterator[tuple[int, int]]:
    """For each mark that opens or closes: its edge towards its word, and the character beyond that edge."""
    quotes = 0
    for mark in marks:
        category = unicodedata.category(mark[0])
        quotes += mark[0] == _STRAIGHT_QUOTE
        if category in _OPENING or (mark[0] == _STRAIGHT_QUOTE and quotes % 2):
            yield mark.end(), mark.end()
        elif category in _CLOSING or mark[0] in _STOPS or mark[0] == _STRAIGHT_QUOTE:
            yield mark.start(), mark.start() - 1


def is_punctuation(token: str) -> bool:
    return len(token) == 1 and unicodedata.category(token).startswith("P") and token not in _SIGNS


def set_apart(line: str, will_close_up: bool) -> str:
    """The line with a space on each side of every mark. Unless it `will_close_up`, only joiners go in."""
    marks = [token for token in TOKEN.finditer(line) if is_punctuation(token[0])]
    spaces = Counter(place for place, _ in _inner_sides(marks if will_close_up else ()))
    inserted = {place: " " * count for place, count in spaces.items()}
    for place in (side for mark in marks for side in mark.span()):
        if 0 < place < len(line) and not (line[place - 1].isspace() or line[place].isspace()):
            inserted.setdefault(place, f" {JOINER} ")
    return edited(line, [(place, place, text) for place, text in sorted(inserted.items())])


def with_spaces_kept(line: str) -> str:
    """The line with one more space wherever `closed_up` will take one away."""
    return edited(line, [(place, place, " ") for place, _ in _inner_sides(_LONE_MARK.finditer(line))])


def closed_up(line: str) -> str:
    """The line with one space less on the inner side of each mark that stands alone."""
    places = {place for _, place in _inner_sides(_LONE_MARK.finditer(line)) if 0 <= place < len(line)}
    return edited(line, [(place, place + 1, "") for place in sorted(places) if line[place] == " "])


def without_joiners(line: str) -> str:
    return _SPACED_JOINER.sub("", line)


def lines_with_ends(text: str) -> Iterator[tuple[str, str]]:
    """Spacing goes by lines. The last has no line end."""
    return zip(LINE_END.split(text), [*LINE_END.findall(text), ""], strict=True)
