"""Measure the peak memory of `train reinflector` on a large corpus, made by recombining a small one.

python benchmarks/reinflection_training.py CORPUS [--sentences 1000000]
"""

import random
import resource
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from uyghur_fst.text.reading import read_text

LIMIT_MB = 4096

_NEW_WORD_SHARE = 0.03


def recombined(sentences: list[list[str]], count: int) -> Iterator[list[str]]:
    """Each sentence joins pieces of three, and a few words join pieces of two.

    So n-grams and vocabulary keep growing, as in a real corpus and unlike in a repeated one.
    """
    chance = random.Random(0)
    for _ in range(count):
        words: list[str] = []
        for third in range(3):
            source = chance.choice(sentences)
            words += source[third * len(source) // 3 : (third + 1) * len(source) // 3]
        for index, word in enumerate(words):
            if chance.random() < _NEW_WORD_SHARE:
                other = chance.choice(chance.choice(sentences))
                words[index] = other[: len(other) // 2 + 1] + word[len(word) // 2 :]
        yield words


def write_corpus(source: str, count: int, path: Path) -> None:
    sentences = [words for line in read_text(source).split("\n") if (words := line.split())]
    vocabulary: set[str] = set()
    total = 0
    with path.open("w", encoding="utf-8") as corpus:
        for words in recombined(sentences, count):
            print(*words, file=corpus)
            vocabulary.update(words)
            total += len(words)
    print(f"{count} sentences, {total} words, {len(vocabulary)} distinct", flush=True)


@click.command(help=__doc__)
@click.argument("corpus", type=click.Path(exists=True, dir_okay=False))
@click.option("--sentences", type=click.IntRange(1), default=1_000_000, show_default=True)
def main(corpus: str, sentences: int) -> None:
    with TemporaryDirectory() as folder:
        large, model = Path(folder, "corpus.txt"), Path(folder, "reinflector.model")
        write_corpus(corpus, sentences, large)
        train = ["train", "reinflector", str(large), "--output", str(model), "--progress"]
        started = time.monotonic()
        if failure := subprocess.run([sys.executable, "-m", "uyghur_fst", *train], check=False).returncode:
            sys.exit(failure)
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        peak_mb = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
        print(f"peak memory {peak_mb:.0f} MB, of {LIMIT_MB} allowed")
        print(f"{(usage.ru_utime + usage.ru_stime) / 60:.1f} minutes of processor time", end=", ")
        print(f"{(time.monotonic() - started) / 60:.1f} of wall clock")
        print(f"model {model.stat().st_size / (1 << 20):.1f} MB")
    sys.exit(peak_mb > LIMIT_MB)


if __name__ == "__main__":
    main()
