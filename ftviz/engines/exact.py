"""The optimum with a proof, as far as the budget allows."""

from collections.abc import Iterator, Sequence

from ftviz.core.budget import Budget
from ftviz.core.graph import Graph, Side
from ftviz.engines.search import QUICK, Search
from ftviz.engines.standing import Found, Standing


def exact_search(
    graph: Graph,
    k: int,
    budget: Budget,
    *,
    among: Sequence[int] | None = None,
    start: Side | None = None,
    seed: int = 0,
) -> Iterator[Found]:
    """The start, then each better cut and tighter bound, until they meet or the budget ends."""
    search = Search(Standing(graph, k, budget, among=among, start=start), seed)
    yield from search.begin()
    yield from search.polish(min(4 * search.size, 200, 1 + 10_000_000 // (graph.m + 1)))
    yield from search.bound(QUICK, share=0.4)
    # A hard instance: the rest of the proof goes faster from a better cut, and may never end.
    yield from search.anneal(QUICK)
    yield from search.branch() if search.can_branch else search.anneal()
