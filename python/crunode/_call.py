"""Sends jobs, and turns errors into exceptions and notes into warnings."""

import warnings
from pathlib import Path

from ._errors import BY_CODE, CrunodeWarning
from ._server import KEEPER, Json


def _own_frames() -> int:
    """Returns how deep the caller's code is, so that a warning names that line."""
    import inspect

    here = str(Path(__file__).parent)
    frame, depth = inspect.currentframe(), 0
    while frame is not None and frame.f_code.co_filename.startswith(here):
        frame, depth = frame.f_back, depth + 1
    return depth


def settle(reply: Json, quiet: bool = False) -> Json:
    if "error" in reply:
        raise BY_CODE[reply["error"]["code"]](reply["error"]["message"])
    for note in () if quiet else reply.get("notes", ()):
        warnings.warn(note, CrunodeWarning, stacklevel=_own_frames())
    return reply


def ask(job: Json, quiet: bool = False) -> Json:
    return settle(KEEPER.server().ask([job])[0], quiet)
