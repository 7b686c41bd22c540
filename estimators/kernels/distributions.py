"""Distribution functions and densities, several times faster than SciPy's on long arrays."""

from typing import Any

import numpy as np
from numpy.polynomial import chebyshev
from scipy.special import erfcx, factorial

from estimators.kernels.compiling import Sized, kernel, reads, writes
from estimators.kernels.lanes import (
    WIDTH,
    choose,
    load,
    nearest,
    power_of_two,
    splat,
    store,
    workspace,
)
from estimators.kernels.linalg import ONE
from estimators.kernels.unrolling import unrolled

# Beyond this the tail is under 1e-32, and is held there.
_LIMIT = 12.0
_KNEE = 4.0
_SPAN = _LIMIT / (_LIMIT + _KNEE)


def _scaled_tail(t: Any) -> Any:
    """Phi(-x) exp(x^2 / 2), which is smooth in t = 2 x / (x + knee) / span - 1 on [-1, 1]."""
    share = (t + 1) / 2 * _SPAN
    return erfcx(_KNEE * share / (1 - share) / np.sqrt(2)) / 2


_TAIL = chebyshev.cheb2poly(chebyshev.chebinterpolate(_scaled_tail, 18))[::-1]
_EXP = 1 / factorial(np.arange(13))[::-1]
_DENSITY = (2 * np.pi) ** -0.5
# log 2 in two parts, the first so short that its whole multiples are exact.
_LOG_2, _LOG_2_REST = 0.693145751953125, 1.4286068203094173e-6
LARGEST_EXPONENT = 700.0


@unrolled
def _fill_normal(one: Any, values: Any, n: int, cdf: Any, density: Any) -> None:
    x = load(values, (n,))
    size = min(abs(x), _LIMIT)
    t = size / (size + _KNEE) * (2 / _SPAN) - 1.0
    tail, bell = splat(0.0), splat(0.0)
    for coefficient in _TAIL:
        tail = tail * t + coefficient
    # exp(-x^2 / 2) is the 256th power of a short Taylor series. fill_exponential would move
    # the last digits of the probabilities that stored probit runs were drawn from.
    small = size * size * (-0.5 / 256)
    for coefficient in _EXP:
        bell = bell * small + coefficient
    for _ in range(8):
        bell *= bell
    tail *= bell
    store(cdf, (n,), choose(x, 1.0 - tail, tail))
    store(density, (n,), bell * _DENSITY)


@kernel(reads(1), writes(1), writes(1))
def normal_distribution(values: Any, cdf: Any, density: Any) -> None:
    """Write Phi and its density, each to a relative 1e-12, for whole blocks of values."""
    for n in range(0, len(values), WIDTH):
        _fill_normal(ONE, values, n, cdf, density)


@unrolled
def fill_exponential(one: Any, x: Any, at: int, out: Any) -> None:
    """Put exp(x) in the workspace ``out``. NumPy's is slow without AVX-512.

    exp(x) = 2^k exp(x - k log 2), and the second factor is a short Taylor series.
    """
    x = max(min(x, LARGEST_EXPONENT), -LARGEST_EXPONENT)
    k = nearest(x * (1 / _LOG_2))
    small, series = x - k * _LOG_2 - k * _LOG_2_REST, splat(0.0)
    for coefficient in _EXP:
        series = series * small + coefficient
    out[at] = series * power_of_two(k)


@kernel(reads(1), writes(1), writes(1))
def logistic_distribution(values: Any, cdf: Any, density: Any) -> None:
    """Write F = 1 / (1 + exp(-x)) and its density F (1 - F), for whole blocks of values."""
    odds = workspace((1,))
    for n in range(0, len(values), WIDTH):
        fill_exponential(ONE, -load(values, (n,)), 0, odds)
        below = 1.0 / (1.0 + odds[0])
        store(cdf, (n,), below)
        store(density, (n,), below - below * below)


@unrolled
def _fill_softmax(cuts: Any, eta: Any, contrasts: Any, n: int, probs: Any, jacobian: Any) -> None:
    q = len(cuts)
    p, norm = workspace((q + 1,)), splat(0.0)
    for k in range(q + 1):
        p[k] = load(eta, (0, n)) * contrasts[k, 0]
        for a in range(1, q):
            p[k] += load(eta, (a, n)) * contrasts[k, a]
    top = p[q]
    for k in range(q):
        top = max(top, p[k])
    for k in range(q + 1):
        fill_exponential(ONE, p[k] - top, k, p)
        norm += p[k]
    norm = 1.0 / norm
    for k in range(q + 1):
        p[k] *= norm
        store(probs, (k, n), p[k])
    for a in range(q):
        mean = splat(0.0)
        for k in range(q + 1):
            mean += p[k] * contrasts[k, a]
        for k in range(q):
            store(jacobian, (k, a, n), p[k] * (contrasts[k, a] - mean))


@kernel(Sized(2, 0), reads(2), writes(2), writes(3))
def softmax(cuts: Any, eta: Any, contrasts: Any, probs: Any, jacobian: Any) -> None:
    """Write p (K, n), in proportion to exp(contrasts @ eta), and dp / deta (q, q, n)."""
    for n in range(0, eta.shape[1], WIDTH):
        _fill_softmax(cuts, eta, contrasts, n, probs, jacobian)
