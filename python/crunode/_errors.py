"""Crunode's error codes as exceptions, and its notes as warnings."""


class CrunodeError(Exception):
    """A request that Crunode refuses or cannot finish."""


class InvalidInputError(CrunodeError, ValueError):
    """The input is not what it must be."""


class TooLargeError(CrunodeError):
    """The request is past a limit, or needs more memory than the JVM has."""


class UnsupportedError(CrunodeError, NotImplementedError):
    """The request is sound, but this version cannot answer it."""


class InternalError(CrunodeError):
    """A self-check failed, or the JVM ended."""


class JavaNotFoundError(CrunodeError):
    """There is no Java that can run Crunode."""


class CrunodeWarning(UserWarning):
    """Something that Crunode assumed or left out."""


BY_CODE: dict[str, type[CrunodeError]] = {
    "invalid-input": InvalidInputError,
    "too-large": TooLargeError,
    "unsupported": UnsupportedError,
    "internal": InternalError,
}
