"""The working correlation of repolr (Parsons, Edmondson & Gilmour 2006)."""

import math
from dataclasses import dataclass

import numpy as np

from estimators.associations.base import Association, Estimate, Working
from estimators.errors import InputError, unknown_choice
from estimators.kernels.blocks import correlated_blocks
from estimators.kernels.parsons import parsons_criterion, parsons_sums
from estimators.kernels.roots import multinomial_cholesky
from estimators.models.evaluation import Chunk, Marginal
from estimators.models.marginal import Model
from estimators.panel import Array, Integers, visit_pairs
from estimators.stack import Stack

PATTERNS = ("uniform", "ar1")
LOWER, UPPER = 0.05, 0.95
_SPACING = 2e-4
_NEWTON_STEPS = 40
_GRID = np.array([LOWER, LOWER + 1e-7, 0.2, 0.35, 0.5, 0.7, UPPER])
# A criterion that varies less than this over the grid varies by rounding alone.
_FLAT = 1e-8


@dataclass(frozen=True)
class Parsons(Association):
    """The correlation of the cumulative indicators is C kron S, S_jk = exp(-|cut_j - cut_k| / 2).

    Off its diagonal C is alpha (``uniform``) or alpha^|t - s| in the actual times (``ar1``).
    Unless ``alpha`` is given, it minimises the log determinant of Parsons' covariance over
    [0.05, 0.95].
    """

    pattern: str
    alpha: float | None = None

    def __post_init__(self) -> None:
        if self.pattern not in PATTERNS:
            raise InputError(unknown_choice("pattern", self.pattern, PATTERNS))
        if self.alpha is not None and not (
            isinstance(self.alpha, int | float) and 0 <= self.alpha < 1
        ):
            raise InputError(
                f"alpha must be in [0, 1), or None to estimate it, not {self.alpha!r}."
            )

    @property
    def name(self) -> str:
        return f"parsons_{self.pattern}"

    def check(self, model: Model) -> None:
        if model.name != "cumulative_logit":
            raise InputError(
                f"{self.name} is derived for cumulative_logit, not {model.name}. "
                "Use time_exch or exchangeable_restrictive, which suit every model."
            )

    def needs_visit_order(self) -> bool:
        return self.pattern == "ar1"

    def start(self, stack: Stack, tolerance: float) -> Working:
        return Kronecker(stack, self)


@dataclass
class _Search:
    """Newton's method for one replicate's alpha, with bounded steps."""

    alpha: float
    radius: float = 0.1
    slope: float = 0.0
    steps: int = 0

    def around(self) -> tuple[float, float, float]:
        return self.alpha - _SPACING, self.alpha, self.alpha + _SPACING

    def has_ended_after(self, left: float, middle: float, right: float) -> bool:
        """Take a step, given the criterion ``around`` alpha. A failure leaves alpha NaN."""
        slope, bend = (right - left) / (2 * _SPACING), (right - 2 * middle + left) / _SPACING**2
        if not math.isfinite(bend) or self.steps == _NEWTON_STEPS:
            self.alpha = math.nan
            return True
        if slope * self.slope < 0:
            self.radius /= 2
        is_short = abs(slope) < self.radius * bend
        step = -slope / bend if is_short else -math.copysign(self.radius, slope)
        before, self.alpha = self.alpha, min(max(self.alpha + step, LOWER), UPPER)
        self.slope, self.steps = slope, self.steps + 1
        # Newton's method squares the error, so a step this short leaves almost none.
        return abs(self.alpha - before) < 1e-5


class Kronecker(Working):
    """V_ts = C_ts L_t L_s', with L the Cholesky factor of a visit's covariance.

    Under proportional odds this is the paper's form. It also covers cut points that vary by
    visit and category-specific slopes, where S differs from visit to visit.
    """

    failure = (
        "Parsons' covariance turns singular as alpha changes, so alpha has no estimate; "
        "fix it with Parsons(..., alpha=0.5) or use another structure"
    )

    def __init__(self, stack: Stack, options: Parsons) -> None:
        super().__init__(stack)
        panel, self._is_estimated = stack.panel, options.alpha is None
        self._alphas = np.full(stack.size, options.alpha, dtype=float)
        self._is_flat = np.zeros(stack.size, dtype=bool)
        lags = abs(panel.times[:, None] - panel.times)
        self._powers = lags if options.pattern == "ar1" else np.sign(lags)
        self._pair_powers = self._powers[visit_pairs(panel.n_visits)][:, None, None]
        self._identity = np.eye(panel.n_categories - 1)

    def _sums(self, marginal: Marginal, positions: Integers, alphas: Array) -> Array:
        """F and the meat (P, P, 2, r, A)."""
        size = marginal.theta.shape[1]
        sums = np.empty((size, size, 2, *alphas.shape))
        model = marginal.probs, marginal.slopes, marginal.loadings, marginal.columns
        correlations = alphas[..., None, None] ** self._powers
        parsons_sums(*model, marginal.residuals, marginal.observed, positions, correlations, sums)
        return sums

    def _criterion(self, marginal: Marginal, positions: Integers, alphas: Array) -> Array:
        """log |det| of the covariance at ``alphas`` (r, A), for the replicates at ``positions``."""
        values = np.empty(alphas.shape)
        parsons_criterion(self._sums(marginal, positions, alphas), values)
        return values

    def meat(self, marginal: Marginal) -> Array:
        """That of Parsons' covariance (r, P, P), at the alphas as last updated."""
        alphas = self._alphas[marginal.ids, None]
        return self._sums(marginal, np.arange(len(alphas)), alphas)[:, :, 1, :, 0].T

    def _lowest_dip(self, marginal: Marginal, positions: Integers, grid: Array) -> Array:
        """The best alpha (r,) of a grid, among those that lie below both their neighbours.

        The criterion falls without bound where the meat turns singular, which is no minimum.
        """
        values = self._criterion(marginal, positions, np.tile(grid, (len(positions), 1)))
        is_dip = np.isfinite(values)
        is_dip[:, 1:] &= values[:, 1:] <= values[:, :-1]
        is_dip[:, :-1] &= values[:, :-1] <= values[:, 1:]
        best = np.where(is_dip.any(axis=1), np.where(is_dip, values, np.inf).argmin(axis=1), 1)
        if len(grid) == len(_GRID):
            self._is_flat[marginal.ids[positions]] = np.ptp(values, axis=1) < _FLAT
        return grid[best]

    def update(self, marginal: Marginal) -> None:
        if not self._is_estimated:
            return
        ids = marginal.ids
        alphas = self._alphas[ids]
        # Most fits end at the lower bound, which two values are enough to confirm.
        at_bound = (alphas == LOWER) & ~self._is_flat[ids]
        for is_due, grid in (np.isnan(alphas), _GRID), (at_bound, _GRID[:2]):
            if is_due.any():
                alphas[is_due] = self._lowest_dip(marginal, np.flatnonzero(is_due), grid)
        alphas[self._is_flat[ids]] = LOWER
        self._minimise(marginal, alphas)
        self.failed[ids] = np.isnan(alphas)
        self._alphas[ids] = np.where(np.isnan(alphas), self._alphas[ids], alphas)

    def _minimise(self, marginal: Marginal, alphas: Array) -> None:
        """Move the ``alphas`` (r,) above the bound to their minima; NaN where there is none."""
        searches = {at: _Search(alphas.item(at)) for at in np.flatnonzero(alphas != LOWER).tolist()}
        while searches:
            around = np.array([search.around() for search in searches.values()])
            values = self._criterion(marginal, np.array([*searches]), around).tolist()
            for at, (left, middle, right) in zip([*searches], values, strict=True):
                if searches[at].has_ended_after(left, middle, right):
                    alphas[at] = searches.pop(at).alpha

    def fill(self, marginal: Marginal, chunk: Chunk, out: Array) -> None:
        alphas = self._alphas[marginal.ids[chunk.replicates], None, None, None]
        factors = np.empty((*out.shape[1:3], len(self._powers), out.shape[3]))
        multinomial_cholesky(marginal.probs, chunk.subjects.start, factors)
        correlated_blocks(factors, alphas**self._pair_powers * self._identity, out)

    def estimate(self, replicate: int) -> Estimate:
        return Estimate("alpha", np.full(len(self._pair_powers), self._alphas[replicate]))

    def notes(self) -> dict[int, str]:
        notes = {}
        for replicate, alpha in enumerate(self._alphas.tolist() if self._is_estimated else []):
            if self._is_flat[replicate]:
                notes[replicate] = (
                    "every alpha gives these data the same fit, as when no covariate varies "
                    f"within a subject, so {alpha} is no estimate of the correlation"
                )
            elif alpha in (LOWER, UPPER):
                notes[replicate] = (
                    f"alpha lies on its bound of {alpha}; it minimises the variance of the "
                    "estimates there, and does not measure the correlation"
                )
        return notes
