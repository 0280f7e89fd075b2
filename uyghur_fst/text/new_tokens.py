"""Find the tokens that a stream has not shown before, so that they can be looked up ahead of need."""

from uyghur_fst.text.reading import Piece
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN

_REMEMBERED = 1 << 18


class NewTokens:
    """Only an aid to speed: it forgets within a bound, and passes over tokens that are too long."""

    def __init__(self) -> None:
        self._met: set[str] = set()

    def of(self, batch: list[Piece]) -> list[str]:
        if len(self._met) >= _REMEMBERED:
            self.forget()
        # Splitting at spaces is much quicker than tokenizing, and leaves little to tokenize.
        chunks = set(" ".join([piece.text for piece in batch]).split()) - self._met
        found = set(TOKEN.findall(" ".join(chunks))) - self._met
        tokens = [token for token in found if len(token) <= MAX_TOKEN_LENGTH]
        self._met.update(tokens, [chunk for chunk in chunks if len(chunk) <= MAX_TOKEN_LENGTH])
        return tokens

    def forget(self) -> None:
        self._met.clear()
