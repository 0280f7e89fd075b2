import os

import pytest

from uyghur_fst import Uyghur

# As the command does, and before NumPy loads: set later, it would reach spawned workers only and change their sums.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session")
def uyghur():
    return Uyghur()
