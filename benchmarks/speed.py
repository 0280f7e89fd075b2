"""Speed and memory as ratios from one run: `python -m benchmarks.speed [CORPUS]`.

CORPUS is Arabic-script text. Without one, text is drawn from the lexicon's own words and counts.
It needs hfst-optimized-lookup, and an otherwise idle machine.
"""

import os
import random
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from tabulate import tabulate

from benchmarks.spelling import misspelled_words_per_second
from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.morphology.lexicon import read_lexicon
from uyghur_fst.morphology.sounds import write
from uyghur_fst.resources.transducers import compiled_file

COMMAND = [sys.executable, "-m", "uyghur_fst"]
ANALYZE = [*COMMAND, "analyze", "--format", "jsonl"]
TOOL = "hfst-optimized-lookup"
REPEATS = 2
PORTABLE = ["env", "UYGHUR_FST_READER=portable"]
# What is timed on the whole text, beside the tool on its words.
ON_RUNNING_TEXT = {
    "analyze": ANALYZE,
    "analyze, --jobs 1": [*ANALYZE, "--jobs", "1"],
    "analyze, portable reader": [*PORTABLE, *ANALYZE],
    "stem": [*COMMAND, "stem", "--format", "plain"],
    "segment": [*COMMAND, "segment"],
    "tag": [*COMMAND, "tag"],
}
ENDINGS = {
    "nouns": ["", "+ni", "+DA", "+YA", "+SI", "+ning", "+lAr", "+SI+ni", "+lAr+SI+Din", "+Imiz+DA"],
    "verbs": ["+Hp", "+Di", "+YAn", "+E+du", "+Hsh+SI", "+mA+Di", "+sA+m", "+YAn+lHK+SI+ni"],
}


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def memory_of_tree(process: int) -> float:
    """Proportional set size in MB, so that pages shared with forked workers count once. Linux only."""
    try:
        own = re.findall(r"^Pss: +(\d+)", Path(f"/proc/{process}/smaps_rollup").read_text(), re.MULTILINE)
        children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
    except OSError:
        return 0.0
    return sum(map(int, own)) / 1024 + sum(memory_of_tree(int(child)) for child in children)


def run_once(command: list[str], text: Path, sample_memory: bool) -> Run:
    with text.open("rb") as given:
        started, peak = time.perf_counter(), 0.0
        process = subprocess.Popen(command, stdin=given, stdout=subprocess.DEVNULL)
        while sample_memory and process.poll() is None:
            peak = max(peak, memory_of_tree(process.pid))
            time.sleep(0.1)
        if process.wait():
            sys.exit(f"{' '.join(command)} failed")
        return Run(time.perf_counter() - started, peak)


def seconds(command: list[str], text: Path, repeats: int = REPEATS) -> float:
    return min(run_once(command, text, sample_memory=False).seconds for _ in range(repeats))


def cpu_seconds(command: list[str], text: Path) -> float:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    spent = []
    for _ in range(REPEATS):
        before = used()
        run_once(command, text, sample_memory=False)
        spent.append(used() - before)
    return min(spent)


def pronounce_beside_syllabify(text: Path) -> tuple[str, str, str]:
    spent, reference = (cpu_seconds([*COMMAND, name], text) for name in ("pronounce", "syllabify"))
    ratio = f"{reference / spent:.2f} × the speed of syllabify"
    return "pronounce", ratio, f"{spent:.1f} s of CPU time against {reference:.1f} s"


def invented_text(words: int = 800_000) -> str:
    uyghur, chance = Uyghur(), random.Random(0)
    forms, weights = [], []
    for name, endings in ENDINGS.items():
        entries = sorted(read_lexicon(Path("lexicons", f"{name}.tsv")), key=lambda entry: -entry.count)
        for entry in entries[:7000]:
            for ending in endings:
                try:
                    forms.append(uyghur.attach(write(entry.stem, "latin") + ending, "arabic").forms[0])
                except NoFormError:
                    continue
                weights.append(entry.count + 1)
    drawn = chance.choices(forms, weights, k=words)
    return "".join(" ".join(drawn[start : start + 12]) + ".\n" for start in range(0, words, 12))


def measure(text: str, folder: Path) -> list[tuple[str, str, str]]:
    def saved(name: str, content: str) -> Path:
        (folder / name).write_text(content, encoding="utf-8")
        return folder / name

    words = re.findall("[\u0626-\u06d5]+", text)
    corpus, tokens = saved("corpus", text), saved("tokens", "\n".join([*words, ""]))
    distinct = saved("distinct", "\n".join([*dict.fromkeys(words), ""]))
    tool = [TOOL, str(compiled_file("analyzer-arabic.hfstol"))]
    rows = [("words", f"{len(words):,}", f"{len(set(words)):,} distinct, {os.cpu_count()} cores")]

    def compare(name: str, spent: float, reference: float) -> None:
        rows.append(
            (
                name,
                f"{reference / spent:.2f} × the speed of {TOOL}",
                f"{spent:.1f} s against {reference:.1f} s",
            )
        )

    on_tokens = seconds(tool, tokens)
    for name, command in ON_RUNNING_TEXT.items():
        compare(name, seconds(command, corpus), on_tokens)
    compare("analyze, distinct words", seconds(ANALYZE, distinct), seconds(tool, distinct))
    rows.append(pronounce_beside_syllabify(corpus))
    for name, command in (("one word, cold start", ANALYZE), ("portable reader", [*PORTABLE, *ANALYZE])):
        rows.append((name, f"{seconds(command, saved('word', words[0]), 5):.2f} s", ""))
    once = run_once(ANALYZE, corpus, sample_memory=True)
    rows.append(("memory", f"{once.megabytes:.0f} MB", "all processes"))
    for name, content in (
        ("ten times the text", text),
        ("the same on one line", " ".join(text.split()) + " "),
    ):
        tenfold = run_once(ANALYZE, saved("tenfold", content * 10), sample_memory=True)
        time_ratio, memory_ratio = tenfold.seconds / once.seconds, tenfold.megabytes / once.megabytes
        ratios = f"{time_ratio:.1f} × the time, {memory_ratio:.2f} × the memory"
        rows.append((name, ratios, f"{tenfold.seconds:.1f} s, {tenfold.megabytes:.0f} MB"))
    rows.append(("spell", f"{misspelled_words_per_second():.0f} misspelled words a second", ""))
    return rows


def main() -> None:
    if not shutil.which(TOOL):
        sys.exit(f"{TOOL} is not on PATH: install Debian's package hfst")
    text = Path(sys.argv[1]).read_text(encoding="utf-8") if len(sys.argv) > 1 else invented_text()
    with tempfile.TemporaryDirectory() as folder:
        print(tabulate(measure(text, Path(folder)), tablefmt="plain", disable_numparse=True))


if __name__ == "__main__":
    main()
