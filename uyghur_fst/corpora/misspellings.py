"""Read a list of misspellings, for training and measuring."""

import re
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import read_text


def read_pairs(path: str | Path, encoding: str | None = None) -> list[tuple[str, str]]:
    """Lines of `wrong=right`, or the two with a tab between, in any script."""
    pairs = []
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        if not line.strip():
            continue
        words = [word.strip() for word in re.split("[=\t]", line.strip())]
        if len(words) != 2 or not all(words):
            raise UyghurError(f"{path}:{number}: expected wrong=right")
        pairs.append((words[0], words[1]))
    if not pairs:
        raise UyghurError(f"{path}: there are no wrong=right lines in it")
    return pairs
