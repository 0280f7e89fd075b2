"""Write a format's output for batches of text, in order, from one process or several."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, cycle
from typing import TYPE_CHECKING, Any

import click

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import Piece, pieces_of

if TYPE_CHECKING:
    from concurrent.futures import Future

_SMALL_INPUT = 20_000  # characters; starting processes for less would cost more than it saves
_BATCHES_IN_FLIGHT = 3  # for each process; the limit keeps memory flat
_SLOT_SIZE, _MOST_SHARED_MEMORY = 3 << 19, 1 << 26
_ALLOCATIONS_BETWEEN_COLLECTIONS = 10_000_000
_MOST_WINDOWS_PROCESSES = 61  # Windows can wait for no more than this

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
Writer = Callable[[bytes], None]
_Packed = list[Piece] | tuple[tuple[Any, ...], ...]

_worker: list[tuple[Format, memoryview]] = []


def write_now(data: bytes) -> None:
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _collect_seldom() -> None:
    """The work makes few cycles, and the collector would keep walking the caches."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)


def _start_worker(output: Format, shared: Any) -> None:
    _collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _worker.append((output, memoryview(shared).cast("B")))


def _packed(batch: list[Piece]) -> _Packed:
    """Plain pieces travel as their columns, which pickle several times quicker."""
    return tuple(zip(*batch, strict=True)) if set(map(type, batch)) == {Piece} else batch


def _render_in_worker(batch: _Packed, slot: slice) -> bytes | slice:
    """Output that fits is left in the slot of shared memory, as a pipe would take longer to carry it."""
    output, shared = _worker[0]
    data = output(batch if isinstance(batch, list) else pieces_of(*batch))
    if (used := slice(slot.start, slot.start + len(data))).stop > slot.stop:
        return data
    shared[used] = data
    return used


def _write_in_parallel(batches: Iterator[list[Piece]], output: Format, jobs: int, write: Writer) -> None:
    """A thread writes each batch when it is ready, so an answer never waits for more input."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
    from multiprocessing.sharedctypes import RawArray

    in_flight = _BATCHES_IN_FLIGHT * jobs
    size = min(_SLOT_SIZE, _MOST_SHARED_MEMORY // in_flight)
    shared = RawArray("c", size * in_flight)
    slots = cycle([slice(start, start + size) for start in range(0, size * in_flight, size)])

    def finish(rendered: "Future[bytes | slice]") -> None:
        result = rendered.result()
        write(result if isinstance(result, bytes) else bytes(memoryview(shared)[result]))

    with (
        ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(output, shared)) as workers,
        ThreadPoolExecutor(1) as writer,
    ):
        unwritten: deque[Future[None]] = deque()
        try:
            for batch in batches:
                rendered = workers.submit(_render_in_worker, _packed(batch), next(slots))
                unwritten.append(writer.submit(finish, rendered))
                while unwritten and (unwritten[0].done() or len(unwritten) == in_flight):
                    unwritten.popleft().result()
            for written in unwritten:
                written.result()
        except BrokenExecutor:
            raise UyghurError("a worker process was killed; try fewer --jobs") from None


def process_count(jobs: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(jobs or cores, _MOST_WINDOWS_PROCESSES) if sys.platform == "win32" else jobs or cores


def write_batches(
    batches: Iterable[list[Piece]], output: Format, jobs: int, write: Writer = write_now
) -> None:
    """With 0 jobs, use every core. `write` gets each batch's bytes, in order, in this process."""
    _collect_seldom()
    batches, jobs, read = iter(batches), process_count(jobs), 0
    for batch in batches:
        read += sum(len(piece.text) for piece in batch)
        if jobs > 1 and read > _SMALL_INPUT:
            _write_in_parallel(chain([batch], batches), output, jobs, write)
        else:
            write(output(batch))
