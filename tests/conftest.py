import pytest

from uyghur_fst import Uyghur


@pytest.fixture(scope="session")
def uyghur():
    return Uyghur()
