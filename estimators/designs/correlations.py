"""Working correlations within clusters: V = L C L', with a factor L_t for each row.

C has a closed-form inverse, so a cluster may be of any size.
"""

from collections.abc import Callable

import numpy as np

from estimators.associations.base import Estimate
from estimators.associations.lipsitz import Lipsitz, ridge_note
from estimators.associations.parsons import Kronecker, Parsons
from estimators.associations.spiess import LARGEST, WorkingCorrelation, inverse_roots, restricted
from estimators.designs import inverses
from estimators.designs.clusters import (
    Clusters,
    ClusterWorking,
    covariances_within,
    seen_cells,
    solve_within,
    without_visits,
)
from estimators.kernels.roots import multinomial_cholesky, multinomial_roots
from estimators.models.evaluation import Marginal
from estimators.panel import Array, Integers
from estimators.stack import Stack, padded

# The least eigenvalue that an estimate may give the correlation matrix of the largest cluster.
_LEAST = 0.5
# Rows that Parsons' criterion takes at a time.
_ROWS_AT_ONCE = 4096


def _whitening(factorise: Callable[..., None], marginal: Marginal, rows: slice) -> Array:
    """L_t^-1 (rows, q, q), for the factors of the rows' covariances that a kernel writes."""
    probs = marginal.probs[:, :, rows]
    size, _, count = probs.shape
    whole_blocks = padded(probs)
    factors = np.empty((size - 1, size - 1, *whole_blocks.shape[1:]))
    factorise(whole_blocks, 0, factors)
    return solve_within(probs[:, 0].T, factors[:, :, 0, :count].transpose(2, 0, 1)).mT


class WhitenedCorrelation(ClusterWorking):
    """Spiess et al.'s exchangeable block, from all ordered pairs within clusters.

    A correlation below -1 / (m - 1) cannot hold among m members, and one near it gives their
    cluster a huge weight. So the block's eigenvalues are kept above half that bound.
    """

    def __init__(self, stack: Stack, options: WorkingCorrelation) -> None:
        super().__init__(stack)
        self._options = options
        self._block = np.zeros((stack.panel.n_categories - 1,) * 2)

    def update(self, marginal: Marginal) -> None:
        clusters, row_mass = self.clusters, self.stack.first.mass
        first = marginal.residuals[:, 0, clusters.rows].T
        later = np.column_stack([first[:, 1:], -first.sum(axis=1)])
        later -= np.average(later, axis=0, weights=row_mass)
        white = later @ inverse_roots((later.T * row_mass) @ later / row_mass.sum())
        block = clusters.pair_products(white, self.mass) / clusters.n_pairs(self.mass)
        z = np.arctanh(np.clip(block, -LARGEST, LARGEST))
        values, vectors = np.linalg.eigh(np.tanh(z if self._options.flexible else restricted(z)))
        values = np.clip(values, (_LEAST - 1) / (clusters.sizes.max() - 1), LARGEST)
        self._block = (vectors * values) @ vectors.T

    def solve(self, marginal: Marginal, clusters: Clusters, sides: Array) -> tuple[Array, int]:
        whiten, block = _whitening(multinomial_roots, marginal, clusters.rows), self._block
        solved = inverses.solve_exchangeable(
            clusters, np.eye(len(block))[None], block, whiten @ sides
        )
        return whiten.mT @ solved, 0

    def estimate(self, replicate: int) -> Estimate:
        return Estimate("correlation", self._block[None], first_category=1)


class MomentCorrelation(ClusterWorking):
    """Lipsitz et al.'s exchangeable block, with the same ridge as for visits."""

    failure = "the clusters hold no more pairs than the model has parameters; try independence"

    def __init__(self, stack: Stack, options: Lipsitz) -> None:
        super().__init__(stack)
        self._options = options
        self._block = np.zeros((stack.panel.n_categories - 1,) * 2)
        self._ridged = np.zeros(len(self.mass), dtype=bool)

    def update(self, marginal: Marginal) -> None:
        clusters = self.clusters
        probs = marginal.probs[:-1, 0, clusters.rows].T
        pearson = marginal.residuals[:, 0, clusters.rows].T / np.sqrt(probs * (1 - probs))
        freedom = clusters.n_pairs(self.mass) / 2 - marginal.theta.shape[1]
        self.failed[:] = freedom <= 0
        self._block = clusters.pair_products(pearson, self.mass) / 2 / max(freedom, 1)

    def solve(self, marginal: Marginal, clusters: Clusters, sides: Array) -> tuple[Array, int]:
        probs, ridge = marginal.probs[:, 0, clusters.rows].T, self._options.ridge
        sd = np.sqrt(probs * (1 - probs))[:, :-1, None]
        within = covariances_within(probs) / (sd * sd.mT)
        limit = ridge if ridge and self._options.continuous else 0.0
        least = inverses.least_eigenvalues(clusters, within, self._block, limit)
        is_low, lift = least < limit, np.zeros((len(sides), 1, 1))
        if ridge:
            self._ridged[clusters.units] = is_low
            lift[:, 0, 0] = clusters.to_rows(is_low * (ridge - least) / (1 - ridge))
        within += lift * np.eye(len(self._block))
        solved = inverses.solve_exchangeable(clusters, within, self._block, sides / sd)
        return solved * (1 + lift) / sd, 0 if ridge else int(is_low.sum())

    def estimate(self, replicate: int) -> Estimate:
        return Estimate("correlation", self._block[None])

    def notes(self) -> dict[int, str]:
        count = int(self._ridged.sum())
        return {0: ridge_note(count, len(self._ridged))} if count else {}


class ParsonsCorrelation(ClusterWorking, Kronecker):
    """Parsons' alpha for every pair of rows or, in ``ar1``, to the power of their own gap."""

    def __init__(self, stack: Stack, options: Parsons) -> None:
        super().__init__(stack, options)
        self._gaps, times = None, stack.first.own_times
        if options.pattern == "ar1" and times is not None:
            self._gaps = np.diff(times, prepend=0)
            self._gaps[self.clusters.starts] = np.inf

    def _decorrelate(self, alpha: float, clusters: Clusters, white: Array) -> Array:
        if self._gaps is not None:
            return inverses.solve_autoregressive(alpha ** self._gaps[clusters.rows], white)
        shares = alpha / (1 + (clusters.sizes[:, None, None] - 1) * alpha)
        return (white - clusters.to_rows(shares * clusters.totals(white))) / (1 - alpha)

    def solve(self, marginal: Marginal, clusters: Clusters, sides: Array) -> tuple[Array, int]:
        whiten = _whitening(multinomial_cholesky, marginal, clusters.rows)
        return whiten.mT @ self._decorrelate(self._alphas[0], clusters, whiten @ sides), 0

    def _sums(self, marginal: Marginal, positions: Integers, alphas: Array) -> Array:
        size = marginal.theta.shape[1]
        sums = np.zeros((size, size, 2, *alphas.shape))
        for clusters in self.clusters.split(_ROWS_AT_ONCE):
            whiten = _whitening(multinomial_cholesky, marginal, clusters.rows)
            white = whiten @ clusters.sides(marginal)
            root = np.sqrt(self.stack.first.mass[clusters.rows])
            slopes, residuals = white[..., :-1] * root[:, None, None], white[..., -1]
            for trial, alpha in enumerate(alphas[0]):
                solved = self._decorrelate(alpha, clusters, slopes)
                parts, flat = np.einsum("nkp,nk->np", solved, residuals), solved.reshape(-1, size)
                scores = clusters.totals(parts)
                sums[:, :, 0, 0, trial] += flat.T @ slopes.reshape(-1, size)
                sums[:, :, 1, 0, trial] += scores.T @ scores - parts.T @ parts + flat.T @ flat
        return sums

    def estimate(self, replicate: int) -> Estimate:
        return Estimate("alpha", self._alphas.copy())


class WeightedParsons(Kronecker):
    """With visits, and weights or frequencies: the rows give the criterion, as for clusters."""

    def __init__(self, stack: Stack, options: Parsons) -> None:
        super().__init__(stack, options)
        self._cells = seen_cells(stack.first)
        self._rows = ParsonsCorrelation(Stack([without_visits(stack.first)]), options)

    def _sums(self, marginal: Marginal, positions: Integers, alphas: Array) -> Array:
        names = "probs", "slopes", "columns", "residuals"
        by_row = {name: getattr(marginal, name)[(..., *self._cells)] for name in names}
        return self._rows._sums(marginal._replace(**by_row), positions, alphas)
