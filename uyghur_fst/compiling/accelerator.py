"""Build the reader's accelerator for the running Python: `python -m uyghur_fst.compiling.accelerator`.

The build hook runs this file by its path, so it imports nothing from the package.
"""

import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

READER = Path(__file__).parents[1] / "reader"
# Buffers entered the stable ABI in 3.11. Python 3.10 gets a module of its own.
STABLE_ABI = sys.version_info >= (3, 11)


def build_accelerator(folder: Path = READER) -> Path | None:
    """The module, built into the folder. Without a working compiler there is none, and that is no error."""
    extension = Extension(
        "_accelerator",
        [str(READER / "_accelerator.c")],
        define_macros=[("Py_LIMITED_API", "0x030B0000")] if STABLE_ABI else [],
        py_limited_api=STABLE_ABI,
    )
    command = build_ext(Distribution({"ext_modules": [extension]}))
    with TemporaryDirectory() as scratch:
        command.build_lib = command.build_temp = scratch
        command.ensure_finalized()
        try:
            command.run()
        except (BaseError, CCompilerError, OSError) as error:
            print(f"The accelerator was not built, so the portable reader is used: {error}", file=sys.stderr)
            return None
        built = Path(command.get_ext_fullpath(extension.name))
        # A new file, as a running program may have the old one mapped.
        (folder / built.name).unlink(missing_ok=True)
        return Path(shutil.copy(built, folder))


if __name__ == "__main__":
    build_accelerator()
