"""Covariances of the estimates, from the subjects' scores U_i and informations F_i.

None has a degrees-of-freedom factor. F = sum F_i and M = sum U_i U_i'. Each function gives
a matrix (r, P, P) for every replicate of a point.
"""

from collections.abc import Callable

import numpy as np

from estimators.algebra import invert, pivots_of, solve, solve_symmetric
from estimators.associations.parsons import Kronecker
from estimators.models.evaluation import Chunk, Marginal
from estimators.panel import Array, by_replicate, cell_products
from estimators.solving import small_samples
from estimators.solving.equation import Equation, Point

# F - F_i is singular where subject i alone determines a parameter. This share of F keeps it
# invertible, so that the other parameters keep their variances.
_RIDGE = 1e-12


def naive(equation: Equation, point: Point) -> Array:
    """F^-1: right only if the working covariance is."""
    return invert(point.information)


def _sandwich(bread: Array, scores: Array) -> Array:
    influence = invert(bread) @ scores
    return influence @ influence.mT


def sandwich(equation: Equation, point: Point) -> Array:
    """F^-1 M F^-1."""
    return _sandwich(point.information, point.scores)


def br_sandwich(equation: Equation, point: Point) -> Array:
    """(F + AA')^-1 (M + AA') (F + AA')^-1, with A the bias adjustment (Tada & Sato)."""
    if not equation.bias_reduction:
        return sandwich(equation, point)
    column = point.adjustment[..., None]
    bread = point.information + column * column.mT
    return _sandwich(bread, np.concatenate([point.scores, column], axis=2))


def _plain_mancl_derouen(equation: Equation, point: Point) -> Array:
    """``small_samples.mancl_derouen`` at a fraction of its cost, since every F_i is symmetric."""
    result = np.zeros_like(point.information)
    scores = point.scores.swapaxes(0, 1).reshape(result.shape[1], -1)
    for chunk, own in equation.informations(equation.marginal(point.ids, point.theta)):
        whole = (1 + _RIDGE) * point.information[chunk.replicates, :, :, None]
        rest = by_replicate(own, chunk.n_replicates)
        np.subtract(whole, rest, out=rest)
        influence, _ = solve_symmetric(own, scores[None, :, chunk.subjects])
        result[chunk.replicates] += _squares(influence[0, :, None], chunk)
    return result


def _squares(values: Array, chunk: Chunk) -> Array:
    """Each replicate's sum (r, P, P) of v v' over all vectors v in ``values`` (P, ..., n)."""
    vectors = values.reshape(len(values), -1, chunk.n_subjects)
    return cell_products(vectors, vectors, chunk.n_replicates)


def parsons(equation: Equation, point: Point) -> Array:
    """repolr's sandwich: the within-visit blocks of r_i r_i' take their model values."""
    marginal, working = equation.marginal(point.ids, point.theta), equation.working
    if isinstance(working, Kronecker) and equation.stack.first.is_plain:
        meat = working.meat(marginal)  # The same, from the kernel that searches for alpha.
    else:
        meat = _parsons_meat(equation, marginal, point.scores)
    return solve(point.information, solve(point.information, meat).mT)


def _parsons_meat(equation: Equation, marginal: Marginal, scores: Array) -> Array:
    meat = scores @ scores.mT
    for chunk, weighted, _ in equation.weighted(marginal):
        probs = marginal.probs[:-1, :, chunk.subjects]
        meat[chunk.replicates] += _squares(weighted * np.sqrt(probs), chunk)
        for vectors in probs, marginal.residuals[:, :, chunk.subjects]:
            meat[chunk.replicates] -= _squares((weighted * vectors).sum(axis=1), chunk)
    return meat


def _weighted_residuals(equation: Equation, point: Point) -> tuple[Marginal, Array]:
    """The model at the point, and e = V^-1 r (q, T, N)."""
    marginal = equation.marginal(point.ids, point.theta)
    result = np.zeros(marginal.residuals.shape)
    for chunk, _, weights in equation.weighted(marginal):
        result[..., chunk.subjects] = weights
    return marginal, result


def _first_term(equation: Equation, marginal: Marginal, weights: Array) -> Array:
    by_predictor = np.einsum("katn,ktn->atn", marginal.jacobian(), weights)
    return equation.predictor.hessian(by_predictor, marginal.columns, len(marginal.ids))


def first_term_bread(equation: Equation, point: Point) -> Array:
    """F - T1, where T1 is the part of sum e' d2mu that comes from eta; e = V^-1 r."""
    return point.information - _first_term(equation, *_weighted_residuals(equation, point))


def printed_bread(equation: Equation, point: Point) -> Array:
    """F - T1 - T2: minus the derivative of U with V held fixed (Spiess et al.'s appendix)."""
    marginal, weights = _weighted_residuals(equation, point)
    bread = point.information - _first_term(equation, marginal, weights)
    columns, loadings = marginal.columns, marginal.loadings
    for a, b in np.ndindex(len(weights), len(weights)):
        unit = np.zeros((len(weights), *weights.shape))
        unit[a, b] += 0.5
        unit[b, a] += 0.5
        bend = (weights * equation.link.curvature(marginal.eta, unit)).sum(axis=0)
        products = cell_products(columns * bend, columns, len(bread))
        bread -= loadings[:, a, :, None] * loadings[:, b, None] * products
    return bread


#: Breads other than F, which need not be positive definite.
BREADS: dict[str, Callable[[Equation, Point], Array]] = {
    "first_term": first_term_bread,
    "printed": printed_bread,
}
_FORMULAS = {
    "sandwich": sandwich,
    "fisher": sandwich,
    "naive": naive,
    "br_sandwich": br_sandwich,
    "parsons": parsons,
}
_SMALL_SAMPLES = {
    "mancl_derouen": small_samples.mancl_derouen,
    "kauermann_carroll": small_samples.kauermann_carroll,
    "fay_graubard": small_samples.fay_graubard,
    "morel": small_samples.morel,
}
COV_TYPES = tuple({**_FORMULAS, **_SMALL_SAMPLES, **BREADS})


def covariance(
    cov_type: str, equation: Equation, point: Point, parts: small_samples.Contributions
) -> tuple[Array, list[tuple[int, str]]]:
    """The covariances, and what a user should know about those of some replicates."""
    doubts, point = {}, point._replace(scores=equation.counted(point.scores))
    if cov_type in BREADS:
        bread = BREADS[cov_type](equation, point)
        note = f"the {cov_type} bread is indefinite; cov_type='fisher' is more stable"
        doubts[note] = ~(pivots_of(bread.T) > 0).all(axis=0)
        result = _sandwich(bread, point.scores)
    elif cov_type == "mancl_derouen" and equation.stack.first.is_plain:
        result = _plain_mancl_derouen(equation, point)
    elif cov_type in _SMALL_SAMPLES:
        result = _SMALL_SAMPLES[cov_type](parts)
    else:
        result = _FORMULAS[cov_type](equation, point)
    if equation.working:
        result[equation.working.failed[point.ids] > 0] = np.nan
    is_positive = (result.diagonal(axis1=1, axis2=2) > 0).all(axis=1)
    doubts[f"the {cov_type} covariance has a variance that is not positive"] = ~is_positive
    return result, [(i, note) for note, mask in doubts.items() for i in point.ids[mask].tolist()]
