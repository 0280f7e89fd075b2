"""Join grammar files for one of hfst's compilers, and trace its complaints back to file and line."""

import re
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from uyghur_fst.errors import UyghurError

GRAMMARS = Path("grammars")
LEXICONS = Path("lexicons")

_COMMENT = re.compile(r"(?<!%)!.*")
_LINE_NUMBER = re.compile(r"(?:line:? *|\.lexc:)(\d+)", re.IGNORECASE)
_COLOUR = re.compile(r"\x1b\[[\d;]*m")


def without_comment(line: str) -> str:
    return _COMMENT.sub("", line).strip()


def files_from(first: Path) -> list[Path]:
    """That file, then the others of its kind beside it."""
    return [first, *sorted(set(first.parent.glob(f"*{first.suffix}")) - {first})]


@dataclass
class Source:
    """Lines, each with the place it came from."""

    lines: list[str] = field(default_factory=list)
    places: list[str] = field(default_factory=list)

    def add(self, line: str, place: str = "the generated lexicon") -> None:
        self.lines.append(line)
        self.places.append(place)

    def add_files(self, paths: Iterable[Path]) -> None:
        for path in paths:
            for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
                self.add(line, f"{path}:{number}")

    def code(self) -> list[tuple[str, str]]:
        """The place and text of each line that is more than a comment."""
        pairs = zip(self.places, map(without_comment, self.lines), strict=True)
        return [(place, text) for place, text in pairs if text]

    def compile(self, joined: Path, program: str) -> str:
        """Write the lines to `joined`, run a Python program on them, and return what it said.

        The compilers print from C++ and may end the process, so each gets one of its own.
        """
        joined.parent.mkdir(exist_ok=True)
        joined.write_text("\n".join([*self.lines, ""]), encoding="utf-8")
        done = subprocess.run([sys.executable, "-c", f"import hfst, sys\n{program}"], capture_output=True)
        said = _COLOUR.sub("", (done.stdout + done.stderr).decode("utf-8", "replace"))
        if done.returncode:
            found = _LINE_NUMBER.search(said)
            place = self.places[min(int(found[1]), len(self.places)) - 1] if found else joined
            complaints = [line for line in said.splitlines() if not line.startswith(("Reading", "Compiling"))]
            reason = " ".join(" ".join(complaints).split())
            raise UyghurError(f"{place}: {_LINE_NUMBER.sub('', reason)[:200]}")
        return said
