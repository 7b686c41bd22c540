"""Maps from q = K - 1 linear predictors to K category probabilities.

Arrays put categories first, so ``eta`` is (q, ...) with any trailing axes.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache

import numpy as np

from estimators.kernels.distributions import softmax
from estimators.models.distributions import Distribution, expit
from estimators.panel import Array
from estimators.stack import padded


class Link(ABC):
    """Subclass this, in plain NumPy, to add a marginal model."""

    @abstractmethod
    def evaluate(self, eta: Array) -> tuple[Array, Array]:
        """Probabilities p (K, ...) and dp_k / deta_a (q, q, ...) for the first q categories."""

    @abstractmethod
    def invert(self, probs: Array) -> Array:
        """The predictors (q,) that give ``probs`` (K,); fits start from them."""

    def curvature(self, eta: Array, spread: Array) -> Array:
        """sum_ab spread_ab d2p_k / deta_a deta_b (q, ...), for symmetric ``spread`` (q, q, ...).

        Only bias reduction needs it. This default differences the Jacobian.
        """
        result = np.zeros_like(eta)
        for b in range(len(eta)):
            shift = np.zeros_like(eta)
            shift[b] = 1e-5
            change = self.evaluate(eta + shift)[1] - self.evaluate(eta - shift)[1]
            result += (change * spread[:, b]).sum(axis=1) / 2e-5
        return result


def cumulative_jacobian(density: Array) -> Array:
    """dp_k / deta_a (q, q, ...) is f_k for a = k, and -f_a for a = k - 1."""
    q = len(density)
    jacobian = np.zeros((q * q, *density.shape[1:]))
    jacobian[:: q + 1] = density
    np.negative(density[:-1], out=jacobian[q :: q + 1])
    return jacobian.reshape(q, *density.shape)


@dataclass(frozen=True)
class Cumulative(Link):
    """P(Y <= k) = F(eta_k)."""

    distribution: Distribution

    def with_densities(self, eta: Array) -> tuple[Array, Array]:
        """p (K, ...) and f(eta) (q, ...), which is all that the Jacobian holds."""
        q, (below, density) = len(eta), self.distribution.evaluate(eta)
        probs = np.empty((q + 1, *eta.shape[1:]))
        probs[0], probs[q] = below[0], 1 - below[-1]
        np.subtract(below[1:], below[:-1], out=probs[1:q])
        return probs, density

    def evaluate(self, eta: Array) -> tuple[Array, Array]:
        probs, density = self.with_densities(eta)
        return probs, cumulative_jacobian(density)

    def invert(self, probs: Array) -> Array:
        return self.distribution.quantile(probs[:-1].cumsum())

    def curvature(self, eta: Array, spread: Array) -> Array:
        below, density = self.distribution.evaluate(eta)
        bend = density * np.einsum("kk...->k...", spread)
        bend *= self.distribution.log_density_slope(eta, below)
        bend[1:] = bend[1:] - bend[:-1]
        return bend


def _quadratic_forms(slopes: Array, spread: Array) -> Array:
    """d_k' spread d_k (k, ...) for the rows d_k of ``slopes`` (k, q, ...)."""
    return np.einsum("ka...,ab...,kb...->k...", slopes, spread, slopes)


@cache
def _contrasts(reference: str, q: int) -> Array:
    if reference == "next":
        return np.triu(np.ones((q + 1, q)))
    return np.eye(q + 1, q, k=-1 if reference == "first" else 0)


@dataclass(frozen=True)
class Logits(Link):
    """Each eta is the log odds of a category against the ``first``, ``last`` or ``next`` one."""

    reference: str

    def evaluate(self, eta: Array) -> tuple[Array, Array]:
        q, count = len(eta), eta[0].size
        flat = padded(np.asarray(eta, dtype=float).reshape(q, count))
        probs, jacobian = np.empty((q + 1, flat.shape[1])), np.empty((q, *flat.shape))
        softmax(flat, _contrasts(self.reference, q), probs, jacobian)
        probs, jacobian = probs[:, :count], jacobian[..., :count]
        return probs.reshape(q + 1, *eta.shape[1:]), jacobian.reshape(q, *eta.shape)

    def invert(self, probs: Array) -> Array:
        logs = np.log(probs)
        if self.reference == "first":
            return logs[1:] - logs[0]
        return logs[:-1] - (logs[1:] if self.reference == "next" else logs[-1])

    def curvature(self, eta: Array, spread: Array) -> Array:
        probs, contrasts = self.evaluate(eta)[0], _contrasts(self.reference, len(eta))
        log_slopes = contrasts[..., None] - contrasts.T @ probs.reshape(len(probs), -1)
        forms = _quadratic_forms(log_slopes.reshape(len(probs), *eta.shape), spread)
        return (probs * (forms - (probs * forms).sum(axis=0)))[:-1]


@dataclass(frozen=True)
class ContinuationRatio(Link):
    """logit P(Y = k | Y >= k) = eta_k."""

    def _log_slopes(self, eta: Array) -> tuple[Array, Array, Array]:
        """The hazards (q, ...), p (K, ...) and dlog p_k / deta_a (q, q, ...)."""
        q = len(eta)
        hazards = expit(eta)
        probs = np.ones((q + 1, *eta.shape[1:]))
        np.cumprod(expit(-eta), axis=0, out=probs[1:])
        probs[:q] *= hazards
        shape = (q, q) + (1,) * (eta.ndim - 1)
        return hazards, probs, np.eye(q).reshape(shape) - np.tri(q).reshape(shape) * hazards

    def evaluate(self, eta: Array) -> tuple[Array, Array]:
        _, probs, slopes = self._log_slopes(eta)
        slopes *= probs[:-1, None]
        return probs, slopes

    def invert(self, probs: Array) -> Array:
        return np.log(probs[:-1] / probs[:0:-1].cumsum()[::-1])

    def curvature(self, eta: Array, spread: Array) -> Array:
        hazards, probs, slopes = self._log_slopes(eta)
        bends = hazards * (1 - hazards) * np.einsum("kk...->k...", spread)
        return probs[:-1] * (_quadratic_forms(slopes, spread) - bends.cumsum(axis=0))
