"""Where a batch of lines may end."""

import os
import sys

import pytest

from uyghur_fst.text.reading import STANDARD_INPUT, cut_into_lines, read_batches


def texts(batches):
    return [[piece.text for piece in batch] for batch in batches]


@pytest.mark.parametrize("hyphen", ["-", "\u2010 ", "\u00ad"])
@pytest.mark.parametrize("read_of_next_line", [0, 3])
def test_a_word_broken_where_a_read_ends_stays_in_one_batch(tmp_path, hyphen, read_of_next_line):
    broken = f"oqu{hyphen}\n".encode()
    filler = b"\n".rjust((1 << 16) - len(broken) - read_of_next_line)
    (tmp_path / "text").write_bytes(filler + broken + b"ghuchilar\nkel-\n")
    batches = list(read_batches([], [str(tmp_path / "text")], None))
    assert [f"oqu{hyphen}", "ghuchilar"] in texts(batches)
    assert [piece.line for batch in batches for piece in batch] == [1, 2, 3, 4]


def test_a_pipe_is_read_on_only_if_it_has_more(monkeypatch):
    reading, writing = os.pipe()
    with os.fdopen(reading) as pipe, os.fdopen(writing, "wb", buffering=0) as sender:
        monkeypatch.setattr(sys, "stdin", pipe)
        reads = ["u\noqu-\n", "ghuchi\n"]
        assert texts(cut_into_lines(reads, STANDARD_INPUT)) == [["u", "oqu-"], ["ghuchi"]]
        sender.write(b"ghuchi\n")
        assert texts(cut_into_lines(reads, STANDARD_INPUT)) == [["u"], ["oqu-", "ghuchi"]]


def test_a_list_of_verb_stems_still_streams(tmp_path):
    (tmp_path / "stems").write_bytes(b"kel-\n" * 100_000)
    sizes = list(map(len, read_batches([], [str(tmp_path / "stems")], None)))
    assert (sum(sizes), max(sizes) < 14_000) == (100_000, True)
