"""Write a format's output for batches of text, in order, from one process or several."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any

import click

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import Piece

if TYPE_CHECKING:
    from concurrent.futures import Future

_SMALL_INPUT = 30_000  # characters; starting processes for less would cost more than it saves
_BATCHES_IN_FLIGHT = 4  # for each process; the limit keeps memory flat
_ALLOCATIONS_BETWEEN_COLLECTIONS = 2_000_000

jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(0, 256),
    default=0,
    is_flag=False,
    flag_value=0,
    metavar="N",
    help="Processes for large input. By default, one for each core.",
)


Format = Callable[[list[Piece]], bytes]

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


def _render_in_worker(columns: list[tuple[Any, ...]]) -> bytes:
    """A batch travels as its columns, which pickle several times quicker than its pieces."""
    return _worker[0](list(map(Piece, *columns)))


def _write_in_parallel(batches: Iterator[list[Piece]], output: Format, jobs: int) -> None:
    """A thread writes each batch when it is ready, so an answer never waits for more input."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor

    def finish(rendered: "Future[bytes]") -> None:
        _write(rendered.result())

    with (
        ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(output,)) as workers,
        ThreadPoolExecutor(1) as writer,
    ):
        unwritten: deque[Future[None]] = deque()
        try:
            for batch in batches:
                rendered = workers.submit(_render_in_worker, list(zip(*batch, strict=True)))
                unwritten.append(writer.submit(finish, rendered))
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
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    batches, read = iter(batches), 0
    for batch in batches:
        _write(output(batch))
        read += sum(len(piece.text) for piece in batch)
        if jobs > 1 and read > _SMALL_INPUT:
            _write_in_parallel(batches, output, jobs)
    # Freeing a full cache takes seconds, so leave it to the system: put it in a cycle, and freeze that.
    cycle: list[object] = [output]
    cycle.append(cycle)
    gc.freeze()
