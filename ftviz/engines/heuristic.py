"""A good cut without a proof: a greedy start, then simulated annealing on φ itself."""

from collections.abc import Iterator, Sequence

from ftviz.core.budget import Budget
from ftviz.core.graph import Graph, Side
from ftviz.engines.search import Search
from ftviz.engines.standing import Found, Standing


def heuristic_search(
    graph: Graph,
    k: int,
    budget: Budget,
    *,
    among: Sequence[int] | None = None,
    start: Side | None = None,
    seed: int = 0,
    target: float | None = None,
    effort: int | None = None,
) -> Iterator[Found]:
    """The start, then each better cut, until one reaches the easy bound or `target`.

    `effort` asks for one round of that many sweeps over the vertices: a quick polish of `start`.
    Without it the rounds go on until a long stretch of them has brought nothing.
    """
    search = Search(Standing(graph, k, budget, among=among, start=start, target=target), seed)
    yield from search.begin()
    yield from search.anneal() if effort is None else search.polish(effort)
