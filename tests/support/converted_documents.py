"""Converting and reading a document, as the commands do."""

from functools import cache

from uyghur_fst.converting.converter import Converter
from uyghur_fst.documents import Document
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.text.token_pattern import TOKEN

_analyzer = cache(Analyzer)


@cache
def _converter(to):
    return Converter(to, _analyzer())


def _document(data, kind, fields):
    content = data.encode() if isinstance(data, str) else data
    return Document(content, kind, fields).with_lexicon(_analyzer().is_listed)


def converted(data, kind, to="arabic", fields=()):
    """Text for text, and bytes for bytes."""
    document = _document(data, kind, fields)
    written = b"".join(document.rewritten(lambda piece: _converter(to).edits(piece.text), script=to))
    return written.decode() if isinstance(data, str) else written


def texts(data, kind):
    return [piece.text for piece in _document(data, kind, ()).pieces()]


def words(data, kind, fields=()):
    """Each token, with its line, start and end."""
    pieces = _document(data, kind, fields).pieces()
    return [(word[0], *piece.place(*word.span())) for piece in pieces for word in TOKEN.finditer(piece.text)]
