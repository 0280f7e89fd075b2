"""One Uyghur object across threads and processes."""

import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor

import pytest
from places import FIXTURES

from uyghur_fst import Uyghur
from uyghur_fst.cli import _jobs

ROWS = (FIXTURES / "forms.tsv").read_text("utf-8").splitlines()
WORDS = [row.lstrip("*").split("\t")[0] for row in ROWS if row and not row.startswith("#")]

# In a process of its own, so that the threads also race to load the transducers.
THREADS = """
import os, pickle, sys
from concurrent.futures import ThreadPoolExecutor
os.environ["UYGHUR_FST_READER"] = sys.argv[1]
from uyghur_fst import Uyghur

sys.setswitchinterval(1e-5)
uyghur, words = Uyghur(), sys.argv[2:]

def work(turn):
    turned = words[turn:] + words[:turn]
    return {word: (uyghur.analyze(word), uyghur.syllabify(word), uyghur.morphemes(word)) for word in turned}

with ThreadPoolExecutor(8) as threads:
    pickle.dump(list(threads.map(work, range(0, 80, 10))), sys.stdout.buffer)
"""


@pytest.fixture
def with_own_stem(tmp_path, monkeypatch):
    """Made from a relative path, in a folder that the process then leaves."""
    (tmp_path / "own.tsv").write_text("stem\tclass\nzumzum\tNoun\n", "utf-8")
    with monkeypatch.context() as patch:
        patch.chdir(tmp_path)
        return Uyghur("own.tsv")


@pytest.mark.parametrize("reader", ["accelerated", "portable"])
def test_threads_share_one_object(uyghur, reader):
    done = subprocess.run([sys.executable, "-c", THREADS, reader, *WORDS], capture_output=True, timeout=120)
    assert done.returncode == 0, done.stderr
    alone = {word: (uyghur.analyze(word), uyghur.syllabify(word), uyghur.morphemes(word)) for word in WORDS}
    assert pickle.loads(done.stdout) == [alone] * 8


def test_a_pickle_names_the_files_and_holds_nothing_read_from_them(with_own_stem):
    unused = pickle.dumps(with_own_stem)
    analyses = with_own_stem.analyze("zumzumgha")
    # datasets.map hashes the pickle, so use must not change it.
    assert pickle.dumps(with_own_stem) == unused
    assert len(unused) < 1000
    assert b"zumzum" not in unused
    assert pickle.loads(unused).analyze("zumzumgha") == analyses
    assert not analyses[0].guessed


SPAWNED = """
import multiprocessing
from uyghur_fst.cli import main

if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    main()
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("analyze", b"zumzum+Prop+A3sg+Pnon+Dat\n"),
        ("stem", b"zumzum +gha"),
        ("segment", b"zumzum+Prop"),
        ("tag", b"\tzumzum\t"),
    ],
)
def test_spawned_workers_get_a_piped_lexicon_and_write_what_one_process_does(tmp_path, command, expected):
    (tmp_path / "spawned.py").write_text(SPAWNED)
    (tmp_path / "text.txt").write_text("zumzumgha kitab berdim.\n" * 4000)
    outputs = [
        subprocess.run(
            [sys.executable, "spawned.py", command, "--lexicon", "/dev/stdin", "-i", "text.txt", "-j", jobs],
            input=b"stem\tclass\nzumzum\tProp\n",
            cwd=tmp_path,
            capture_output=True,
            check=True,
        ).stdout
        for jobs in "12"
    ]
    assert outputs[0] == outputs[1]
    assert b"\r" not in outputs[1]
    assert outputs[1].count(expected) == 4000


def test_windows_gets_no_more_processes_than_it_can_wait_for(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert _jobs.process_count(128) == 61


def test_spawned_processes_give_the_same_analyses(with_own_stem):
    words = [*WORDS, "zumzumgha"]
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as processes:
        found = list(processes.map(with_own_stem.analyze, words, chunksize=20, timeout=120))
    assert found == [with_own_stem.analyze(word) for word in words]
    assert not found[-1][0].guessed
