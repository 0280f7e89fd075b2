"""The encoding that a document declares for itself, and how it writes the characters which that lacks."""

import codecs
import re
from collections.abc import Iterator

from uyghur_fst.documents.backslashes import unicode_escapes
from uyghur_fst.documents.html_parsing import html_tokens
from uyghur_fst.documents.tokens import Token
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import check_encoding, codec_of_web_label, detect_encoding

_SEARCHED = 1 << 16
_XML_DECLARATION = re.compile(r"""(?i)\s*<\?xml\s[^<>]*encoding\s*=\s*["']?([\w.:-]+)""")
_CONTENT_CHARSET = re.compile(r"""(?i)charset\s*=\s*["']?([^\s"';]+)""")
PO_CHARSET = re.compile(r'(?i)"(?:[^"\r\n]{0,500}\\n)?Content-Type:[^"\r\n]{0,80}charset=([\w.:-]+)')
# Files that name these are written in their supersets.
_SUPERSETS = {"gb2312": "gb18030", "gbk": "gb18030"}
_C1_CONTROLS = range(0x80, 0xA0)


def _as_browsers_do(error: UnicodeError) -> tuple[str | bytes, int]:
    """To a browser, a byte that a Windows code page leaves out is the control character of that number."""
    if isinstance(error, UnicodeDecodeError):
        if error.encoding == "charmap" and (byte := error.object[error.start]) in _C1_CONTROLS:
            return chr(byte), error.start + 1
    elif isinstance(error, UnicodeEncodeError):
        code = ord(error.object[error.start])
        return bytes([code]) if code in _C1_CONTROLS else f"&#{code};", error.start + 1
    raise error


def _as_java_does(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return unicode_escapes(error.object[error.start : error.end], in_capitals=True), error.end


AS_BROWSERS_DO = "uyghur_fst.browsers"
ESCAPING = {"html": AS_BROWSERS_DO, "xml": "xmlcharrefreplace", "properties": "uyghur_fst.java"}
codecs.register_error(AS_BROWSERS_DO, _as_browsers_do)
codecs.register_error(ESCAPING["properties"], _as_java_does)


def _labels_in(tag: Token, markup: str) -> Iterator[str]:
    yield tag.value("charset", markup)
    if tag.value("http-equiv", markup).lower() == "content-type":
        yield from _CONTENT_CHARSET.findall(tag.value("content", markup))


def page_encoding(markup: str, source: str) -> str | None:
    """The first that a <meta> names and browsers know, or else that of XHTML's declaration."""
    for token in html_tokens(markup[:_SEARCHED], source):
        if token.kind == "start" and token.name == "meta":
            for codec in filter(None, map(codec_of_web_label, _labels_in(token, markup))):
                return codec
    declaration = _XML_DECLARATION.match(markup)
    return codec_of_web_label(declaration[1]) if declaration else None


def _named(label: str, source: str) -> str:
    try:
        name = check_encoding(label)
    except UyghurError:
        raise UyghurError(
            f"{source}: declares the unknown encoding {label}; name it with --encoding"
        ) from None
    return _SUPERSETS.get(name, name)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def declared_encoding(data: bytes, format: str, source: str) -> str | None:
    """None if the bytes say otherwise: editors save a file as Unicode and leave its old declaration."""
    if data.startswith(codecs.BOM_UTF8) or detect_encoding(data) != "utf-8":
        return None
    is_ascii = data.isascii()
    if not is_ascii and _is_utf8(data):
        return None
    start, name = data[:_SEARCHED].decode("latin-1"), None
    if format == "html":
        name = page_encoding(start, source)
    elif (format == "xml" and (declaration := _XML_DECLARATION.match(start))) or (
        format == "po" and not is_ascii and (declaration := PO_CHARSET.search(start))
    ):
        name = _named(declaration[1], source)
    elif format == "properties" and not is_ascii and not re.search(rb"[\xc0-\xff]{4}", data):
        # Java falls back on Latin-1. Four accented letters in a row are rather a word of another code page.
        name = "iso8859-1"
    return None if not name or name.startswith("utf") else name
