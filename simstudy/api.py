"""Run and read studies, and plan trials, from Python."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from simstudy import workflow
from simstudy.configure.planning import make_plan
from simstudy.execute.manifest import read_plan
from simstudy.planning.answer import SampleSize, answer
from simstudy.planning.problem import pose
from simstudy.results import Results

if TYPE_CHECKING:
    from estimators import GEEResult


def run(
    scenario: str | Path | Mapping[str, Any] | None = None,
    *,
    study: str | Path | Mapping[str, Any] | None = None,
    config_dir: str | Path | None = None,
    report: bool = True,
    quiet: bool = False,
    **keys: Any,
) -> Results:
    """Run, or resume, a scenario or a study.

    Parameters
    ----------
    scenario, study : str, path or dict
        One of the two: a name, a YAML file, or its keys.
    config_dir : str or path, optional
        Holds your ``scenario/`` and ``study/`` folders; by default ``.`` and ``./conf``.
    report : bool
        False only stores the fits, which is enough for the result's data frames.
    quiet : bool
        True prints nothing.
    **keys
        Those of the command line, with dictionaries for nested ones and functions for your own.
        ``grid={"n": [100, 200]}`` sweeps.

    Returns
    -------
    Results

    Raises
    ------
    ConfigError
        For keys that cannot be used.
    RunError
        If the run has to stop. Finished work is kept.

    Examples
    --------
    >>> results = simstudy.run("spiess_high_corr", n=200, reps=100)  # doctest: +SKIP
    >>> results.summary  # doctest: +SKIP
    """
    plan, options = make_plan({"scenario": scenario, "study": study, **keys}, None, config_dir)
    console = workflow.make_console(quiet)
    will_report = report and not options.shard
    plan = workflow.compute(plan, options, console, will_report)
    if will_report:
        workflow.publish(options.out, plan, options.data_files, console)
    return Results(options.out, plan)


def load(out: str | Path) -> Results:
    """Open a stored run, finished or not.

    Parameters
    ----------
    out : str or path
        The run's folder.

    Returns
    -------
    Results

    Examples
    --------
    >>> simstudy.load("results/tada2024").comparison  # doctest: +SKIP
    """
    return Results(Path(out), read_plan(Path(out)))


def sample_size(
    scenario: str | Path | Mapping[str, Any] | None = None,
    *,
    control: Sequence[float] | None = None,
    odds_ratio: float | None = None,
    estimand: str | Mapping[str, Any] | None = None,
    power: float | None = None,
    n: int | None = None,
    alpha: float | None = None,
    sides: int | None = None,
    margin: float | None = None,
    config_dir: str | Path | None = None,
    report: bool = True,
    quiet: bool = False,
    **keys: Any,
) -> SampleSize:
    """Find by simulation the size of trial that gives a power, or the power at a size.

    Describe a two-arm trial with ``control`` and ``odds_ratio``, or give any ``scenario`` and its
    ``estimand``.

    Parameters
    ----------
    scenario : str, path or dict, optional
        As for ``run``. Its first estimator is the analysis.
    control : sequence of float
        The control arm's category probabilities, from the lowest category.
    odds_ratio : float
        Of a higher category under treatment, at every visit.
    estimand : str or dict
        With a scenario: a parameter, one of its ``estimands``, or a definition of one.
    power : float, default 0.9
    n : int, optional
        Give the power at this total of all arms, and search for nothing.
    alpha : float, default 0.05, or 0.025 with a margin
    sides : {2, 1}
        One side is that of the true effect.
    margin : float, optional
        Test non-inferiority: that the odds ratio, or the estimand, is on the side of this value
        where no difference lies.
    config_dir, report, quiet
        As for ``run``.
    **keys
        With ``control``: ``visits`` (1), the ``correlation`` of their normal latents, the
        ``dropout`` hazard at each later visit (0), and the ``ratio`` of treated to control (1).
        ``cluster_size``, ``icc`` (of the latents) and optionally ``cluster_cv`` randomise clusters.
        Also the keys of any run, such as ``seed``, ``out`` and ``fit``.

    Returns
    -------
    SampleSize

    Raises
    ------
    ConfigError
        For keys that cannot be used, and for a power that is out of reach.

    Examples
    --------
    >>> answer = simstudy.sample_size(
    ...     control=[0.2, 0.5, 0.2, 0.1], odds_ratio=1.8, visits=3, correlation=0.5, dropout=0.1
    ... )  # doctest: +SKIP
    >>> answer.n, answer.power, answer.mcse, answer.type_one_error  # doctest: +SKIP
    """
    keys |= {"scenario": scenario, "control": control, "odds_ratio": odds_ratio}
    keys |= {"estimand": estimand, "power": power, "n": n}
    keys |= {"alpha": alpha, "sides": sides, "margin": margin}
    return answer(pose(keys, config_dir), workflow.make_console(quiet), report)


def scenario_from(fit: "GEEResult", arms: str | None = None) -> dict[str, Any]:
    """A scenario that imitates a pilot study: its covariates, coefficients, association, dropout.

    Subjects' covariates are drawn from the pilot's, so the scenario holds those values.

    Parameters
    ----------
    fit : estimators.GEEResult
        The pilot's fit. Replicates are analysed as it was.
    arms : str, optional
        A variable to allocate equally, in place of drawing it with the other covariates.

    Returns
    -------
    dict
        Plain keys, to edit and pass to ``run`` or ``sample_size``, or to save as YAML.

    Examples
    --------
    >>> fit = estimators.gee("y ~ C(trt) + C(time)", data, "id", "time")  # doctest: +SKIP
    >>> scenario = simstudy.scenario_from(fit, arms="trt")  # doctest: +SKIP
    >>> simstudy.sample_size(scenario, estimand="C(trt)[T.2]", power=0.9)  # doctest: +SKIP
    """
    from simstudy.planning.pilot import imitate

    return imitate(fit, arms)
