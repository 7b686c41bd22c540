"""The estimating equation sum_i D_i' V_i^-1 (y_i - mu_i + c_i / 2) = 0, for each replicate."""

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from estimators.algebra import invert, solve_each
from estimators.associations.base import Working
from estimators.kernels.equations import accumulate, predictor_covariance
from estimators.models import evaluation
from estimators.models.evaluation import Chunk, Marginal
from estimators.models.links import Link
from estimators.models.predictors import Predictor
from estimators.panel import Array, Integers
from estimators.stack import Rows, Stack, rows_of

# Numbers in the covariance blocks of one chunk of subjects: about the size of a core's cache.
_CHUNK_SIZE = 131_072
# Numbers in the model's arrays for one group of replicates: enough to outweigh the calls.
_GROUP_SIZE = 600_000
_NONE, _NO_MATRICES, _NO_CELLS = np.empty(0), np.empty((0, 0, 0)), np.empty((0, 0, 0, 0))


class Fault(IntEnum):
    """Why the equation has no value at a theta. Where it has one, the fault is 0."""

    INVALID_PROBABILITIES = 1
    ASSOCIATION_FAILED = 2
    SINGULAR = 3


class Sums(NamedTuple):
    """The equation's sums over subjects, without the bias adjustment."""

    information: Array  # F (r, P, P)
    scores: Array  # U_i (r, P, W)
    n_indefinite: Array  # (r,): subjects whose V_i is not positive definite


class Point(NamedTuple):
    """The equation at a theta for each of the replicates ``ids``."""

    ids: Integers  # (r,)
    fault: Integers  # (r,): the rest means nothing where there is one
    theta: Array  # (r, P)
    information: Array
    scores: Array
    n_indefinite: Array
    adjustment: Array  # A (r, P); 0 without bias reduction
    step: Array  # F^-1 (U + A) (r, P)
    decrement: Array  # |(U + A)' F^-1 (U + A)| (r,)
    loss: Array  # (r,): minus the log likelihood where there is one, else the decrement

    def take(self, ids: Integers) -> "Point":
        """Some replicates of a point that has them all; perhaps as views."""
        rows = rows_of(ids)
        return Point._make([each[rows] for each in self])

    def put(self, other: "Point") -> None:
        """Overwrite some replicates of a point that has them all."""
        rows = rows_of(other.ids)
        for ours, theirs in zip(self, other, strict=True):
            ours[rows] = theirs


class Equation:
    """One model, working association and choice of bias reduction, on one stack.

    ``designs.equations`` has the sums for panels with weights or clusters.
    """

    def __init__(
        self,
        stack: Stack,
        link: Link,
        predictor: Predictor,
        working: Working | None,
        bias_reduction: bool,
    ) -> None:
        self.stack, self.link, self.predictor = stack, link, predictor
        self.working, self.bias_reduction = working, bias_reduction
        q, n_visits = stack.panel.n_categories - 1, stack.panel.n_visits
        self._size = len(predictor.parameters)
        self._block_shape = (stack.pair_counts.shape[1] if working else 0, q, q)
        self._chunk = _CHUNK_SIZE // (max(self._block_shape[0] * q, n_visits) * q)
        per_replicate = stack.width * n_visits * (q * (q + 3) + self._size)
        self._group = max(_GROUP_SIZE // per_replicate, 1)

    @property
    def has_likelihood(self) -> bool:
        """Whether the equation is the score of the multinomial likelihood."""
        return self.working is None and not self.bias_reduction

    @property
    def n_scores(self) -> int:
        """The length of the scores' last axis."""
        return self.stack.width

    def total(self, scores: Array) -> Array:
        """sum U_i (r, P)."""
        return scores.sum(axis=2)

    def scoring_step(self, information: Array, total: Array) -> Array:
        """F^-1 U (r, P)."""
        return solve_each(information, total)

    def counted(self, scores: Array) -> Array:
        """The scores, scaled so that their products count each subject's frequency."""
        return scores

    def allow(self, rows: Rows, slack: Array | float) -> None:
        """Let V have this relative error in the next evaluations, where that saves time."""
        if self.working:
            self.working.allow(rows, slack)

    def is_exact(self, rows: Rows) -> np.ndarray | bool:
        return self.working.slack[rows] == 0 if self.working else True

    def groups(self, ids: Integers) -> list[Integers]:
        """``ids`` in groups whose arrays are of bounded size."""
        return [ids[first : first + self._group] for first in range(0, len(ids), self._group)]

    def describe(self, fault: int) -> tuple[str, str]:
        """The status and message of a fit that a fault ends."""
        messages = {
            Fault.INVALID_PROBABILITIES: "the cut points cross",
            Fault.ASSOCIATION_FAILED: self.working.failure if self.working else "",
            Fault.SINGULAR: "the information matrix is singular",
        }
        return Fault(fault).name.lower(), messages[Fault(fault)]

    def blank(self) -> Point:
        """A point with every replicate, all NaN."""
        count, size, width = self.stack.size, self._size, self.n_scores
        shapes = (size,), (size, size), (size, width), (), (size,), (size,), (), ()
        arrays = (np.full((count, *shape), np.nan) for shape in shapes)
        return Point(np.arange(count), np.zeros(count, dtype=int), *arrays)

    def marginal(self, ids: Integers, theta: Array) -> Marginal:
        return evaluation.evaluate(self.link, self.predictor, self.stack, ids, theta)

    def evaluate(self, ids: Integers, theta: Array, out: Point) -> None:
        """Fill those replicates of ``out``. Both it and ``theta`` (R, P) have them all."""
        rows = rows_of(ids)
        out.theta[rows], out.fault[rows] = theta[rows], 0
        for group in self.groups(ids):
            self._put_sums(group, out)
        if len(valid := ids[out.fault[rows] == 0]):
            self._put_steps(valid, out)

    def _put_sums(self, ids: Integers, out: Point) -> None:
        """Re-estimate the association at this theta, and sum over the subjects."""
        marginal, rows = self.marginal(ids, out.theta.take(ids, axis=0)), rows_of(ids)
        if not marginal.is_valid.all():
            out.fault[ids[~marginal.is_valid]] = Fault.INVALID_PROBABILITIES
            if marginal.is_valid.any():
                self._put_sums(ids[marginal.is_valid], out)
            return
        if self.working:
            self.working.update(marginal)
        sums = self.sums(marginal)
        out.information[rows], out.scores[rows], out.n_indefinite[rows] = sums
        out.adjustment[rows] = self._adjustment(marginal, sums) if self.bias_reduction else 0
        if self.has_likelihood:
            out.loss[rows] = -self.log_likelihood(marginal)

    def _adjustment(self, marginal: Marginal, sums: Sums) -> Array:
        half = 0.5 * self.curvature(marginal, invert(sums.information))
        return self.total(self.sums(marginal._replace(residuals=half)).scores)

    def _put_steps(self, ids: Integers, out: Point) -> None:
        """Find the scoring steps from the sums."""
        rows = rows_of(ids)
        total = self.total(out.scores[rows]) + out.adjustment[rows]
        out.step[rows] = step = self.scoring_step(out.information[rows], total)
        out.decrement[rows] = decrement = abs((total * step).sum(axis=1))
        if not self.has_likelihood:
            out.loss[rows] = decrement
        out.fault[ids[~(decrement < np.inf)]] = Fault.SINGULAR
        if self.working and self.working.failed.any():
            out.fault[ids[self.working.failed[ids] > 0]] = Fault.ASSOCIATION_FAILED
            self.working.failed[ids] = 0

    def log_likelihood(self, marginal: Marginal) -> Array:
        """(r,): the multinomial log likelihood, taking visits as independent."""
        return self.stack.totals(np.log(marginal.likelihoods))

    def curvature(self, marginal: Marginal, covariance: Array) -> Array:
        """c_s = tr(covariance H_s) (q, T, N), with H_s the Hessian of mu_s in theta."""
        result: Array = np.empty(marginal.eta.shape)
        q, n_visits, _ = result.shape
        for subjects, _ in marginal.chunks(_CHUNK_SIZE // (q * q * n_visits)):
            eta = marginal.eta[..., subjects]
            spread = np.empty((q, *eta.shape))
            design = marginal.loadings, marginal.columns
            predictor_covariance(*design, covariance, subjects.start, spread)
            result[..., subjects] = self.link.curvature(eta, spread)
        inner = self.predictor.curvature(covariance, marginal.columns)
        if inner is not None:
            result += np.einsum("katn,atn->ktn", marginal.jacobian(), inner)
        return result

    def sums(self, marginal: Marginal) -> Sums:
        """The sums under the association as last estimated."""
        sums = self._empty_sums(marginal)
        for chunk in marginal.chunks(self._chunk):
            self._accumulate(marginal, chunk, sums)
        return sums

    def weighted(self, marginal: Marginal) -> Iterator[tuple[Chunk, Array, Array]]:
        """Chunks of n subjects, each with V^-1 D (P, q, T, n) and V^-1 r (q, T, n)."""
        sums, size = self._empty_sums(marginal), len(marginal.columns)
        for chunk in marginal.chunks(self._chunk):
            out = np.empty((size + 1, *marginal.eta.shape[:2], chunk.n_subjects))
            self._accumulate(marginal, chunk, sums, weighted=out)
            yield chunk, out[:-1], out[-1]

    def informations(self, marginal: Marginal) -> Iterator[tuple[Chunk, Array]]:
        """Chunks of n subjects, each with their informations F_i (P, P, n)."""
        sums, size = self._empty_sums(marginal), len(marginal.columns)
        for chunk in marginal.chunks(min(self._chunk, 4 * _CHUNK_SIZE // size**2)):
            out = np.empty((size, size, chunk.n_subjects))
            self._accumulate(marginal, chunk, sums, own=out)
            yield chunk, out

    def _empty_sums(self, marginal: Marginal) -> Sums:
        count, size = len(marginal.ids), len(marginal.columns)
        scores = np.empty((count, size, self.stack.width))
        return Sums(np.zeros((count, size, size)), scores, np.zeros(count))

    def _accumulate(
        self,
        marginal: Marginal,
        chunk: Chunk,
        sums: Sums,
        weighted: Array = _NO_CELLS,
        own: Array = _NO_MATRICES,
    ) -> None:
        between, shrinkage = np.empty((*self._block_shape, chunk.n_subjects)), None
        if self.working:
            self.working.fill(marginal, chunk, between)
            shrinkage = self.working.shrinkage(marginal, chunk, between)
        accumulate(
            marginal.probs,
            marginal.slopes,
            marginal.loadings,
            marginal.columns,
            marginal.residuals,
            marginal.observed,
            between,
            _NONE if shrinkage is None else shrinkage,
            chunk.subjects.start,
            *sums,
            weighted,
            own,
        )
