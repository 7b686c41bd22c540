"""The one loop that solves every estimating equation: Fisher scoring, sped up and guarded.

The replicates of a stack go through it together. In each round every unfinished one tries a
move of its own, and is then judged alone.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from estimators.errors import InputError
from estimators.panel import Array, Integers
from estimators.solving.equation import Equation, Fault, Point
from estimators.solving.steps import Extrapolator, Ruler
from estimators.stack import rows_of

CONVERGED = "converged"

_HALVINGS = 3
_MOST_HALVINGS = 30
_SETBACKS = 8
_INDEFINITE_SETBACKS = 3
# A step that moves the predictors, yet has this little information per unit of movement,
# runs along a direction that the data do not bound.
_FLAT = 1e-6
_MOVING = 1e-5
# V need only be as exact as theta is: to this share of the last step, until that is short.
_SLACK, _SHORT = 0.05, 2e-4


@dataclass(frozen=True)
class Control:
    """When to stop, and how to step.

    A fit has converged when no parameter's scoring step, times the typical size of its
    covariate, exceeds ``tol``. Without ``step_control`` every step is a plain scoring step.
    """

    tol: float = 1e-6
    max_iter: int = 200
    step_control: bool = True

    def __post_init__(self) -> None:
        if not isinstance(self.tol, int | float) or not 0 < self.tol < np.inf:
            raise InputError(f"tol must be a positive number, not {self.tol!r}.")
        if not isinstance(self.max_iter, int | np.integer) or self.max_iter < 1:
            raise InputError(f"max_iter must be a whole number, 1 or more, not {self.max_iter!r}.")


class Solution(NamedTuple):
    """Where each of R replicates stopped. One with no ``iterations`` has no estimates."""

    theta: Array  # (R, P)
    point: Point  # the last one accepted
    status: np.ndarray  # (R,) of text
    message: np.ndarray
    iterations: Integers

    def put(self, ids: Integers, other: "Solution") -> None:
        """Overwrite the replicates ``ids`` with those of ``other``."""
        self.point.put(other.point.take(ids))
        self.theta[ids], self.iterations[ids] = other.theta[ids], other.iterations[ids]
        self.status[ids], self.message[ids] = other.status[ids], other.message[ids]


def solve_equation(
    equation: Equation,
    ids: Integers,
    start: Array,
    ruler: Ruler,
    control: Control,
    is_far: bool = False,
    known: Point | None = None,
) -> Solution:
    """Iterate from ``start`` (R, P) for the replicates ``ids``; the others get no status.

    ``is_far`` says that the start is not meant to be the root already. ``known`` is the equation
    at the start, for some of the replicates.
    """
    solver = _Solver(equation, ruler, control, _SLACK)
    solution = solver.run(ids, start, is_far, known)
    # A rough V can lead a hard fit astray, so none fails until it has had the exact one.
    if len(again := np.flatnonzero(solver.was_rough & (solution.status != CONVERGED))):
        solution.put(again, _Solver(equation, ruler, control, 0.0).run(again, start, is_far))
    return solution


class _Solver:
    """The next move is an extrapolation, else the scoring step, halved until it helps.

    A move helps if it raises the likelihood or, where there is none, lowers U'F^-1 U.
    """

    def __init__(self, equation: Equation, ruler: Ruler, control: Control, slack: float) -> None:
        self.equation, self.ruler, self.control, self.slack = equation, ruler, control, slack
        count, self.evaluated = equation.stack.size, equation.blank()
        # A replicate's last evaluation is where it ends, so the scores need no second copy.
        self.trial = self.evaluated._replace(scores=np.empty((count, 0)))
        self.point = Point._make([each.copy() for each in self.trial])
        self.extrapolator = Extrapolator(ruler)
        self.status, self.message = np.full((2, count), "", dtype=object)
        self.iterations, self.halvings, self.setbacks, self.free_steps = np.zeros((4, count), int)
        self.is_running, self.is_extrapolated, self.is_checked = np.zeros((3, count), bool)
        self.was_rough = np.zeros(count, bool)
        self.move, self.movement = np.zeros(self.point.theta.shape), np.zeros(count)

    def run(
        self, ids: Integers, start: Array, is_far: bool, known: Point | None = None
    ) -> Solution:
        equation, point, trial = self.equation, self.point, self.trial
        equation.allow(ids, self.slack if is_far else 0)
        if known is not None:
            self.evaluated.put(known)
        if len(unknown := ids if known is None else np.setdiff1d(ids, known.ids)):
            equation.evaluate(unknown, start, self.evaluated)
        for replicate in ids[trial.fault[ids] > 0].tolist():
            self.stop(replicate, *equation.describe(trial.fault[replicate]))
        self.accept(ids[trial.fault[ids] == 0])
        indefinite_at_start = point.n_indefinite.copy()
        while len(ids := self.is_running.nonzero()[0]):
            equation.evaluate(ids, point.theta + self.move, self.evaluated)
            has_helped = ~self.is_checked | (trial.loss <= point.loss * (1 + 1e-12))
            is_accepted = (has_helped & (trial.fault == 0))[ids]
            self.accept(ids[is_accepted])
            rejected = ids[~is_accepted].tolist()
            for replicate in rejected:
                self.retry(replicate)
            if ended := [replicate for replicate in rejected if not self.is_running[replicate]]:
                # Take the association and the scores back to the point at which they ended.
                equation.evaluate(np.array(ended), point.theta, self.evaluated)
        equation.allow(point.ids, 0)
        converged = self.status == CONVERGED
        indefinite = np.where(indefinite_at_start > 0, indefinite_at_start, point.n_indefinite)
        for replicate in np.flatnonzero(~converged & (indefinite > 0)).tolist():
            self.stop(
                replicate,
                "indefinite_covariance",
                f"the working covariance is not positive definite for {indefinite[replicate]:.0f} "
                f"of {equation.stack.first.n_units} subjects, and the iteration does not settle",
            )
        theta = np.where(converged[:, None], point.theta + point.step, point.theta)
        point = point._replace(scores=self.evaluated.scores)
        return Solution(theta, point, self.status, self.message, self.iterations)

    def stop(self, ids: Integers | int, status: str, message: str) -> None:
        self.is_running[ids], self.status[ids], self.message[ids] = False, status, message

    def accept(self, ids: Integers) -> None:
        """Move to the trial point, and either stop there or plan the next move."""
        if not len(ids):
            return
        new, rows, limit = self.trial.take(ids), rows_of(ids), self.control.max_iter
        self.point.put(new)
        self.iterations[rows] += 1
        self.is_running[rows] = True
        self.movement[rows] = movement = self.ruler.movement(rows, new.step)
        longest = self.ruler.longest(rows, new.step)
        is_exact = self.equation.is_exact(rows)
        self.was_rough[rows] |= np.logical_not(is_exact)
        # The last that applies stands.
        for has_ended, status, message in (
            (
                self.iterations[rows] == limit,
                "iteration_limit",
                f"not converged in {limit} iterations",
            ),
            (
                (movement > _MOVING) & (new.decrement < _FLAT * movement),
                "diverged",
                "an estimate is running off to infinity",
            ),
            ((longest <= self.control.tol) & is_exact, CONVERGED, ""),
        ):
            if len(ended := ids[has_ended]):
                self.stop(ended, status, message)
        is_long = longest >= max(_SHORT, 100 * self.control.tol)
        self.equation.allow(rows, self.slack * np.minimum(longest, 1) * is_long)
        if len(ids := ids[self.is_running[rows]]):
            self.plan(ids)

    def plan(self, ids: Integers) -> None:
        rows = rows_of(ids)
        self.move[rows], self.halvings[rows] = self.point.step[rows], 0
        if not self.control.step_control:
            return
        self.is_checked[rows], self.is_extrapolated[rows] = True, False
        is_free = self.free_steps[rows] > 0
        for replicate in ids[is_free].tolist():
            self.step_freely(replicate)
        ids, moves = self.extrapolator.suggest(ids[~is_free], self.point, self.movement)
        self.move[ids], self.is_extrapolated[ids] = moves, True

    def step_freely(self, replicate: int) -> None:
        """Take the scoring step unchecked, but move the predictors by at most 1."""
        self.move[replicate] = self.point.step[replicate] / max(self.movement[replicate], 1) ** 0.5
        self.free_steps[replicate] -= 1
        self.is_checked[replicate], self.halvings[replicate] = False, 0

    def retry(self, replicate: int) -> None:
        """Choose another move in place of one that did not help."""
        fault, halvings = self.trial.fault[replicate], self.halvings[replicate]
        if not self.is_checked[replicate]:
            if fault != Fault.INVALID_PROBABILITIES:
                self.stop(replicate, *self.equation.describe(fault))
            elif halvings + 1 == _MOST_HALVINGS:
                self.stop(
                    replicate, "invalid_probabilities", "every step makes the cut points cross"
                )
            else:
                self.halve(replicate)
        elif self.is_extrapolated[replicate]:
            self.extrapolator.forget(replicate)
            self.move[replicate] = self.point.step[replicate]
            self.is_extrapolated[replicate] = False
        elif halvings < (_MOST_HALVINGS - 1 if self.equation.has_likelihood else _HALVINGS):
            self.halve(replicate)
        else:
            self.set_back(replicate)

    def halve(self, replicate: int) -> None:
        self.move[replicate] /= 2
        self.halvings[replicate] += 1

    def set_back(self, replicate: int) -> None:
        """No move has helped. U'F^-1 U can rise on the way to a root, so some go unchecked."""
        self.setbacks[replicate] += 1
        setbacks, is_indefinite = self.setbacks[replicate], self.point.n_indefinite[replicate] > 0
        limit = _INDEFINITE_SETBACKS if is_indefinite else _SETBACKS
        # On separated data a bias-reduced root lies far out, and takes ever longer stretches.
        is_patient = self.equation.bias_reduction and not is_indefinite
        if self.equation.has_likelihood or (setbacks > limit and not is_patient):
            self.stop(
                replicate, "stalled", "no step brings the estimating equations closer to zero"
            )
        else:
            self.free_steps[replicate] = setbacks if is_patient else 1
            self.step_freely(replicate)
