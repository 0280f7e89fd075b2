"""Spare a command the time that Python would spend on tidying its caches."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


@contextmanager
def without_cleanup(caches: object) -> Iterator[None]:
    """Seldom search for cycles, and leave `caches` for the system to free: a full one takes seconds."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    yield
    # A cycle outlives its last reference, and the collector does not look at a frozen one.
    cycle = [caches]
    cycle.append(cycle)
    gc.freeze()
