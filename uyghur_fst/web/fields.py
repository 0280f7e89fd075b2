"""Read and check the JSON object of a request."""

import json
from collections.abc import Sequence
from typing import Any, TypeVar

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, UnsupportedMediaType

from uyghur_fst.text.scripts import SCRIPTS, Script

MAX_CHARACTERS = 10_000
# Marking the nouns and changing the script make a text longer, and `reinflect` must take what they give.
MAX_MARKED_CHARACTERS = 3 * MAX_CHARACTERS
# Room for the longest plain text even if every character is sent as two \u escapes.
MAX_BODY_BYTES = 128 * 1024
MAX_RESULTS = 20
MAX_LEMMA_WORDS = 6  # a phrasal verb has several
_SHOWN_NAME_LENGTH = 40

Value = TypeVar("Value")


def _body() -> bytes:
    # A chunked body is cut at the maximum in silence, so one byte more is read to notice it.
    request.max_content_length = MAX_BODY_BYTES + 1
    if (request.content_length or 0) > MAX_BODY_BYTES or len(body := request.get_data()) > MAX_BODY_BYTES:
        raise RequestEntityTooLarge(
            f"the request is over the limit of {MAX_BODY_BYTES:,} bytes; "
            f"send at most {MAX_CHARACTERS:,} characters at a time"
        )
    return body


def _json_object() -> dict[str, Any]:
    # Another site's page cannot send this type without a permission that is never given.
    if not request.is_json:
        raise UnsupportedMediaType("send JSON, with the header Content-Type: application/json")
    try:
        given = json.loads(_body().decode("utf-8-sig"))
    except (ValueError, RecursionError):
        raise BadRequest("the body is not valid JSON in UTF-8") from None
    if not isinstance(given, dict):
        raise BadRequest("the body must be a JSON object")
    return given


class Fields:
    """The fields of the current request, which may have only these `names`. A null counts as left out."""

    def __init__(self, *names: str) -> None:
        self._given = _json_object()
        for name in self._given:
            if name not in names:
                shown = json.dumps(name[:_SHOWN_NAME_LENGTH])
                raise BadRequest(f"unknown field {shown}: use {', '.join(names)}")

    def _typed(self, name: str, kind: type[Value], wanted: str) -> Value | None:
        value = self._given.get(name)
        # Not isinstance, to which true is a number.
        if value is None or type(value) is kind:
            return value
        raise BadRequest(f'"{name}" must be {wanted}')

    def optional_text(self, name: str, limit: int = MAX_CHARACTERS) -> str | None:
        text = self._typed(name, str, "a string")
        if text is None:
            return None
        if len(text) > limit:
            raise RequestEntityTooLarge(f'"{name}" has {len(text):,} characters, over the limit of {limit:,}')
        try:
            text.encode()
        except UnicodeEncodeError:
            raise BadRequest(f'"{name}" has a lone surrogate, which is not Unicode text') from None
        return text

    def text(self, name: str, limit: int = MAX_CHARACTERS) -> str:
        if (text := self.optional_text(name, limit)) is None:
            raise BadRequest(f'"{name}" is missing')
        return text

    def word(self, name: str) -> str:
        words = self.text(name).split()
        if len(words) != 1:
            raise BadRequest(f'"{name}" must be one word')
        return words[0]

    def lemma(self, name: str) -> str:
        words = self.text(name).split()
        if not 1 <= len(words) <= MAX_LEMMA_WORDS:
            raise BadRequest(f'"{name}" must be one word, or a phrasal verb of up to {MAX_LEMMA_WORDS}')
        return " ".join(words)

    def choice(self, name: str, choices: Sequence[Value], default: Value | None = None) -> Value:
        given = default if self._given.get(name) is None else self._given[name]
        for choice in choices:
            if given == choice:
                return choice
        raise BadRequest(f'"{name}" must be one of {", ".join(map(str, choices))}')

    def script(self, name: str) -> Script:
        return self.choice(name, SCRIPTS)

    def output_script(self) -> Script | None:
        return None if self._given.get("script") is None else self.script("script")

    def count(self, name: str, default: int) -> int:
        wanted = f"a whole number from 1 to {MAX_RESULTS}"
        count = self._typed(name, int, wanted)
        if count is not None and not 1 <= count <= MAX_RESULTS:
            raise BadRequest(f'"{name}" must be {wanted}')
        return count or default

    def switch(self, name: str) -> bool:
        return bool(self._typed(name, bool, "true or false"))
