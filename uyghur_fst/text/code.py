"""Find the markup, code and data in a line of plain text."""

import re
from collections.abc import Iterable, Iterator

from uyghur_fst.text.characters import ARABIC_LETTERS, CYRILLIC_LETTERS, LATIN_LETTERS
from uyghur_fst.text.messages import DATE_PATTERN, PLACEHOLDER, WIKI_MARKUP, icu_markup
from uyghur_fst.text.token_pattern import ADDRESS, TOKEN

_EXTENSIONS = (
    "txt|md|pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|tex|epub|html?|xml|jsonl?|ya?ml|toml|ini|log|[ct]sv|srt|zip|rar|tar"
    "|gz|exe|bat|apk|iso|py|js|sh|go|java|php|jpe?g|png|gif|svg|webp|mp[34]|wav|avi|ttf|model|dat|bin|bak|lexc"
)
_PATH = r"[\w.~/\\-]"
# Between two prices there is no operator, and there are words: $5 we 10$.
FORMULA = rf"""
    (?<![\d$]) \$ (?![\s$,،.;؛)])
    (?! (?=[^$\\^={{}}+]{{1,500}}\$)
        (?: (?=[^$]*\s) (?:\d|[^$]*\d\$) | [^$]*[{ARABIC_LETTERS}{CYRILLIC_LETTERS}] ) )
    [^$\n]{{1,500}} (?<=\S) \$ (?!\d)"""
# The commands of TeX that would otherwise read as \n, \r or \t before a word.
_TEX_COMMANDS = (
    "new[a-z]+|noindent|nonumber|normalsize|nabla|neq|notin|ref|renewcommand|right[a-z]*|rho|rangle|rule"
    "|text[a-z]*|times|theta|tau|title|tilde|tiny|today|tableofcontents|thanks"
)
# These come in pairs around a phrase. As a part of a word, one would be dropped and the other kept.
_EMBEDDINGS, _DIRECTION_MARKS = "\u202a-\u202e\u2066-\u2069", "\u200e\u200f\u061c"
# Every repeat that can fail is bounded, so that no line takes quadratic time. It is slow to compile,
# so that waits for the first line that needs it.
_CODE = rf"""(?x) (?=[!-~{_EMBEDDINGS}{_DIRECTION_MARKS}]|(?<!\w)\w) (?:
      (?<![{LATIN_LETTERS}\d]) (?P<address>{ADDRESS})
    | <(?P<element>script|style|code)>.{{0,2000}}?</(?P=element)>
    | (?<!<) </?[A-Za-z][\w:.-]{{0,40}}
        (?: (?:\s+[\w:-]{{1,40}}){{0,4}} \s*= [^<>]{{0,2000}} )? \s*/?>  # a tag, but no <title in brackets>
    | <[!?][^<>]{{0,2000}}>
    | &\#?[A-Za-z0-9]{{1,32}};
    | {WIKI_MARKUP} | {PLACEHOLDER}
    | (?<!\w) `[^`]{{1,500}}` (?!`)
    | {FORMULA} | (?<!\w) [$@][A-Za-z_][{LATIN_LETTERS}\d_]*  # a variable, a user
    | \\u[0-9A-Fa-f]{{4}} | \\(?!(?:{_TEX_COMMANDS})\b)[nrt] | \\[A-Za-z][A-Za-zéëöü]*
    | (?<![\w/.]) (?:[A-Z]:\\|~?/(?=[a-z.]\w{{0,40}}/)|\.\.?/) {_PATH}*
    | (?<![\w./\\-]) {_PATH}{{0,200}} \.(?i:{_EXTENSIONS}) (?![A-Za-z0-9])
    | (?<![\w.]) [A-Za-z_][A-Za-z0-9_.]{{0,80}}  # a call, a setting, or the key before a text
        (?: \(\) | =[{LATIN_LETTERS}\d_.-]+ | =(?=[{ARABIC_LETTERS}{CYRILLIC_LETTERS}]) )
    | {DATE_PATTERN}
    | \( [A-Za-z0-9] (?:[,;]\ ?[A-Za-z0-9]){{1,9}} \)  # the arguments in a formula
    | (?<=\]) \([!-'*-~]{{1,500}}\)  # the target of a link
    | (?<=[{ARABIC_LETTERS}{CYRILLIC_LETTERS}]) _+ (?!\w)  # the end of _emphasis_
    | [{_EMBEDDINGS}] | (?<!\w) [{_DIRECTION_MARKS}] | [{_DIRECTION_MARKS}] (?!\w)
    )"""
_may_have_code = re.compile(rf"[A-Za-z&_\[{{{_EMBEDDINGS}{_DIRECTION_MARKS}]").search

_STRING = r'"(?:[^"\\]|\\.)*"'
_JSON_TOKEN = re.compile(rf"({_STRING})(\s*:)?|[\s\[\]{{}},]+|-?\d[\d.eE+-]*|true|false|null")
_may_be_json = re.compile(r'\s*(?:[\[\]{}]|"|[\d.-]+,\s*$|(?:true|false|null),)').match
_JSON_ESCAPE = re.compile(r"\\u....|\\.")
# A number, and a comma with no space after it, at either end of the line.
_is_table_row = re.compile(r'^\d+,(?!\d{3}\b)(?:[^\s\d]|[\d.]+,)|[^\s\d],[\d.]+$|","').search
_IN_QUOTES_OR_COMMA = re.compile('"[^"]*"|([,،])')


def _json_markup(line: str) -> list[tuple[int, int]] | None:
    """All but the text of the string values, if the line is a line of JSON."""
    spans, done, is_data = [], 0, False
    while token := _JSON_TOKEN.match(line, done):
        start, done = token.span()
        if token[1] and not token[2]:
            spans += [escape.span() for escape in _JSON_ESCAPE.finditer(line, start, done)]
        else:
            spans.append((start, done))
            is_data = is_data or bool(token[0].strip())
    return spans if is_data and done == len(line) else None


def _with_code_between(line: str, markup: Iterable[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    done = 0
    for start, end in [*markup, (len(line), len(line))]:
        # An address is a token. It is matched only so that no part of it is taken for code.
        yield from (
            code.span() for code in re.compile(_CODE).finditer(line, done, start) if not code["address"]
        )
        yield start, end
        done = end


def _code_spans(line: str) -> list[tuple[int, int]]:
    """The start and end of each stretch that is no prose, in order."""
    if _may_be_json(line) and (markup := _json_markup(line)) is not None:
        return list(_with_code_between(line, markup))
    spans = (
        list(_with_code_between(line, icu_markup(line) if "{" in line else ()))
        if _may_have_code(line)
        else []
    )
    if "," in line and _is_table_row(line):
        # An Arabic comma would become a delimiter, and the row would gain a column.
        spans = sorted(spans + [comma.span() for comma in _IN_QUOTES_OR_COMMA.finditer(line) if comma[1]])
    return spans


def prose_tokens(line: str) -> Iterator[re.Match[str]]:
    """The tokens outside the line's markup, code and data."""
    done = 0
    for start, end in _code_spans(line):
        yield from TOKEN.finditer(line, done, max(start, done))
        done = max(done, end)
    yield from TOKEN.finditer(line, done)
