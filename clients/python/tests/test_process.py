"""Finding, sharing, interrupting and ending the process of lincov."""

import os
import signal
import subprocess
import sys
import textwrap
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

import lincov
from lincov._launcher import find_launcher
from lincov._session import _session

# This would take days.
ENDLESS = "generic:9,20"
PREAMBLE = f"""
import os, signal, time
import lincov
from lincov._session import _session

signal.signal(signal.SIGINT, signal.default_int_handler)

def variance(value):
    return lincov.fit(cov=[[value]], model="independent").theta[0]

def server():
    return _session._server._process.pid

def work():
    lincov.degree({ENDLESS!r}, cache=False, threads=1)
"""


def variance(value: float) -> float:
    return float(lincov.fit(cov=[[value]], model="independent").theta[0])


def server() -> int:
    variance(2)
    assert _session._server is not None
    return _session._server._process.pid


def has_ended(pid: int) -> bool:
    try:
        # A process that nobody has waited for stays in the table, in the state Z.
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z"
    except (FileNotFoundError, ProcessLookupError):
        return True


def processor_ticks(pid: int) -> int:
    """Return the time of lincov's own threads, without that of Java's compilers."""
    states = [task.read_text() for task in Path(f"/proc/{pid}/task").glob("*/stat")]
    return sum(int(state.rpartition(")")[2].split()[11]) for state in states if "(lincov-serve)" in state)


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def wait_until_busy(pid: int) -> None:
    before = processor_ticks(pid)
    wait_until(lambda: processor_ticks(pid) > before + 20)


def is_idle(pid: int) -> bool:
    before = processor_ticks(pid)
    time.sleep(0.5)
    return processor_ticks(pid) == before


@contextmanager
def python(script: str) -> Iterator[tuple[int, Callable[[], str]]]:
    """Run a script in a process group of its own, and give its id and a reader of its lines."""
    with subprocess.Popen(
        [sys.executable, "-u", "-c", PREAMBLE + textwrap.dedent(script)],
        env={**os.environ, "PYTHONPATH": str(Path(lincov.__file__).parents[1])},
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        output = process.stdout
        assert output is not None
        try:
            yield process.pid, lambda: output.readline().strip()
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


needs_proc = pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc.")


def test_threads_get_their_own_answers_from_one_process() -> None:
    first = server()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(variance, range(2, 100))) == pytest.approx(range(2, 100))
    assert server() == first


@needs_proc
def test_ctrl_c_stops_the_work_and_keeps_the_process() -> None:
    script = """
        variance(2)
        print(server())
        try:
            work()
        except KeyboardInterrupt:
            print(variance(3), server())
        time.sleep(100)
    """
    with python(script) as (parent, next_line):
        pid = int(next_line())
        wait_until_busy(pid)
        os.killpg(parent, signal.SIGINT)
        # Where a client leaves the server in its own process group, the server gets the signal too.
        os.kill(pid, signal.SIGINT)

        assert next_line() == f"3.0 {pid}"
        wait_until(lambda: is_idle(pid))


def test_an_interrupt_within_a_message_costs_only_the_process(monkeypatch: pytest.MonkeyPatch) -> None:
    first = server()
    write = os.write

    def write_a_part(descriptor: int, message: bytes) -> int:
        write(descriptor, message[:10])
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(os, "write", write_a_part)
        with pytest.raises(KeyboardInterrupt):
            variance(3)

    assert variance(4) == 4
    assert server() != first


@needs_proc
def test_the_process_ends_with_a_killed_parent_whose_pipe_stays_open() -> None:
    script = """
        import subprocess
        variance(2)
        subprocess.Popen(["sleep", "100"], pass_fds=[_session._server._requests.fileno()])
        print(server())
        work()
    """
    with python(script) as (parent, next_line):
        pid = int(next_line())
        wait_until_busy(pid)
        os.kill(parent, signal.SIGKILL)

        wait_until(lambda: has_ended(pid))


def test_a_fork_during_a_call_gets_a_process_of_its_own() -> None:
    script = """
        import sys, threading, warnings
        warnings.simplefilter("ignore")
        variance(2)
        first = server()
        threading.Thread(target=lambda: lincov.degree("generic:9,20", cache=False, threads=1, time_limit=2)).start()
        while not _session._lock.locked():
            time.sleep(0.01)
        if os.fork() == 0:
            print(variance(3), server() != first)
            sys.exit()
        os.wait()
        print(variance(4), server() == first)
    """
    with python(script) as (_, next_line):
        assert [next_line(), next_line()] == ["3.0 True", "4.0 True"]


@needs_proc
def test_a_process_that_dies_is_reported_and_replaced() -> None:
    pid = server()

    def kill_when_busy() -> None:
        wait_until_busy(pid)
        os.kill(pid, signal.SIGKILL)

    threading.Thread(target=kill_when_busy).start()
    with pytest.raises(lincov.ServerError, match="ended during the call, with status -9"):
        lincov.degree(ENDLESS, cache=False, threads=1, time_limit=100)

    idle = server()
    os.kill(idle, signal.SIGKILL)
    os.waitid(os.P_PID, idle, os.WEXITED | os.WNOWAIT)
    assert variance(5) == 5


def install(folder: Path, name: str, script: str) -> Path:
    launcher = folder / name
    launcher.parent.mkdir(parents=True, exist_ok=True)
    launcher.write_text(f"#!/bin/sh\n{script}\n")
    launcher.chmod(0o755)
    return launcher


def test_lincov_home_goes_before_path(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    on_path = install(tmp_path, "path/lincov", "")
    monkeypatch.setenv("PATH", str(on_path.parent))
    for home, name in [("archive", "bin/lincov"), ("checkout", "lincov")]:
        launcher = install(tmp_path / home, name, "")
        monkeypatch.setenv("LINCOV_HOME", str(tmp_path / home))
        assert find_launcher() == launcher

    monkeypatch.setenv("LINCOV_HOME", str(tmp_path))
    with pytest.raises(lincov.NotInstalledError, match="has no bin/lincov"):
        find_launcher()
    monkeypatch.delenv("LINCOV_HOME")
    assert find_launcher() == on_path
    on_path.unlink()
    with pytest.raises(lincov.NotInstalledError, match=r"not on PATH.*Unpack its archive"):
        find_launcher()


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("echo 'Java was not found.' >&2; exit 2", r"ended with status 2\..*\nJava was not found"),
        ("""echo 'Java says hello'; echo '{"protocol":2,"version":"9"}'; sleep 100""", "speaks protocol 2"),
    ],
)
def test_a_failed_start_says_why(tmp_path: Path, monkeypatch: pytest.MonkeyPatch, script: str, message: str) -> None:
    lincov.shutdown()
    install(tmp_path, "lincov", script)
    monkeypatch.setenv("LINCOV_HOME", str(tmp_path))

    with pytest.raises(lincov.ServerError, match=message):
        variance(2)
