"""Maximum likelihood for a bilinear association term shared by two-way tables.

Cell (j, k) of table l has log mean a_lj + b_lk + u_j v_k. The scores are affine in the
parameters w: u = basis[0] @ (w, 1) and v = sign * basis[1] @ (w, 1). Conditioning on the row
totals removes a, and Newton's method eliminates each table's b, so the cost is linear in the
tables. Many such problems climb together, on the last axis of every array, in whole blocks that
repeat the last.
"""

from typing import NamedTuple

import numpy as np

from estimators.algebra import apply
from estimators.kernels.bilinear import bilinear_step
from estimators.panel import Array, Integers
from estimators.stack import padded

_MAX_STEPS = 100
_HALVINGS = 30
# Twice the gain in log likelihood that Newton's step promises; the step is still taken.
_TOLERANCE = 1e-9
# A start gives up when it would stay this far behind another even at its present pace.
_HOPELESS = 10.0
# Cells in the tables that climb together.
_CHUNK_SIZE = 50_000


class _Climb(NamedTuple):
    """Where B problems stand, each with L tables of K categories and R parameters."""

    tables: Array  # (L, K, K, B)
    sign: Array  # (B,)
    w: Array  # (R, B)
    effects: Array  # b (L, K, B)
    value: Array  # the log likelihood (B,)
    gain: Array  # twice what the step promises to add to it (B,)
    step: Array  # Newton's, in w (R, B)
    cross: Array  # what turns it into the step in b (R + 1, L, K, B)

    def take(self, positions: Integers) -> "_Climb":
        return _Climb(*(each.take(positions, axis=-1) for each in self))


def best_terms(groups: Array, basis: Array, starts: Array, monotone: bool = False) -> Array:
    """The best term u v' (G, K, K) that each group of tables (G, L, K, K) reaches.

    ``basis`` is (2, K, R + 1). Each start (G, S, R + 1) is w followed by its sign, or by 0 to
    skip it. ``monotone`` keeps w non-negative.
    """
    most = max(_CHUNK_SIZE // groups[0].size, 1)
    floor, chunks = 0.0 if monotone else -np.inf, range(0, len(groups), most)
    return np.concatenate(
        [_race(groups[at : at + most], basis, starts[at : at + most], floor) for at in chunks]
    )


def _race(groups: Array, basis: Array, starts: Array, floor: float) -> Array:
    values, ends = np.full(starts.shape[:2], -np.inf), starts.copy()
    group, start = map(padded, np.nonzero(starts[..., -1]))
    tables, first = groups[group].transpose(1, 2, 3, 0).copy(), starts[group, start].T.copy()
    totals = tables.sum(axis=1)
    effects = np.log(totals, where=totals > 0, out=np.full(totals.shape, -1e30))
    climb = _evaluate(basis, floor, tables, first[-1], first[:-1], effects)
    for _ in range(_MAX_STEPS if len(group) else 0):
        before = climb.value
        climb, gain = _advance(basis, floor, climb)
        values[group, start], ends[group, start, :-1] = climb.value, climb.w.T
        rise, lead = climb.value - before, values.max(axis=1)[group] - climb.value
        has_arrived = (gain < _TOLERANCE) & (rise < 1e3 * _TOLERANCE)
        is_beaten = lead > _HOPELESS + _MAX_STEPS * np.maximum(gain, rise)
        [rest] = (~(has_arrived | is_beaten)).nonzero()
        if not len(rest):
            break
        if len(rest) < len(group):
            rest = padded(rest)
            group, start, climb = group[rest], start[rest], climb.take(rest)
    # Of starts that tie, the first wins.
    winner = (values >= values.max(axis=1, keepdims=True) - 1e-7).argmax(axis=1)
    best = ends[np.arange(len(groups)), winner]
    u, v = (apply(side[:, :-1], best[:, :-1]) + side[:, -1] for side in basis)
    return u[:, :, None] * (v * best[:, -1:])[:, None]


def _evaluate(
    basis: Array, floor: float, tables: Array, sign: Array, w: Array, effects: Array
) -> _Climb:
    value, gain = heights = np.empty((2, len(sign)))
    step, cross = np.empty(w.shape), np.empty((len(w) + 1, *effects.shape))
    bilinear_step(basis, floor, tables, sign, w, effects, heights, step, cross)
    return _Climb(tables, sign, w, effects, value, gain, step, cross)


def _advance(basis: Array, floor: float, climb: _Climb) -> tuple[_Climb, Array]:
    """Take Newton's step, halved until it climbs; also return the gain that it promised."""

    def trial_from(old: _Climb, share: float) -> _Climb:
        length = share / np.maximum(abs(old.step).max(axis=0), 1)
        w = np.maximum(old.w + length * old.step, floor)
        change = length * old.cross[-1] - np.einsum("alkn,an->lkn", old.cross[:-1], w - old.w)
        return _evaluate(basis, floor, old.tables, old.sign, w, old.effects + change)

    new, gain = trial_from(climb, 1.0), climb.gain
    least = climb.value - 1e-12 * abs(climb.value)
    for halving in range(1, _HALVINGS + 1):
        [fallen] = (~(new.value >= least)).nonzero()
        if not len(fallen):
            break
        fallen = padded(fallen)
        retry = climb.take(fallen)
        if halving < _HALVINGS:
            retry = trial_from(retry, 0.5**halving)
        else:
            gain[fallen] = 0
        for target, source in zip(new, retry, strict=True):
            target[..., fallen] = source
    return new, gain
