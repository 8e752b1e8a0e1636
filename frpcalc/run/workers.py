"""Worker processes that can be stopped: for users' own templates, and to use every core.

They are spawned, as on Windows. The standard pools cannot end one task that hangs, and leave their workers
running when the parent is killed; these do neither.
"""

import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

from frpcalc.errors import BuildError, InputError

if TYPE_CHECKING:
    from ctypes import Array, c_char
    from multiprocessing.connection import Connection

T = TypeVar("T")
R = TypeVar("R")

TIMEOUT = 120.0  # seconds for one template
# New objects between collections. Most of a short run is imports, whose objects last, so the first comes late.
_FIRST_COLLECTION, _LATER_COLLECTIONS = 700_000, 100_000
_MOST_WORKERS = 60  # Windows waits on at most 63 pipes at once
_STATUS_SIZE = 400
_status: "Array[c_char] | None" = None  # in a worker: memory that the parent reads to say what was running


def doing(what: str) -> None:
    """Say what this process is running, for the message if it hangs or dies."""
    if _status is not None:
        _status.value = what.encode("utf-8", "replace")[: _STATUS_SIZE - 1]


def collect_seldom() -> None:
    """For a process that is the program's own."""
    gc.set_threshold(_FIRST_COLLECTION)
    gc.callbacks.append(lambda *_: gc.set_threshold(_LATER_COLLECTIONS))


def cores() -> int:
    """The cores that this process may use."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started in here never sees a terminal's Ctrl-C, which would end its start-up in a traceback."""
    if sys.platform == "win32":
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # which lets the signal through again, so it comes first
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Worker:
    def __init__(self, prepare: Callable[[], None] | None = None) -> None:
        import multiprocessing

        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.status = context.RawArray("c", _STATUS_SIZE)
        self.process = context.Process(target=_serve, args=(theirs, self.status, prepare), daemon=True)
        with _interrupts_held():
            self.process.start()
        theirs.close()
        self.task = 0
        self.deadline = 0.0

    @property
    def what(self) -> str:
        return bytes(self.status.value).decode("utf-8", "replace") or "a worker"


class Workers:
    """Up to `count` processes, each started when it is first needed and kept until `close`."""

    def __init__(self, count: int | None = None, timeout: float = TIMEOUT) -> None:
        self.count = min(count or cores(), _MOST_WORKERS)
        self.timeout = timeout
        self._all: list[_Worker] = []

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self, prepare: Callable[[], None], count: int = 1) -> None:
        """Have `count` workers get ready now, if there is a core to spare."""
        while self.count > 1 and len(self._all) < count:
            self._all.append(_Worker(prepare))

    def close(self) -> None:
        workers, self._all = self._all, []
        for worker in workers:
            worker.process.kill()
        for worker in workers:
            worker.process.join()
            worker.pipe.close()

    def call(self, function: Callable[[T], R], item: T) -> R:
        (result,) = self.map(function, [item])
        return result

    def map(self, function: Callable[[T], R], items: Iterable[T], timed: bool = True, more: bool = True) -> Iterator[R]:
        """`function` of each item, in order. Without `more`, one worker is enough and no other is started.

        If it is stopped with work in hand, no worker is left.
        """
        from multiprocessing.connection import wait

        waiting = list(enumerate(items))[::-1]
        total, idle = len(waiting), self._all[::-1]
        busy: dict[Any, _Worker] = {}
        done: dict[int, tuple[bool, Any]] = {}
        try:
            for turn in range(total):
                while turn not in done:
                    while waiting and (idle or len(self._all) < (self.count if more else 1)):
                        if not idle:
                            self._all.append(_Worker())
                            idle.append(self._all[-1])
                        worker = idle.pop()
                        worker.task, item = waiting.pop()
                        worker.deadline = time.monotonic() + self.timeout
                        busy[worker.pipe] = worker
                        _talk(worker, worker.pipe.send, (function, item))
                    for pipe in wait(list(busy), timeout=0.2):
                        done[busy[pipe].task] = _talk(busy[pipe], busy[pipe].pipe.recv)
                        idle.append(busy.pop(pipe))
                    for worker in busy.values() if timed else ():
                        self._watch(worker)
                succeeded, result = done.pop(turn)
                if not succeeded:
                    raise result
                yield result
        except KeyboardInterrupt as interrupt:
            for worker in busy.values():
                if worker.status.value:
                    interrupt.add_note(worker.what)
            raise
        finally:
            if busy:
                self.close()

    def _watch(self, worker: _Worker) -> None:
        if not worker.status.value:  # it is still starting up, which is no template's fault
            worker.deadline = time.monotonic() + self.timeout
        elif time.monotonic() > worker.deadline:
            raise BuildError(
                f"{worker.what}: the template was still running after {self.timeout:g} s. "
                "Mend it, or allow it longer with --timeout."
            )


def _talk(worker: _Worker, action: Callable[..., R], *message: object) -> R:
    try:
        return action(*message)
    except (EOFError, OSError):
        raise BuildError(f"{worker.what}: the process ended without a result.") from None


def _serve(pipe: "Connection", status: "Array[c_char]", prepare: Callable[[], None] | None) -> None:
    import multiprocessing

    global _status
    _status = status
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    os.dup2(2, 1)  # standard output may be carrying the parent's JSON

    def follow_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
    collect_seldom()
    if prepare:
        prepare()
    while True:
        try:
            function, item = pipe.recv()
        except EOFError:
            return
        try:
            reply: tuple[bool, object] = True, function(item)
        except (InputError, BuildError, OSError) as error:
            reply = False, error
        except Exception as error:
            reply = False, BuildError(f"{type(error).__name__}: {error}")
        doing("")
        pipe.send(reply)
