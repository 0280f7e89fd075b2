"""Building and installing, in copies that make takes for compiled, so that nothing is compiled again."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

import pytest
from command_line import run
from places import ROOT

from uyghur_fst.resources.contents import with_size_line

SOURCES = ("pyproject.toml", "hatch_build.py", "Makefile", "README.md", "LICENSE", ".gitignore")
FOLDERS = ("grammars", "lexicons", "uyghur_fst")
# What a make that runs these tests passes down, and would mislead the ones they start.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "MFLAGS"))}

pytestmark = pytest.mark.slow

COMMANDS = [
    (["analyze", "كىتابلار", "kitablar", "китаблар"], "kitab+Noun+A3pl+Pnon+Nom"),
    (["generate", "kitab+Noun+A3pl+P1pl+Loc"], "kitablirimizda"),
    (["paradigm", "kitab"], "kitablar"),
    (["attach", "mektep+din"], "mekteptin"),
    (["convert", "--to", "arabic", "kitab"], "كىتاب"),
    (["syllabify", "kitablar"], "ki-tab-lar"),
    (["stem", "balilar"], "bala"),
    (["segment", "kitablar"], "lar"),
    (["explain", "kitablar"], "A3pl"),
    (["tag", "kitablar"], "NOUN"),
    (["spell", "kitabler"], "kitablar"),
    (["reinflect", "men kitab|N oqudum"], "oqudum"),
    (["uninflect", "kitablarni oqudum"], "kitab|N"),
]


def call(*command, cwd, **variables):
    environment = {**ENVIRONMENT, **{name: str(value) for name, value in variables.items()}}
    return subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", timeout=300
    )


def copy_of_checkout(folder, *left_out):
    for name in FOLDERS:
        shutil.copytree(
            ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", "*.so", *left_out)
        )
    for name in SOURCES:
        shutil.copy(ROOT / name, folder)
    (folder / "build").mkdir()
    assert call("make", "--touch", f"PYTHON={sys.executable}", cwd=folder).returncode == 0
    return folder


def build(kind, checkout, **variables):
    return call(sys.executable, "-m", "build", f"--{kind}", "--no-isolation", cwd=checkout, **variables)


@pytest.fixture
def small_checkout(tmp_path):
    """Without the large files, and with one table left for make to write."""
    checkout = copy_of_checkout(tmp_path, "*.hfstol", "*.model")
    (checkout / "uyghur_fst/compiled/paradigms.tsv").unlink()
    return checkout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    checkout = copy_of_checkout(tmp_path_factory.mktemp("checkout"))
    done = build("wheel", checkout)
    assert done.returncode == 0, done.stderr
    assert "uyghur_fst.compiling" not in done.stdout
    yield next((checkout / "dist").iterdir())
    shutil.rmtree(checkout)


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    """Runs the wheel's command in an empty folder, with our dependencies but no compilers and no checkout."""
    target, elsewhere = tmp_path_factory.mktemp("site"), tmp_path_factory.mktemp("elsewhere")
    pip = ("-m", "pip", "install", "--no-deps", "--no-index", "--no-compile", "--target", target, wheel)
    assert call(sys.executable, *pip, cwd=elsewhere).returncode == 0
    for package in Path(sysconfig.get_path("purelib")).iterdir():
        if not any(name in package.name for name in ("hfst", "pynini", "pywrapfst", "uyghur_fst")):
            (target / package.name).symlink_to(package)
    yield lambda *arguments: call(
        sys.executable, "-S", target / "bin/uyghur-fst", *arguments, cwd=elsewhere, PYTHONPATH=target
    )
    shutil.rmtree(target)


def test_the_wheel_has_the_accelerator_and_unpacks_to_under_70_mb(wheel, installed):
    assert sys.version_info < (3, 11) or "-cp311-abi3-" in wheel.name
    assert "accelerated reader" in installed("--version").stdout
    room_for_bytecode = 1_500_000
    with zipfile.ZipFile(wheel) as archive:
        assert sum(file.file_size for file in archive.infolist()) + room_for_bytecode < 70_000_000


@pytest.mark.parametrize("variables", [{"UYGHUR_FST_WHEEL": "pure"}, {"CC": "no-such-compiler"}])
def test_the_wheel_is_pure_on_request_or_without_a_compiler(small_checkout, variables):
    (small_checkout / "uyghur_fst/reader/_accelerator.abi3.so").touch()
    assert build("wheel", small_checkout, **variables).returncode == 0
    (made,) = (small_checkout / "dist").iterdir()
    assert made.name.endswith("-py3-none-any.whl")
    with zipfile.ZipFile(made) as archive:
        assert not [name for name in archive.namelist() if name.endswith(".so")]


def test_the_wheel_carries_the_notices_of_its_data(wheel):
    with zipfile.ZipFile(wheel) as archive:
        notices = archive.read("uyghur_fst-1.0.0.dist-info/licenses/uyghur_fst/NOTICE").decode()
    wanted = ("Copyright (c) 2022 Uyghur", "Kompasim", "Apache License", "UNICODE LICENSE", "CC BY-SA 4.0")
    assert [notice for notice in wanted if notice not in notices] == []


def test_the_wheel_holds_the_transducers_tables_models_and_page(wheel):
    data = [
        path
        for folder in ("compiled", "models", "web/static")
        for path in (ROOT / "uyghur_fst" / folder).iterdir()
    ]
    with zipfile.ZipFile(wheel) as archive:
        assert {path.relative_to(ROOT).as_posix() for path in data} <= set(archive.namelist())


@pytest.mark.parametrize(("arguments", "expected"), COMMANDS, ids=[arguments[0] for arguments, _ in COMMANDS])
def test_the_installed_command_works_in_another_folder(installed, arguments, expected):
    done = installed(*arguments)
    assert (done.returncode, done.stderr) == (1 if arguments[0] == "spell" else 0, "")
    assert expected in done.stdout


@pytest.mark.parametrize("group", [[], ["train"], ["evaluate"]])
def test_every_installed_command_can_be_imported(installed, group):
    assert installed(*group, "--help").stdout == run(*group, "--help").stdout != ""


def test_export_names_the_extra_that_it_needs(installed):
    done = installed("export", "out")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "pip install 'PATH[compile]'" in done.stderr


def test_building_a_wheel_makes_what_is_missing(small_checkout):
    assert build("wheel", small_checkout).returncode == 0
    with zipfile.ZipFile(next((small_checkout / "dist").iterdir())) as archive:
        made = archive.read("uyghur_fst/compiled/paradigms.tsv")
    assert made == with_size_line((ROOT / "grammars/tables/paradigms.tsv").read_bytes())
    assert not (small_checkout / ".venv").exists()


def test_an_editable_install_compiles_nothing(small_checkout):
    program = "import hatchling.build; hatchling.build.build_editable('dist')"
    done = call(sys.executable, "-c", program, cwd=small_checkout)
    assert done.returncode == 0, done.stderr
    assert not (small_checkout / "uyghur_fst/compiled/paradigms.tsv").exists()


def test_a_grammar_that_does_not_compile_gives_no_wheel(small_checkout):
    (small_checkout / "grammars/normalizer.py").write_text("(")
    done = build("wheel", small_checkout)
    assert done.returncode != 0
    assert "grammars/normalizer.py:1:" in done.stdout + done.stderr
    assert not list(small_checkout.glob("dist/*"))


def test_building_without_make_says_so(small_checkout):
    done = build("wheel", small_checkout, PATH=small_checkout / "build")
    assert done.returncode != 0
    assert "needs GNU make" in done.stdout + done.stderr


def test_the_source_distribution_holds_the_sources_and_nothing_compiled(small_checkout):
    assert build("sdist", small_checkout).returncode == 0
    with tarfile.open(next((small_checkout / "dist").iterdir())) as archive:
        names = {name.partition("/")[2] for name in archive.getnames()}
    sources = [*small_checkout.glob("grammars/**/*.*"), *small_checkout.glob("lexicons/*.tsv")]
    assert {*SOURCES, *(path.relative_to(small_checkout).as_posix() for path in sources)} <= names
    assert not [name for name in names if name.startswith(("uyghur_fst/compiled/", "build/"))]


@pytest.fixture
def make_venv(small_checkout):
    """Has make create .venv, where `python3` claims to be 3.13 and the given Pythons are the only others."""
    tools = small_checkout / "tools"
    tools.mkdir()
    for tool in ("make", "awk", "rm"):
        (tools / tool).symlink_to(shutil.which(tool))
    pretend = "import sys; sys.version_info = (3, 13, 0)"
    (tools / "python3").write_text(f'#!/bin/sh\nexec "{sys.executable}" -c "{pretend}; $2"\n')
    (tools / "python3").chmod(0o755)

    def make(*pythons):
        for python in pythons:
            (small_checkout / python).parent.mkdir(parents=True, exist_ok=True)
            (small_checkout / python).symlink_to(Path(sys.executable).resolve())
        return call("make", ".venv/pyvenv.cfg", cwd=small_checkout, PATH=tools, PYENV_ROOT=small_checkout)

    return make


@pytest.mark.parametrize("python", ["tools/python3.11", "versions/3.12.1/bin/python"])
def test_make_finds_a_python_that_can_compile(make_venv, small_checkout, python):
    assert make_venv(python).returncode == 0
    assert (small_checkout / ".venv/bin/pip").is_file()


def test_make_asks_uv_for_a_python_where_there_is_none(make_venv, small_checkout):
    """The stand-in makes the environment from this Python, as the real one would download another."""
    uv = small_checkout / "tools/uv"
    uv.write_text(f'#!/bin/sh\necho "$@" > asked\nexec "{sys.executable}" -m venv --without-pip .venv\n')
    uv.chmod(0o755)
    assert make_venv().returncode == 0
    assert (small_checkout / "asked").read_text() == "venv --quiet --seed --python 3.12 .venv\n"
    assert (small_checkout / ".venv/pyvenv.cfg").is_file()


def test_make_says_what_to_do_when_uv_cannot_be_had(make_venv, small_checkout):
    done = make_venv()
    assert done.returncode != 0
    assert "Compiling needs Python 3.10, 3.11 or 3.12" in done.stderr
    assert not (small_checkout / ".venv").exists()
