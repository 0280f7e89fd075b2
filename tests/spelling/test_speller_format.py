from places import FIXTURES

from uyghur_fst.correcting.edits import ErrorModel
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.sound_model import SoundModel
from uyghur_fst.correcting.word_counts import WordCounts
from uyghur_fst.spelling.speller import Speller


def test_a_format_1_model_opens(uyghur):
    speller = Speller(uyghur.analyzer, model=FIXTURES / "speller-format-1.model")
    assert speller.suggest("mektepdin")[0] == "mekteptin"
    assert speller.fix("kitabler").text == "kitablar"


def test_a_format_2_model_keeps_all_its_parts(tmp_path):
    counts = WordCounts.of({"kitab": 1000, "qelem": 1})
    SpellerModel(ErrorModel({"a:e/_": 2}, {"a": 9}), SoundModel({"a": 7}), counts, {"spaces": -2.5}).save(
        tmp_path / "m"
    )
    model = SpellerModel.load(tmp_path / "m")
    assert (model.errors.edits, model.sounds.costs, model.weights) == (
        {"a:e/_": 2},
        {"a": 7},
        {"spaces": -2.5},
    )
    assert [model.counts.level(word) for word in ("kitab", "qelem", "depter")] == [8, 1, 0]
