"""The build hook: a wheel carries the transducers, so building one compiles what `make` has not."""

import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_COMPILERS = ("hfst", "pynini", "click")
# An outer make's job server, and what pip sets to isolate this build, would mislead make's own pip.
_OUTER_BUILD = ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "PYTHONPATH", "PYTHONNOUSERSITE", "PIP_BUILD_TRACKER")


def _make(root: Path, *arguments: str) -> bool:
    environment = {name: value for name, value in os.environ.items() if name not in _OUTER_BUILD}
    return not subprocess.run(["make", "all", *arguments], cwd=root, env=environment).returncode


def _compile(root: Path) -> bool:
    """Use compilers that are already installed. Failing that, make finds a Python and installs them."""
    if all(map(find_spec, _COMPILERS)):
        return _make(root, f"PYTHON={sys.executable}")
    if (root / ".venv" / "installed").is_file():
        return _make(root)
    with TemporaryDirectory(prefix="uyghur-fst-") as scratch:
        return _make(root, f"VENV={scratch}/venv")


class CompileHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # make installs the package as editable before it compiles.
        if version == "editable":
            return
        root = Path(self.root)
        if not shutil.which("make"):
            sys.exit("Building uyghur-fst from source needs GNU make: install it, or install a wheel.")
        if not _make(root, "--question", f"PYTHON={sys.executable}") and not _compile(root):
            sys.exit("uyghur-fst could not be compiled: see the message above, or install a wheel.")
