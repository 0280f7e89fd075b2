import json

import pytest

from uyghur_fst.output.analyses import JsonLines
from uyghur_fst.text.reading import Piece


@pytest.mark.parametrize("offset", [0, 70_000])
@pytest.mark.parametrize("length", [20, 5000])
def test_places_are_right_in_lines_of_any_length(uyghur, length, offset):
    text = "u، kitab".ljust(length - 5) + "keldi"
    written = JsonLines(uyghur)([Piece("", 6, 0, "", True), Piece("", 7, offset, text, True)])
    places = [
        (one["word"], one["line"], one["start"] - offset, one["end"] - offset)
        for one in map(json.loads, written.splitlines())
    ]
    assert places == [("u", 7, 0, 1), ("،", 7, 1, 2), ("kitab", 7, 3, 8), ("keldi", 7, length - 5, length)]
