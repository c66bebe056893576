"""A progress bar on standard error, for a terminal or a notebook."""

import sys
import time

PATIENCE_SECONDS = 0.7
WIDTH = 78
BAR = 30


class Progress:
    """Stays silent for quick work, and where nobody watches."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._drawn = False

    @staticmethod
    def _is_watched() -> bool:
        return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())

    def show(self, stage: str, done: int, total: int) -> None:
        if time.monotonic() - self._start > PATIENCE_SECONDS and self._is_watched():
            filled = min(BAR, BAR * done // max(1, total))
            line = f"{stage} [{'=' * filled:{BAR}}] {done}/{total}"
            print(f"\r{line[:WIDTH]:{WIDTH}}", end="", file=sys.stderr, flush=True)
            self._drawn = True

    def expect(self, work: str, seconds: int) -> None:
        if self._is_watched():
            self.clear()
            print(f"crunode: {work} is expected to take {seconds} s on one thread", file=sys.stderr)

    def clear(self) -> None:
        if self._drawn:
            print(f"\r{'':{WIDTH}}\r", end="", file=sys.stderr, flush=True)
            self._drawn = False
