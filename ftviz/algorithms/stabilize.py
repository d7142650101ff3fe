"""StabilizeCut (Section 2)."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ftviz.core.budget import Budget
from ftviz.core.cut import Cut
from ftviz.core.graph import Graph
from ftviz.core.settings import Settings
from ftviz.core.steps import Outcome, Step, Steps


def run(graph: Graph, settings: Settings, budget: Budget) -> Steps:
    cut = starting_cut(graph, settings)
    yield from stabilize(cut, budget)
    return Outcome(np.array(cut.side, dtype=np.bool_))


def stabilize(
    cut: Cut, budget: Budget, kind: str = "greedy", line: str = "move"
) -> Iterator[Step[int]]:
    """Make k-greedy moves until none is left. Neither the cut nor its k-FT value ever falls."""
    while (vertex := cut.greedy_vertex()) is not None and not budget.expired():
        yield move(cut, vertex, kind, line)


def move(cut: Cut, vertex: int, kind: str, line: str) -> Step[int]:
    """Move a vertex, noting its degree and crossing degree before, and the cut's size after."""
    facts: dict[str, Any] = {"degree": cut.degree[vertex], "crossing": cut.crossing_degree[vertex]}
    cut.flip(vertex)
    facts["size"] = cut.size
    return Step(kind, line, (vertex,), facts)


def starting_cut(graph: Graph, settings: Settings) -> Cut:
    order = list(range(graph.n))
    if settings.tie_break == "last":
        order.reverse()
    elif settings.tie_break == "random":
        np.random.default_rng(settings.seed).shuffle(order)
    return Cut(graph, settings.start, order, settings.k)
