import shutil

import pytest
from shell_commands import shell


@pytest.fixture(scope="session")
def exported(tmp_path_factory):
    """With freed memory overwritten, a read past the end of a table crashes."""
    folder = tmp_path_factory.mktemp("exports") / "export"
    assert shell("MALLOC_PERTURB_=1 uyghur-fst export export 2> progress.txt", folder.parent) == ""
    yield folder
    shutil.rmtree(folder)  # pytest would keep hundreds of megabytes from each of its last runs
