"""Show how the grammar makes a word, or which rule a word breaks."""
