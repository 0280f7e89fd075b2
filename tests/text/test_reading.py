import subprocess
import sys
from pathlib import Path

import pytest

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import decode
from uyghur_fst.text.reading import read_batches, read_lines, read_text
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

LINES = ["كىتاب", "", "köz яхши"]


def saved(folder: Path, content: bytes) -> str:
    path = folder / "input.txt"
    path.write_bytes(content)
    return str(path)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_files_as_people_save_them(tmp_path: Path, encoding: str, mark: str, line_end: str) -> None:
    path = saved(tmp_path, (mark + line_end.join(LINES)).encode(encoding))
    assert [(piece.line, piece.text) for piece in read_lines([], [path], None)] == list(enumerate(LINES, 1))
    assert read_text(path, None) == "\n".join(LINES)


@pytest.mark.parametrize("word", ["كىتاب", "китаб", "\ufedb\ufbe9\ufe98\ufe8e\ufe8f"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_one_word_arriving_a_byte_at_a_time(word: str, encoding: str) -> None:
    assert "".join(decode((bytes([byte]) for byte in word.encode(encoding)), "pipe", None)) == word


def test_a_line_end_split_between_two_reads(tmp_path: Path) -> None:
    path = saved(tmp_path, b"a" * 65535 + b"\r\nb\r\n")
    assert [len(piece.text) for piece in read_lines([], [path], None)] == [65535, 1]


def test_another_encoding_must_be_named(tmp_path: Path) -> None:
    path = saved(tmp_path, "bir\nköz\n".encode("cp1252"))
    with pytest.raises(UyghurError, match=r"input\.txt:2: not valid UTF-8.*--encoding"):
        read_text(path, None)
    assert read_text(path, "cp1252") == "bir\nköz\n"


@pytest.mark.parametrize("name", ["klingon", "hex"])
def test_an_unknown_encoding(tmp_path: Path, name: str) -> None:
    with pytest.raises(UyghurError, match=name):
        read_text(saved(tmp_path, b"bir"), name)


@pytest.mark.parametrize("content", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", bytes(100), bytes(range(256))])
def test_binary_files(tmp_path: Path, content: bytes) -> None:
    with pytest.raises(UyghurError, match="binary"):
        read_text(saved(tmp_path, content), None)


@pytest.mark.parametrize("name", ["missing.txt", "."])
def test_what_is_not_a_file(tmp_path: Path, name: str) -> None:
    with pytest.raises(UyghurError, match="cannot be read"):
        read_text(tmp_path / name, None)


def test_arguments() -> None:
    assert [piece.text for piece in read_lines(["a", "b"], [], None)] == ["a b"]
    assert [piece.text for piece in read_lines(["a", "b"], [], None, argument_lines=True)] == ["a", "b"]
    with pytest.raises(UyghurError, match="--encoding"):
        list(read_lines(["k\udcf6z"], [], None))


def test_a_huge_line_is_cut_between_words(tmp_path: Path) -> None:
    line = "كىتابلار " * 50_000
    path = saved(tmp_path, line.encode())
    pieces = [piece for batch in read_batches([], [path], None) for piece in batch]
    assert len(pieces) > 2
    assert all(piece.text.endswith(" ") and line.startswith(piece.text, piece.offset) for piece in pieces)
    assert [piece.ends_line for piece in pieces] == [False] * (len(pieces) - 1) + [True]
    assert [piece.text for piece in read_lines([], [path], None)] == [line]


def test_no_part_of_a_huge_token_passes_for_a_word(tmp_path: Path) -> None:
    path = saved(tmp_path, b"a" * (2 * 65536 + 1))
    lengths = [len(piece.text) for batch in read_batches([], [path], None) for piece in batch]
    assert sum(lengths) == 2 * 65536 + 1
    assert min(lengths) > MAX_TOKEN_LENGTH


def test_a_line_is_answered_while_the_input_stays_open() -> None:
    command = [sys.executable, "-m", "uyghur_fst", "syllabify"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        assert process.stdin and process.stdout
        process.stdin.write(b"qolung\n")
        assert process.stdout.readline() == b"qo-lung\n"
