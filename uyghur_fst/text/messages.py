"""The syntax inside a program's messages, around and between their words."""

import re
from collections.abc import Iterator

from uyghur_fst.text.characters import LATIN_LETTERS

# These patterns are for verbose mode, and every repeat in them that can fail is bounded.
PLACEHOLDER = r"""
      %% | %[A-Za-z_][A-Za-z0-9_]{1,40}%(?![A-Za-z%])
    | (?<!\d) % (?:\(\w{1,40}\)|<\w{1,40}>|\d{1,2}\$)? [-+0\#'_^]{0,2} [\d*]{0,3} (?:\.[\d*]{1,3})?
        (?: (?:hh|ll|[hzjtI])(?=[diouxX]) | l | [EO](?=[deHImMSyY]) | t(?=[A-Z]) )? [A-Za-z]  # printf
    | \{ \d{1,2},\ ?choice,\ ?[-\d.]{1,9}[\#<≤] | \|[-\d.]{1,9}[\#<≤=]  # the limits of Java's choices
    | \{\{ [^{}]{0,200} \}\} | \{% [^{}]{0,200} %\} | \{ [!-z]{1,80} \}  # templates
    | \{ \ ?\w{1,40}\ ?,\ ?(?:number|date|time|spellout|ordinal|duration) [^{}]{0,80} \}  # ICU
    | \{ \ [$-][!-z]{1,80}\ \}  # Fluent
    | (?<![\w:]) :(?:attribute|name|count|values?|other|min|max|size|date|digits|format|seconds)
        (?![a-z])  # Laravel
    | \( [&_][A-Za-z0-9] \)  # a menu's key that its label does not have
"""

# What follows each of these up to the closing brackets is text. Its bars and brackets are only marks.
WIKI_MARKUP = r"""
      \{\{ \ ?(?i:plural|gender|grammar|\#formal)\ ?: (?: [^{}|] | \{\{[^{}]{0,80}\}\} ){0,80} \|
    | \[\[ [^\[\]|]{1,300} (?:\||\]\])
    | (?<=\|) (?: thumb(?:nail)? | frame(?:less)? | border | left | right | center | none | upright
                | [\dx]{1,9}px | link=[^\[\]|]{0,300} ) (?=\||\]\])
    | (?<=\|) alt=
"""

# A date pattern has a doubled letter (yyyy, MMM), or letters that a mark joins (d/M/y).
_LETTER = "[yYMLdDEQGhHmsSzZvcB]"
_FIELD = f"(?:{_LETTER}{{1,8}}|a)"
_BETWEEN = r"[-/.:,،\ ]{1,2}"
DATE_PATTERN = rf"""
    (?<![\w'-]) (?={_FIELD}(?![{LATIN_LETTERS}]))
    (?: (?:{_FIELD}{_BETWEEN}){{0,4}}
        (?: {_LETTER}{{0,6}} (?:yy|YY|MM|LLL|dd|DD|EEE|QQQ|hh|HH|mm|ss) {_LETTER}{{0,8}}
          | [yMdEhH][-/.:][yMdms] )
        (?:{_BETWEEN}{_FIELD}){{0,10}} (?![{LATIN_LETTERS}\d'])
      | [yMdw] (?=-[^\W\d]{{2}}) )  # as an ordinal number: y-yili
"""

_ICU_HEAD = r"\{\s*\w{1,40}\s*,\s*(?:plural|select|selectordinal)\s*,(?:\s*offset\s*:\s*\d+)?"
_ICU_CATEGORY = r"\s*(?:=\d+|zero|one|two|few|many|other|male|female)\s*\{"
_ICU_BRACE = re.compile(rf"(?P<head>{_ICU_HEAD})|[{{}}]")
_ICU_SELECTOR = re.compile(r"\s*(?:=\d+|[\w-]{1,40})\s*\{")
_ICU_END = re.compile(r"\s*\}")
_starts_with_a_branch = re.compile(_ICU_CATEGORY).match
_has_branches = re.compile(rf"{_ICU_HEAD}|\}}{_ICU_CATEGORY}").search


def icu_markup(text: str) -> Iterator[tuple[int, int]]:
    """All but the branches' text in ICU's plurals and selects: {n, plural, one {# kitab} other {# kitab}}.

    A message may be laid out over several lines, so a line may start inside one.
    """
    first = _starts_with_a_branch(text)
    if not first and not _has_branches(text):
        return
    is_branch = [True] if first else []  # for each open brace; the others are those of placeholders
    done = first.end() if first else 0
    yield 0, done
    while brace := _ICU_BRACE.search(text, done):
        done = brace.end()
        if brace[0] == "{":
            is_branch.append(False)
        elif brace["head"] or not is_branch or is_branch.pop():
            if selector := _ICU_SELECTOR.match(text, done):
                is_branch.append(True)
            if after := selector or _ICU_END.match(text, done):
                done = after.end()
            yield brace.start(), done
