"""The package gives the same answers whichever reader an installation has, and beside pynini."""

import json
import subprocess
import sys

import pytest
from places import FIXTURES

from uyghur_fst.lookup import Transducer, compiled_file
from uyghur_fst.text.scripts import SCRIPTS

ROWS = (FIXTURES / "forms.tsv").read_text("utf-8").splitlines()
FORMS = dict(row.lstrip("*").split("\t")[:2] for row in ROWS if row and not row.startswith("#"))
WORDS = [*FORMS, "zumzumgha"]

ANALYZE = """
import json, sys
from uyghur_fst import Uyghur
analyses = [[each.analysis for each in Uyghur().analyze(word)] for word in json.load(sys.stdin)]
"""
USE_PYNINI = """
import pynini
assert (pynini.accep("a") @ pynini.cross("a", "b")).string() == "b"
"""


def python(program, given=""):
    """The time limit catches the hang of importing hfst after pynini."""
    command = [sys.executable, "-c", program]
    return subprocess.run(command, input=given, capture_output=True, encoding="utf-8", timeout=120)


@pytest.mark.parametrize(
    ("program", "reader"),
    [
        (USE_PYNINI + ANALYZE, "pyhfst"),
        (ANALYZE + USE_PYNINI, "hfst"),
        (f"import uyghur_fst{USE_PYNINI}{ANALYZE}", "pyhfst"),
    ],
    ids=["pynini first", "pynini last", "pynini between import and use"],
)
def test_either_order_of_imports_gives_the_same_analyses(uyghur, program, reader):
    report = "print(json.dumps([analyses, sorted({'hfst', 'pyhfst'} & sys.modules.keys())]))"
    done = python(program + report, json.dumps(WORDS))
    assert done.returncode == 0, done.stderr
    expected = [[each.analysis for each in uyghur.analyze(word)] for word in WORDS]
    assert json.loads(done.stdout) == [expected, [reader]]


def test_export_after_pynini_is_refused_instead_of_hanging(tmp_path):
    done = python(
        f"import pynini\nfrom uyghur_fst.compiling.exporting import export\nexport({str(tmp_path)!r})"
    )
    assert done.stderr.endswith("import hfst first\n")


def assert_readers_agree(name, texts):
    path = compiled_file(f"{name}.hfstol")
    native, portable = Transducer(path), Transducer(path, portable=True)
    results = [native.lookup(text) for text in texts]
    assert "hfst" in sys.modules
    assert any(results)
    assert [portable.lookup(text) for text in texts] == results


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("name", ["analyzer", "guesser", "syllabifier", "normalizer"])
def test_the_readers_agree_on_words(uyghur, name, script):
    assert_readers_agree(f"{name}-{script}", [*(uyghur.convert(word, script) for word in WORDS), "中", "@0@"])


def test_the_readers_agree_on_analyses_and_chains():
    assert_readers_agree("generator", list(FORMS.values()))
    assert_readers_agree("variants", ["mektep+din", "kitab+lirimiz+da", "zumzum+ge", "kitab+zzz"])


def test_the_readers_agree_on_text_that_has_an_unknown_symbol():
    """pyhfst by itself answers for the part before that symbol."""
    assert_readers_agree("generator", ["kitab+Noun+A3sg+Pnon+Nom", "kitab+Noun+A3sg+Pnon+Nom+Bogus"])
    assert_readers_agree("normalizer-latin", ["Kitab", "kitabç", "kitab中lar"])
