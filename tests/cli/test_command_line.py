"""The command as a program or a shell meets it."""

import json
import os
import pickle
import re
import signal
import subprocess
from functools import partial

import pytest
from command_line import COMMAND, records, run

from uyghur_fst.output.analyses import Text
from uyghur_fst.output.stems import StemWriter
from uyghur_fst.text.reading import Piece

SENTENCE = "«ئۇ مەكتەپكە باردى»، Kitablar 2026-yili 3.5 kétidu-de"
# Enough to start the worker processes.
LARGE = "".join(f"{number} kitablar zorbat{'a' * (number % 7)}q mektepke-kétip\n" for number in range(6000))
READING_TEXT = [
    ["analyze"],
    ["syllabify"],
    ["stem"],
    ["segment"],
    ["tag"],
    ["spell"],
    ["convert", "--to", "latin"],
]
READING_LINES = [["generate"], ["attach"], ["paradigm"], ["reinflect"], ["uninflect"], ["explain"]]


def started(*arguments):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    # A shell's background job ignores Ctrl-C, and so would this child.
    heed_interrupts = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen(
        [*COMMAND, *arguments], start_new_session=True, preexec_fn=heed_interrupts, **pipes
    )


def test_records_carry_the_word_and_its_place():
    found = records("analyze", given=f"\n{SENTENCE}\n")
    assert [SENTENCE[record["start"] : record["end"]] for record in found] == [
        record["word"] for record in found
    ]
    assert {record["line"] for record in found} == {2}
    assert [record["word"] for record in found][-7:] == ["2026", "-", "yili", "3.5", "kétidu", "-", "de"]
    assert found[2]["analyses"][0] == {
        "analysis": "مەكتەپ+Noun+A3sg+Pnon+Dat",
        "lemma": "مەكتەپ",
        "root": "مەكتەپ",
        "meaning": "school",
        "pos": "Noun",
        "guessed": False,
    }


def test_records_agree_with_the_api(uyghur):
    text = f'{SENTENCE} partiyisi zorbatqa "\\ 中国'
    for script in ("latin", None):
        found = records("analyze", *["--script", script] * bool(script), text)
        tokens = list(uyghur.analyze_text(text, script))
        assert [(r["word"], r["start"]) for r in found] == [(token.word, token.start) for token in tokens]
        assert [
            [(a["analysis"], a["guessed"], a.get("spelling", "standard")) for a in r["analyses"]]
            for r in found
        ] == [[(a.analysis, a.guessed, a.spelling) for a in token.analyses] for token in tokens]


@pytest.mark.parametrize("output_format", ["jsonl", "apertium"])
@pytest.mark.slow
def test_jobs_change_nothing(output_format):
    alone, shared = (
        run("analyze", "--format", output_format, "--jobs", jobs, given=LARGE).stdout for jobs in (1, 3)
    )
    assert alone.count("mektep+Noun" if output_format == "jsonl" else "mektep<Noun>") >= 6000
    assert alone == shared


@pytest.mark.slow
def test_jobs_change_no_stem():
    alone, shared = (run("stem", "--format", "jsonl", "--jobs", jobs, given=LARGE).stdout for jobs in (1, 2))
    assert alone.count('"stem": "mektep"') == 6000
    assert alone == shared


def test_a_format_pickles_for_workers_that_are_not_forked(uyghur):
    batch = [Piece("", 1, 0, "mektepke", True)]
    for output in (Text(uyghur), StemWriter(uyghur, "plain", None, False, "context")):
        assert re.search(rb"\bmektep\b", pickle.loads(pickle.dumps(output))(batch))


@pytest.mark.parametrize("command", READING_TEXT + READING_LINES, ids=lambda command: command[0])
@pytest.mark.slow
def test_every_command_reads_a_windows_file_in_a_c_locale(command):
    line = {"generate": "köz+Noun+A3sg+P1sg+Nom", "attach": "köz+im", "paradigm": "köz"}.get(
        command[0], "közlar"
    )
    clean = run(*command, given=f"{line}\n")
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    saved = run(*command, given=f"{line}\r\n".encode("utf-16"), env=environment)
    assert "köz" in clean.stdout
    assert (saved.returncode, saved.stdout.replace("\r\n", "\n")) == (clean.returncode, clean.stdout)


@pytest.mark.parametrize("command", READING_TEXT + READING_LINES, ids=lambda command: command[0])
@pytest.mark.slow
def test_every_command_refuses_another_encoding_in_one_line(command):
    done = run(*command, given="китаб\n".encode("cp1251"))
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert "--encoding" in done.stderr


@pytest.mark.parametrize(
    "arguments", [["analyze", "-i", "missing"], ["analyze", "--format", "xml"], ["nonsense"]]
)
def test_bad_usage_is_one_line(arguments):
    done = run(*arguments)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)


def test_generate_answers_the_other_lines_and_exits_1():
    done = run("generate", given="kitab+Noun+Bad\nkitab+Noun+A3pl+Pnon+Nom\n")
    assert done.returncode == 1
    assert done.stdout.splitlines()[1].endswith("\tkitablar")


def test_a_line_is_answered_at_once_even_with_workers_running(tmp_path):
    (tmp_path / "large").write_text(LARGE, encoding="utf-8")
    with started(
        "analyze", "--format", "jsonl", "--jobs", "2", "-i", tmp_path / "large", "-i", "-"
    ) as process:
        process.stdin.write(b"qelimim\n")
        process.stdin.flush()
        answer = next(line for line in process.stdout if b"qelimim" in line)
        process.stdin.close()
        assert json.loads(answer)["analyses"][0]["lemma"] == "qelem"
        assert process.wait(60) == 0


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize(("ending", "status"), [("closed pipe", 141), ("Ctrl-C", 130)])
@pytest.mark.slow
def test_it_ends_quietly(tmp_path, jobs, ending, status):
    (tmp_path / "large").write_text(LARGE * 3, encoding="utf-8")
    with started("analyze", "--jobs", jobs, "-i", tmp_path / "large", "-i", "-") as process:
        process.stdout.read(1_000_000)
        if ending == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (status, b"")


@pytest.mark.slow
def test_evaluate_counts_what_it_says(tmp_path):
    coverage = records("evaluate", "coverage", "kitablar kitablar mektepdin qolum, 5")
    assert [record.get("percent") for record in coverage] == [75.0, 66.67, None]
    cells = tmp_path / "cells"
    cells.write_text("kelmek\tkeldim\tV;PST;1;SG\nkelmek\tkaldim\tV;PST;1;SG\n", encoding="utf-8")
    assert records("evaluate", "unimorph", cells)[0]["percent"] == 50.0
    cells.write_text("مەكتىپ.(مەكتەپ) ى\nمەكتەپ. دىن\n", encoding="utf-8")
    assert records("evaluate", "attach", cells)[0]["percent"] == 50.0
    cells.write_text("سائەت تۇەن مەيدانغا\n", encoding="utf-8")
    assert [(r["percent"], r["total"]) for r in records("evaluate", "conversion", cells)] == [
        (100, 3),
        (100, 3),
    ]


@pytest.mark.skipif(os.name != "posix", reason="needs a POSIX shell")
@pytest.mark.parametrize("arguments", [["analyze", "kitab"], ["syllabify", "kitab"], ["--help"]])
def test_a_closed_standard_output_is_one_line(arguments):
    done = subprocess.run(["sh", "-c", '"$@" >&-', "sh", *COMMAND, *arguments], stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, b"uyghur-fst: cannot write: standard output is closed\n")


@pytest.mark.parametrize(("kind", "record"), [("jsonl", '{"a": "@"}\n'), ("csv", "1,@\n")])
def test_a_record_is_answered_while_the_input_stays_open(kind, record):
    with started("convert", "--to", "cyrillic", "--input-format", kind) as process:
        process.stdin.write(record.replace("@", "bala").encode())
        process.stdin.flush()
        assert process.stdout.readline().decode() == record.replace("@", "бала")
