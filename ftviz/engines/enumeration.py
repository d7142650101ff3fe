"""The optimum of a tiny graph by trying every cut, in numpy alone: nothing to load or compile."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ftviz.core.adversary import Attack
from ftviz.core.graph import Graph
from ftviz.engines.standing import Found, Standing

MOST_VERTICES = 14


def is_tiny(graph: Graph) -> bool:
    """Isolated vertices do not count."""
    return int(np.count_nonzero(graph.degree)) <= MOST_VERTICES


def enumerate_cuts(standing: Standing) -> Iterator[Found]:
    """Attack the most promising cut, then try its worst failure on all cuts at once; repeat.

    What a cut keeps under the failures tried so far is a ceiling on its φ, so the highest
    ceiling is an upper bound, and few failures are ever tried.
    """
    if standing.proved:
        return
    graph = standing.graph
    used = np.flatnonzero(graph.degree)
    u, v = np.searchsorted(used, graph.u), np.searchsorted(used, graph.v)
    sides = (2 * np.arange(2 ** (len(used) - 1)) >> np.arange(len(used))[:, None]) & 1 == 1
    crosses = sides[u] != sides[v]
    sets = list(combinations(np.flatnonzero(standing.may_fail).tolist(), standing.k))
    failures = np.array(sets, dtype=np.int64).reshape(len(sets), standing.k)
    alive = np.ones((len(sets), len(used)), dtype=np.bool_)
    np.put_along_axis(alive, np.searchsorted(used, failures), False, axis=1)
    weights_left = graph.w * (alive[:, u] & alive[:, v])

    ceiling = np.einsum("e,ec->c", graph.w, crosses)
    while not standing.over():
        if (hopeful := ceiling > standing.attack.value).mean() < 0.75 and hopeful.any():
            ceiling, sides, crosses = ceiling[hopeful], sides[:, hopeful], crosses[:, hopeful]
        cut = int(ceiling.argmax())
        left = np.einsum("fe,e->f", weights_left, crosses[:, cut].astype(np.float64))
        worst = int(left.argmin())
        value = float(left[worst])
        side = graph.side_of(used[sides[:, cut]])
        yield from standing.offer(side, "enumeration", Attack(sets[worst], value, value))
        if standing.k:
            ceiling = np.minimum(ceiling, np.einsum("e,ec->c", weights_left[worst], crosses))
        ceiling[cut] = value
        yield from standing.tighten(float(ceiling.max()), "enumeration")
