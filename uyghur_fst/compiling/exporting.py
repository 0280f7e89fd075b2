"""Export the transducers for other tools: which files go where."""

import os
import shutil
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from uyghur_fst.errors import UyghurError, missing_extra
from uyghur_fst.text.scripts import SCRIPTS, Script

_MAIN_SCRIPT: Script = "arabic"


def _check_compilers() -> None:
    if not (find_spec("hfst") and find_spec("pynini")):
        raise missing_extra("export, on Python 3.10 to 3.12,", "compile")
    if "hfst" not in sys.modules and {"pynini", "pywrapfst"} & sys.modules.keys():
        raise UyghurError("export needs hfst, which hangs if it is imported after pynini: import hfst first")


def _move(finished: Path, file: Path) -> None:
    """In one last step, so that the file is never half written, nor changed under its other link."""
    partial = file.with_name(f".{file.name}.partial")
    try:
        shutil.move(finished, partial)
        partial.replace(file)
    finally:
        partial.unlink(missing_ok=True)


def _link(file: Path, link: Path) -> None:
    link.unlink(missing_ok=True)
    try:
        os.link(file, link)
    except OSError:  # some file systems have no hard links
        shutil.copyfile(file, link)


def _export_to(folders: dict[Script, Path], also_main: Path | None, report: Callable[[str], None]) -> None:
    from uyghur_fst.compiling.export_formats import write_formats
    from uyghur_fst.compiling.export_machines import MACHINES

    steps = [(script, name) for script in folders for name in MACHINES if name != f"to-{script}"]
    for number, (script, name) in enumerate(steps, 1):
        report(f"writing {folders[script] / name} ({number} of {len(steps)})")
        # hfst and OpenFst cannot open every name that a user's folder may have.
        with TemporaryDirectory() as scratch:
            write_formats(MACHINES[name](script), Path(scratch) / name)
            for finished in sorted(Path(scratch).iterdir()):
                file = folders[script] / finished.name
                _move(finished, file)
                if also_main and script == _MAIN_SCRIPT:
                    _link(file, also_main / file.name)


def export(
    directory: str | Path, script: Script | None = None, report: Callable[[str], None] = lambda _: None
) -> None:
    """Write one script's transducers in `directory`, or else every script's in a folder of its own.

    `report` is told of each step as it starts.
    """
    if script is not None and script not in SCRIPTS:
        raise UyghurError(f"unknown script {script!r}: use {', '.join(SCRIPTS)}")
    _check_compilers()
    root = Path(directory)
    folders = {script: root} if script else {each: root / each for each in SCRIPTS}
    try:
        for folder in folders.values():
            folder.mkdir(parents=True, exist_ok=True)
        _export_to(folders, None if script else root, report)
    except OSError as error:
        raise UyghurError(f"{directory}: cannot export there: {error.strerror or error}") from None
