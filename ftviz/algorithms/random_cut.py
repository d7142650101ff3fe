"""One uniformly random cut (Section 6)."""

import numpy as np

from ftviz.algorithms.batches import in_batches
from ftviz.core.adversary import worst_failure
from ftviz.core.budget import Budget
from ftviz.core.graph import Graph
from ftviz.core.settings import Settings
from ftviz.core.steps import Outcome, Step, Steps


def run(graph: Graph, settings: Settings, budget: Budget) -> Steps:
    """Toss a coin for each vertex. Neither the edges nor k have any say in the cut."""
    side = np.random.default_rng(settings.seed).random(graph.n) < 0.5
    for batch in in_batches(graph.n):
        heads = tuple(vertex for vertex in batch if side[vertex])
        yield Step("coins", "coins", heads, {"first": batch.start, "count": len(batch)})
    yield Step("cut", "cut", facts={"size": graph.number(graph.crossing(side).sum())})
    yield Step("adaptive", "adaptive")
    # Every edge crosses half the time, so an adversary blind to the coins aims at weight alone.
    heaviest = worst_failure(graph, graph.w, settings.k, seconds=0)
    facts = {"failed": list(heaviest.failed), "mean": heaviest.left / 2, "exact": heaviest.exact}
    yield Step("oblivious", "oblivious", facts=facts)
    return Outcome(side, heaviest.left)
