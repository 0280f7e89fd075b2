"""The file format that all trained models share: a zip of named parts, with a kind and a format version."""

import json
import os
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.crf_files import check_crf
from uyghur_fst.text.writing import written_whole

MODELS = Path(__file__).parents[1] / "models"

_MANIFEST = "uyghur-fst-model.json"
_FIXED_DATE = (2000, 1, 1, 0, 0, 0)  # the same model gives the same bytes


def shipped_model(kind: str) -> Path:
    return MODELS / f"{kind}.model"


def check_writable(path: str | Path) -> None:
    """Call before a long training run, so that its result is not lost to a bad path."""
    target = Path(path)
    if target.is_dir() or not target.parent.is_dir() or not os.access(target.parent, os.W_OK):
        raise UyghurError(f"{path}: cannot write a file there")


def save_model(path: str | Path, kind: str, version: int, parts: Mapping[str, bytes]) -> None:
    """Replace the file in one step, so that an interrupted run leaves the old model whole."""
    manifest = json.dumps({"kind": kind, "format": version}).encode()
    try:
        with written_whole(path) as stream, zipfile.ZipFile(stream, "w") as archive:
            for name, data in {_MANIFEST: manifest, **parts}.items():
                archive.writestr(zipfile.ZipInfo(name, _FIXED_DATE), data, zipfile.ZIP_DEFLATED)
    except OSError as error:
        raise UyghurError(f"{path}: {error.strerror}") from None


def load_model(path: str | Path | None, kind: str, version: int) -> dict[str, bytes]:
    """A model's parts, each checked against its checksum. With no path, the shipped model of that kind."""
    path = path or shipped_model(kind)
    try:
        with zipfile.ZipFile(path) as archive:
            manifest = json.loads(archive.read(_MANIFEST))
            found_kind, found_version = manifest["kind"], int(manifest["format"])
            parts = {name: archive.read(name) for name in archive.namelist() if name != _MANIFEST}
    except (FileNotFoundError, IsADirectoryError, PermissionError) as error:
        raise UyghurError(f"{path}: {error.strerror}") from None
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, KeyError, ValueError, TypeError, RuntimeError):
        raise UyghurError(f"{path}: not a uyghur-fst model, or a damaged one") from None
    if found_kind != kind:
        raise UyghurError(f"{path}: this is a {found_kind} model, and a {kind} model is needed")
    if found_version > version:
        raise UyghurError(f"{path}: model format {found_version} needs a newer uyghur-fst")
    return parts


@contextmanager
def opened_model(path: str | Path | None, kind: str, version: int) -> Iterator[dict[str, bytes]]:
    """A model's parts. One that turns out missing or malformed while they are read gives one line."""
    parts = load_model(path, kind, version)
    try:
        # The tests check the shipped CRFs, which spares each start a twentieth of a second.
        for name in parts if path else ():
            if name.endswith(".crfsuite"):
                check_crf(parts[name])
        yield parts
    except (KeyError, ValueError, TypeError, AttributeError, RecursionError, zlib.error):
        raise UyghurError(f"{path or shipped_model(kind)}: a damaged {kind} model") from None


def to_part(table: object) -> bytes:
    return json.dumps(table, ensure_ascii=False, sort_keys=True, separators=(",", ":")).encode()
