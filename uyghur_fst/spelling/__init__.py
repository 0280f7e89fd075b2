"""Flag misspelled words and suggest corrections."""
