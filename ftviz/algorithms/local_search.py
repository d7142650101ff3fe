"""Algorithm 4: a combinatorial 1/2-approximation for one failure (Section 3.2)."""

from collections.abc import Iterator

import numpy as np

from ftviz.algorithms.stabilize import move, stabilize, starting_cut
from ftviz.core.budget import Budget
from ftviz.core.cut import Cut
from ftviz.core.graph import Graph
from ftviz.core.settings import Settings
from ftviz.core.steps import Outcome, Steps


def run(graph: Graph, settings: Settings, budget: Budget) -> Steps:
    """Raise φ to (m − Δ)/2. Neither the cut nor φ ever falls."""
    cut = starting_cut(graph, settings)
    if graph.max_degree <= 2:
        yield from stabilize(cut, budget, kind="type-1", line="low-degree")
    else:
        goal = whole_target(graph)
        while cut.value < goal and not budget.expired():
            if (vertex := next(finishing_moves(cut, goal), None)) is not None:
                kind = "type-0"
            elif (vertex := cut.greedy_vertex()) is not None:
                kind = "type-1"
            elif (vertex := next(build_up_moves(cut), None)) is not None:
                kind = "build-up"
            else:
                vertex, kind = next(raising_moves(cut)), "type-2"
            yield move(cut, vertex, kind, line=kind)
    return Outcome(np.array(cut.side, dtype=np.bool_))


def whole_target(graph: Graph) -> int:
    """(m − Δ)/2 rounded up: φ is whole, so this keeps every comparison in integers."""
    return (graph.m - graph.max_degree + 1) // 2


def finishing_moves(cut: Cut, goal: int) -> Iterator[int]:
    """Type-0: moves that reach the target at once.

    A move raises φ by at most its gain plus 1, so most vertices need no look.
    """
    return (v for v in cut.gaining(goal - cut.value - 1) if cut.value_after(v) >= goal)


def build_up_moves(cut: Cut) -> Iterator[int]:
    """Neutral moves on a stable cut that keep φ and leave some vertex with a greedy move."""
    nearly_greedy = cut.gains + 2 > 0
    return (v for v in cut.neutral_facing(nearly_greedy) if cut.value_after(v) >= cut.value)


def raising_moves(cut: Cut) -> Iterator[int]:
    """Type-2: neutral moves that raise φ, so ones that take an edge from a critical vertex.

    The paper proves that one exists when no other rule applies.
    """
    return (v for v in cut.neutral_facing(cut.critical) if cut.value_after(v) > cut.value)


def allowed_moves(cut: Cut, goal: int) -> tuple[str, list[int]]:
    """The first rule that applies to a cut below the target, and every vertex that it allows."""
    for kind, moves in (
        ("type-0", finishing_moves(cut, goal)),
        ("type-1", cut.gaining(1)),
        ("build-up", build_up_moves(cut)),
    ):
        if allowed := list(moves):
            return kind, allowed
    return "type-2", list(raising_moves(cut))
