"""The steps of a run in order: register, compute what is missing, analyse, report."""

import errno
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path

from rich.console import Console

from simstudy.configure.options import Options
from simstudy.errors import ConfigError, RunError
from simstudy.execute.plan import Plan
from simstudy.execute.registering import register
from simstudy.execute.runner import run_missing
from simstudy.execute.tasks import Shard
from simstudy.execute.trying import try_users_code
from simstudy.usercode.sandbox import new_surroundings


def make_console(quiet: bool = False) -> Console:
    """Text is printed as it is: never read as markup, and never broken inside a path."""
    console = Console(markup=False, emoji=False, highlight=False, soft_wrap=True, quiet=quiet)
    if not (console.is_terminal or console.is_jupyter):
        console.width = 120
    return console


@contextmanager
def writing_to(out: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        mend = "Free some space" if is_full else "Mend that, or choose another out,"
        raise RunError(
            f"Cannot write to {out}: {error}. Finished work is kept. {mend} and run the same "
            "command again."
        ) from None


def _import_report() -> None:
    with suppress(Exception):  # No reason to stop the fits; ``publish`` will raise it again.
        import_module("simstudy.report.publish")


def compute(plan: Plan, options: Options, console: Console, will_report: bool = False) -> Plan:
    """Store every missing fit. Returns the plan as run, which ``target_mcse`` may shorten."""
    out, started, count = options.out, time.monotonic(), 0

    shard, refit, surroundings = options.shard or Shard(), options.refit, new_surroundings()
    try_users_code(plan, surroundings, with_r=options.dask is None)
    meanwhile = _import_report if will_report else None

    def finish(current: Plan) -> Plan:
        nonlocal count, refit
        with writing_to(out):
            current, refit = register(out, current, surroundings, console, refit, shard), ()
            count += run_missing(
                out, current, shard, options.n_jobs, options.dask, surroundings, console, meanwhile
            )
        return current

    size = len(plan.settings)
    settings = "1 setting" if size == 1 else f"{size} settings"
    console.print(f"{plan.name}: {settings}, stored in {out}")
    if options.target_mcse is None:
        plan = finish(plan)
    else:
        from simstudy.summarise.precision import FIRST_ROUND, next_reps, worst_error

        target, measure = options.target_mcse, options.target_measure
        limits = [setting.reps for setting in plan.settings]
        reps, wanted = [0] * size, [min(FIRST_ROUND, limit) for limit in limits]
        while wanted != reps:
            reps, plan = wanted, finish(plan.with_reps(wanted))
            errors = [worst_error(out, setting, measure) for setting in plan.settings]
            wanted = [
                next_reps(r, e, target, most)
                for r, e, most in zip(reps, errors, limits, strict=True)
            ]
        for setting, error in zip(plan.settings, errors, strict=True):
            outcome = "met" if error <= target else "not met; raise reps"
            console.print(
                f"{setting.title}: the Monte Carlo SE of {measure} is at most {error:.3g} after "
                f"{setting.reps:,} replicates (target {outcome})."
            )
    seconds = time.monotonic() - started
    console.print(
        f"Computed {count:,} fits in {seconds:.1f} s." if count else "Nothing was missing."
    )
    return plan


def publish(out: Path, plan: Plan, data_files: Mapping[str, Path], console: Console) -> None:
    """Make the summary, tables, figures and report from what is stored."""
    # Imported late: shards and submissions need neither pandas nor matplotlib.
    from simstudy.report import publish, terminal
    from simstudy.summarise.analysis import analyse

    analysis = analyse(out, plan)
    if not analysis.summary.stored:
        raise ConfigError(f"{out} has no stored fits to report on. Run its command first.")
    with writing_to(out):
        publish.write_data(out, analysis)
        report = publish.write_report(out, plan, analysis, data_files)
    terminal.show(console, out, plan, analysis, report)
