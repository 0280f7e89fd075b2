"""A .docx file is a zip of XML parts, which its relationships name."""

import io
import posixpath
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from urllib.parse import unquote

from uyghur_fst.documents.xml_parsing import find_root, xml_tokens
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import decode, find_encoding

TEXT_PARTS = ("document", "footnotes", "endnotes", "header", "footer", "comments")
STYLE_PARTS = ("styles", "numbering")
_USUAL_NAME = re.compile(r"word/([a-z]+)\d*\.xml")


class Package:
    def __init__(self, data: bytes, source: str, largest_part: int) -> None:
        self.source, self._largest_part = source, largest_part
        with self._refusing_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        self.members = self._archive.infolist()
        # Names count in any case, and with or without percent escapes.
        self._by_name = {
            unquote(member.filename).replace("\\", "/").lower(): member for member in self.members
        }
        self._changed: dict[str, bytes] = {}

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
            raise self.damaged() from None

    def damaged(self) -> UyghurError:
        return UyghurError(f"{self.source}: not a .docx file, or a damaged or password-protected one")

    def name_of(self, member: zipfile.ZipInfo) -> str:
        return f"{self.source}, {member.filename}"

    def _data(self, member: zipfile.ZipInfo, size: int) -> bytes:
        with self._refusing_damage(), self._archive.open(member) as stream:
            return stream.read(size)

    def read(self, member: zipfile.ZipInfo) -> str:
        data = self._data(member, min(member.file_size, self._largest_part))
        return "".join(decode([data], self.name_of(member), None))

    def change(self, member: zipfile.ZipInfo, markup: str) -> None:
        encoding, _ = find_encoding([self._data(member, 1024)], None)
        self._changed[member.filename] = encoding.mark + markup.encode(encoding.name)

    def _related(self, name: str) -> list[tuple[str, str]] | None:
        """The kind and the name of each part that this one refers to. None if it has no list of them."""
        folder, file = posixpath.split(name)
        if not (member := self._by_name.get(posixpath.join(folder, "_rels", f"{file}.rels"))):
            return None
        markup, source = self.read(member), self.name_of(member)
        related = []
        for tag in xml_tokens(markup, source, find_root(markup, source)):
            target = posixpath.join("/", folder, unquote(tag.value("Target", markup)).lower())
            target = posixpath.normpath(target).lstrip("/")
            if target in self._by_name and tag.value("TargetMode", markup) != "External":
                related.append((tag.value("Type", markup).rpartition("/")[2], target))
        return related

    def parts(self) -> list[tuple[str, zipfile.ZipInfo]]:
        """Those with text or styles, and their kinds, the body first."""
        main = next((name for kind, name in self._related("") or () if kind == "officeDocument"), None)
        if main:
            found = [("document", main), *(self._related(main) or ())]
        else:  # a bare zip that a script has made
            found = [(usual[1], name) for name in self._by_name if (usual := _USUAL_NAME.fullmatch(name))]
        kinds = TEXT_PARTS + STYLE_PARTS
        ordered = sorted({(kinds.index(kind), name) for kind, name in found if kind in kinds})
        if not ordered or kinds[ordered[0][0]] != "document":
            raise self.damaged()
        return [(kinds[kind], self._by_name[name]) for kind, name in ordered]

    def written(self) -> bytes:
        written = io.BytesIO()
        with self._refusing_damage(), zipfile.ZipFile(written, "w") as result:
            result.comment = self._archive.comment
            for member in self.members:
                changed = self._changed.get(member.filename)
                with self._archive.open(member) as old, result.open(copy(member), "w") as new:
                    shutil.copyfileobj(old if changed is None else io.BytesIO(changed), new)
        return written.getvalue()
