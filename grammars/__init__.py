"""The pynini grammars. `uyghur_fst.compiling.pynini_grammars` compiles them."""
