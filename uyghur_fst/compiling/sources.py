"""Join grammar files for one of hfst's compilers, and trace a failure back to file and line."""

import re
import subprocess
import sys
from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from uyghur_fst.errors import UyghurError

GRAMMARS = Path("grammars")
LEXICONS = Path("lexicons")

_COMMENT = re.compile(r"(?<!%)!.*")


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

    def attempt(self, joined: Path, program: str) -> tuple[bool, str]:
        """Write the lines to `joined` and run a Python program on them: whether it worked, and what it said.

        The compilers print from C++ and may end the process, so each gets one of its own.
        """
        joined.parent.mkdir(exist_ok=True)
        joined.write_text("\n".join([*self.lines, ""]), encoding="utf-8")
        done = subprocess.run([sys.executable, "-c", f"import hfst, sys\n{program}"], capture_output=True)
        return not done.returncode, (done.stdout + done.stderr).decode("utf-8", "replace")

    def compile(self, joined: Path, program: str, complete: Callable[[list[str]], list[str]] = list) -> str:
        """Like `attempt`, but a failure raises, with the place of the first statement that fails.

        The compilers name no line, so this halves its way there. `complete` makes a whole file of a start.
        """
        worked, said = self.attempt(joined, program)
        if worked:
            return said
        ends = [end for end, line in enumerate(self.lines, 1) if without_comment(line).endswith(";")]
        ends.append(len(self.lines))

        def fails(end: int) -> bool:
            return not Source(complete(self.lines[:end])).attempt(joined, program)[0]

        first = min(bisect_left(ends, True, key=fails), len(ends) - 1)
        raise UyghurError(f"{self.places[ends[first] - 1]}: syntax error in the statement that ends here")
