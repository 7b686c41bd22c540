"""Parsons' covariance and its determinant, for several values of alpha at once."""

import math
from typing import Any

from estimators.kernels.compiling import INDICES, PROBS, kernel, reads, writes
from estimators.kernels.equations import fill_cumulative_sides, fill_sides, fill_within
from estimators.kernels.lanes import WIDTH, load, root, splat, total, workspace
from estimators.kernels.linalg import ONE, eliminate, substitute
from estimators.kernels.unrolling import unrolled


@unrolled
def _whiten(cuts: Any, visit: Any, t: int, white: Any) -> None:
    """Copy the sides of an eliminated ``visit`` to ``white`` (P + 1, T, q), over the root of D."""
    q = len(cuts)
    for j in range(q):
        scale = root(visit[j, j])
        for p in range(white.shape[0]):
            white[p, t, j] = visit[q + p, j] * scale


@unrolled
def _add_visit(cuts: Any, white: Any, system: Any, t: int, work: Any, sums: Any, a: int) -> None:
    """Add visit t's terms to ``sums`` (A, 2, P, P), given C^-1 in the lower half of ``system[a]``.

    ``work`` receives C^-1 D at the visit (P, q) and its part of the score (P,), which it also
    adds to the scores (P,).
    """
    weighted, parts, scores = work
    q, n_params, n_visits = len(cuts), weighted.shape[0], white.shape[1]
    own = workspace((q,))
    for p in range(n_params):
        for j in range(q):
            weighted[p, j] = system[a, n_visits + t, 0] * white[p, 0, j]
        for s in range(1, n_visits):
            inverse = system[a, n_visits + t, s]
            for j in range(q):
                weighted[p, j] += inverse * white[p, s, j]
        part = splat(0.0)
        for j in range(q):
            own[j] = weighted[p, j]
            part += own[j] * white[n_params, t, j]
        parts[p] = part
        scores[p] += part
        for r in range(p + 1):
            bread, meat = sums[a, 0, p, r], sums[a, 1, p, r] - part * parts[r]
            for j in range(q):
                bread += own[j] * white[r, t, j]
                meat += own[j] * weighted[r, j]
            sums[a, 0, p, r], sums[a, 1, p, r] = bread, meat


@unrolled
def _invert(one: Any, correlation: Any, seen: Any, system: Any, scaled: Any) -> None:
    """Leave C^-1, over the visits that were seen, in the lower half of ``system``."""
    n_visits = seen.shape[0]
    for t in range(n_visits):
        for s in range(t):
            system[t, s] = seen[t] * seen[s] * correlation[t, s]
            system[n_visits + t, s] = system[n_visits + s, t] = splat(0.0)
        system[t, t] = system[n_visits + t, t] = splat(1.0)
    for t in range(n_visits):
        eliminate(one, system, t, scaled)
    for t in range(n_visits):
        substitute(one, system, n_visits - 1 - t, n_visits)


@kernel(PROBS, reads(4), reads(3), reads(3), reads(3), reads(2), INDICES, reads(4), writes(5))
def parsons_sums(
    cuts: Any,
    probs: Any,
    slopes: Any,
    loadings: Any,
    columns: Any,
    residuals: Any,
    observed: Any,
    positions: Any,
    correlations: Any,
    out: Any,
) -> None:
    """Write F and the meat (P, P, 2, r, A) of the replicates at ``positions``, under each
    of their matrices C (r, A, T, T).

    Whitening each visit by the Cholesky factor of its covariance leaves only C to invert.
    """
    q, n_params = len(cuts), len(columns)
    _, n_trials, n_visits, _ = correlations.shape
    order, width = q + n_params + 1, observed.shape[1] // len(loadings)
    visit, scaled = workspace((order, order)), workspace((order + 2 * n_visits, q))
    system, white = (
        workspace((n_trials, 2 * n_visits, 2 * n_visits)),
        workspace((n_params + 1, n_visits, q)),
    )
    seen, scores = workspace((n_visits,)), workspace((n_params,))
    work = (workspace((n_params, q)), workspace((n_params,)), scores)
    marginal = (slopes, loadings, columns, residuals)
    for own in range(len(positions)):
        replicate, sums = positions[own], workspace((n_trials, 2, n_params, n_params))
        for n in range(replicate * width, (replicate + 1) * width, WIDTH):
            changes = splat(1.0 if n == replicate * width else 0.0)
            for t in range(n_visits):
                changes += abs(load(observed, (t, n)) - seen[t])
                seen[t] = load(observed, (t, n))
                cell = (t, n, seen[t])
                fill_within(cuts, visit, 0, probs, cell, splat(1.0))
                if len(slopes) == 1:
                    fill_cumulative_sides(cuts, visit, 0, marginal, replicate, cell)
                else:
                    fill_sides(cuts, visit, 0, marginal, replicate, cell)
                eliminate(cuts, visit, 0, scaled)
                _whiten(cuts, visit, t, white)
            # Blocks with the same visits as the last have the same C.
            for a in range(n_trials if total(changes) else 0):
                _invert(ONE, correlations[own, a], seen, system[a], scaled)
            for a in range(n_trials):
                for p in range(n_params):
                    scores[p] = splat(0.0)
                for t in range(n_visits):
                    _add_visit(cuts, white, system, t, work, sums, a)
                for p in range(n_params):
                    for r in range(p + 1):
                        sums[a, 1, p, r] += scores[p] * scores[r]
        for a in range(n_trials):
            for side in range(2):
                for p in range(n_params):
                    for r in range(p + 1):
                        value = total(sums[a, side, p, r])
                        out[p, r, side, own, a] = out[r, p, side, own, a] = value


@kernel(writes(5), writes(2))
def parsons_criterion(sums: Any, out: Any) -> None:
    """Write log |det(F^-1 meat F^-1)| (r, A), using up ``parsons_sums``' result.

    The meat can be indefinite. As in repolr, that does not stop the search, but the value is NaN
    where the meat has turned singular since the first alpha.
    """
    size, first_negatives = len(sums), 0
    for own in range(out.shape[0]):
        for a in range(out.shape[1]):
            value, negatives = 0.0, 0
            for i in range(size):
                bread, meat = sums[i, i, 0, own, a], sums[i, i, 1, own, a]
                value += math.log(abs(meat / bread / bread))
                negatives += meat < 0
                for side in range(2):
                    for j in range(i + 1, size):
                        ratio = sums[j, i, side, own, a] / sums[i, i, side, own, a]
                        for k in range(i + 1, j + 1):
                            sums[j, k, side, own, a] -= ratio * sums[k, i, side, own, a]
            if a == 0:
                first_negatives = negatives
            out[own, a] = value if negatives == first_negatives else math.nan
