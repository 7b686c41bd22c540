"""However a run is split, stopped or resumed, its results are those of one process."""

import errno
import json
import os
import signal
import sys
from itertools import cycle

import pandas as pd
import pytest

import simstudy
from estimators import locking
from simstudy import workflow
from simstudy.configure.planning import make_plan
from simstudy.execute import engines, files, store, worker
from simstudy.execute.engines import allowed_cores
from simstudy.execute.tasks import Shard
from tests.support import assert_same_results, command, run, start, stored_files, wait_until

GRID = {"grid": {"n": [40, 60]}, "reps": 20}
LONG = ("+scenario=tada_alternative", "reps=1500", "shard=1/1", "out=out")
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    return run(tmp_path_factory.mktemp("whole"), **GRID).out


@pytest.fixture(scope="module")
def long_run(tmp_path_factory):
    return run(tmp_path_factory.mktemp("long"), "tada_alternative", reps=1500).out


@pytest.fixture
def computed(monkeypatch):
    """The (replicate, estimator) of each fit made in this process."""
    fits, original = [], worker._run_replicates

    def record(task, sampler, replicates, sandbox):
        fits.extend((replicate, name) for replicate in replicates for name in task.estimators)
        return original(task, sampler, replicates, sandbox)

    monkeypatch.setattr(worker, "_run_replicates", record)
    return fits


def test_two_workers(whole, tmp_path):
    assert_same_results(whole, run(tmp_path, n_jobs=2, **GRID).out)


def test_three_shards_in_any_order(whole, tmp_path, computed):
    for number in 3, 1, 2:
        results = run(tmp_path, shard=f"{number}/3", **GRID)
        assert results.summary["complete"].all() == (number == 2)
    assert len(computed) == 2 * 20 * 4
    assert_same_results(whole, tmp_path)


def test_shards_are_balanced_even_when_they_outnumber_the_replicates():
    for reps, total in (10, 3), (2, 5):
        shares = [
            [Shard(i + 1, total).replicates(s, reps) for s in range(15)] for i in range(total)
        ]
        assert len({sum(map(len, share)) for share in shares}) == 1
        assert sorted(r for share in shares for r in share[7]) == list(range(1, reps + 1))


def test_only_what_is_new_is_computed(whole, tmp_path, computed):
    run(tmp_path, grid={"n": [60]}, reps=15, estimators=["time_exch", "uniform"])
    run(tmp_path, **GRID)
    run(tmp_path, **GRID)
    assert len(computed) == 2 * 20 * 4
    assert_same_results(whole, tmp_path)


def test_tasks_that_run_out_of_time_hand_back_their_work(whole, tmp_path, monkeypatch):
    monkeypatch.setattr(worker, "TASK_SECONDS", 0)
    monkeypatch.setattr(worker, "_BATCH_REPLICATES", 3)
    assert_same_results(whole, run(tmp_path, **GRID).out)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"seed": 2}, "seed was 1 and is now 2"),
        ({"n": 50}, "n was 100 and is now 50"),
        ({"missingness.hazard": 0.1}, "missingness.hazard was 0.25 and is now 0.1"),
        ({"fit.tol": 1e-3}, "different independence: tol"),
    ],
)
def test_another_run_in_the_same_folder_is_refused(change, message, tmp_path):
    run(tmp_path, reps=2)
    run(tmp_path, reps=2, estimators=["rc"])
    before = (tmp_path / "manifest.json").read_text()
    with pytest.raises(simstudy.ConfigError, match=message):
        run(tmp_path, **change)
    assert (tmp_path / "manifest.json").read_text() == before


def test_a_shorter_sweep_names_what_it_leaves_out(tmp_path):
    run(tmp_path, reps=1, grid={"n": [50, 60]})
    with pytest.raises(simstudy.ConfigError, match="n = 60, which this command leaves out"):
        run(tmp_path, reps=1, grid={"n": [50]})


def test_users_files_are_not_overwritten(tmp_path):
    (tmp_path / "config.yaml").write_text("mine")
    with pytest.raises(simstudy.ConfigError, match="would overwrite"):
        run(tmp_path)
    assert (tmp_path / "config.yaml").read_text() == "mine"


def test_damaged_files_are_computed_again(whole, tmp_path):
    first, second, *_ = stored_files(run(tmp_path, **GRID).out)
    first.write_bytes(first.read_bytes()[:-50])
    second.write_bytes(second.read_bytes().replace(b"converged", b"Converged"))
    assert not simstudy.load(tmp_path).summary["complete"].all()
    assert_same_results(whole, run(tmp_path, **GRID).out)


def test_full_disk(whole, tmp_path, monkeypatch):
    write = store.write_atomically

    def fill_up(path, content):
        if len(stored_files(tmp_path)) == 2:
            raise OSError(errno.ENOSPC, "No space left on device")
        write(path, content)

    with monkeypatch.context() as patch, pytest.raises(simstudy.RunError, match="Free some space"):
        patch.setattr(store, "write_atomically", fill_up)
        run(tmp_path, **GRID)
    assert len(stored_files(tmp_path)) == 2
    assert_same_results(whole, run(tmp_path, **GRID).out)


@posix
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGKILL", -9)])
def test_stopped_and_resumed(name, status, long_run, tmp_path):
    def as_in_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    process = start(*LONG, "n_jobs=2", cwd=tmp_path, preexec_fn=as_in_a_terminal)
    wait_until(lambda: stored_files(tmp_path / "out"))
    (os.killpg if name == "SIGINT" else os.kill)(process.pid, getattr(signal, name))
    # This returns only once the workers, which share the pipe, have gone too.
    output = process.communicate(timeout=60)[0]
    assert process.returncode == status and "Traceback" not in output
    kept = stored_files(tmp_path / "out")
    assert "unfinished" in command("status", "out", cwd=tmp_path)[1]
    run(tmp_path / "out", "tada_alternative", reps=1500, n_jobs=2)
    assert set(kept) < set(stored_files(tmp_path / "out"))
    assert_same_results(long_run, tmp_path / "out")


def test_two_processes_on_one_folder(long_run, tmp_path):
    processes = [start(*LONG, f"n_jobs={n_jobs}", cwd=tmp_path) for n_jobs in (1, 2)]
    for process in processes:
        output = process.communicate(timeout=300)[0]
        assert process.returncode == 0, output
    assert_same_results(long_run, tmp_path / "out")


def test_target_mcse_stops_early_and_resumes_to_the_same_point(tmp_path, capsys):
    keys = {
        "estimators": ["independence"],
        "parameters": ["beta"],
        "reps": 5000,
        "target_mcse": 0.008,
    }
    results = run(tmp_path, **keys)
    bias = results.summary.query("measure == 'bias'").iloc[0]
    assert 0.006 < bias.mcse <= 0.008 and 100 < bias.n_used < 500
    stored_files(tmp_path)[0].unlink()
    pd.testing.assert_frame_equal(run(tmp_path, **keys).summary, results.summary)
    run(tmp_path, **keys | {"reps": 120, "quiet": False})
    assert "not met" in capsys.readouterr().out


def test_scheduler_limits_the_cores(monkeypatch):
    monkeypatch.setenv("SLURM_CPUS_PER_TASK", "1")
    assert allowed_cores() == 1


def test_newer_format_is_refused(tmp_path):
    path = run(tmp_path, reps=1).out / "manifest.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"format_version": 99}))
    with pytest.raises(simstudy.ConfigError, match="Upgrade"):
        simstudy.load(tmp_path)


@posix
@pytest.mark.parametrize("code", ["ENOLCK", "EOPNOTSUPP", "ENOSYS"])
def test_a_file_system_without_locks(code, tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(getattr(errno, code), code)

    monkeypatch.setattr("fcntl.flock", refuse)
    run(tmp_path, reps=2)
    # What a job on another host leaves, if it is killed while it holds a lock that is a file.
    for lock in tmp_path.rglob(".lock"):
        lock.write_text("4242\nanother-host\n")
    assert run(tmp_path, reps=4).summary["complete"].all()


def test_a_lock_that_is_never_released(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(locking, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(locking, "_PATIENCE_SECONDS", 0.2)
    with files.locked(tmp_path):
        assert run(tmp_path, reps=2).summary["complete"].all()
    said = capsys.readouterr().err
    assert "Waiting for another process" in said and "going on without it" in said


def test_a_file_that_windows_will_not_replace(tmp_path, monkeypatch):
    path, replace, refusals = tmp_path / "summary.csv", os.replace, [1] * 5

    def refuse_a_while(*paths):
        if refusals and refusals.pop():
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(*paths)

    path.write_text("old")
    monkeypatch.setattr(os, "replace", refuse_a_while)
    monkeypatch.setattr(files, "_REPLACE_PAUSES", [0] * 4)
    with pytest.raises(simstudy.RunError, match=r"summary\.csv .* open in another program"):
        files.write_atomically(path, "new")
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]
    files.write_atomically(path, "new")
    assert path.read_text() == "new"


def test_windows_paths_are_freed_of_their_length_limit():
    assert files.extended("C:/Users/me/../you/out") == r"\\?\C:\Users\you\out"
    assert files.extended(r"\\server\share\out") == r"\\?\UNC\server\share\out"
    assert files.extended(r"\\?\C:\out") == r"\\?\C:\out"


@posix
def test_workers_are_reused_and_a_dead_one_is_replaced(whole, tmp_path):
    def worker_ids():
        with engines.local_engine(2) as engine:
            return set(engine._executor._processes)

    first = worker_ids()
    run(tmp_path, n_jobs=2, **GRID | {"reps": 4})
    assert worker_ids() == first
    os.kill(min(first), signal.SIGKILL)
    assert_same_results(whole, run(tmp_path, n_jobs=2, **GRID).out)


@pytest.mark.parametrize("report", [True, False])
def test_the_report_is_loaded_once_while_waiting_and_cannot_stop_the_fits(
    report, whole, tmp_path, monkeypatch
):
    imports, is_done = [], cycle([False, True])

    def broken_import(name):
        imports.append(name)
        raise ImportError(name)

    monkeypatch.setattr(workflow, "import_module", broken_import)
    monkeypatch.setattr(workflow, "publish", lambda *arguments: None)
    monkeypatch.setattr(engines.ThisProcess, "wait", lambda _, running: [*running] * next(is_done))
    assert_same_results(whole, run(tmp_path, report=report, **GRID).out)
    assert imports == ["simstudy.report.publish"] * report


def test_batches_are_large_but_bounded(monkeypatch):
    sizes, batch = [], worker.Batch
    monkeypatch.setattr(worker, "Batch", lambda panels: sizes.append(len(panels)) or batch(panels))
    monkeypatch.setattr(worker, "_FEWEST_SUBJECTS", 300)
    monkeypatch.setattr(worker, "_MOST_SUBJECTS", 1000)
    monkeypatch.setattr(worker, "_BATCH_SECONDS", 1e9)
    monkeypatch.setattr(worker, "TASK_SECONDS", 1e9)
    setting = make_plan({"scenario": "touloumis_varying", "n": 100})[0].settings[0]
    worker.run_task(worker.Task(0, setting, range(1, 26), ("independence",)))
    assert sizes == [3, 10, 10, 2]
