"""Reading text, cutting it into tokens, and moving words between the scripts."""
