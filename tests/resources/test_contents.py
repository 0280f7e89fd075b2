"""A compiled file that was cut short is refused in one line."""

import os
import shutil
import zlib

import pytest
from command_line import run
from places import ROOT

from uyghur_fst import UyghurError
from uyghur_fst.resources.contents import compiled_content, compiled_json, with_size_line
from uyghur_fst.resources.tables import table

ROWS = "# Stems.\nstem\tclass\nköz\tNoun\nkel\tVerb\n".encode()


def read_table(name):
    return table.__wrapped__(name.removesuffix(".tsv"))


@pytest.mark.parametrize(
    ("name", "content", "read"),
    [
        ("stems.tsv", with_size_line(ROWS), read_table),
        ("stems.zlib", zlib.compress(ROWS), compiled_content),
        ("stems.json", '{"köz": ["Noun"]}'.encode(), compiled_json),
    ],
)
def test_a_cut_at_any_place_is_refused(tmp_path, monkeypatch, name, content, read):
    monkeypatch.setattr("uyghur_fst.resources.transducers.COMPILED", tmp_path)
    (tmp_path / name).write_bytes(content)
    assert "Noun" in str(read(name))
    for kept in range(len(content)):
        (tmp_path / name).write_bytes(content[:kept])
        with pytest.raises(UyghurError, match=f"{name}: a damaged file"):
            read(name)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("alphabet.tsv", ["analyze", "kitab"]),
        ("tags.tsv", ["explain", "kitabim"]),
        ("rules.json", ["explain", "kitabim"]),
        ("roots-latin.zlib", ["analyze", "qilindi"]),
        ("meanings-latin.txt", ["analyze", "kitab"]),
    ],
)
def test_an_installed_file_that_was_cut_after_a_line_gives_one_line(tmp_path, name, arguments):
    package = tmp_path / "uyghur_fst"
    shutil.copytree(ROOT / "uyghur_fst", package, copy_function=os.symlink)
    cut = package / "compiled" / name
    whole = cut.read_bytes()
    cut.unlink()
    cut.write_bytes(whole[: whole.rfind(b"\n", 0, -1) + 1 or -1])
    done = run(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert f"{name}: a damaged file" in done.stderr
