"""Work through batches of text in one process or several, and write the results in order."""

import os
import signal
import sys
from collections.abc import Callable, Iterable

import click

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import Piece

Render = Callable[[list[Piece]], bytes]

_BATCHES_IN_FLIGHT = 4  # for each process; the limit keeps memory flat
_worker: list[Render] = []

jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(0, 256),
    default=1,
    is_flag=False,
    flag_value=0,
    metavar="[N]",
    help="Use N processes; with no N, or 0, one for each core.",
)


def _write(data: bytes) -> None:
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def _start_worker(render: Render) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    _worker.append(render)


def _render_in_worker(batch: list[Piece]) -> bytes:
    return _worker[0](batch)


def _write_in_parallel(batches: Iterable[list[Piece]], render: Render, jobs: int) -> None:
    """A thread writes each result as it comes, so an answer never waits for more input."""
    from collections import deque
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, ThreadPoolExecutor

    with (
        ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(render,)) as workers,
        ThreadPoolExecutor(1) as writer,
    ):
        unwritten: deque[Future[None]] = deque()
        try:
            for batch in batches:
                rendered = workers.submit(_render_in_worker, batch)
                unwritten.append(writer.submit(lambda done: _write(done.result()), rendered))
                while unwritten and (unwritten[0].done() or len(unwritten) > _BATCHES_IN_FLIGHT * jobs):
                    unwritten.popleft().result()
            for written in unwritten:
                written.result()
        except BrokenExecutor:
            raise UyghurError("a worker process was killed; try fewer --jobs") from None


def write_batches(batches: Iterable[list[Piece]], render: Render, jobs: int) -> None:
    if not jobs:
        jobs = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if jobs > 1:
        _write_in_parallel(batches, render, jobs)
    else:
        for batch in batches:
            _write(render(batch))
