"""The manual's examples run and show what it says they show."""

import doctest
import re
import shutil
import subprocess
import sys

import pytest
from doc_examples import blocks, shell_examples, shell_output, trimmed
from places import ROOT

from uyghur_fst.resources.tables import table

PAGES = [ROOT / "README.md", ROOT / "lexicons" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# These need exported files, other programs or an edited grammar. The tests of their subjects run them.
OWN_TESTS = ("export.md", "grammar.md", "hunspell.md", "pipelines.md")
PLAIN_PAGES = [page for page in PAGES if page.name not in OWN_TESTS]


def pages_with(language):
    return [pytest.param(page, id=page.name) for page in PLAIN_PAGES if blocks(page, language)]


@pytest.mark.parametrize("page", pages_with("console"))
@pytest.mark.slow
def test_shell_examples(page, tmp_path):
    for command, shown in shell_examples(page):
        assert trimmed(shell_output(command, tmp_path)) == trimmed(shown), command


@pytest.mark.parametrize("page", pages_with("pycon"))
@pytest.mark.slow
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w-]", "", heading.lower().replace(" ", "-")) for heading in headings
            ]


@pytest.mark.parametrize(
    ("name", "column", "page"), [("tags", "tag", "tags.md"), ("flags", "flag", "lexicons.md")]
)
def test_every_tag_and_flag_is_documented(name, column, page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    assert [row[column] for row in table(name) if f"| `{row[column]}` | {row['meaning']} |" not in text] == []


def test_the_analyses_on_the_tags_page(uyghur):
    examples = re.findall(
        r"^\| ([^`\s]+) \| `(.*)` \|$", (ROOT / "docs/tags.md").read_text("utf-8"), re.MULTILINE
    )
    assert examples
    for word, analysis in examples:
        assert analysis in map(str, uyghur.analyze(word))


@pytest.mark.slow
def test_adding_a_word_a_suffix_and_a_rule(tmp_path):
    """Follows docs/grammar.md in a copy of the project whose lexicon is cut short."""
    large = shutil.ignore_patterns("compiled", "models", "__pycache__")
    for folder in ("grammars", "lexicons", "uyghur_fst"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=large)
    shutil.copy(ROOT / "Makefile", tmp_path)
    for path in [
        tmp_path / "lexicons" / name for name in ["old-spellings.tsv", *(r["file"] for r in table("classes"))]
    ]:
        lines = path.read_text("utf-8").splitlines(keepends=True)
        kept = ("#", "stem\tflags", "before 2009", "taksi\t", "qulaq\t", "kel\t", "yaxshi\t")
        path.write_text("".join(line for line in lines if line.startswith(kept)), "utf-8")
    page = ROOT / "docs" / "grammar.md"
    edits = re.findall(r"<!-- add to (\S+)(?: after (.*))? -->\n```text\n([^`]*)```", page.read_text("utf-8"))
    for name, after, added in edits:
        text = (tmp_path / name).read_text("utf-8")
        assert after in text
        (tmp_path / name).write_text(
            text.replace(f"{after}\n", f"{after}\n{added}") if after else text + added, "utf-8"
        )
    targets = ["build/generator.done", "build/analyzer-latin.done"]
    subprocess.run(["make", f"PYTHON={sys.executable}", *targets], cwd=tmp_path, check=True, timeout=900)
    for command, shown in shell_examples(page):
        assert trimmed(shell_output(command, tmp_path, PYTHONPATH=str(tmp_path))) == trimmed(shown)
