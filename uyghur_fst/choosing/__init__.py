"""The chooser: one analysis for each token of a sentence. Stems, morphemes and tags are views of it."""
