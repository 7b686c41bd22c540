"""The likelihood and Newton's step for the association terms of ``associations.bilinear``.

Here a lane is a problem: L tables of K categories that share R parameters w.
"""

from typing import Any

from estimators.kernels.compiling import FLOAT, kernel, reads, writes
from estimators.kernels.distributions import LARGEST_EXPONENT, fill_exponential
from estimators.kernels.lanes import WIDTH, choose, largest, load, log, splat, store, workspace
from estimators.kernels.linalg import ONE, eliminate, substitute
from estimators.kernels.unrolling import unrolled

_RIDGE = 1e-10
# The rows of the workspace for one row of a table, and the entries of that for its sums.
_COUNTS, _LOGS, _FITTED = range(3)
_TOTAL, _TOP, _NORM, _VALUE = range(4)


@unrolled
def _fill_term(one: Any, basis: Any, w: Any, n: int, sign: Any, term: Any) -> None:
    """Set u and v (2, K), and the derivatives (R, K, K) of their product."""
    scores, slopes = term
    rank, size = slopes.shape[:2]
    for k in range(size):
        for side in range(2):
            scores[side, k] = splat(basis[side, k, rank])
            for a in range(rank):
                scores[side, k] += load(w, (a, n)) * basis[side, k, a]
        scores[1, k] *= sign
    for a in range(rank):
        for j in range(size):
            for k in range(size):
                by_column = scores[0, j] * sign * basis[1, k, a]
                slopes[a, j, k] = scores[1, k] * basis[0, j, a] + by_column


@unrolled
def _fit_row(one: Any, arrays: Any, place: Any, scores: Any, row: Any, sums: Any) -> None:
    """Load row j of a table, set P(column | row), and add to the log likelihood."""
    tables, effects = arrays
    table, j, n = place
    size = row.shape[1]
    sums[_TOTAL], sums[_TOP], sums[_NORM] = splat(0.0), splat(-1e300), splat(0.0)
    for k in range(size):
        row[_COUNTS, k] = load(tables, (table, j, k, n))
        row[_LOGS, k] = load(effects, (table, k, n)) + scores[0, j] * scores[1, k]
        sums[_TOTAL] += row[_COUNTS, k]
        sums[_TOP] = max(sums[_TOP], row[_LOGS, k])
    for k in range(size):
        logit, odds = row[_LOGS, k] - sums[_TOP], workspace((1,))
        fill_exponential(one, logit, 0, odds)
        row[_FITTED, k] = choose(logit + LARGEST_EXPONENT, odds[0], 0.0)
        sums[_NORM] += row[_FITTED, k]
        sums[_VALUE] += row[_COUNTS, k] * logit
    sums[_VALUE] -= sums[_TOTAL] * log(sums[_NORM])
    share = 1.0 / sums[_NORM]
    for k in range(size):
        row[_FITTED, k] *= share


@unrolled
def _add_row(one: Any, row: Any, total: Any, j: int, slopes: Any, system: Any, work: Any) -> None:
    """Add to ``system``: the information of the table's K effects and of w, and below, the score.

    A cell's feature is the derivative of its log mean, centred within its row.
    """
    feature, means, residuals = work
    rank, size = slopes.shape[:2]
    score = size + rank
    for a in range(rank):
        means[a] = splat(0.0)
        for k in range(size):
            means[a] += slopes[a, j, k] * row[_FITTED, k]
    for k in range(size):
        expected = total * row[_FITTED, k]
        residual = row[_COUNTS, k] - expected
        residuals[j, k] += residual
        system[score, k] += residual
        system[k, k] += expected
        for m in range(k + 1):
            system[k, m] -= expected * row[_FITTED, m]
        for a in range(rank):
            feature[a] = slopes[a, j, k] - means[a]
            weighted = expected * feature[a]
            system[score, size + a] += residual * feature[a]
            system[size + a, k] += weighted
            for b in range(a + 1):
                system[size + a, size + b] += weighted * feature[b]


@unrolled
def _eliminate_effects(one: Any, system: Any, scaled: Any, place: Any, cross: Any) -> None:
    """Then clear their columns for the next table."""
    table, n = place
    size = cross.shape[2]
    for k in range(size):
        system[k, k] += _RIDGE * (10.0 + system[k, k])
    for k in range(size):
        eliminate(one, system, k, scaled)
    for k in range(size):
        substitute(one, system, size - 1 - k, size)
    for k in range(size):
        for a in range(cross.shape[0]):
            store(cross, (a, table, k, n), system[size + a, k])
        for i in range(system.shape[0]):
            system[i, k] = splat(0.0)


@unrolled
def _subtract_bend(one: Any, basis: Any, sign: Any, residuals: Any, system: Any) -> None:
    """Take the term's second derivatives, summed over the residuals, from w's information."""
    size, rank = basis.shape[1], basis.shape[2] - 1
    for j in range(size):
        for k in range(size):
            signed = residuals[j, k] * sign
            for a in range(rank):
                for b in range(a + 1):
                    bend = basis[0, j, a] * basis[1, k, b] + basis[0, j, b] * basis[1, k, a]
                    system[size + a, size + b] -= signed * bend


@unrolled
def _try_ridge(one: Any, system: Any, bounds: Any, n: int, ridge: Any, work: Any) -> None:
    """Solve for the step, in the last row of ``small``; ``least`` takes the least pivot."""
    w, floor = bounds
    small, scaled, free, least = work
    rank = w.shape[0]
    size = system.shape[0] - rank - 1
    for a in range(rank):
        gradient = system[size + rank, size + a]
        free[a] = choose(gradient, 1.0, choose(load(w, (a, n)) - floor, 1.0, 0.0))
        small[rank, a] = gradient * free[a]
        for b in range(a + 1):
            small[a, b] = system[size + a, size + b] * free[a] * free[b]
        small[a, a] += ridge * (1.0 + abs(system[size + a, size + a]))
    least[0] = splat(1.0)
    for a in range(rank):
        eliminate(one, small, a, scaled)
        least[0] = min(least[0], small[a, a])
    for a in range(rank):
        substitute(one, small, rank - 1 - a, rank)


@kernel(reads(3), FLOAT, reads(4), reads(1), reads(2), reads(3), writes(2), writes(2), writes(4))
def bilinear_step(
    basis: Any,
    floor: float,
    tables: Any,
    signs: Any,
    w: Any,
    effects: Any,
    heights: Any,
    step: Any,
    cross: Any,
) -> None:
    """Write Newton's ``step`` (R, B) for w, with the column ``effects`` (L, K, B) eliminated.

    ``heights`` (2, B) receives the log likelihood of the ``tables`` (L, K, K, B), and twice the
    gain that the step promises. A parameter at its ``floor`` may only rise. The step has as much
    ridge as makes it climb. ``cross`` (R + 1, L, K, B) receives what turns it into the step in
    the effects.
    """
    rank, size = len(w), tables.shape[1]
    order = size + rank + 1
    scores, slopes, row = workspace((2, size)), workspace((rank, size, size)), workspace((3, size))
    small, scaled = workspace((rank + 1, rank + 1)), workspace((order, 1))
    first, second = workspace((rank,)), workspace((rank,))
    for n in range(0, len(signs), WIDTH):
        system, residuals = workspace((order, order)), workspace((size, size))
        sign, sums = load(signs, (n,)), workspace((_VALUE + 1,))
        _fill_term(ONE, basis, w, n, sign, (scores, slopes))
        for table in range(len(tables)):
            for j in range(size):
                _fit_row(ONE, (tables, effects), (table, j, n), scores, row, sums)
                _add_row(ONE, row, sums[_TOTAL], j, slopes, system, (first, second, residuals))
            _eliminate_effects(ONE, system, scaled, (table, n), cross)
        _subtract_bend(ONE, basis, sign, residuals, system)
        ridge, gain = splat(_RIDGE), splat(0.0)
        for _ in range(40):
            _try_ridge(ONE, system, (w, floor), n, ridge, (small, scaled, first, second))
            if largest(choose(second[0], 0.0, 1.0)) == 0.0:
                break
            ridge = choose(second[0], ridge, max(8.0 * ridge, 1e-7))
        for a in range(rank):
            store(step, (a, n), small[rank, a])
            gain += small[rank, a] * system[order - 1, size + a]
        store(heights, (0, n), sums[_VALUE])
        store(heights, (1, n), gain)
