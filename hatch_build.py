"""The build hook: a wheel carries the transducers, and the accelerator if a C compiler is at hand.

Building one compiles what `make` has not. UYGHUR_FST_WHEEL=pure leaves the accelerator out.
"""

import os
import runpy
import shutil
import subprocess
import sys
import sysconfig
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
        return _make(root, f"VENV={scratch}/venv", "EXTRAS=compile")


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
        if os.environ.get("UYGHUR_FST_WHEEL") != "pure":
            self._add_accelerator(root, build_data)

    def _add_accelerator(self, root: Path, build_data: dict[str, Any]) -> None:
        self._scratch = TemporaryDirectory(prefix="uyghur-fst-")  # It must outlive this call.
        builder = runpy.run_path(str(root / "uyghur_fst" / "compiling" / "accelerator.py"))
        if built := builder["build_accelerator"](Path(self._scratch.name)):
            build_data["force_include"][str(built)] = f"uyghur_fst/reader/{built.name}"
            build_data.update(pure_python=False, infer_tag=True)
            if builder["STABLE_ABI"]:
                platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
                build_data["tag"] = f"cp311-abi3-{platform}"
