"""Outside programs that tests drive."""

import os
import shutil

import pytest


def need(*tools):
    if missing := [tool for tool in tools if not shutil.which(tool)]:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up(f"{', '.join(missing)} is not installed: .ci/run names the Debian packages")
