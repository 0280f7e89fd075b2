from places import FIXTURES

from uyghur_fst.spelling.speller import Speller


def test_a_format_1_model_opens(uyghur):
    speller = Speller(uyghur.analyzer, model=FIXTURES / "speller-format-1.model")
    assert speller.suggest("mektepdin")[0] == "mekteptin"
