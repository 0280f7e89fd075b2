from mmap import mmap

from uyghur_fst.reader.near import Beam, Place

class Machine:
    def __init__(
        self,
        data: mmap | bytes,
        index_start: int,
        index_size: int,
        arc_count: int,
        arc_size: int,
        symbols: tuple[str, ...],
        input_count: int,
        /,
    ) -> None: ...
    def lookup(self, text: str, /) -> list[tuple[str, float]] | None: ...
    def near(
        self, typed: tuple[int, ...], places: tuple[Place, ...], beam: Beam, /
    ) -> list[tuple[str, float]] | None: ...
