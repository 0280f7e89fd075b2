"""Choose the number, possessor and case of the nouns of a sentence, and write them."""
