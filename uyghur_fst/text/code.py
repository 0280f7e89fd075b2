"""Find the markup, code and data in a line of plain text."""

import re
from collections.abc import Iterator

from uyghur_fst.text.token_pattern import TOKEN

_EXTENSIONS = (
    "txt|md|pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|tex|epub|html?|xml|jsonl?|ya?ml|toml|ini|log|[ct]sv|srt|zip|rar|tar"
    "|gz|exe|bat|apk|iso|py|js|sh|go|java|php|jpe?g|png|gif|svg|webp|mp[34]|wav|avi|ttf|model|dat|bin|bak|lexc"
)
_PATH = r"[\w.~/\\-]"
# Every repeat that can fail is bounded, so that no line takes quadratic time. It is slow to compile,
# so that waits for the first line that needs it.
_CODE = rf"""(?x)
      <(?P<element>script|style|code)>.{{0,2000}}?</(?P=element)>
    | (?<!<) </?[A-Za-z][\w:.-]{{0,40}}
        (?: (?:\s+[\w:-]{{1,40}}){{0,4}} \s*= [^<>]{{0,2000}} )? \s*/?>  # a tag, but no <title in brackets>
    | <[!?][^<>]{{0,2000}}>
    | &\#?[A-Za-z0-9]{{1,32}};
    | (?<!\d) %(?:\(\w{{1,40}}\)|\d\$)? [-+0\#]?\d{{0,3}}(?:\.\d{{1,3}})? l{{0,2}}[A-Za-z]  # printf
    | \{{\{{ [^{{}}]{{0,200}} \}}\}} | \{{% [^{{}}]{{0,200}} %\}} | \{{ [!-z]{{1,80}} \}}  # templates
    | (?<!\w) `[^`]{{1,500}}` (?!`)
    | \$[^\s$][^$]{{0,200}}(?<=\S)\$(?!\d) | (?<!\w) [$@][A-Za-z_]\w*  # a formula, a variable, a user
    | \\u[0-9A-Fa-f]{{4}} | \\[nrt](?=[A-Z]) | \\[A-Za-z][A-Za-zéëöü]*
    | (?<![\w/.]) (?:[A-Z]:\\|~?/(?=[a-z.]\w{{0,40}}/)|\.\.?/) {_PATH}*
    | (?<![\w./\\-]) {_PATH}{{0,200}} \.(?i:{_EXTENSIONS}) (?![A-Za-z0-9])
    | (?<![\w.]) [A-Za-z_][A-Za-z0-9_.]{{0,80}} (?: \(\) | =[\w.-]+ )  # a call, a setting
    | \( [A-Za-z0-9] (?:[,;]\ ?[A-Za-z0-9]){{1,9}} \)  # the arguments in a formula
    | (?<=\]) \([!-'*-~]{{1,500}}\)  # the target of a link
    """
_may_have_code = re.compile("[A-Za-z&]").search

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


def _in_values(line: str, markup: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    done = 0
    for start, end in [*markup, (len(line), len(line))]:
        yield from (code.span() for code in re.compile(_CODE).finditer(line, done, start))
        yield start, end
        done = end


def _code_spans(line: str) -> list[tuple[int, int]]:
    """The start and end of each stretch that is no prose, in order."""
    if _may_be_json(line) and (markup := _json_markup(line)) is not None:
        return list(_in_values(line, markup))
    spans = [code.span() for code in re.finditer(_CODE, line)] if _may_have_code(line) else []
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
