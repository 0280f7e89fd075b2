import os

import pytest

from uyghur_fst import Uyghur

# As the command does, but before NumPy loads: set later, it would reach only the spawned workers.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session")
def uyghur():
    return Uyghur()
