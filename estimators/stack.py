"""Replicates side by side, so that one pass through the solver serves them all."""

from collections.abc import Hashable, Sequence
from functools import cached_property

import numpy as np

from estimators.kernels.lanes import WIDTH, whole_blocks
from estimators.panel import (
    MISSING,
    Array,
    Integers,
    Panel,
    by_replicate,
    pair_products,
    visit_pairs,
)

#: Picks replicates from the first axis of an array.
Rows = Integers | slice


def shape_of(panel: Panel) -> Hashable:
    """What the panels of one stack have in common. One that is not plain stays alone."""
    if not panel.is_plain:
        return id(panel)
    has_pairs = (panel.y != MISSING).sum(axis=0).max() > 1
    times = panel.times.tobytes()
    return panel.y.shape, panel.names, panel.n_categories, times, panel.offset is None, has_pairs


class Stack:
    """R panels of N subjects each, as one ``panel`` of R * W subjects.

    The kernels work on whole blocks of subjects, so each replicate is filled up to the width W
    with subjects who were never seen. A replicate is named by its position, and ``ids`` are
    such positions in rising order. Nothing that is computed for one depends on the others.
    """

    def __init__(self, panels: Sequence[Panel]) -> None:
        #: The first panel as it was given. A stack of one takes its weights and clusters from it.
        self.first = first = panels[0]
        assert first.is_plain or len(panels) == 1
        self.size, self.n_subjects = len(panels), first.n_subjects
        self.width = whole_blocks(self.n_subjects)
        y = self._join([panel.y for panel in panels])
        self.split(y)[..., self.n_subjects :] = MISSING
        offsets = [panel.offset for panel in panels if panel.offset is not None]
        self.panel = Panel(
            y,
            self._join([panel.x for panel in panels]),
            first.names,
            first.n_categories,
            first.times,
            self._join(offsets) if offsets else None,
        )
        #: y (T, R * W) as the kernels read it.
        self.responses: Array = y.astype(float)

    def _join(self, arrays: list[np.ndarray]) -> np.ndarray:
        """Spare places repeat the last subject, for whom the model is well behaved."""
        if self.size == 1:
            return padded(arrays[0])
        rest = arrays[0].shape[:-1]
        joined = np.concatenate(arrays, axis=-1).reshape(*rest, self.size, self.n_subjects)
        return padded(joined).reshape(*rest, self.size * self.width)

    def split(self, values: np.ndarray) -> np.ndarray:
        """A view (..., r, W) of ``values`` (..., r * W)."""
        return values.reshape(*values.shape[:-1], values.shape[-1] // self.width, self.width)

    def take(self, values: Array, ids: Integers) -> Array:
        """The subjects (..., r * W) of r replicates, from those of all."""
        if len(ids) == self.size:
            return values
        chosen = self.split(values).take(ids, axis=-2)
        return chosen.reshape(*values.shape[:-1], len(ids) * self.width)

    def totals(self, values: Array) -> Array:
        """Sums (r, ...) over each replicate's visits and subjects, of values (..., T, r * W)."""
        sums = self.split(values.sum(axis=-2)).sum(axis=-1)
        return sums.transpose(-1, *range(sums.ndim - 1))

    def widened(self, values: Array) -> Array:
        """Values (..., N) of the only panel, with 0 in the spare places."""
        result = np.zeros((*values.shape[:-1], self.width))
        result[..., : self.n_subjects] = values
        return result

    @cached_property
    def cell_counts(self) -> Array:
        """(T, R * W): how much each response counts, with all weights and frequencies."""
        if self.first.is_plain:
            return self.panel.observed
        return self.widened(self.first.cell_weights * self.first.column_copies)

    def counted(self, values: Array) -> Array:
        """``values`` (..., R * W), scaled so that their products count each subject's mass."""
        return values if self.first.is_plain else values * self.widened(np.sqrt(self.first.mass))

    @cached_property
    def category_counts(self) -> Array:
        """(R, K): responses in each category."""
        return self.totals(self.panel.indicators * self.cell_counts)

    @cached_property
    def n_rows(self) -> Array:
        """(R,): responses, counting frequencies but no weights."""
        if self.first.is_plain:
            return self.category_counts.sum(axis=1)
        return (self.first.observed * self.first.column_copies).sum(keepdims=True)[0]

    @cached_property
    def together(self) -> Array:
        """(R, T, T): subjects seen at both visits."""
        seen = by_replicate(self.counted(self.panel.observed), self.size)
        return seen @ seen.mT

    @cached_property
    def pair_counts(self) -> Array:
        """(R, pairs): the same, for each pair of visits."""
        earlier, later = visit_pairs(self.panel.n_visits)
        return np.ascontiguousarray(self.together[:, earlier, later])

    @cached_property
    def pair_tables(self) -> Array:
        """(R, pairs, K, K): responses cross-tabulated, the earlier visit in rows."""
        return pair_products(self.counted(self.panel.indicators), self.size)


def rows_of(ids: Integers) -> Rows:
    """``ids`` as a slice if they leave no gap, since NumPy indexes that many times faster."""
    if len(ids) and ids.item(-1) - ids.item(0) < len(ids):
        return slice(ids.item(0), ids.item(-1) + 1)
    return ids


def padded(values: np.ndarray) -> np.ndarray:
    """Contiguous ``values``, with the last on the last axis repeated up to whole blocks."""
    count = values.shape[-1]
    if count == whole_blocks(count):
        return np.ascontiguousarray(values)
    if count == 1:
        return values.repeat(WIDTH, axis=-1)
    result = np.empty((*values.shape[:-1], whole_blocks(count)), values.dtype)
    result[..., :count], result[..., count:] = values, values[..., -1:]
    return result
