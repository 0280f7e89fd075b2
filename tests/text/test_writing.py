"""A file that is written again stays its owner's."""

import os
import stat

import pytest

from uyghur_fst import UyghurError
from uyghur_fst.text.writing import written_whole

pytestmark = pytest.mark.skipif(os.getuid() != 0, reason="only root can make a file for another user")

OWNER, GROUP, MODE = 1234, 5678, 0o664


@pytest.fixture
def theirs(tmp_path):
    path = tmp_path / "theirs.txt"
    path.write_bytes(b"the old text")
    os.chown(path, OWNER, GROUP)
    path.chmod(MODE)
    os.utime(path, (0, 0))
    return path


def refusing(code, reason):
    def refuse(*_):
        raise OSError(code, reason)

    return refuse


@pytest.mark.parametrize("may_give_away", [True, False])
@pytest.mark.parametrize("new", [b"", b"new", b"a text longer than the old one"])
def test_the_owner_group_and_mode_stay(theirs, monkeypatch, may_give_away, new):
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refusing(1, "Operation not permitted"))
    with written_whole(theirs) as stream:
        stream.write(new)
    status = theirs.stat()
    assert (status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)) == (OWNER, GROUP, MODE)
    assert (theirs.read_bytes(), list(theirs.parent.iterdir())) == (new, [theirs])
    assert status.st_mtime > 0


def test_the_new_text_is_kept_if_writing_over_anothers_file_fails(theirs, monkeypatch):
    monkeypatch.setattr(os, "chown", refusing(1, "Operation not permitted"))
    monkeypatch.setattr("shutil.copyfileobj", refusing(28, "No space left on device"))
    with pytest.raises(UyghurError, match="is whole in") as raised, written_whole(theirs) as stream:
        stream.write(b"new")
    (kept,) = theirs.parent.glob(".*.partial")
    assert (kept.read_bytes(), str(kept) in str(raised.value)) == (b"new", True)
