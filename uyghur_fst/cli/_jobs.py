"""Write a format's output for batches of text, in order, from one process or several."""

import gc
import mmap
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, cycle
from typing import TYPE_CHECKING, Any

import click

from uyghur_fst.cli._signals import leave_signals_to_parent
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import Piece, pieces_of

if TYPE_CHECKING:
    from concurrent.futures import Future

_SMALL_INPUT = 20_000  # characters; starting processes for less would cost more than it saves
_BATCHES_IN_FLIGHT = 3  # for each process; the limit keeps memory flat
_SLOT_SIZE = 1 << 21  # bytes of shared memory for each batch in flight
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

# In a worker process: the one format that it writes, and the memory that it shares with its parent.
_worker: list[tuple[Format, mmap.mmap | None]] = []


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


def _start_worker(output: Format, shared: mmap.mmap | None) -> None:
    _collect_seldom()
    leave_signals_to_parent()
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _worker.append((output, shared))


def _packed(batch: list[Piece]) -> _Packed:
    """Plain pieces travel as their columns, which pickle several times quicker."""
    return tuple(zip(*batch, strict=True)) if set(map(type, batch)) == {Piece} else batch


def _render_in_worker(batch: _Packed, slot: int) -> bytes | slice:
    """Output that fits is left in the batch's slot, as a pipe would add a tenth to `analyze`."""
    output, shared = _worker[0]
    data = output(batch if isinstance(batch, list) else pieces_of(*batch))
    if shared is None or len(data) > _SLOT_SIZE:
        return data
    used = slice(slot * _SLOT_SIZE, slot * _SLOT_SIZE + len(data))
    shared[used] = data
    return used


def _write_in_parallel(batches: Iterator[list[Piece]], output: Format, jobs: int, write: Writer) -> None:
    """A thread writes each batch when it is ready, so an answer never waits for more input."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
    from multiprocessing import get_start_method

    in_flight = _BATCHES_IN_FLIGHT * jobs
    # Only a forked worker inherits an anonymous map. It takes no room in /dev/shm, which a container limits.
    shared = mmap.mmap(-1, in_flight * _SLOT_SIZE) if get_start_method() == "fork" else None
    slots = cycle(range(in_flight))

    def write_when_ready(rendered: "Future[bytes | slice]") -> None:
        result = rendered.result()
        if isinstance(result, slice):
            assert shared
            result = shared[result]
        write(result)

    workers = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(output, shared))
    writer = ThreadPoolExecutor(1)
    unwritten: deque[Future[None]] = deque()
    try:
        for batch in batches:
            rendered = workers.submit(_render_in_worker, _packed(batch), next(slots))
            unwritten.append(writer.submit(write_when_ready, rendered))
            while unwritten and (unwritten[0].done() or len(unwritten) == in_flight):
                unwritten.popleft().result()
        for written in unwritten:
            written.result()
    except BrokenExecutor:
        raise UyghurError("a worker process was killed; try fewer --jobs") from None
    except KeyboardInterrupt:
        writer.shutdown(wait=False, cancel_futures=True)
        workers.shutdown(cancel_futures=True)
        raise
    finally:
        # After unreadable input, what came before it is still written.
        writer.shutdown()
        workers.shutdown()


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
