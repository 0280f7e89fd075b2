"""Rewrite an .hfstol file as HFST wrote it, to make it smaller and safe. It stays a standard file.

HFST gives every state arcs of its own. Here states point to one copy of equal arcs, which saves a third.
HFST also ends the index table at its last entry, and then reads past that end when it converts the file.
Here the table has room for every symbol of its last state.
"""

import struct

import numpy as np

from uyghur_fst.reader.tables import IN_ARC_TABLE, NO_SYMBOL, Tables

_ENTRY = np.dtype([("reads", "<u2"), ("target", "<u4")])
_ARC = np.dtype([("reads", "<u2"), ("writes", "<u2"), ("target", "<u4"), ("weight", "<f4")])
_EMPTY_ENTRY, _NO_ARC = b"\xff" * _ENTRY.itemsize, b"\xff" * 8 + bytes(4)
_SIZES_OFFSET = 4  # of the two tables' sizes in the header


def repacked(tables: Tables) -> bytes:
    index = np.frombuffer(tables.data[tables.index_start : tables.arcs_start], _ENTRY).copy()
    arcs = np.frombuffer(tables.data[tables.arcs_start :] + _NO_ARC, _ARC).copy()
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
    starts, targets = index["target"][used] - IN_ARC_TABLE, []
    for start, end in zip(starts.tolist(), run_ends[starts].tolist(), strict=True):
        if (run := old[start * size : end * size]) not in places:
            # A run is read until the symbol changes, so it cannot touch another with its symbol.
            new += _NO_ARC * (new[-size : 2 - size] == run[:2])
            places[run] = len(new) // size
            new += run
        targets.append(IN_ARC_TABLE + places[run])
    index["target"][used] = targets
    new += _NO_ARC

    header, padding = bytearray(tables.data[: tables.index_start]), len(tables.symbols) + 1
    struct.pack_into(
        "<II", header, tables.header_start + _SIZES_OFFSET, len(index) + padding, len(new) // size
    )
    return bytes(header + index.tobytes() + _EMPTY_ENTRY * padding + new)
