"""Changes to a text, each with its place, so that they can be made in the document that the text is from."""

from collections.abc import Callable, Iterable, Iterator

# The start and end of a stretch of text, and what replaces it. Edits come in order and do not overlap.
Edit = tuple[int, int, str]


def edited(text: str, edits: Iterable[Edit]) -> str:
    parts: list[str] = []
    done = 0
    for start, end, new in edits:
        parts += text[done:start], new
        done = end
    return "".join(parts) + text[done:]


def token_edits(text: str, change: Callable[[str], str]) -> Iterator[Edit]:
    """An edit for each token that `change` gives back in another form. Markup and code are passed over."""
    # Its patterns take time to compile, and most commands only read.
    from uyghur_fst.text.code import prose_tokens

    for token in prose_tokens(text):
        if (new := change(token[0])) != token[0]:
            yield token.start(), token.end(), new
