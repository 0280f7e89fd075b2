import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from places import ROOT


def failure_of(name: str, folder: Path) -> str:
    command = [sys.executable, "-m", "uyghur_fst.compiling.pynini_grammars", name]
    result = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    return result.stderr


@pytest.mark.parametrize("mistake", ["rule = (", "rule = vowle", "pynini.accep('[ch')"])
def test_a_mistake_in_a_grammar_is_located(tmp_path: Path, mistake: str) -> None:
    (tmp_path / "grammars").mkdir()
    (tmp_path / "grammars/__init__.py").touch()
    (tmp_path / "grammars/broken.py").write_text(f"import pynini\n{mistake}\n")
    assert "grammars/broken.py:2: " in failure_of("broken", tmp_path)


def test_a_mistake_in_the_exception_lexicon_is_located(tmp_path: Path) -> None:
    shutil.copytree(ROOT / "grammars", tmp_path / "grammars")
    (tmp_path / "lexicons").mkdir()
    (tmp_path / "lexicons/syllable-exceptions.tsv").write_text("beginning\nfolk-lor\nvol-ga\n")
    assert "syllable-exceptions.tsv:3: 'vol-ga'" in failure_of("syllables", tmp_path)
