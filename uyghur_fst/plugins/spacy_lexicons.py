"""The lexicons of a spaCy component, which travel with a saved pipeline."""

from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.lexicon import Entry, format_lexicon, read_lexicon
from uyghur_fst.morphology.user_stems import UserStems

Saved = list[tuple[str, bytes]]  # each lexicon's name in the settings, and its content


class Lexicons:
    """`names` are the files of the settings. With None, they are those of the pipeline that is loaded."""

    def __init__(self, names: Iterable[str | Path] | None) -> None:
        self._are_named = names is not None
        self._paths = {str(name): Path(name).absolute() for name in names or ()}
        self._entries: dict[str, list[Entry]] = {}

    def _read(self, name: str) -> list[Entry]:
        """Not before it is needed: where a saved pipeline is loaded, the file may not exist."""
        if name not in self._entries:
            self._entries[name] = read_lexicon(self._paths[name])
        return self._entries[name]

    def stems(self) -> UserStems:
        return UserStems([entry for name in self._paths for entry in self._read(name)])

    def saved(self) -> Saved:
        return [(name, format_lexicon(self._read(name)).encode()) for name in self._paths]

    def restore(self, saved: Saved) -> None:
        """A saved copy stands for the file of that name. Any other name of the settings is still a file."""
        if not self._are_named:
            self._paths = {name: Path(name).absolute() for name, _ in saved}
        self._entries = {name: _parsed(name, content) for name, content in saved if name in self._paths}


def _parsed(name: str, content: bytes) -> list[Entry]:
    with TemporaryDirectory() as scratch:
        copy = Path(scratch, "lexicon.tsv")
        copy.write_bytes(content)
        try:
            return read_lexicon(copy)
        except UyghurError as error:
            raise UyghurError(str(error).replace(str(copy), f"the saved copy of {name}")) from None
