"""What a working association gives the solver."""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from estimators.models.evaluation import Chunk, Marginal
from estimators.models.marginal import Model
from estimators.panel import Array
from estimators.stack import Rows, Stack


class Estimate(NamedTuple):
    """An estimated association, for display.

    ``values`` is (pairs,) or (pairs, q, q). ``first_category`` is the category, from 0, of
    a block's first row and column.
    """

    measure: str
    values: Array
    first_category: int = 0


class Working(ABC):
    """An association on one stack. Within a visit, V is always the multinomial covariance.

    Its arrays have the replicates on their first axis, and a ``Marginal`` says which it covers.
    """

    #: Why the association has no usable estimate, for the replicates that ``failed``.
    failure = ""

    def __init__(self, stack: Stack) -> None:
        self.stack = stack
        #: (R,): ``update`` and ``fill`` set it to 1, and the equation clears it.
        self.failed = np.zeros(stack.size)
        #: (R,): the relative error that V may have while theta is still far from the root.
        self.slack = np.zeros(stack.size)

    def allow(self, rows: Rows, slack: Array | float) -> None:  # noqa: B027
        """Set ``slack`` for those replicates, if a rough V is cheaper than the exact one."""

    def update(self, marginal: Marginal) -> None:  # noqa: B027
        """Re-estimate the association at a new theta, if it depends on theta."""

    @abstractmethod
    def fill(self, marginal: Marginal, chunk: Chunk, out: Array) -> None:
        """Write cov(y_t, y_s) of the first q categories to ``out`` (pairs, q, q, n), t < s."""

    def shrinkage(self, marginal: Marginal, chunk: Chunk, between: Array) -> Array | None:
        """(n,): a factor for every entry of V off its diagonal, if there is one."""
        return None

    @abstractmethod
    def estimate(self, replicate: int) -> Estimate:
        """The association as last updated."""

    def notes(self) -> dict[int, str]:
        """What a user should know about the association as last used, by replicate."""
        return {}


class Association(ABC):
    """A working association's name and options. Instances are immutable and hashable."""

    @property
    @abstractmethod
    def name(self) -> str:
        """The name shown in summaries."""

    def check(self, model: Model) -> None:  # noqa: B027
        """Raise InputError if the association makes no sense for this model."""

    @abstractmethod
    def start(self, stack: Stack, tolerance: float) -> Working | None:
        """Set up for one fit of each replicate; None means independence."""

    def needs_visit_order(self) -> bool:
        """Whether reordering the visits would change the estimates."""
        return True
