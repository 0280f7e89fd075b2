"""Running the command from tests."""

import json
import subprocess
import sys

COMMAND = [sys.executable, "-m", "uyghur_fst"]


def run(*arguments, given="", **settings):
    """Run the command as a user does. `given` is its standard input, as text or bytes."""
    data = given.encode() if isinstance(given, str) else given
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], input=data, capture_output=True, timeout=120, **settings
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert "Traceback" not in done.stderr
    return done


def records(*arguments, given=""):
    return [
        json.loads(line) for line in run(*arguments, "--format", "jsonl", given=given).stdout.split("\n")[:-1]
    ]
