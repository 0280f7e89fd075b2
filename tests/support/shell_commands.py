"""Running shell commands from tests."""

import os
import subprocess
import sys
from pathlib import Path


def shell(command, folder, given="", user=None, **variables):
    """The output of a command that must succeed, with this Python's commands on the path."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-e", "-o", "pipefail", "-c", command],
        cwd=folder,
        env=os.environ | {"PATH": path, "LC_ALL": "C.UTF-8"} | variables,
        user=user,
        input=given,
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )
    assert done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"
    return done.stdout
