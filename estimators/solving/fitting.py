"""Fit estimators to panels. This is the array-level entry point; ``gee`` is built on it."""

from dataclasses import dataclass, field

import numpy as np

from estimators.associations import Independence
from estimators.associations.base import Association
from estimators.associations.global_odds import GlobalOddsRatio
from estimators.associations.parsons import Parsons
from estimators.designs.dispatch import equation_class, start_working
from estimators.models.marginal import Model, Stereotype
from estimators.panel import Array, Panel
from estimators.solving.fits import Fit, Fits
from estimators.solving.solver import CONVERGED, Control, solve_equation
from estimators.solving.steps import Ruler
from estimators.stack import Stack

# The pilot is a rough independence fit. Starting nearer would save no fit an iteration, and on
# separated data its steps stay well above this tolerance.
_PILOT = Control(tol=0.01)


@dataclass(frozen=True)
class Estimator:
    """The choices that define an estimating equation, and how to solve it."""

    model: Model
    association: Association = field(default_factory=Independence)
    bias_reduction: bool = False
    control: Control = field(default_factory=Control)

    def __post_init__(self) -> None:
        self.association.check(self.model)

    @property
    def default_cov_type(self) -> str:
        """The covariance that the method's own paper uses."""
        if isinstance(self.model, Stereotype):
            return "first_term"
        if self.bias_reduction:
            return "br_sandwich"
        return "parsons" if isinstance(self.association, Parsons) else "sandwich"

    @property
    def default_use_t(self) -> bool:
        """Tada & Sato's methods use t with N - P degrees of freedom; the others the normal."""
        return self.bias_reduction or isinstance(self.association, GlobalOddsRatio)


class Fitter:
    """Fits any number of estimators to a panel, or to several that have the same ``shape_of``.

    Each starts from its model's pilot fit, which is computed once. No result depends on which
    other estimators or panels were fitted. A numerical failure is a status, never an exception.
    """

    def __init__(self, *panels: Panel) -> None:
        self.stack = Stack(panels)
        self._setups: dict[Model, _Setup] = {}

    def fit(self, estimator: Estimator, start: Array | None = None) -> Fit:
        """The fit to the only panel."""
        return Fit(self.fit_each(estimator, start))

    def fit_each(self, estimator: Estimator, start: Array | None = None) -> Fits:
        with np.errstate(all="ignore"):
            if estimator.model not in self._setups:
                self._setups[estimator.model] = _Setup(self.stack, estimator.model)
            return self._setups[estimator.model].fit(estimator, start)


class _Setup:
    """What the fits of one model to one stack share."""

    def __init__(self, stack: Stack, model: Model) -> None:
        self.stack, self.link, self.predictor = stack, model.link, model.predictor(stack.panel)
        cold = self.predictor.start(self.link, stack)
        self.ruler = Ruler(*self.predictor.evaluate_each(cold, lambda values: values)[1:], stack)
        #: The status and message of each replicate that no estimator can fit.
        self.unfit: dict[int, tuple[str, str]] = {}
        for replicate in np.flatnonzero(self.ruler.is_collinear).tolist():
            self.unfit[replicate] = "singular", "the covariates are collinear"
        for replicate in np.flatnonzero(~stack.category_counts.all(axis=1)).tolist():
            empty = stack.category_counts[replicate].argmin() + 1
            self.unfit[replicate] = "empty_category", f"no response is in category {empty}"
        self.ids = np.delete(np.arange(stack.size), list(self.unfit))

        equation = equation_class(stack.first)(stack, self.link, self.predictor, None, False)
        pilot = solve_equation(equation, self.ids, cold, self.ruler, _PILOT)
        self.start = np.where((pilot.status == CONVERGED)[:, None], pilot.point.theta, cold)
        self.piloted = pilot.point.take(np.flatnonzero(pilot.status == CONVERGED))
        moves = abs(pilot.point.step * self.ruler.scales)
        diverged = np.flatnonzero(pilot.status == "diverged").tolist()
        self.separated = {r: names for r in diverged if (names := self._unbounded(moves[r]))}

    def _unbounded(self, moves: Array) -> tuple[str, ...]:
        """The parameters that separation carries off, given a diverging fit's scaled step."""
        running = [self.predictor.parameters[i] for i in np.flatnonzero(moves > moves.max() / 10)]
        # Scores alone run off where the end categories do not differ, which is no separation.
        if all(parameter.term == "phi" for parameter in running):
            return ()
        slopes = [parameter for parameter in running if parameter.is_slope]
        return tuple(parameter.name for parameter in slopes or running)

    def fit(self, estimator: Estimator, theta: Array | None) -> Fits:
        stack, control = self.stack, estimator.control
        working = start_working(estimator.association, stack, control.tol)
        equation = equation_class(stack.first)(
            stack, self.link, self.predictor, working, estimator.bias_reduction
        )
        start = self.start if theta is None else np.broadcast_to(theta, self.start.shape)
        continues_pilot = theta is None and working is None and not estimator.bias_reduction
        known = self.piloted if continues_pilot else None
        solution = solve_equation(
            equation, self.ids, start, self.ruler, control, theta is None, known
        )
        status, message = solution.status, solution.message
        for replicate, cause in self.unfit.items():
            status[replicate], message[replicate] = cause
        for replicate, names in self.separated.items():
            if status[replicate] != CONVERGED and not estimator.bias_reduction:
                status[replicate] = "separation"
                message[replicate] = f"no finite estimate of {', '.join(names)}"
        return Fits(equation, solution, self.separated)
