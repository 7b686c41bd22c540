"""A model's probabilities and derivatives, for some replicates of a stack."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from estimators.kernels.equations import floor_and_subtract
from estimators.kernels.lanes import WIDTH
from estimators.models.links import Cumulative, Link, cumulative_jacobian
from estimators.models.predictors import Predictor
from estimators.panel import Array, Integers
from estimators.stack import Stack

# Smaller probabilities would leave V without a significant digit.
_FLOOR = 1e-10


class Chunk(NamedTuple):
    """Subjects of a ``Marginal``, and their replicates: whole ones, or a part of one."""

    subjects: slice
    replicates: slice

    @property
    def n_subjects(self) -> int:
        return self.subjects.stop - self.subjects.start

    @property
    def n_replicates(self) -> int:
        return self.replicates.stop - self.replicates.start


class Marginal(NamedTuple):
    """A model on r replicates, which have N = r * W subjects in all.

    D_kp = sum_a jacobian[k, a] loadings[a, p] columns[p].
    """

    ids: Integers  # (r,)
    theta: Array  # (r, P)
    eta: Array  # (q, T, N)
    probs: Array  # (K, T, N)
    slopes: Array  # the Jacobian (q, q, T, N), or just a cumulative link's densities (1, q, T, N)
    loadings: Array  # (r, q, P)
    columns: Array  # (P, T, N)
    observed: Array  # (T, N)
    residuals: Array  # (q, T, N): indicators minus probabilities, 0 at missing visits
    likelihoods: Array  # (T, N): the probability of the category seen, 1 at missing visits
    is_valid: np.ndarray  # (r,): false where the cut points cross

    def jacobian(self, subjects: slice = slice(None)) -> Array:
        """dp_k / deta_a (q, q, T, n)."""
        slopes = self.slopes[..., subjects]
        return cumulative_jacobian(slopes[0]) if len(slopes) == 1 else slopes

    def derivatives(self, chunk: Chunk) -> Array:
        """D (P, q, T, n), for the first q categories."""
        repeats = chunk.n_subjects // chunk.n_replicates
        loadings = self.loadings[chunk.replicates].T.repeat(repeats, axis=2)
        result = np.einsum("pan,katn->pktn", loadings, self.jacobian(chunk.subjects))
        result *= self.columns[:, None, :, chunk.subjects]
        return result

    def chunks(self, most: int) -> Iterator[Chunk]:
        """About ``most`` subjects at a time. Every replicate is cut at the same places."""
        count = len(self.ids)
        width = self.observed.shape[1] // count
        together, piece = max(most // width, 1), max(most // WIDTH, 1) * WIDTH
        for first in range(0, count, together):
            replicates = slice(first, min(first + together, count))
            stop = replicates.stop * width
            for start in range(first * width, stop, piece):
                yield Chunk(slice(start, min(start + piece, stop)), replicates)


def _with_slopes(link: Link, eta: Array) -> tuple[Array, Array]:
    # A cumulative link's Jacobian is mostly zeros, and would be the largest array of a fit.
    if type(link) is Cumulative:
        probs, density = link.with_densities(eta)
        return probs, density[None]
    return link.evaluate(eta)


def evaluate(
    link: Link, predictor: Predictor, stack: Stack, ids: Integers, theta: Array
) -> Marginal:
    """The model at ``theta`` (r, P), for the replicates ``ids``."""
    eta, loadings, columns = predictor.evaluate_each(theta, lambda values: stack.take(values, ids))
    probs, slopes = map(np.ascontiguousarray, _with_slopes(link, eta))
    y, observed = stack.take(stack.responses, ids), stack.take(stack.panel.observed, ids)
    residuals, likelihoods, invalid = np.empty(eta.shape), np.empty(y.shape), np.zeros(len(ids))
    floor_and_subtract(y, _FLOOR, probs, residuals, likelihoods, invalid)
    model = eta, probs, slopes, loadings, columns
    return Marginal(ids, theta, *model, observed, residuals, likelihoods, invalid == 0)
