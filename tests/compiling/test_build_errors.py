"""A mistake in a grammar or a lexicon stops the build with its file and line."""

import shutil
import subprocess
import sys

import pytest
from places import ROOT


@pytest.mark.parametrize(
    ("step", "file", "right", "wrong", "reason"),
    [
        ("morphology", "grammars/morphotactics/nouns.lexc", "%>ni Clitics ;", "%>ni Clitics", "semicolon"),
        (
            "morphology",
            "grammars/morphotactics/nouns.lexc",
            "%>ni Clitics",
            "%>ni Klitics",
            "no LEXICON Klitics",
        ),
        ("morphology", "grammars/morphotactics/nouns.lexc", "+Acc:%>ni", "+Akk:%>ni", "+Akk"),
        ("morphology", "grammars/morphotactics/nouns.lexc", "+Acc:%>ni", "+Acc:%>nQ", "Q is not"),
        ("morphology", "grammars/restrictions.xfst", '"+Able" "+Pos"', '"+Abel" "+Pos"', "+Abel"),
        ("morphology", "grammars/restrictions.xfst", '"+Able" "+Pos"', '"+Able" Polarty', "Polarty"),
        ("morphology", "grammars/tables/reduplication.tsv", "CVp-CVR\t", "CVp-CVX\t", "X is not"),
        ("morphology", "lexicons/nouns.tsv", "\tkeep\t", "\tkep\t", "unknown flag 'kep'"),
        (
            "rules",
            "grammars/phonology/voicing.twol",
            "D:t <=> AfterVoiceless",
            "D:t <=> AfterVoicless",
            "AfterVoicless",
        ),
        (
            "rules",
            "grammars/phonology/voicing.twol",
            "D:t <=> AfterVoiceless _",
            "D:t <=> [ AfterVoiceless _",
            "syntax",
        ),
    ],
)
@pytest.mark.slow
def test_the_place_is_named(tmp_path, step, file, right, wrong, reason):
    shutil.copytree(ROOT / "grammars", tmp_path / "grammars")
    (tmp_path / "lexicons").mkdir()
    for path in (ROOT / "lexicons").glob("*.tsv"):
        start = path.read_text("utf-8").splitlines(keepends=True)[: 3 if "old" in path.name else 100]
        (tmp_path / "lexicons" / path.name).write_text("".join(start), "utf-8")
    text = (tmp_path / file).read_text("utf-8")
    line = text[: text.index(right)].count("\n") + 1
    (tmp_path / file).write_text(text.replace(right, wrong, 1), "utf-8")
    command = [sys.executable, "-m", "uyghur_fst.compiling", step]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert done.returncode == 1
    assert done.stderr.startswith(f"{file}:{line}: ")
    assert reason in done.stderr
    assert done.stderr.count("\n") == 1
