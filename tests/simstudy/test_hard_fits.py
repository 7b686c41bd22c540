"""Replicates on which a shortcut in the solver's path loses a root that exists."""

import numpy as np
import pytest

from simstudy.configure.planning import make_plan
from simstudy.execute.worker import Task, run_task


@pytest.mark.parametrize(
    ("n", "estimator", "replicate"),
    [
        # These fail with roughly scaled tables,
        (50, "uniform", 370),
        (50, "uniform", 667),
        (50, "category_exch", 296),
        (50, "category_exch", 907),
        # and these if they start one step beyond the pilot's last point.
        (50, "toeplitz_flexible", 437),
        (100, "independence", 641),
    ],
)
def test_a_hard_fit_converges_alone_and_among_others(n, estimator, replicate):
    setting = make_plan({"scenario": "spiess_high_corr", "n": n})[0].settings[0]

    def row_among(replicates):
        rows = run_task(Task(0, setting, replicates, (estimator,))).rows.to_pylist()
        return next(row for row in rows if row["replicate"] == replicate)

    alone = row_among(range(replicate, replicate + 1))
    among_others = row_among(range(replicate - 3, replicate + 3))
    assert alone["status"] == among_others["status"] == "converged"
    np.testing.assert_allclose(alone["estimate"], among_others["estimate"], rtol=1e-9)
    np.testing.assert_allclose(alone["se"], among_others["se"], rtol=1e-9)
