"""Read standard .hfstol files. There are two readers, which give the same results in the same order."""

import os

from uyghur_fst.reader.portable import Result, Transducer, lightest_first

__all__ = ["Result", "Transducer", "chosen_reader", "lightest_first"]


def chosen_reader() -> type[Transducer]:
    """The accelerated reader, unless it is not built or UYGHUR_FST_READER is `portable`."""
    if os.environ.get("UYGHUR_FST_READER") == "portable":
        return Transducer
    try:
        from uyghur_fst.reader.accelerated import AcceleratedTransducer
    except ImportError:
        return Transducer
    return AcceleratedTransducer
