"""Run a plan's missing fits, storing each task as it finishes."""

import signal
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from rich.console import Console

from estimators.kernels.compiling import compile_missing
from simstudy.errors import RunError, Terminated
from simstudy.execute.engines import Engine, local_engine
from simstudy.execute.gate import Gate
from simstudy.execute.manifest import add_contributor, versions
from simstudy.execute.plan import Plan
from simstudy.execute.progress import Progress
from simstudy.execute.store import Store
from simstudy.execute.tasks import Backlog, Shard, TaskQueue
from simstudy.execute.worker import Finished, Task
from simstudy.usercode.serving import Surroundings

_MOST_LOSSES = 3
_FETCH_SECONDS = 120
# A silence this long is explained, and again each time that it has doubled.
_NOTICE_SECONDS = 20.0


@contextmanager
def stopping_on_sigterm() -> Iterator[None]:
    def stop(*_: Any) -> None:
        raise Terminated

    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, stop)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


@contextmanager
def _engine(out: Path, plan: Plan, n_jobs: int | None, dask: str | None) -> Iterator[Engine]:
    if dask is not None:
        from simstudy.execute.dask_engine import dask_engine

        with dask_engine(dask, partial(add_contributor, out)) as cluster:
            yield cluster
        return
    add_contributor(out, versions())
    with local_engine(n_jobs) as engine:
        if engine.workers > 1:
            compile_missing(*{setting.scenario.n_categories for setting in plan.settings})
        yield engine


def run_missing(
    out: Path,
    plan: Plan,
    shard: Shard,
    n_jobs: int | None,
    dask: str | None,
    surroundings: Surroundings,
    console: Console,
    meanwhile: Callable[[], None] | None = None,
) -> int:
    """Compute and store what ``out`` lacks of the shard's share; return the number of fits.

    ``meanwhile`` is called once, if this process comes to wait for busy workers.
    """
    backlog = Backlog.find(out, plan, shard)
    if backlog.damaged_files:
        console.print(f"Damaged files found, to be computed again: {backlog.damaged_files}.")
    if not backlog.fits:
        return 0
    gates = [Gate(setting, Store(out, setting)) for setting in plan.settings]
    with stopping_on_sigterm(), _engine(out, plan, n_jobs, dask) as engine:
        if engine.workers:
            workers = "1 worker" if engine.workers == 1 else f"{engine.workers} workers"
            console.print(f"Running {backlog.fits:,} fits on {workers}.")
        else:
            console.print("The Dask scheduler has no workers yet; waiting for one.")
        with Progress(console, backlog) as progress:
            try:
                queue = TaskQueue(backlog, surroundings)
                for task, finished in _results(engine, queue, console, meanwhile):
                    gates[task.position].add(task, finished)
                    progress.advance(task, finished.replicates)
            except MemoryError:
                raise RunError(
                    "The memory ran out. Finished work is kept; lower n_jobs or n, or ask for more."
                ) from None
    for gate in gates:
        gate.close()
    return backlog.fits


def _results(
    engine: Engine, queue: TaskQueue, console: Console, meanwhile: Callable[[], None] | None
) -> Iterator[tuple[Task, Finished]]:
    """Keep the engine busy until the queue is empty. A lost worker's tasks run again."""
    running: dict[Any, Task] = {}
    losses: Counter[tuple[int, int]] = Counter()
    last_result, notice = time.monotonic(), _NOTICE_SECONDS
    while queue or running:
        while queue and len(running) < engine.capacity:
            task = queue.take(engine.workers)
            running[engine.submit(task)] = task
        done, lost = engine.wait(running), []
        # The first tasks, which find the pace, are too short to leave the workers alone with.
        if meanwhile and not done and all(task.pace for task in running.values()):
            meanwhile()
            meanwhile = None
        for future in done:
            task = running.pop(future)
            try:
                finished = future.result(timeout=_FETCH_SECONDS)
            except Exception as error:
                if not engine.is_lost(error):
                    raise
                lost.append(task)
                continue
            queue.finish(task, finished)
            yield task, finished
            last_result, notice = time.monotonic(), _NOTICE_SECONDS
        if lost:
            console.print("A worker died; its tasks will run again.")
        for task in sorted(lost, key=_start_of, reverse=True):
            losses[_start_of(task)] += 1
            if losses[_start_of(task)] == _MOST_LOSSES:
                raise RunError(
                    f"Workers keep dying while they run {task.title}. Check for lack of memory "
                    "(lower n_jobs). Finished work is kept."
                )
            queue.put_back(task)
        if time.monotonic() - last_result > notice:
            oldest = next(iter(running.values()), None) if engine.workers else None
            cause = f"running {oldest.title}" if oldest else "waiting for a worker"
            console.print(f"No task has finished for {notice:.0f} s; {cause}.")
            notice *= 2


def _start_of(task: Task) -> tuple[int, int]:
    return task.position, task.replicates.start
