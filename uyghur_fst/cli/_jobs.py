"""Write a format's output for batches of text, in order, with other processes doing the lookups."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.formats import Format, Spelled
from uyghur_fst.text.reading import Piece

if TYPE_CHECKING:
    from concurrent.futures import Future

_SMALL_INPUT = 30_000  # characters; starting processes for less would cost more than it saves
_BATCHES_IN_FLIGHT = 4  # for each process; the limit keeps memory flat
_worker: list[Format] = []


def _write(data: bytes) -> None:
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _start_worker(output: Format) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _worker.append(output)


def _spell_in_worker(tokens: list[str]) -> dict[str, Spelled]:
    return _worker[0].spell(tokens)


def _write_in_parallel(batches: Iterator[list[Piece]], output: Format, jobs: int) -> None:
    """A thread writes each batch when it is ready, so an answer never waits for more input."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor

    def finish(batch: list[Piece], spelled: "Future[dict[str, Spelled]]") -> None:
        output.remember(spelled.result())
        _write(output(batch))

    with (
        ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(output,)) as workers,
        ThreadPoolExecutor(1) as writer,
    ):
        unwritten: deque[Future[None]] = deque()
        try:
            for batch in batches:
                spelled = workers.submit(_spell_in_worker, output.new_tokens(batch))
                unwritten.append(writer.submit(finish, batch, spelled))
                while unwritten and (unwritten[0].done() or len(unwritten) > _BATCHES_IN_FLIGHT * jobs):
                    unwritten.popleft().result()
            for written in unwritten:
                written.result()
        except BrokenExecutor:
            raise UyghurError("a worker process was killed; try fewer --jobs") from None


def write_batches(batches: Iterable[list[Piece]], output: Format, jobs: int) -> None:
    """With 0 jobs, use every core."""
    if not jobs:
        jobs = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    # Nothing here makes cycles, and the collector would keep walking the cache.
    gc.set_threshold(100_000)
    batches, read = iter(batches), 0
    for batch in batches:
        _write(output(batch))
        read += sum(len(piece.text) for piece in batch)
        if jobs > 1 and read > _SMALL_INPUT:
            _write_in_parallel(batches, output, jobs)
