"""The sums over subjects in the estimating equation."""

from typing import Any

from estimators.kernels.compiling import FLOAT, INT, PROBS, kernel, reads, writes
from estimators.kernels.lanes import WIDTH, choose, load, splat, store, total, workspace
from estimators.kernels.linalg import eliminate, substitute
from estimators.kernels.unrolling import unrolled


@kernel(reads(2), FLOAT, writes(3), writes(3), writes(2), writes(1))
def floor_and_subtract(
    y: Any, floor: float, probs: Any, residuals: Any, likelihoods: Any, invalid: Any
) -> None:
    """Raise ``probs`` (K, T, N) to ``floor``, and compare them with the responses y (T, N).

    Writes the residuals (q, T, N), and the seen categories' probabilities (T, N); at a missing
    visit these are 0 and 1. Adds to ``invalid`` (R,) the probabilities at seen visits that are
    negative or not a number.
    """
    size, n_visits, n_subjects = probs.shape
    width = n_subjects // len(invalid)
    for replicate in range(len(invalid)):
        count = splat(0.0)
        for t in range(n_visits):
            for n in range(replicate * width, (replicate + 1) * width, WIDTH):
                category, norm, likelihood = load(y, (t, n)), splat(0.0), splat(1.0)
                seen = choose(category + 1.0, 1.0, 0.0)
                for k in range(size):
                    p = load(probs, (k, t, n))
                    count += choose(p + floor, 0.0, seen)
                    norm += max(floor, p)
                norm = 1.0 / norm
                for k in range(size):
                    p, distance = max(floor, load(probs, (k, t, n))) * norm, abs(category - k)
                    store(probs, (k, t, n), p)
                    likelihood = choose(distance, likelihood, p)
                    if k < size - 1:
                        store(residuals, (k, t, n), (choose(distance, 0.0, 1.0) - p) * seen)
                store(likelihoods, (t, n), likelihood)
        invalid[replicate] += total(count)


@unrolled
def fill_within(cuts: Any, matrix: Any, at: int, probs: Any, cell: Any, shrink: Any) -> None:
    """Put a visit's multinomial covariance on the diagonal; an identity where it is missing.

    ``cell`` is the visit, the first subject, and whether each was seen there.
    """
    t, n, seen = cell
    p = workspace((len(cuts),))
    for j in range(len(cuts)):
        p[j] = load(probs, (j, t, n))
        matrix[at + j, at + j] = choose(seen, p[j] * (1.0 - p[j]), 1.0)
        scaled = -p[j] * seen * shrink
        for k in range(j):
            matrix[at + j, at + k] = scaled * p[k]


@unrolled
def fill_between(cuts: Any, matrix: Any, between: Any, n: int, seen: Any, shrink: Any) -> None:
    """Put the blocks between visits below the diagonal; zeros where either is missing."""
    q, n_visits = len(cuts), seen.shape[0]
    for t in range(n_visits):
        for s in range(t + 1, n_visits):
            both, pair = seen[t] * seen[s], t * (2 * n_visits - t - 3) // 2 + s - 1
            for j in range(q):
                for k in range(q):
                    value = load(between, (pair, j, k, n)) * shrink
                    matrix[s * q + k, t * q + j] = choose(both, value, 0.0)


@unrolled
def fill_sides(cuts: Any, matrix: Any, at: int, marginal: Any, own: int, cell: Any) -> None:
    """Put a visit's D' and then its residuals in the last P + 1 rows, for replicate ``own``."""
    slopes, loadings, columns, residuals = marginal
    t, n, seen = cell
    q, n_params = len(cuts), columns.shape[0]
    top, jacobian = matrix.shape[0] - n_params - 1, workspace((q, q))
    for j in range(q):
        matrix[top + n_params, at + j] = load(residuals, (j, t, n)) * seen
        for a in range(q):
            jacobian[j, a] = load(slopes, (j, a, t, n))
    for p in range(n_params):
        column = load(columns, (p, t, n)) * seen
        for j in range(q):
            value = jacobian[j, 0] * loadings[own, 0, p]
            for a in range(1, q):
                value += jacobian[j, a] * loadings[own, a, p]
            matrix[top + p, at + j] = value * column


@unrolled
def fill_cumulative_sides(
    cuts: Any, matrix: Any, at: int, marginal: Any, own: int, cell: Any
) -> None:
    """The same from a cumulative link's densities, whose differences are the slopes."""
    slopes, loadings, columns, residuals = marginal
    t, n, seen = cell
    q, n_params = len(cuts), columns.shape[0]
    top, density = matrix.shape[0] - n_params - 1, workspace((q,))
    for j in range(q):
        matrix[top + n_params, at + j] = load(residuals, (j, t, n)) * seen
        density[j] = load(slopes, (0, j, t, n))
    for p in range(n_params):
        column, below = load(columns, (p, t, n)) * seen, splat(0.0)
        for j in range(q):
            value = density[j] * loadings[own, j, p]
            matrix[top + p, at + j], below = (value - below) * column, value


@kernel(
    *(PROBS, reads(4), reads(3), reads(3), reads(3), reads(2), reads(4), reads(1), INT),
    *(writes(3), writes(3), writes(1), writes(4), writes(3)),
)
def accumulate(
    cuts: Any,
    probs: Any,
    slopes: Any,
    loadings: Any,
    columns: Any,
    residuals: Any,
    observed: Any,
    between: Any,
    shrinkage: Any,
    first: int,
    information: Any,
    scores: Any,
    indefinite: Any,
    weighted: Any,
    own: Any,
) -> None:
    """Weight the n subjects from ``first`` on by V^-1. The first arrays are a ``Marginal``'s.

    ``between`` (pairs, q, q, n) holds V's blocks between visits; no pairs means independence.
    ``shrinkage`` (n,), unless it is empty, multiplies every entry of V off its diagonal.
    Adds D'V^-1 D to ``information`` (R, P, P), writes D'V^-1 r to ``scores`` (R, P, W), and counts
    the indefinite V in ``indefinite`` (R,). Unless they are empty, ``weighted`` (P + 1, q, T, n)
    receives V^-1 D and V^-1 r, and ``own`` (P, P, n) each subject's D'V^-1 D.
    """
    q, n_params = len(cuts), len(columns)
    n_visits, count, width = observed.shape[0], between.shape[3], scores.shape[2]
    span = n_visits if len(between) else 1
    size = span * q
    # Eliminating V from [[V, D, r], [D', 0, 0], [r', 0, 0]] leaves minus the sums in the corner.
    order = size + n_params + 1
    matrix, scaled = workspace((order, order)), workspace((order, q))
    seen, sums = workspace((n_visits,)), workspace((n_params, n_params))
    marginal = (slopes, loadings, columns, residuals)
    for local in range(0, count, WIDTH):
        n = first + local
        replicate, subject = n // width, n % width
        shrink = load(shrinkage, (local,)) if len(shrinkage) else splat(1.0)
        least = splat(1.0)
        for t in range(n_visits):
            seen[t] = load(observed, (t, n))
        for p in range(n_params + 1):
            for r in range(p + 1):
                matrix[size + p, size + r] = splat(0.0)
        for start in range(0, n_visits, span):
            for t in range(span):
                cell = (start + t, n, seen[start + t])
                fill_within(cuts, matrix, t * q, probs, cell, shrink)
                if len(slopes) == 1:
                    fill_cumulative_sides(cuts, matrix, t * q, marginal, replicate, cell)
                else:
                    fill_sides(cuts, matrix, t * q, marginal, replicate, cell)
            if span > 1:
                fill_between(cuts, matrix, between, local, seen, shrink)
            for t in range(span):
                eliminate(cuts, matrix, t * q, scaled)
            for i in range(size):
                least = min(least, matrix[i, i])
            if len(weighted):
                for t in range(span - 1, -1, -1):
                    substitute(cuts, matrix, t * q, size)
                    for p in range(n_params + 1):
                        for j in range(q):
                            store(weighted, (p, j, start + t, local), matrix[size + p, t * q + j])
        indefinite[replicate] += total(choose(least, 0.0, 1.0))
        is_last = subject + WIDTH == width or local + WIDTH == count
        for p in range(n_params):
            store(scores, (replicate, p, subject), -matrix[size + n_params, size + p])
            for r in range(p + 1):
                value = -matrix[size + p, size + r]
                sums[p, r] += value
                if len(own):
                    store(own, (p, r, local), value)
                    store(own, (r, p, local), value)
                if is_last:
                    information[replicate, p, r] += total(sums[p, r])
                    information[replicate, r, p] = information[replicate, p, r]
                    sums[p, r] = splat(0.0)


@kernel(reads(3), reads(3), reads(3), INT, writes(4))
def predictor_covariance(
    loadings: Any, columns: Any, covariance: Any, first: int, out: Any
) -> None:
    """Write G C G' (q, q, T, n) for parameter covariances C (R, P, P); G = loadings * columns."""
    n_replicates, q, n_params = loadings.shape
    column, product = workspace((n_params,)), workspace((n_params,))
    for local in range(0, out.shape[3], WIDTH):
        own = (first + local) * n_replicates // columns.shape[2]
        for t in range(columns.shape[1]):
            for p in range(n_params):
                column[p] = load(columns, (p, t, first + local))
            for a in range(q):
                for r in range(n_params):
                    value = splat(0.0)
                    for p in range(n_params):
                        value += column[p] * (loadings[own, a, p] * covariance[own, p, r])
                    product[r] = value * column[r]
                for b in range(q):
                    value = splat(0.0)
                    for r in range(n_params):
                        value += product[r] * loadings[own, b, r]
                    store(out, (a, b, t, local), value)
