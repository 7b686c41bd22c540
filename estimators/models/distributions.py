"""Latent distributions F for cumulative models."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from scipy import special

from estimators.kernels.compiling import Kernel
from estimators.kernels.distributions import (
    LARGEST_EXPONENT,
    logistic_distribution,
    normal_distribution,
)
from estimators.panel import Array
from estimators.stack import padded


def _elementwise(kernel: Kernel, x: Array) -> tuple[Array, Array]:
    """F and f from a kernel that takes whole blocks, for ``x`` of any shape."""
    x = np.asarray(x, dtype=float)
    values = padded(x.ravel())
    cdf, density = np.empty(len(values)), np.empty(len(values))
    kernel(values, cdf, density)
    return cdf[: x.size].reshape(x.shape), density[: x.size].reshape(x.shape)


def expit(x: Array) -> Array:
    return Logistic().evaluate(x)[0]


@dataclass(frozen=True)
class Distribution(ABC):
    @abstractmethod
    def evaluate(self, x: Array) -> tuple[Array, Array]:
        """F(x) and the density f(x)."""

    @abstractmethod
    def quantile(self, p: Array) -> Array: ...

    @abstractmethod
    def log_density_slope(self, x: Array, cdf: Array) -> Array:
        """f'(x) / f(x), given F(x)."""


class Logistic(Distribution):
    def evaluate(self, x: Array) -> tuple[Array, Array]:
        return _elementwise(logistic_distribution, x)

    def quantile(self, p: Array) -> Array:
        return special.logit(p)

    def log_density_slope(self, x: Array, cdf: Array) -> Array:
        return 1.0 - 2.0 * cdf


class Normal(Distribution):
    def evaluate(self, x: Array) -> tuple[Array, Array]:
        return _elementwise(normal_distribution, x)

    def quantile(self, p: Array) -> Array:
        return special.ndtri(p)

    def log_density_slope(self, x: Array, cdf: Array) -> Array:
        return -x


class ExtremeValue(Distribution):
    """F(x) = 1 - exp(-exp(x)), which gives the complementary log-log link."""

    def evaluate(self, x: Array) -> tuple[Array, Array]:
        hazard = np.exp(np.minimum(x, LARGEST_EXPONENT))
        return -np.expm1(-hazard), hazard * np.exp(-hazard)

    def quantile(self, p: Array) -> Array:
        return np.log(-np.log1p(-p))

    def log_density_slope(self, x: Array, cdf: Array) -> Array:
        return 1.0 - np.exp(np.minimum(x, LARGEST_EXPONENT))


class Cauchy(Distribution):
    def evaluate(self, x: Array) -> tuple[Array, Array]:
        return np.arctan2(1.0, -x) / np.pi, 1.0 / (np.pi * (1.0 + x * x))

    def quantile(self, p: Array) -> Array:
        return np.tan(np.pi * (p - 0.5))

    def log_density_slope(self, x: Array, cdf: Array) -> Array:
        return -2.0 * x / (1.0 + x * x)
