"""What the command does when it is told to stop."""

import os
import signal
from types import FrameType

from uyghur_fst.text.writing import remove_partial_files

_BY_SIGNAL = 128  # a shell adds the signal's number to this
INTERRUPTED = _BY_SIGNAL + signal.SIGINT

_TERMINATIONS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


def _end_at_once(number: int, _: FrameType | None) -> None:
    """It waits for no worker and no reader, as either may be stuck. Workers end when their parent has."""
    remove_partial_files()
    if number != signal.SIGINT:
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)
    os._exit(_BY_SIGNAL + number)


def _interrupt(_number: int, _frame: FrameType | None) -> None:
    """A second KeyboardInterrupt would break into the workers' shutdown, and leave them waiting for good."""
    signal.signal(signal.SIGINT, _end_at_once)
    raise KeyboardInterrupt


def handle_signals() -> None:
    """A signal that is ignored, as under nohup or in a background job, stays so."""
    for number, handler in {signal.SIGINT: _interrupt, **dict.fromkeys(_TERMINATIONS, _end_at_once)}.items():
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handler)


def leave_signals_to_parent() -> None:
    """For a worker process, which may have been forked with the parent's handlers."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in _TERMINATIONS:
        if signal.getsignal(number) == _end_at_once:
            signal.signal(number, signal.SIG_DFL)
