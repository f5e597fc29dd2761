"""Keeps one server for each Python process, and lets one thread at a time use it."""

import atexit
import os
import threading
from typing import Any

from ._launcher import find_launcher
from ._server import Server


class _Session:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._server: Server | None = None

    def call(self, request: dict[str, Any]) -> dict[str, Any]:
        with self._lock:
            try:
                if self._server is None or not self._server.usable():
                    self.close()
                    self._server = Server(find_launcher())
                    self._server.await_greeting()
                return self._server.call(request)
            finally:
                # A server that cannot be told to cancel must not work on.
                if self._server is not None and not self._server.usable():
                    self.close()

    def close_when_idle(self) -> None:
        with self._lock:
            self.close()

    def close(self) -> None:
        server, self._server = self._server, None
        if server is not None:
            server.close()

    def close_if_idle(self) -> None:
        """At exit a daemon thread may be in a call. Its server then ends with this process."""
        if self._lock.acquire(blocking=False):
            try:
                self.close()
            finally:
                self._lock.release()

    def forget_parent(self) -> None:
        """After a fork, the lock may belong to a thread that the child does not have."""
        self._lock = threading.Lock()
        server, self._server = self._server, None
        if server is not None:
            server.leave_to_parent()


_session = _Session()
atexit.register(_session.close_if_idle)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_session.forget_parent)


def call(request: dict[str, Any]) -> dict[str, Any]:
    """Return the reply to a request, from a server that is started if need be."""
    return _session.call(request)


def shutdown() -> None:
    """End the program lincov, which frees its memory. The next call starts it again."""
    _session.close_when_idle()
