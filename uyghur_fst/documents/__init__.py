"""Documents: their text apart from their markup, and the same document back with its text changed."""

from uyghur_fst.documents.document import Document, Editor
from uyghur_fst.documents.formats import FORMATS

__all__ = ["FORMATS", "Document", "Editor"]
