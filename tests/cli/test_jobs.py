"""Worker processes."""

import gc
import time

import pytest

from uyghur_fst.cli._jobs import write_batches
from uyghur_fst.text.reading import Piece


def repeated(batch):
    """As many copies of the first letter as the line's number."""
    return batch[0].text[0].encode() * batch[0].line


@pytest.mark.slow
def test_output_of_any_size_reaches_a_slow_reader_whole_and_in_order():
    sizes, written, thresholds = [1, 5_000_000, 0, 700_000, 3, 1 << 20] * 5, [], gc.get_threshold()
    letters = [chr(ord("A") + number) for number in range(len(sizes))]

    def write(data):
        time.sleep(0.01)  # The workers run ahead.
        written.append(data)

    batches = [
        [Piece("", size, 0, letter * 30_000, True)] for letter, size in zip(letters, sizes, strict=True)
    ]
    write_batches(batches, repeated, 2, write)
    gc.set_threshold(*thresholds)
    assert written == list(map(repeated, batches))
