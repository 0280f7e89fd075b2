"""Training sentences kept on disk, so that memory does not grow with the corpus."""

import json
import random
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

from uyghur_fst.reinflection.features import Word

NOT_A_NOUN = -1

# For each token: its key, the key of its stem if it is a noun, and the number of its inflection.
Example = list[tuple[str, str, int]]

_COPY = " "  # begins a line that repeats a sentence
_SHARDS = 16
_BLOCK_SENTENCES = 8192


def opened(example: Example) -> list[Word]:
    """The sentence with every noun cut to its stem."""
    return [Word(key) if answer == NOT_A_NOUN else Word(stem, True) for key, stem, answer in example]


class ExampleStore:
    """Deals the sentences at random into files, which mixes the sources however they were ordered.

    Each comes with a weight: how many times it appears in a pass over `blocks`.
    """

    def __init__(self, folder: Path, examples: Iterable[tuple[Example, int]], seed: int = 0) -> None:
        self._paths = [folder / f"examples-{shard}" for shard in range(_SHARDS)]
        self._random = random.Random(seed)
        self.sentences = self.weight = 0
        with ExitStack() as stack:
            shards = [stack.enter_context(path.open("w", encoding="ascii")) for path in self._paths]
            for example, weight in examples:
                line = json.dumps(example) + "\n"
                for copy in range(weight):
                    self._random.choice(shards).write(_COPY + line if copy else line)
                self.sentences += 1
                self.weight += weight

    def __iter__(self) -> Iterator[Example]:
        return (json.loads(line) for line in self._lines() if not line.startswith(_COPY))

    def blocks(self) -> Iterator[list[Example]]:
        """One weighted pass over the sentences, in a new order."""
        lines = self._lines()
        while block := [json.loads(line) for line in islice(lines, _BLOCK_SENTENCES)]:
            self._random.shuffle(block)
            yield block

    def _lines(self) -> Iterator[str]:
        for path in self._random.sample(self._paths, _SHARDS):
            with path.open(encoding="ascii") as lines:
                yield from lines
