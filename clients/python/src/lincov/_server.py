"""One process of `lincov serve`, and the client's side of docs/protocol.md."""

import contextlib
import json
import os
import selectors
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from ._errors import ServerError

_PROTOCOL = 1
_READ_BYTES = 1 << 16
_SECONDS_TO_END = 3
_SECONDS_OF_QUIET_START = 5
_LAST_LOG_CHARACTERS = 4000
_WINDOWS = sys.platform == "win32"


class Server:
    """Not thread-safe.

    An interrupt can come between any two steps. One that comes while waiting for a reply cancels the request. After
    any other, a message may be half written or half read, so the server is no longer `usable`.
    """

    def __init__(self, launcher: Path) -> None:
        self._launcher = launcher
        self._log = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115 - closed with the process
        try:
            # In a session of its own, the process gets no Ctrl-C from the terminal, also not while it builds itself.
            self._process = subprocess.Popen(
                [launcher, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                bufsize=0,
                start_new_session=True,
            )
        except OSError as error:
            self._log.close()
            raise ServerError(f"{launcher} cannot be started: {error}") from error
        assert self._process.stdin is not None
        assert self._process.stdout is not None
        self._requests = self._process.stdin
        self._replies = self._process.stdout
        self._unread = bytearray()
        self._sent = 0
        self._answered = 0
        self._greeted = False
        self._between_messages = False

    def usable(self) -> bool:
        return self._between_messages and self._process.poll() is None

    def await_greeting(self) -> None:
        shown = 0
        while not self._has_output(_SECONDS_OF_QUIET_START):
            # A checkout says here that it is building itself, which explains the wait.
            log = self._read_log()
            print(log[shown:], end="", file=sys.stderr, flush=True)
            shown = len(log)
        line = b""
        while not line.startswith(b"{"):
            line = self._read_line()
        greeting = json.loads(line)
        if greeting.get("protocol") != _PROTOCOL:
            raise ServerError(
                f"{self._launcher} is version {greeting.get('version')} and speaks protocol"
                f" {greeting.get('protocol')}, but this package speaks protocol {_PROTOCOL}. Install both from one"
                " release."
            )
        self._greeted = True
        self._between_messages = True

    def call(self, request: dict[str, Any]) -> dict[str, Any]:
        """Return the reply to a request, which has no id yet."""
        message = json.dumps({"id": self._sent + 1, **request}, allow_nan=False, separators=(",", ":"))
        self._between_messages = False
        self._sent += 1
        self._write_line(message)
        # Replies come in order, so those to cancelled requests come first.
        line = b""
        while self._answered < self._sent:
            self._wait_or_cancel()
            line = self._read_line()
            self._answered += 1
        reply: dict[str, Any] = json.loads(line)
        if reply["id"] not in (self._sent, None):
            raise ServerError(f"lincov answered request {reply['id']} in place of request {self._sent}.")
        self._between_messages = True
        return reply

    def _wait_or_cancel(self) -> None:
        try:
            self._has_output(None)
        except BaseException:
            with contextlib.suppress(ServerError):
                self._write_line(json.dumps({"cancel": self._sent}))
                self._between_messages = True
            raise

    def _has_output(self, seconds: float | None) -> bool:
        # Windows cannot wait for a pipe without reading it.
        if self._unread or _WINDOWS:
            return True
        # Unlike select(), poll() takes descriptors above 1023.
        with selectors.PollSelector() as selector:
            selector.register(self._replies, selectors.EVENT_READ)
            return bool(selector.select(seconds))

    def _write_line(self, message: str) -> None:
        rest = memoryview((message + "\n").encode())
        try:
            while rest:
                rest = rest[os.write(self._requests.fileno(), rest) :]
        except BrokenPipeError:
            raise self._ended() from None

    def _read_line(self) -> bytes:
        end = self._unread.find(b"\n")
        while end < 0:
            searched = len(self._unread)
            more = os.read(self._replies.fileno(), _READ_BYTES)
            if not more:
                raise self._ended()
            self._unread += more
            end = self._unread.find(b"\n", searched)
        line = bytes(self._unread[:end])
        del self._unread[: end + 1]
        return line

    def _read_log(self) -> str:
        self._log.seek(0)
        return self._log.read().decode(errors="replace")

    def _ended(self) -> ServerError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(_SECONDS_TO_END)
        status = self._process.returncode
        summary = (
            f"lincov ended during the call, with status {status}. The next call starts it again."
            if self._greeted
            else f"`{self._launcher} serve` ended with status {status}. This package needs lincov 0.2.0 or later."
        )
        return ServerError(f"{summary}\n{self._read_log()[-_LAST_LOG_CHARACTERS:]}".strip())

    def close(self) -> None:
        """End the process. The end of its input does that, unless it is still starting."""
        self._close_files()
        try:
            self._process.wait(_SECONDS_TO_END if self._greeted else 0)
        except subprocess.TimeoutExpired:
            if sys.platform == "win32":
                self._process.kill()
            else:
                # The group also holds the build of a checkout.
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()

    def leave_to_parent(self) -> None:
        """In a forked child, let go of the process without ending it."""
        self._close_files()
        # Otherwise Popen would warn that the process still runs.
        self._process.returncode = 0

    def _close_files(self) -> None:
        self._between_messages = False
        self._requests.close()
        self._replies.close()
        self._log.close()
