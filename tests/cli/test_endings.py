"""However a command ends, it does end, says why in one line, and leaves the user's files whole."""

import os
import resource
import signal
import subprocess
import time
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

import pytest
from command_line import COMMAND, run

pytestmark = pytest.mark.slow

# Enough to start the worker processes, and to fill a pipe.
LARGE = "".join(f"{number} kitablar mektepke bardi\n" for number in range(20_000)).encode()


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def files():
    return sorted(path.name for path in Path().iterdir())


@contextmanager
def started(*arguments, ignoring=None):
    """A command in a process group of its own, as a shell starts it."""

    def set_signals():
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, signal.SIG_IGN if number == ignoring else signal.SIG_DFL)

    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    command = [*COMMAND, *arguments]
    with subprocess.Popen(command, start_new_session=True, preexec_fn=set_signals, **pipes) as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


def wait_for_partial_output(size):
    deadline = time.monotonic() + 120
    while not any(path.stat().st_size > size for path in Path().glob(".*.partial")):
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_ctrl_c_three_times_ends_it_though_the_workers_are_busy_and_nobody_reads():
    Path("large").write_bytes(LARGE.replace(b"kitablar", b"kitabler"))
    with started("spell", "--jobs", "2", "-i", "large", "-i", "-") as process:
        process.stdout.read(200_000)
        for _ in range(3):
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGINT)
            time.sleep(0.3)
        assert process.wait(60) == 130
        # The workers hold this pipe too, so it ends only when they have.
        assert process.stderr.read() == b""


@pytest.mark.parametrize(
    ("name", "jobs", "status"),
    [("SIGTERM", 1, -15), ("SIGTERM", 2, -15), ("SIGHUP", 2, -1), ("SIGINT", 2, 130)],
)
def test_a_signal_leaves_the_old_output_and_no_partial_file(name, jobs, status):
    Path("large").write_bytes(LARGE)
    Path("out").write_text("old")
    with started("analyze", "--jobs", str(jobs), "-i", "large", "-i", "-", "-o", "out") as process:
        wait_for_partial_output(1_000_000)
        process.send_signal(getattr(signal, name))
        assert (process.wait(60), process.stderr.read()) == (status, b"")
    assert (files(), Path("out").read_text()) == (["large", "out"], "old")


def test_a_hangup_stays_ignored_under_nohup():
    with started("syllabify", "-o", "out", ignoring=signal.SIGHUP) as process:
        wait_for_partial_output(-1)
        process.send_signal(signal.SIGHUP)
        process.communicate(b"bala\n", timeout=60)
    assert (process.returncode, Path("out").read_text()) == (0, "ba-la\n")


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "link"])
@pytest.mark.parametrize("mode", ["ab", "r+b"])
def test_standard_output_by_name_is_written_where_the_shell_left_it(name, mode):
    Path("link").symlink_to("/dev/stdout")
    Path("log").write_bytes(b"before\n")
    with Path("log").open(mode, buffering=0) as log:
        log.seek(0, os.SEEK_END)
        subprocess.run([*COMMAND, "syllabify", "bala", "-o", name], stdout=log, check=True)
        log.write(b"after\n")
    assert Path("log").read_bytes() == b"before\nba-la\nafter\n"


@pytest.mark.parametrize("output", [["-o", "out"], ["--in-place"]])
def test_a_full_disk_names_the_file_and_loses_nothing(output):
    for name in ("text", "out"):
        Path(name).write_bytes(b"bala\n" * 1000)
    little_room = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (2000, 2000))
    done = run("convert", "--to", "arabic", "-i", "text", *output, preexec_fn=little_room)
    named = "out" if "-o" in output else "text"
    assert (done.returncode, done.stderr) == (2, f"uyghur-fst: {named}: File too large\n")
    assert (files(), Path(named).read_bytes()) == (["out", "text"], b"bala\n" * 1000)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("arguments", [["analyze", "bala"], ["attach", "bala+lar"], ["--help"]])
def test_a_full_standard_output_is_named(arguments):
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run([*COMMAND, *arguments], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, b"uyghur-fst: <stdout>: No space left on device\n")


@pytest.mark.parametrize(
    "line",
    [
        "syllabify bala -o loop",
        "syllabify bala -o loop/out",
        "syllabify -i loop",
        "convert --to latin -i loop --in-place",
        "analyze --lexicon loop bala",
        "stem --model loop bala",
        "train reinflector loop -o new.model",
        "export loop --format hunspell",
    ],
)
def test_a_loop_of_links_is_one_line(line):
    Path("loop").symlink_to("loop")
    done = run(*line.split())
    assert (done.returncode, done.stderr.count("\n"), "loop" in done.stderr) == (2, 1, True)
    assert (files(), Path("loop").is_symlink()) == (["loop"], True)


def test_running_out_of_memory_is_one_line():
    """`generate` needs each line whole, and this one has no end."""
    limit = partial(resource.setrlimit, resource.RLIMIT_AS, (400 << 20, 400 << 20))
    endless = ["sh", "-c", 'yes a | tr -d "\\n" | "$@"', "sh", *COMMAND, "generate"]
    done = subprocess.run(endless, capture_output=True, preexec_fn=limit, timeout=120)
    assert (done.returncode, done.stderr) == (2, b"uyghur-fst: out of memory\n")
