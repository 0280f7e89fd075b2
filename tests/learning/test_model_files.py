"""A damaged model gives one line, and never reaches CRFsuite."""

import pytest
from places import FIXTURES

from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.crf_files import check_crf
from uyghur_fst.learning.model_files import MODELS, load_model, opened_model, save_model

CRF = "syllables.crfsuite"
# Where the header has the numbers of labels and attributes, and the offsets of the five tables.
HEADER_FIELDS = range(20, 48, 4)


def test_the_shipped_crfs_are_sound():
    models = [load_model(path, path.stem, 1000) for path in MODELS.glob("*.model")]
    crfs = [data for parts in models for name, data in parts.items() if name.endswith(".crfsuite")]
    assert crfs
    for data in crfs:
        check_crf(data)


def test_a_bad_offset_is_refused(tmp_path):
    parts = load_model(FIXTURES / "crf-format-1.model", "crf", 1)
    data = parts[CRF]
    features, labels, _, label_features, _ = (
        int.from_bytes(data[at : at + 4], "little") for at in HEADER_FIELDS[2:]
    )
    first_label_of_a_feature, list_of_names, first_list = features + 20, labels + 20, label_features + 12
    for at in (*HEADER_FIELDS, first_label_of_a_feature, list_of_names, first_list):
        save_model(
            tmp_path / "bad", "crf", 1, parts | {CRF: data[:at] + b"\xff\xff\xff\x7f" + data[at + 4 :]}
        )
        with pytest.raises(UyghurError, match="damaged"), opened_model(tmp_path / "bad", "crf", 1):
            pass
