"""Inputs for transducers, and damaged copies of them."""

import struct

from uyghur_fst.reader.tables import START


def random_input(transducer, random, longest=60):
    """The input of a random path. About half of these reach a final state."""
    state, text = START, ""
    for _ in range(longest):
        arcs = transducer.arcs(state)
        if not arcs or (transducer.final_weight(state) is not None and random.random() < 0.5):
            break
        arc = random.choice(arcs)
        state, text = arc.target, text + arc.reads
    return text


def damaged_copy(transducer, random):
    """Cut short, or with bytes changed in the header or the tables, or with arcs that lead in circles."""
    data, size = bytearray(transducer.data), transducer.arc_format.size
    kind = random.randrange(8)
    if kind == 0:
        return data[: random.randrange(len(data))]
    for _ in range(1 if kind == 1 else random.choice([1, 10, 100, 1000])):
        arc = random.randrange(1, transducer.arc_count)
        if kind < 5:
            place = random.randrange(transducer.index_start if kind == 1 else len(data))
            data[place] = random.choice([0, 255, random.randrange(256)])
        elif kind == 5:
            struct.pack_into("<I", data, transducer.arcs_start + arc * size + 4, random.getrandbits(32))
        else:
            circle = random.choice([START, (1 << 31) + arc - 1])
            struct.pack_into("<HHI", data, transducer.arcs_start + arc * size, 0, kind - 6, circle)
    return data
