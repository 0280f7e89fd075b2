"""Text as HTML, and a page around it that needs no other file."""

from collections.abc import Iterable, Iterator
from html import escape

from uyghur_fst.text.scripts import script_of

_LANGUAGES = {"arabic": "ug", "latin": "ug-Latn", "cyrillic": "ug-Cyrl"}
_STYLE = """body { font-family: serif; margin: 2em; }
[lang="ug"] { font-family: "UKIJ Tuz", "Noto Naskh Arabic", serif; }
"""


def direction(text: str) -> str:
    return "rtl" if "arabic" in map(script_of, text.split()) else "ltr"


def uyghur(element: str, text: str) -> str:
    """An element that says its language and direction."""
    script = "arabic" if direction(text) == "rtl" else script_of(text) or "latin"
    return f'<{element} lang="{_LANGUAGES[script]}" dir="{direction(text)}">{escape(text)}</{element}>'


def page(body: Iterable[str], title: str, style: str) -> Iterator[str]:
    yield '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
    yield f"<title>{escape(title)}</title>\n<style>\n{_STYLE}{style}</style>\n</head>\n<body>\n"
    yield from body
    yield "</body>\n</html>\n"
