"""The error model, and the words near a typed one."""
