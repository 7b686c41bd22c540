"""Panels of clusters: one column per row of data, so that memory follows the rows."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from estimators.associations.base import Working
from estimators.models.evaluation import Chunk, Marginal
from estimators.panel import MISSING, Array, Integers, Panel


def seen_cells(panel: Panel) -> tuple[Integers, Integers]:
    """The visit and the subject (1, rows) of each response, subject by subject."""
    subjects, visits = np.nonzero(panel.y.T != MISSING)
    return visits[None], subjects[None]


def without_visits(panel: Panel, membership: Integers | None = None) -> Panel:
    """The panel with a column for each response seen.

    ``membership`` (N,) numbers the subjects' clusters, in order. Without it, each subject is one.
    """
    cells = seen_cells(panel)
    visits, subjects = cells[0][0], cells[1][0]
    units = subjects if membership is None else membership[subjects]
    _, firsts, clusters = np.unique(units, return_index=True, return_inverse=True)
    return Panel(
        panel.y[cells],
        np.ascontiguousarray(panel.x[:, cells[0], cells[1]]),
        panel.names,
        panel.n_categories,
        np.zeros(1),
        None if panel.offset is None else panel.offset[cells],
        clusters=clusters,
        own_times=panel.times[visits] if membership is None else None,
        weights=None if panel.weights is None else panel.weights[cells],
        frequency=None if panel.frequency is None else panel.frequency[subjects[firsts]],
    )


@dataclass(frozen=True, eq=False)
class Clusters:
    """Consecutive whole clusters of a panel. Arrays here have their rows on the first axis."""

    rows: slice
    units: slice  # the clusters' own numbers
    sizes: Integers

    @classmethod
    def of(cls, panel: Panel) -> "Clusters":
        assert panel.clusters is not None
        sizes = np.bincount(panel.clusters)
        return cls(slice(0, len(panel.clusters)), slice(0, len(sizes)), sizes)

    @cached_property
    def starts(self) -> Integers:
        return self.sizes.cumsum() - self.sizes

    def totals(self, values: Array) -> Array:
        """(clusters, ...) from (rows, ...)."""
        return np.add.reduceat(values, self.starts, axis=0)

    def to_rows(self, values: Array) -> Array:
        """(rows, ...) from (clusters, ...)."""
        return values.repeat(self.sizes, axis=0)

    def split(self, n_rows: int) -> Iterator["Clusters"]:
        """Chunks of about ``n_rows`` rows, or of one larger cluster and a few more."""
        firsts = np.unique(self.starts // n_rows, return_index=True)[1].tolist()
        for first, stop in zip(firsts, [*firsts[1:], len(self.sizes)], strict=True):
            sizes, start = self.sizes[first:stop], int(self.starts[first])
            yield Clusters(slice(start, start + int(sizes.sum())), slice(first, stop), sizes)

    def sides(self, marginal: Marginal) -> Array:
        """[D r] (rows, q, P + 1): the derivatives of the probabilities, then the residuals."""
        jacobian = marginal.jacobian(self.rows)[:, :, 0].transpose(2, 0, 1)
        n_rows, q, _ = jacobian.shape
        sides = np.empty((n_rows, q, len(marginal.columns) + 1))
        slopes = (jacobian.reshape(-1, q) @ marginal.loadings[0]).reshape(n_rows, q, -1)
        np.multiply(slopes, marginal.columns[:, 0, self.rows].T[:, None], out=sides[..., :-1])
        sides[..., -1] = marginal.residuals[:, 0, self.rows].T
        return sides

    def pair_products(self, values: Array, mass: Array) -> Array:
        """sum mass_i v_it v_is' (m, m) over the ordered pairs t != s of each cluster i.

        ``values`` is (rows, m) and ``mass`` (clusters,). The totals give it without the pairs.
        """
        totals = self.totals(values)
        return (totals.T * mass) @ totals - (values.T * self.to_rows(mass)) @ values

    def n_pairs(self, mass: Array) -> float:
        """Ordered pairs within clusters."""
        return float((self.sizes * (self.sizes - 1.0)) @ mass)


class ClusterWorking(Working):
    """An association within the clusters of one panel. It solves V in place of filling it in."""

    @abstractmethod
    def solve(self, marginal: Marginal, clusters: Clusters, sides: Array) -> tuple[Array, int]:
        """V^-1 ``sides`` (rows, q, m), and the number of clusters whose V is indefinite."""

    def fill(self, marginal: Marginal, chunk: Chunk, out: Array) -> None:
        raise TypeError("clusters have no pairs of visits")

    @cached_property
    def clusters(self) -> Clusters:
        return Clusters.of(self.stack.first)

    @cached_property
    def mass(self) -> Array:
        """(clusters,): each one's weight times its frequency."""
        return self.stack.first.mass[self.clusters.starts]


def covariances_within(probs: Array) -> Array:
    """The covariance (rows, q, q) of each row's indicators, from ``probs`` (rows, K)."""
    first = probs[:, :-1]
    return first[:, :, None] * (np.eye(first.shape[1]) - first[:, None])


def solve_within(probs: Array, sides: Array) -> Array:
    """Solve each row's own covariance, whose inverse is diag(1 / p_k) + 1 / p_K."""
    result = sides / probs[:, :-1, None]
    result += np.einsum("nkm->nm", sides)[:, None] / probs[:, -1:, None]
    return result
