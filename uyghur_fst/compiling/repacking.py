"""Rewrite an .hfstol file as HFST wrote it, to make it smaller and safe. It stays a standard file.

HFST gives every state arcs of its own. Here states point to one copy of equal arcs, which saves a third.
HFST gives every state of the index table an entry for its final weight. Here only final states have one,
since a reader sees no weight in an entry that has a symbol. That saves two fifths of the table.
HFST also ends the index table at its last entry, and then reads past that end when it converts the file.
Here the table has room for every symbol of its last state.
"""

import struct

import numpy as np
from numpy.typing import NDArray

from uyghur_fst.reader.tables import IN_ARC_TABLE, NO_SYMBOL, START, Tables

_ENTRY = np.dtype([("reads", "<u2"), ("target", "<u4")])
_ARC = np.dtype([("reads", "<u2"), ("writes", "<u2"), ("target", "<u4"), ("weight", "<f4")])
_EMPTY_ENTRY, _NO_ARC = b"\xff" * _ENTRY.itemsize, b"\xff" * 8 + bytes(4)
_SIZES_OFFSET = 4  # of the two tables' sizes in the header
_NO_TARGET = 0xFFFFFFFF
_WINDOW = 2048  # how far back from the table's end a state may fill its gaps


def _first_fits(rows: list[list[int]]) -> list[int]:
    """A place for each state, so that no two share a place or an entry. A row has its entries' offsets."""
    places = []
    # The bits stand for the places from `base` on.
    base = taken = started = 0
    for offsets in rows:
        blocked = started
        for offset in offsets:
            blocked |= taken >> offset
        place = (~blocked & (blocked + 1)).bit_length() - 1  # the lowest clear bit
        places.append(base + place)
        started |= 1 << place
        for offset in offsets:
            taken |= 1 << (place + offset)
        if (passed := place - _WINDOW) > 0:
            base, taken, started = base + passed, taken >> passed, started >> passed
    return places


def _with_dense_index(index: NDArray[np.void], arcs: NDArray[np.void]) -> NDArray[np.void]:
    """The index table with its states moved closer together. The arcs are changed to lead to them."""
    leads_there = (arcs["reads"] != NO_SYMBOL) & (arcs["target"] < IN_ARC_TABLE)
    states = np.union1d(arcs["target"][leads_there], [START])
    entries = np.flatnonzero((index["reads"] != NO_SYMBOL) | (index["target"] != _NO_TARGET))
    reads = index["reads"][entries].astype(int)
    offsets = np.where(reads == NO_SYMBOL, 0, reads + 1)
    is_reached = np.isin(entries - offsets, states)
    entries, offsets = entries[is_reached], offsets[is_reached]
    owners = np.searchsorted(states, entries - offsets)
    rows: list[list[int]] = [[] for _ in states]
    for owner, offset in zip(owners.tolist(), offsets.tolist(), strict=True):
        rows[owner].append(offset)
    # In a mixed order, rows of one shape do not leave gaps of one shape. The start stays first.
    order = [START, *(1 + np.random.default_rng(0).permutation(len(states) - 1)).tolist()]
    places = np.empty(len(states), int)
    places[order] = _first_fits([rows[state] for state in order])
    moved = places[owners] + offsets
    dense = np.frombuffer(_EMPTY_ENTRY * int(max(places.max(), moved.max(initial=0)) + 1), _ENTRY).copy()
    dense[moved] = index[entries]
    arcs["target"][leads_there] = places[np.searchsorted(states, arcs["target"][leads_there])]
    return dense


def _by_turns(runs: list[bytes]) -> list[bytes]:
    """One from each half in turn. If the runs are sorted, few then meet another with their symbol."""
    half, mixed = (len(runs) + 1) // 2, runs.copy()
    mixed[::2], mixed[1::2] = runs[:half], runs[half:]
    return mixed


def repacked(tables: Tables) -> bytes:
    index = np.frombuffer(tables.data[tables.index_start : tables.arcs_start], _ENTRY).copy()
    arcs = np.frombuffer(tables.data[tables.arcs_start :] + _NO_ARC, _ARC).copy()
    index = _with_dense_index(index, arcs)
    # For each place, where the run of arcs with the same symbol ends.
    changes = np.append(np.flatnonzero(np.diff(arcs["reads"])) + 1, len(arcs))
    run_ends = changes[np.searchsorted(changes, np.arange(len(arcs)), "right")]

    # The states of the arc table come first, each a head and one run.
    leads_there = (arcs["reads"] != NO_SYMBOL) & (arcs["target"] >= IN_ARC_TABLE)
    heads, numbers = np.unique(arcs["target"][leads_there] - IN_ARC_TABLE, return_inverse=True)
    ends = np.where(arcs["reads"][heads + 1] == NO_SYMBOL, heads + 1, run_ends[heads + 1])
    arcs["target"][leads_there] = IN_ARC_TABLE + (np.cumsum(ends - heads) - (ends - heads))[numbers]
    old, size = arcs.tobytes(), _ARC.itemsize
    new, places = bytearray(), {}
    for head, end in zip(heads.tolist(), ends.tolist(), strict=True):
        places[old[(head + 1) * size : end * size]] = len(new) // size + 1
        new += old[head * size : end * size]
    new += _NO_ARC

    used = index["reads"] != NO_SYMBOL
    starts = index["target"][used] - IN_ARC_TABLE
    bounds = zip(starts.tolist(), run_ends[starts].tolist(), strict=True)
    runs = [old[start * size : end * size] for start, end in bounds]
    # A run is read until the symbol changes, so it cannot touch another with its symbol.
    for run in _by_turns(sorted(set(runs) - places.keys())):
        new += _NO_ARC * (new[-size : 2 - size] == run[:2])
        places[run] = len(new) // size
        new += run
    index["target"][used] = [IN_ARC_TABLE + places[run] for run in runs]
    new += _NO_ARC

    header, padding = bytearray(tables.data[: tables.index_start]), len(tables.symbols) + 1
    struct.pack_into(
        "<II", header, tables.header_start + _SIZES_OFFSET, len(index) + padding, len(new) // size
    )
    return bytes(header + index.tobytes() + _EMPTY_ENTRY * padding + new)
