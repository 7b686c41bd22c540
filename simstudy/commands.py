"""What each command of the command line does."""

import shlex
import sys
from argparse import Namespace
from collections import Counter, defaultdict
from collections.abc import Collection
from pathlib import Path
from typing import Any

from rich.console import Console

from estimators.errors import unknown_choice
from simstudy import workflow
from simstudy.configure.loading import parse_overrides
from simstudy.configure.options import Options
from simstudy.configure.planning import make_plan
from simstudy.errors import ConfigError
from simstudy.execute import slurm
from simstudy.execute.manifest import read_plan
from simstudy.execute.plan import Plan, SummaryKeys
from simstudy.execute.registering import register
from simstudy.execute.slurm_jobs import cause_of_failure, jobs_of
from simstudy.execute.store import Store
from simstudy.execute.tasks import Backlog
from simstudy.execute.trying import try_users_code
from simstudy.spec import build
from simstudy.usercode.sandbox import new_surroundings
from simstudy.usercode.whereabouts import importing_from


def _planned(words: list[str], flags: Namespace) -> tuple[Plan, Options]:
    return make_plan(*parse_overrides(words, flags.multirun), flags.config_dir)


def _stored(
    words: list[str], flags: Namespace, keys: Collection[str]
) -> tuple[Path, dict[str, Any]]:
    """The folder of a stored run and the command's own keys.

    The run is named by its folder, or by the arguments that started it.
    """
    folders = [word for word in words if "=" not in word or Path(word).is_dir()]
    values = dict(word.lstrip("+").split("=", 1) for word in words if word not in folders)
    own = {key: values[key] for key in keys if key in values}
    if values.keys() & {"scenario", "study"}:
        run_words = [word for word in words if not word.startswith(("replicate=", "setting="))]
        plan, options = _planned(run_words, flags)
        _check_is_stored(plan, options.out, {key.partition(".")[0] for key in values})
        return options.out, own
    for key in values.keys() - {*keys, "out"}:
        raise ConfigError(unknown_choice("key", key, ["out", *keys]))
    folders += [values["out"]] if "out" in values else []
    if len(folders) != 1:
        raise ConfigError("Name the folder of one run, or repeat the arguments that started it.")
    return Path(folders[0]), own


def _check_is_stored(wanted: Plan, out: Path, given: set[str]) -> None:
    """What is stored decides the answer, which must not seem to follow other arguments."""
    stored = read_plan(out).settings
    # A generator's fingerprint, which is in its folder's name, may be of an earlier format.
    folders = {setting.folder for setting in stored}
    if not any(s.scenario.generator or s.folder in folders for s in wanted.settings):
        raise ConfigError(f"{out} holds a different run. Name its folder alone, or another out.")
    for key in sorted(given & SummaryKeys.model_fields.keys()):
        values = [setting.model_dump(include={key}) for setting in stored]
        if any(setting.model_dump(include={key}) not in values for setting in wanted.settings):
            raise ConfigError(
                f"The latest run in {out} had another {key}. To change it, run with these "
                "arguments first; that refits nothing."
            )


def run(words: list[str], flags: Namespace, console: Console) -> None:
    plan, options = _planned(words, flags)
    plan = workflow.compute(plan, options, console, will_report=not options.shard)
    if options.shard:
        console.print("This shard is done. The same command without shard finishes and reports.")
    else:
        workflow.publish(options.out, plan, options.data_files, console)


def submit(words: list[str], flags: Namespace, console: Console) -> None:
    plan, options = _planned(words, flags)
    if options.shard or options.dask or options.target_mcse or options.n_jobs:
        raise ConfigError(
            "submit takes no shard, dask, n_jobs or target_mcse; use slurm.jobs and slurm.cores."
        )
    slurm.require_slurm(options.out)
    surroundings = new_surroundings()
    try_users_code(plan, surroundings)
    with workflow.writing_to(options.out):
        plan = register(options.out, plan, surroundings, console, options.refit)
        jobs = slurm.submit(options.out, plan, options.slurm)
    if jobs:
        console.print(f"Submitted {len(jobs)} of {options.slurm.jobs} shards: {', '.join(jobs)}.")
    else:
        console.print("Nothing to submit: every shard is finished or in the queue.")
    console.print(f"Follow it with: python -m simstudy status {shlex.quote(str(options.out))}")


def status(words: list[str], flags: Namespace, console: Console) -> None:
    out, _ = _stored(words, flags, ())
    stored = planned = 0
    plan = read_plan(out)
    for setting in plan.settings:
        done = sum(int(each.sum()) for each in Store(out, setting).done().values())
        wanted = setting.reps * len(setting.methods)
        stored, planned = stored + done, planned + wanted
        console.print(f"{100 * done // wanted:>4}%  {setting.title}")
    state = "finished" if stored == planned else "unfinished"
    console.print(f"{stored:,} of {planned:,} fits are stored; the run is {state}.")
    if (out / "slurm").is_dir():
        _show_jobs(out, plan, console)


def _show_jobs(out: Path, plan: Plan, console: Console) -> None:
    jobs = jobs_of(out)
    active = [job for job in jobs if job.is_active]
    console.print(
        f"Slurm jobs queued or running: {len(active)}. Their logs are in {out / 'slurm'}."
    )
    for reason, count in Counter(job.reason for job in active if job.state == "PENDING").items():
        console.print(f"  {count} waiting, for Slurm's reason: {reason}")
    # Only a shard's latest job counts, and only of the latest way to share the run out.
    latest = {job.shard: job for job in jobs if job.shard.total == jobs[-1].shard.total}
    failed = defaultdict(list)
    for job in latest.values():
        if not job.is_active and Backlog.find(out, plan, job.shard).fits:
            failed[cause_of_failure(out, job)].append(job.id)
    for cause, names in failed.items():
        console.print(f"Failed or stopped: job {', '.join(names)}. {cause}")
    if failed:
        console.print("Mend the cause, and submit again for the rest.")


def report(words: list[str], flags: Namespace, console: Console) -> None:
    given = [word.lstrip("+").partition("=")[0] for word in words]
    names = [key for key in given if key.startswith("data_files.")]
    out, keys = _stored(words, flags, ["shoulder_pain", *names])
    files = {key.removeprefix("data_files."): path for key, path in keys.items()}
    if (out / "tables" / "sample_size.csv").exists():
        raise ConfigError(
            f"{out} has the report of sample-size, which this would replace. Repeat that command "
            "to make it again without fitting, or run the folder's scenario for a run's report."
        )
    plan = read_plan(out)
    with importing_from([Path(flags.config_dir or ".")]):
        workflow.publish(out, plan, build(Options, {"data_files": files}).data_files, console)


def data(words: list[str], flags: Namespace, console: Console) -> None:
    from estimators.presenting.spreadsheets import to_csv
    from simstudy.api import load

    out, keys = _stored(words, flags, ["replicate", "setting", "n"])
    if not (keys.get("replicate", "").isdecimal() and keys.get("n", "0").isdecimal()):
        raise ConfigError("Give the replicate's number, as in replicate=17, and n as a number.")
    n = int(keys["n"]) if "n" in keys else None
    with importing_from([Path(flags.config_dir or ".")]):
        sys.stdout.write(to_csv(load(out).data(int(keys["replicate"]), keys.get("setting"), n)))
