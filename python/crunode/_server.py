"""One warm JVM that runs `crunode batch - --interactive` over pipes."""

import atexit
import itertools
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
from collections.abc import Mapping, Sequence
from typing import Any

from . import _jvm
from ._errors import InternalError, JavaNotFoundError
from ._progress import Progress

Json = dict[str, Any]

# Waiting wakes this often, since on Windows Ctrl-C does not end a wait.
POLL_SECONDS = 0.1


class Server:
    """Threads of its own read and write, so that Ctrl-C never cuts a line in two."""

    def __init__(self, heap: str | None, threads: int | None) -> None:
        arguments = _jvm.command([f"-Xmx{heap}"] if heap else []) + ["batch", "-", "--interactive"]
        self._log = tempfile.TemporaryFile()
        # In a group of its own, the JVM does not get the terminal's Ctrl-C.
        self.process = subprocess.Popen(
            arguments + ([f"--threads={threads}"] if threads else []),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            bufsize=0,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self.alive = True
        self._ids = itertools.count()
        self._waiting: dict[int, queue.SimpleQueue[Json]] = {}
        self._outgoing: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        for loop in (self._read, self._write):
            threading.Thread(target=loop, name="crunode", daemon=True).start()

    def _write(self) -> None:
        assert self.process.stdin is not None
        with self.process.stdin as pipe:
            while data := memoryview(self._outgoing.get()):
                try:
                    while data:
                        data = data[pipe.write(data) :]
                except OSError:
                    return

    def _read(self) -> None:
        assert self.process.stdout is not None
        pieces: list[bytes] = []
        with self.process.stdout as pipe:
            while chunk := pipe.read(1 << 16):
                *ends, rest = chunk.split(b"\n")
                for end in ends:
                    self._deliver(b"".join([*pieces, end]))
                    pieces = []
                pieces.append(rest)
        self.process.wait()
        self.alive = False
        self._outgoing.put(b"")

    def _deliver(self, line: bytes) -> None:
        if line.startswith(b"{"):
            reply = json.loads(line)
            if (inbox := self._waiting.get(reply["id"])) is not None:
                inbox.put(reply)
        else:
            self._log.write(line + b"\n")

    def _send(self, message: Mapping[str, object]) -> None:
        self._outgoing.put(json.dumps(message).encode() + b"\n")

    def _death(self) -> Exception:
        self._log.seek(0)
        log = self._log.read().decode(errors="replace").strip()[-2000:]
        if "UnsupportedClassVersionError" in log or "jvm.options" in log:
            return JavaNotFoundError(f"this Java is too old. {_jvm.GET_JAVA}")
        return InternalError(f"Crunode's JVM ended with status {self.process.returncode}. {log}")

    def ask(self, jobs: Sequence[Json]) -> list[Json]:
        """Returns the replies in the order of the jobs. Whatever ends the wait cancels them."""
        inbox: queue.SimpleQueue[Json] = queue.SimpleQueue()
        ids = [next(self._ids) for _ in jobs]
        replies: dict[int, Json] = {}
        progress = Progress()
        try:
            for number, job in zip(ids, jobs, strict=True):
                self._waiting[number] = inbox
                self._send({"id": number, **job})
            while len(replies) < len(ids):
                was_alive = self.alive
                try:
                    reply = inbox.get(timeout=POLL_SECONDS)
                except queue.Empty:
                    if not was_alive:
                        raise self._death() from None
                    continue
                if "expect" in reply:
                    progress.expect(*reply["expect"])
                elif "progress" not in reply:
                    replies[reply["id"]] = reply
                if len(ids) > 1:
                    progress.show("jobs", len(replies), len(ids))
                elif "progress" in reply:
                    progress.show(*reply["progress"])
            return [replies[number] for number in ids]
        finally:
            for number in reversed(ids):
                if self._waiting.pop(number, None) is not None and number not in replies:
                    self._send({"cancel": number})
            progress.clear()

    def close(self) -> None:
        """Ends the input, and with it the JVM."""
        self._outgoing.put(b"")
        try:
            self.process.wait(timeout=2)
        except subprocess.TimeoutExpired:
            self.process.kill()

    def abandon(self) -> None:
        """Lets go of the parent's pipes in a forked child, which has none of the threads."""
        for pipe in (self.process.stdin, self.process.stdout):
            if pipe is not None:
                pipe.close()
        self.process.returncode = 0


class Keeper:
    """Starts the server at the first call, and again if it has died."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._server: Server | None = None
        self._heap: str | None = None
        self._threads: int | None = None

    def server(self) -> Server:
        with self._lock:
            if self._server is None or self._server.process.poll() is not None:
                self._server = Server(self._heap, self._threads)
            return self._server

    def configure(self, heap: str | None, threads: int | None) -> None:
        self._heap, self._threads = heap, threads
        self.close()

    def close(self) -> None:
        with self._lock:
            server, self._server = self._server, None
        if server is not None:
            server.close()

    def forget(self) -> None:
        self._lock = threading.Lock()
        server, self._server = self._server, None
        if server is not None:
            server.abandon()


KEEPER = Keeper()
atexit.register(KEEPER.close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=KEEPER.forget)
