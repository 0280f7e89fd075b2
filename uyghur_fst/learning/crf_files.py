"""Check the structure of a CRFsuite file. CRFsuite trusts every offset in it, and crashes on a bad one."""

import struct

_HEADER = struct.Struct("<4sI4s9I")
_CHUNK = struct.Struct("<4sII")  # its name, its size, and its number of items
_FEATURE_WORDS = 5  # its kind, its source, its label, and two for its weight
_NAMES_HEADER = struct.Struct("<4s5I")
_BYTE_ORDER_CHECK = 0x62445371
_HASH_TABLES = 256
_MAX_LABELS = 4000  # the tagger keeps tables of every pair of labels

_pair = struct.Struct("<II").unpack_from


def _require(condition: bool) -> None:
    if not condition:
        raise ValueError("not a sound CRF")


def _numbers(data: bytes, offset: int, count: int) -> tuple[int, ...]:
    return struct.unpack_from(f"<{count}I", data, offset)


def _check_names(data: bytes, start: int, count: int) -> None:
    """Hash tables lead from a name to its record, and a list leads there from its number."""
    name, size, _, byte_order, listed, list_offset = _NAMES_HEADER.unpack_from(data, start)
    _require(name == b"CQDB" and byte_order == _BYTE_ORDER_CHECK and listed == count)
    _require(start + size <= len(data) and (list_offset > 0 or not count))
    chunk = data[start : start + size]
    records = _numbers(chunk, list_offset, count)
    for number, offset in enumerate(records):
        own_number, length = _pair(chunk, offset)
        _require(offset > 0 and own_number == number and chunk[offset + 7 + length] == 0)
    tables = _numbers(chunk, _NAMES_HEADER.size, 2 * _HASH_TABLES)
    _require(sum(buckets // 2 for buckets in tables[1::2]) == count)
    allowed = {0, *records}
    for offset, buckets in zip(tables[::2], tables[1::2], strict=True):
        if offset:
            targets = _numbers(chunk, offset, 2 * buckets)[1::2]
            # A search ends only at an empty bucket.
            _require(0 in targets and allowed.issuperset(targets))


def _check_references(data: bytes, start: int, count: int, features: int) -> None:
    """Each label or attribute has a list of its features."""
    for offset in _numbers(data, start + _CHUNK.size, count):
        _require(max(_numbers(data, offset + 4, *_numbers(data, offset, 1)), default=-1) < features)


def check_crf(data: bytes) -> None:
    """Raises ValueError if CRFsuite would read outside the data, or outside its own tables."""
    try:
        magic, size, _, _, _, labels, attributes, *offsets = _HEADER.unpack_from(data)
        at_features, at_labels, at_attributes, at_label_features, at_attribute_features = offsets
        _require(magic == b"lCRF" and size == len(data) and 0 < labels <= _MAX_LABELS)
        name, _, features = _CHUNK.unpack_from(data, at_features)
        words = _numbers(data, at_features + _CHUNK.size, _FEATURE_WORDS * features)
        _require(name == b"FEAT" and max(words[2::_FEATURE_WORDS], default=0) < labels)
        _check_names(data, at_labels, labels)
        _check_names(data, at_attributes, attributes)
        _check_references(data, at_label_features, labels, features)
        _check_references(data, at_attribute_features, attributes, features)
    except (struct.error, IndexError):
        raise ValueError("not a sound CRF") from None
