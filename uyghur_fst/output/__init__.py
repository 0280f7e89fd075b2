"""Output formats: results as the bytes that a command writes."""
