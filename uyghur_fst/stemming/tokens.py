"""How a token that is not a Uyghur word enters the context."""

from uyghur_fst.stemming.candidates import Candidate, whole
from uyghur_fst.text.scripts import convert_text
from uyghur_fst.text.tokenizer import kind_of

PUNCTUATION = "punctuation"


def stand_in(token: str) -> Candidate:
    """A mark stands for itself, in its Arabic form, and any other token for its kind."""
    kind = kind_of(token)
    is_mark = kind == PUNCTUATION and len(token) == 1 and token.isprintable() and not token.isspace()
    return whole(convert_text(token, "arabic") if is_mark else kind, kind)
