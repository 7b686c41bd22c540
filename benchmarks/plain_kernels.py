"""Every kernel again, written straight from its definition in NumPy and SciPy.

Names and arguments match ``estimators.kernels``.
"""

from itertools import combinations
from typing import Any

import numpy as np
from scipy import special

from estimators.panel import Array, by_replicate


def _pairs(n_visits: int) -> list[tuple[int, tuple[int, int]]]:
    return list(enumerate(combinations(range(n_visits), 2)))


def _multinomial(probs: Array) -> Array:
    """diag(p) - pp' (n, T, q, q) from (q, T, n)."""
    return probs.T[..., None] * (np.eye(len(probs)) - probs.T[..., None, :])


def _covariances(probs: Array, observed: Array, between: Array) -> Array:
    """V (n, T q, T q), with an identity where a visit is missing."""
    q, (n_visits, n) = len(probs) - 1, observed.shape
    full, within = np.zeros((n, n_visits, q, n_visits, q)), _multinomial(probs[:-1])
    for t in range(n_visits):
        full[:, t, :, t] = within[:, t]
    for pair, (t, s) in _pairs(n_visits) if len(between) else ():
        full[:, t, :, s] = between[pair].transpose(2, 0, 1)
        full[:, s, :, t] = between[pair].T
    seen, size = observed.T.repeat(q, axis=1), n_visits * q
    return np.where(seen[:, :, None] * seen[:, None], full.reshape(n, size, size), np.eye(size))


def _for_subjects(values: Array, count: int) -> Array:
    """(count, ...) from ``values`` (R, ...), one for each replicate."""
    return values.repeat(count // len(values), axis=0)


def _sides(
    jacobian: Array, loadings: Array, columns: Array, residuals: Array, seen: Array
) -> Array:
    """[D r] (N, T q, P + 1)."""
    loadings = _for_subjects(loadings, seen.shape[1])[:, None]
    if len(jacobian) == 1:  # A cumulative link's densities.
        q = len(residuals)
        jacobian = (np.eye(q) - np.eye(q, k=-1))[..., None, None] * jacobian
    slopes = (jacobian.transpose(3, 2, 0, 1) @ loadings) * columns.T[:, :, None]
    sides = np.concatenate([slopes, residuals.T[..., None]], axis=3) * seen.T[..., None, None]
    return sides.reshape(len(sides), -1, sides.shape[3])


def accumulate(*arguments: Any) -> None:
    probs, jacobian, loadings, columns, residuals, observed, between, shrinkage = arguments[:8]
    first, information, scores, indefinite, weighted, own = arguments[8:]
    subjects = np.arange(first, first + between.shape[3])
    replicates, places = np.divmod(subjects, scores.shape[2])
    v = _covariances(probs[..., subjects], observed[:, subjects], between)
    if len(shrinkage):
        v = np.where(np.eye(v.shape[1]), v, v * shrinkage[:, None, None])
    sides = _sides(jacobian, loadings, columns, residuals, observed)[subjects]
    solved = np.linalg.solve(v, sides)
    products = sides.mT @ solved
    np.add.at(information, replicates, products[:, :-1, :-1])
    np.add.at(indefinite, replicates, np.linalg.eigvalsh(v)[:, 0] <= 0)
    scores[replicates, :, places] = products[:, :-1, -1]
    if len(weighted):
        weighted[:] = solved.reshape(weighted.shape[::-1]).T
    if len(own):
        own[:] = products[:, :-1, :-1].T


def floor_and_subtract(
    y: Array, floor: float, probs: Array, residuals: Array, likelihoods: Array, invalid: Array
) -> None:
    invalid += by_replicate(~(probs > -floor) * (y >= 0), len(invalid)).sum(axis=(1, 2, 3))
    np.maximum(probs, floor, out=probs)
    probs /= probs.sum(axis=0)
    indicators = y == np.arange(len(probs))[:, None, None]
    residuals[:] = (indicators - probs)[:-1] * (y >= 0)
    likelihoods[:] = probs.prod(axis=0, where=indicators)


def predictor_covariance(
    loadings: Array, columns: Array, covariance: Array, first: int, out: Array
) -> None:
    loadings, covariance = (_for_subjects(a, columns.shape[2]) for a in (loadings, covariance))
    design = loadings[:, None] * columns.T[:, :, None]
    out[:] = (design @ covariance[:, None] @ design.mT)[first : first + out.shape[3]].T


def scale_tables(*arguments: Any) -> None:
    """Iterative proportional fitting."""
    tables, ids, probs, _, tolerances, first, warm, failed, out = arguments
    subjects = np.arange(first, first + out.shape[3])
    replicates, places = ids[subjects // warm.shape[3]], subjects % warm.shape[3]
    tables, margins = tables[replicates], probs[..., subjects].T[..., None]
    rows, columns = (margins[:, side] for side in np.triu_indices(probs.shape[1], 1))
    scales = warm[replicates, :, :, places, None] * columns
    for _ in range(10_000):
        row_scales = rows / (tables @ scales)
        ratios = columns / (scales * (tables.mT @ row_scales))
        is_fitted = abs(ratios - 1).max(axis=(1, 2, 3)) <= tolerances[replicates]
        if is_fitted.all():
            break
        scales *= ratios
    failed[replicates[~is_fitted]] = 1
    warm[replicates, :, :, places, None] = scales / columns
    covariances = row_scales * tables * scales.mT - rows * columns.mT
    out[:] = np.moveaxis(covariances[..., :-1, :-1], 0, -1)


def plackett_blocks(probs: Array, odds_ratios: Array, first: int, out: Array) -> None:
    subjects = slice(first, first + out.shape[3])
    below = probs[:-1, :, subjects].cumsum(axis=0).swapaxes(0, 1)
    psi = _for_subjects(odds_ratios, probs.shape[2])[subjects]
    earlier, later = np.triu_indices(len(below), 1)
    u, v = below[earlier, :, None], below[later, None]
    m = 1 + (u + v) * (psi - 1)
    joint = 2 * psi * u * v / (m + np.sqrt(m**2 - 4 * psi * (psi - 1) * u * v))
    out[:] = np.diff(np.diff(joint - u * v, axis=1, prepend=0), axis=2, prepend=0)


def correlated_blocks(factors: Array, correlations: Array, out: Array) -> None:
    by_visit, blocks = factors.transpose(2, 3, 0, 1), _for_subjects(correlations, out.shape[3])
    for pair, (t, s) in _pairs(len(by_visit)):
        out[pair] = (by_visit[t] @ blocks[:, pair] @ by_visit[s].mT).transpose(1, 2, 0)


def definite_shrinkage(
    probs: Array, observed: Array, between: Array, first: int, out: Array
) -> None:
    own = (..., slice(first, first + len(out)))
    v = _covariances(probs[own], observed[own], between)
    sd = np.sqrt(np.einsum("nii->ni", v))
    least = np.linalg.eigvalsh(v / sd[:, None] / sd[:, :, None])[:, 0]
    out[:] = 1 / np.maximum(1 - least, 1 / out)


def multinomial_roots(probs: Array, first: int, out: Array) -> None:
    values, vectors = np.linalg.eigh(_multinomial(probs[1:, :, first : first + out.shape[3]]))
    roots = (vectors * np.sqrt(abs(values))[..., None, :]) @ vectors.mT
    to_first_categories = np.vstack([-np.ones(len(out)), np.eye(len(out))[:-1]])
    out[:] = (to_first_categories @ roots).transpose(2, 3, 1, 0)


def multinomial_cholesky(probs: Array, first: int, out: Array) -> None:
    within = _multinomial(probs[:-1, :, first : first + out.shape[3]])
    out[:] = np.linalg.cholesky(within).transpose(2, 3, 1, 0)


def parsons_sums(*arguments: Any) -> None:
    probs, jacobian, loadings, columns, residuals, observed = arguments[:6]
    positions, correlations, out = arguments[6:]
    q, (n_visits, n) = loadings.shape[1], observed.shape
    factors, width = np.empty((q, *residuals.shape)), n // len(loadings)
    multinomial_cholesky(probs, 0, factors)
    all_sides = _sides(jacobian, loadings, columns, residuals, observed)
    between = np.empty((len(_pairs(n_visits)), q, q, width))
    same_visit = np.kron(np.eye(n_visits), np.ones((q, q)))
    for own, trial in np.ndindex(correlations.shape[:2]):
        subjects = slice(positions[own] * width, (positions[own] + 1) * width)
        blocks = correlations[own, trial][np.triu_indices(n_visits, 1)][:, None, None] * np.eye(q)
        correlated_blocks(factors[..., subjects], blocks[None], between)
        v = _covariances(probs[..., subjects], observed[:, subjects], between)
        slopes, gaps = all_sides[subjects, :, :-1], all_sides[subjects, :, -1:]
        weighted, middle = np.linalg.solve(v, slopes), np.where(same_visit, v, gaps * gaps.mT)
        out[:, :, 0, own, trial] = (weighted.mT @ slopes).sum(axis=0)
        out[:, :, 1, own, trial] = (weighted.mT @ middle @ weighted).sum(axis=0)


def parsons_criterion(sums: Array, out: Array) -> None:
    bread, meat = np.linalg.eigvalsh(np.moveaxis(sums, (0, 1), (-2, -1)))
    negatives, values = (meat < 0).sum(axis=-1), np.log(abs(meat) / bread**2).sum(axis=-1)
    out[:] = np.where(negatives == negatives[:, :1], values, np.nan)


def solve_blocks(matrices: Array, sides: Array, pivots: Array) -> None:
    """Each pivot is a ratio of leading minors."""
    full = np.tril(np.moveaxis(matrices, 2, 0))
    full += np.tril(full, -1).mT
    sides[:] = np.linalg.solve(full, sides.T).T
    minors = np.array([np.linalg.det(full[:, :k, :k]) for k in range(len(matrices) + 1)])
    pivots[:] = minors[1:] / minors[:-1]


def normal_distribution(values: Array, cdf: Array, density: Array) -> None:
    cdf[:], density[:] = special.ndtr(values), np.exp(-(values**2) / 2) / np.sqrt(2 * np.pi)


def softmax(eta: Array, contrasts: Array, probs: Array, jacobian: Array) -> None:
    probs[:] = special.softmax(contrasts @ eta, axis=0)
    by_logit = _multinomial(probs[:, None])[:, 0]
    jacobian[:] = (by_logit @ contrasts).transpose(1, 2, 0)[:-1]


def logistic_distribution(values: Array, cdf: Array, density: Array) -> None:
    cdf[:], density[:] = special.expit(values), special.expit(values) * special.expit(-values)


def bilinear_step(*arguments: Any) -> None:
    """From each table's design matrix."""
    (by_row, by_column), floor = arguments[:2]
    tables, sign, w, b, heights, step, cross = (np.moveaxis(a, -1, 0) for a in arguments[2:])
    size, rank, affine = tables.shape[2], w.shape[1], np.column_stack([w, np.ones(len(w))])
    by_column = sign[:, None, None] * by_column
    u, v = affine @ by_row.T, np.einsum("nka,na->nk", by_column, affine)
    by_row, by_column = by_row[:, :-1], by_column[..., :-1]
    logs = special.log_softmax(b[:, :, None] + np.einsum("nj,nk->njk", u, v)[:, None], axis=3)
    fitted = np.exp(logs)
    slopes = np.einsum("ja,nk->njka", by_row, v) + np.einsum("nj,nka->njka", u, by_column)
    effects = np.broadcast_to(np.eye(size), (len(tables), size, size, size))
    design = np.concatenate([effects, slopes], axis=3)[:, None]
    design = design - fitted[..., None, :] @ design
    expected = tables.sum(axis=3, keepdims=True) * fitted
    whole = (design.mT @ (design * expected[..., None])).sum(axis=2)
    score = (design * (tables - expected)[..., None]).sum(axis=(2, 3))
    own = whole[..., :size, :size]
    sides = np.concatenate([whole[..., :size, size:], score[..., :size, None]], axis=3)
    solved = np.linalg.solve(own + 1e-10 * (10 + own) * np.eye(size), sides)
    cross[:], explained = np.moveaxis(solved, 3, 1), (sides.mT @ solved).sum(axis=1)
    gradient = score[..., size:].sum(axis=1) - explained[:, :-1, -1]
    bend = by_row.T @ (tables - expected).sum(axis=1) @ by_column
    information = whole[..., size:, size:].sum(axis=1) - explained[:, :-1, :-1] - bend - bend.mT
    is_free, ridge = (gradient > 0) | (w > floor), np.full((len(tables), 1, 1), 1e-10)
    for _ in range(40):
        matrix = information * is_free[:, None] * is_free[..., None]
        matrix += ridge * (1 + abs(information)) * np.eye(rank)
        is_indefinite = np.linalg.eigvalsh(matrix)[:, 0] <= 0
        if not is_indefinite.any():
            break
        ridge[is_indefinite] = np.maximum(8 * ridge[is_indefinite], 1e-7)
    step[:] = np.linalg.solve(matrix, (gradient * is_free)[..., None])[..., 0]
    heights[:, 0], heights[:, 1] = (
        (tables * logs).sum(axis=(1, 2, 3)),
        (step * gradient).sum(axis=1),
    )
