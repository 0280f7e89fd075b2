"""Re-inflection with the shipped model. The sentences are the paper's, or model-labelled."""

import json
import math
import re
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner, Result
from hypothesis import given, settings
from hypothesis import strategies as st
from word_strategies import messy_text, seeded

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.cli import group
from uyghur_fst.reinflection.inflections import all_inflections
from uyghur_fst.reinflection.reinflector import Reinflector
from uyghur_fst.reinflection.results import METHODS, Method
from uyghur_fst.reinflection.uninflector import Uninflector
from uyghur_fst.text.scripts import SCRIPTS, Script

UYGHUR = Uyghur()
PAPER = "hökümet|N xizmet|N kücheytish"
quick = settings(seeded, max_examples=60)


@pytest.fixture(scope="module")
def reinflector() -> Reinflector:
    return Reinflector(UYGHUR.analyzer)


def run(*arguments: str, stdin: str | bytes | None = None) -> Result:
    return CliRunner().invoke(group, arguments, stdin, catch_exceptions=False)


def marked_in(script: Script, text: str) -> str:
    return "|N".join(UYGHUR.convert(part, script) for part in text.split("|N"))


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        (PAPER, "hökümet xizmitini kücheytish"),
        ("méning kitab|N bar", "méning kitabim bar"),
        ("biz mektep|N barduq", "biz mektepke barduq"),
        ("uning dada|N keldi.", "uning dadisi keldi."),
        ("u tamaq|N kéyin uxlidi.", "u tamaqtin kéyin uxlidi."),
    ],
)
def test_context_decides(reinflector: Reinflector, asked: str, expected: str, script: Script) -> None:
    assert reinflector.reinflect(marked_in(script, asked)).text == UYGHUR.convert(expected, script)


@pytest.mark.parametrize("method", METHODS)
def test_scores_are_the_same_in_every_script(reinflector: Reinflector, method: Method) -> None:
    text = "sen, bügün mektep|N néme kitab|N oqudung?"
    assert len({reinflector.reinflect(marked_in(script, text), method).score for script in SCRIPTS}) == 1


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ("méning kitab|N+A3pl bar", "méning kitablirim bar"),
        ("kitab|N+Loc+P1pl+A3pl", "kitablirimizda"),
        ("öy|N+A3sg+Pnon+Loc^DB+Adj+Rel", "öydiki"),
        ("Ürümchi|N+A3sg+Pnon+Dat", "Ürümchige"),
        (" «kitab|N+A3pl+Pnon+Nom»,\tBBC  a|b |N kitab|Noun ", " «kitablar»,\tBBC  a|b |N kitab|Noun "),
        ("Москва  汉字|N", "Москва  汉字"),
    ],
)
def test_fixed_tags_hold_and_the_rest_is_kept(reinflector: Reinflector, asked: str, expected: str) -> None:
    assert reinflector.reinflect(asked).text == expected


def test_a_fixed_tag_informs_the_noun_before(reinflector: Reinflector) -> None:
    def genitive_share(possessor: str) -> float:
        found = reinflector.best(f"bala|N qol|N+{possessor} tutti.", 50)
        return sum(math.exp(one.score) for one in found if one.nouns[0].form.endswith("ning")) / sum(
            math.exp(one.score) for one in found
        )

    assert genitive_share("P3") > 2 * genitive_share("Pnon")


def test_shares_are_taken_among_the_allowed_answers(reinflector: Reinflector) -> None:
    def shares(text: str, n: int) -> list[float]:
        return [one.share for one in reinflector.best(text, n)]

    assert shares("kitab|N+A3pl+P1pl+Loc", 1) == pytest.approx([1])
    singular_and_plural = shares("kitab|N+Pnon+Abl", 3)
    assert len(singular_and_plural) == 2 and sum(singular_and_plural) == pytest.approx(1)
    assert shares("kitab|N+Pnon+Abl", 1) == pytest.approx(singular_and_plural[:1])
    assert sum(shares("bala|N kitab|N+Abl oqudi", 3)) < sum(shares("bala|N kitab|N+Abl oqudi", 200)) < 1.0001


@pytest.mark.parametrize(
    ("asked", "script", "expected"),
    [
        ("Clinton|N+A3sg+Pnon+Gen سۆزى", None, "Clintonنىڭ سۆزى"),
        ("NASA|N+A3sg+Pnon+Dat бардуқ", None, "NASAға бардуқ"),
        ("ئۇ كەلدى. Clinton|N+A3sg+Pnon+Gen sözi", None, "ئۇ كەلدى. Clintonning sözi"),
        ("Clinton|N+A3sg+Pnon+Gen sözi", "arabic", "Clintonنىڭ سۆزى"),
        ("بىز mektep|N+A3sg+Pnon+Dat باردۇق", None, "بىز mektepke باردۇق"),
    ],
)
def test_a_foreign_stem_takes_its_suffix_in_the_script_of_its_sentence(reinflector, asked, script, expected):
    assert reinflector.reinflect(asked, script=script).text == expected


def test_an_unknown_stem_is_inflected_by_rule(reinflector: Reinflector) -> None:
    (noun,) = reinflector.reinflect("zorpaq|N+A3sg+Pnon+Dat").nouns
    assert (noun.form, noun.guessed) == ("zorpaqqa", True)


@pytest.mark.parametrize("method", METHODS)
def test_n_best_are_distinct_and_in_order(reinflector: Reinflector, method: Method) -> None:
    found = reinflector.best(PAPER, 200, method)
    scores = [one.score for one in found]
    assert len({one.text for one in found}) == 200
    assert scores == sorted(scores, reverse=True)
    assert sum(map(math.exp, scores)) < 1.0001
    assert found[0].text == reinflector.reinflect(PAPER, method).text


def test_n_best_stops_when_the_forms_run_out(reinflector: Reinflector) -> None:
    assert {one.text for one in reinflector.best("kitab|N+Pnon+Nom", 9)} == {"kitab", "kitablar"}


_stems = st.sampled_from(["kitab", "bala", "su", "burun", "til", "chong", "zorpaq", "مەكتەپ", "йол"])
_tags = st.sampled_from(all_inflections()).flatmap(lambda values: st.sets(st.sampled_from(values)))
_nouns = st.builds(lambda stem, tags: "+".join([f"{stem}|N", *sorted(tags)]), _stems, _tags)
_others = st.sampled_from(["méning", "siz", "kördüm", "bardi", "üchün", "kéyin", ",", ".", "5", "BBC"])


@quick
@given(st.lists(_nouns | _others, min_size=1, max_size=8), st.sampled_from(METHODS))
def test_every_form_is_one_the_generator_makes(
    reinflector: Reinflector, tokens: list[str], method: Method
) -> None:
    for found in reinflector.best(" ".join(tokens), 4, method):
        nouns = iter(found.nouns)
        for token, word in zip(tokens, found.text.split(" "), strict=True):
            stem, mark, tags = token.partition("|N")
            if not mark:
                assert word == token
                continue
            analysis = next(nouns).analysis
            assert analysis is not None and analysis.startswith(f"{stem}+Noun+")
            assert word == UYGHUR.generate(analysis).forms[0]
            assert set(tags.split("+")[1:]) <= set(analysis.split("+"))


@quick
@given(messy_text, messy_text, st.sampled_from(METHODS))
def test_any_text_changes_only_at_its_marks(
    reinflector: Reinflector, before: str, after: str, method: Method
) -> None:
    text = f"{before}|N {after}"
    found = reinflector.reinflect(text, method)
    for noun in reversed(found.nouns):
        assert text[noun.start : noun.end] == noun.input and "|N" in noun.input
        text = text[: noun.start] + noun.form + text[noun.end :]
    assert found.text == text


def test_bad_requests_are_refused(reinflector: Reinflector) -> None:
    with pytest.raises(UyghurError, match="from 1 to"):
        reinflector.best(PAPER, 0)
    with pytest.raises(UyghurError, match="use network, backoff"):
        reinflector.reinflect(PAPER, "best")  # type: ignore[arg-type]


@pytest.mark.parametrize(
    ("token", "message"),
    [
        ("kitab|N+Plural", "unknown tag 'Plural'; valid after |N: A3sg A3pl"),
        ("kitab|N+Dat+Loc", "Dat and Loc exclude each other"),
        ("汉字|N+Dat", "has no such form"),
    ],
)
def test_a_bad_tag_is_reported_and_the_rest_answered(token: str, message: str) -> None:
    done = run("reinflect", stdin=f"{token} öy|N+A3sg+Pnon+Dat\n\nbiz mektep|N barduq\n")
    assert (done.exit_code, done.stdout) == (1, f"{token} öyge\n\nbiz mektepke barduq\n")
    assert message in done.stderr and "<stdin>:1:" in done.stderr and done.stderr.count("\n") == 1


def test_command_formats() -> None:
    assert run("reinflect", "--script", "arabic", PAPER).stdout == "ھۆكۈمەت خىزمىتىنى كۈچەيتىش\n"
    rows = run("reinflect", "-n", "3", PAPER).stdout.splitlines()
    assert len(rows) == 3 and re.fullmatch(r"1\t-\d\.\d\d\thökümet xizmitini kücheytish", rows[0])
    record = json.loads(run("reinflect", "--format", "jsonl", stdin=PAPER.encode("utf-16")).stdout)
    assert record["input"] == PAPER
    assert record["sentences"][0]["nouns"][1]["analysis"] == "xizmet+Noun+A3sg+P3+Acc"


def test_a_users_stem_is_inflected_with_its_flags(tmp_path: Path) -> None:
    lexicon = tmp_path / "stems.tsv"
    lexicon.write_text("stem\tclass\tflags\nzilp\tnoun\tfront\n", encoding="utf-8")
    assert run("reinflect", "--lexicon", str(lexicon), "zilp|N+A3pl+Pnon+Nom").stdout == "zilpler\n"


@pytest.mark.slow
def test_a_huge_line_of_nouns_keeps_its_tokens() -> None:
    line = "kitab|N+A3pl+Pnon+Nom " * 4000 + "a" * 70_000
    assert run("reinflect", stdin=line).stdout == "kitablar " * 4000 + "a" * 70_000 + "\n"
    assert len(run("reinflect", "-n", "3", stdin="bala|N " * 1500).stdout.splitlines()) == 3


@pytest.mark.parametrize(
    ("line", "n", "limit"),
    [("bar " * 3001, 2, "12,000"), ("bar " * 126, 1000, "500,000"), ("öy|N " * 501, 20, "10,000")],
)
@pytest.mark.slow
def test_a_line_over_a_limit_is_refused_and_the_rest_answered(line: str, n: int, limit: str) -> None:
    with pytest.raises(UyghurError, match=f"over the limit of {limit}"):
        UYGHUR.reinflect(line, best=n)
    text = f"{line}\nöy|N+A3sg+Pnon+Dat\n"
    done = run("reinflect", "-n", str(n), stdin=text)
    assert done.exit_code == 1 and re.fullmatch(r"2\t\S+\töyge\n", done.stdout)
    assert "<stdin>:1:" in done.stderr and limit in done.stderr
    refused, _ = run("reinflect", "-n", str(n), "--format", "jsonl", stdin=text).stdout.splitlines()
    assert json.loads(refused)["sentences"] == [] and limit in json.loads(refused)["error"]


def test_documents_keep_their_markup(tmp_path: Path) -> None:
    page = tmp_path / "page.html"
    given = '<p id="x" class="kitab">biz <b>mektepke</b> barduq</p>\r\n<code>öyge</code>'.encode()
    page.write_bytes(given)
    run("uninflect", "--keep-tags", "--in-place", "-i", str(page))
    assert page.read_bytes() == given.replace(b"mektepke", b"mektep|N+A3sg+Pnon+Dat")
    assert run("reinflect", "-i", str(page)).stdout_bytes == given
    assert "بىز <b>مەكتەپكە</b> باردۇق" in run("reinflect", "--script", "arabic", "-i", str(page)).stdout
    assert run("reinflect", "-n", "2", "--in-place", "-i", str(page)).exit_code == 2


@pytest.mark.parametrize(
    ("command", "line", "answer"),
    [
        ("reinflect", "biz mektep|N barduq\n", "biz mektepke barduq\n"),
        ("uninflect", "biz mektepke barduq\n", "biz mektep|N barduq\n"),
    ],
)
@pytest.mark.slow
def test_a_line_is_answered_before_the_input_ends(command: str, line: str, answer: str) -> None:
    arguments = [sys.executable, "-m", "uyghur_fst", command]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdin and process.stdout
        print(line, end="", file=process.stdin, flush=True)
        assert process.stdout.readline() == answer


@pytest.mark.parametrize("script", SCRIPTS)
def test_uninflect_with_tags_makes_a_round_trip(reinflector: Reinflector, script: Script) -> None:
    uninflector = Uninflector(UYGHUR.analyzer)
    text = UYGHUR.convert("Balilar  kitablirini mektepke élip bardi.", script)
    assert uninflector.uninflect(text).text == marked_in(script, "Bala|N  kitab|N mektep|N élip bardi.")
    assert reinflector.reinflect(uninflector.uninflect(text, keep_tags=True).text).text == text


def test_uninflect_leaves_what_could_not_be_restored() -> None:
    text = "balilarmu kompartiyige «u» larning kitab|N+A3pl berdi.\n"
    assert run("uninflect", stdin=text).stdout == text
