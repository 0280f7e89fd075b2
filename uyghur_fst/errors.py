"""The errors that the package raises on purpose. Each message is one line."""


class UyghurError(Exception):
    """Bad usage, or a file that cannot be read."""


class NoFormError(UyghurError, ValueError):
    """An analysis or a chain of suffixes that no Uyghur word answers to."""


def missing_extra(needed_by: str, extra: str) -> UyghurError:
    """The project is not on PyPI, so pip needs a path."""
    return UyghurError(
        f"{needed_by} needs the {extra} extra: pip install 'PATH[{extra}]', "
        "where PATH is this package's wheel or source folder"
    )
