"""Both readers against hfst and each other, on every shipped transducer, and on damaged files."""

import json
import os
import subprocess
import sys
import sysconfig
from pathlib import Path
from random import Random

import hfst
import pytest
from command_line import run
from places import ROOT
from programs import need
from transducers import random_input

from uyghur_fst import UyghurError
from uyghur_fst.reader import Transducer, lightest_first
from uyghur_fst.reader.near import END, Beam, Place
from uyghur_fst.reader.tables import START
from uyghur_fst.resources.transducers import COMPILED, compiled_file

SHIPPED = sorted(path.stem for path in COMPILED.glob("*.hfstol"))


@pytest.fixture(params=["portable", "accelerated"])
def reader(request):
    if request.param == "portable":
        return Transducer
    need("cc")
    from uyghur_fst.reader.accelerated import AcceleratedTransducer

    return AcceleratedTransducer


def written(tmp_path, machine, kind=hfst.ImplementationType.HFST_OLW_TYPE):
    machine.convert(kind)
    stream = hfst.HfstOutputStream(filename=str(tmp_path / "own.hfstol"), type=kind)
    stream.write(machine)
    stream.close()
    return tmp_path / "own.hfstol"


@pytest.mark.parametrize("name", SHIPPED)
def test_lookup_gives_the_results_of_hfst(reader, name):
    path, random = compiled_file(f"{name}.hfstol"), Random(name)
    ours, theirs = reader(path), hfst.HfstInputStream(str(path)).read()
    texts = [random_input(ours, random, 30) for _ in range(60)]
    texts = [text for whole in texts for text in (whole, whole[:-1], f"{whole}中") if text]
    expected = [
        lightest_first([(output.replace(hfst.EPSILON, ""), weight) for output, weight in theirs.lookup(text)])
        for text in texts
    ]
    assert any(expected)
    assert [ours.lookup(text) for text in texts] == expected


@pytest.mark.parametrize("name", SHIPPED)
def test_the_index_table_has_room_for_every_symbol_of_its_last_state(name):
    """Without that room, hfst reads past the end of the table when it converts the file."""
    machine = Transducer(compiled_file(f"{name}.hfstol"))
    room = 6 * len(machine.symbols)
    assert machine.data[machine.arcs_start - room : machine.arcs_start] == b"\xff" * room


@pytest.mark.parametrize("text", ["", "\0", "kitab\0lar", "\ud800", "@_EPSILON_SYMBOL_@", "a" * 5000])
def test_what_is_no_input_has_no_result(reader, text):
    assert reader(compiled_file("analyzer-latin.hfstol")).lookup(text) == []


def test_the_portable_reader_answers_alike_after_it_empties_its_cache(monkeypatch):
    monkeypatch.setattr("uyghur_fst.reader.portable._CACHED_CROSSINGS", 4)
    machine = Transducer(compiled_file("analyzer-latin.hfstol"))
    firsts = [machine.outputs(word)[0] for word in ["kitablirimizda", "mektepke"] * 2]
    assert firsts == ["kitab+Noun+A3pl+P1pl+Loc", "mektep+Noun+A3sg+Pnon+Dat"] * 2


def test_paths_end_with_the_last_symbol_read(reader, tmp_path):
    machine = reader(written(tmp_path, hfst.regex("[ 0:x a:b | a:c ] 0:y e")))
    assert sorted(text for text, _, _ in machine.paths("a")) == ["c", "xb"]
    assert (machine.paths(""), machine.paths("e")) == ([("", START, 0.0)], [])


def test_the_symbols_that_may_follow_a_text(reader, tmp_path):
    machine = reader(written(tmp_path, hfst.regex('a 0:x ( b | "+Tag" c )')))
    assert [machine.next_symbols(text) for text in ("a", "a+Tag", "c")] == [{END, "b", "+Tag"}, {"c"}, set()]


def test_the_search_is_that_of_the_portable_reader(reader):
    path, random = compiled_file("analyzer-latin.hfstol"), Random(0)
    ours, portable = reader(path), Transducer(path)
    for typed in ["kitabler", "mektpedin", "blalar", "déplom", "x", "k中t"]:
        omitted, replaced = ({letter: random.randrange(8, 16) / 2 for letter in ours.numbers} for _ in "12")
        places = [Place(omitted, replaced | {letter: 0.0}, 6.0, 5.0) for letter in f"{typed}#"]
        found = ours.near(typed, places, Beam(30, 11.0, 24.0, 0.5))
        assert found == portable.near(typed, places, Beam(30, 11.0, 24.0, 0.5)) != []
        assert all(ours.outputs(word) for word, _ in found)


@pytest.mark.parametrize("weighted", [True, False])
def test_a_file_can_be_stepped_through_with_weights_or_without(reader, tmp_path, weighted):
    kinds = hfst.ImplementationType
    path = written(
        tmp_path, hfst.regex("[ a:b | c:d ] e::2"), kinds.HFST_OLW_TYPE if weighted else kinds.HFST_OL_TYPE
    )
    machine = reader(path)
    assert machine.lookup("ce") == [("de", 2.0 * weighted)]
    assert [arc[:2] for arc in machine.arcs(START)] == [("a", "b"), ("c", "d")]
    (last,) = machine.arcs(machine.arcs(START)[0].target)
    assert machine.final_weight(START) is None
    assert machine.final_weight(last.target) is not None


@pytest.mark.parametrize("expression", ["[ 0:a ]* b", "[ 0:a | 0:c ]^40 b", '"@P.X.Y@" b'])
def test_endless_paths_and_flag_diacritics_are_refused(reader, tmp_path, expression):
    with pytest.raises(UyghurError, match=r"own\.hfstol: "):
        reader(written(tmp_path, hfst.regex(expression))).lookup("b")


@pytest.mark.parametrize("kept", [0, 3, 40, 200, -7, -1])
def test_a_cut_file_is_refused(reader, tmp_path, kept):
    (tmp_path / "cut.hfstol").write_bytes(compiled_file("read-latin.hfstol").read_bytes()[:kept])
    with pytest.raises(UyghurError, match=r"cut\.hfstol: not an \.hfstol transducer, or a damaged one$"):
        reader(tmp_path / "cut.hfstol")


def fuzzed(*arguments, **variables):
    done = subprocess.run(
        [sys.executable, Path(__file__).with_name("fuzz.py"), *arguments],
        env={**os.environ, "PYTHONPATH": str(ROOT / "tests/support"), **variables},
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
    outcomes = json.loads(done.stdout)
    assert min(outcomes["answered"], outcomes["refused"]) > 10
    return outcomes["reader"]


@pytest.mark.slow
def test_the_portable_reader_survives_damaged_files(tmp_path):
    assert fuzzed(tmp_path, "200", UYGHUR_FST_READER="portable") == "portable"


@pytest.mark.slow
def test_the_accelerator_survives_damaged_files_under_address_sanitizer(tmp_path):
    need("gcc")
    module, source = tmp_path / "_accelerator.so", ROOT / "uyghur_fst/reader/_accelerator.c"
    options = "-shared -fPIC -g -O1 -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all"
    subprocess.run(
        ["gcc", *options.split(), "-I", sysconfig.get_path("include"), source, "-o", module], check=True
    )
    runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
    sanitized = {"LD_PRELOAD": runtime, "ASAN_OPTIONS": "detect_leaks=0", "PYTHONMALLOC": "malloc"}
    assert fuzzed(tmp_path, "1000", module, UYGHUR_FST_READER="", **sanitized) == "accelerated"


@pytest.mark.slow
def test_the_accelerator_keeps_none_alive_when_built_with_the_headers_of_a_later_python(tmp_path):
    """From 3.12 on None is immortal, and the headers' Py_RETURN_NONE takes no reference to it."""
    need("gcc")
    source = tmp_path / "later.c"
    source.write_text(f"""#define PY_SSIZE_T_CLEAN
#include <Python.h>
#undef Py_RETURN_NONE
#define Py_RETURN_NONE return Py_None
#include "{ROOT}/uyghur_fst/reader/_accelerator.c"
""")
    options = ["-shared", "-fPIC", "-I", sysconfig.get_path("include")]
    subprocess.run(["gcc", *options, source, "-o", tmp_path / "_accelerator.so"], check=True)
    program = """
import sys, pathlib, _accelerator
from uyghur_fst.reader.tables import Tables
file = Tables(pathlib.Path(sys.argv[1]))
layout = file.index_start, file.index_size, file.arc_count, file.arc_format.size
machine = _accelerator.Machine(file.data, *layout, tuple(file.symbols), file.input_count)
before = sys.getrefcount(None)
failed = sum(machine.lookup("b") is None for _ in range(100))
print(failed, before - sys.getrefcount(None))
"""
    endless = written(tmp_path, hfst.regex("[ 0:a ]* b"))
    printed = subprocess.check_output([sys.executable, "-c", program, endless], cwd=tmp_path, text=True)
    assert printed == "100 0\n"


def test_the_version_names_the_reader():
    done = run("--version", env={**os.environ, "UYGHUR_FST_READER": "portable"})
    assert done.stdout.endswith("with the portable reader\n")


@pytest.mark.slow
def test_nothing_at_run_time_imports_hfst_so_pynini_may_come_first():
    program = """
import sys, pynini
from uyghur_fst import Uyghur
uyghur = Uyghur()
print(uyghur.analyze("kitablar")[0], uyghur.suggest("kitabler")[0], uyghur.attach("mektep+din"))
list(uyghur.tag("u keldi")), uyghur.explain("kitabler"), uyghur.reinflect("kitab|N bar")
print([name for name in sys.modules if "hfst" in name])
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=120)
    assert done.stdout == "kitab+Noun+A3pl+Pnon+Nom kitablar mekteptin\n[]\n"
