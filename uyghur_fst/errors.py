"""The errors that the package raises on purpose. Each message is one line."""


class UyghurError(Exception):
    """Bad usage, or a file that cannot be read."""


class NoFormError(UyghurError, ValueError):
    """An analysis or a chain of suffixes that no Uyghur word answers to."""
