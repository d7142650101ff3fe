"""The adversary: the k vertices whose failure takes the most weight with it.

That is a maximum k-vertex cover. The k largest degrees are not the answer, since an edge
between two failed vertices is lost only once.
"""

import heapq
import time
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ftviz.core.graph import Floats, Graph, Ints, Side, members

_BRANCHES = 3_000
"""Past this many branches an integer program is the faster way on."""


@dataclass(frozen=True)
class Attack:
    """A failure set and the weight that it leaves."""

    failed: tuple[int, ...]
    left: float
    value: float
    """No failure set leaves less than this. It equals `left` unless the search ran out of time."""

    @property
    def exact(self) -> bool:
        return self.value == self.left


def attack_cut(graph: Graph, side: Side, k: int, *, seconds: float = 5.0) -> Attack:
    """The worst failure for one cut; its value is φ(S, k)."""
    return worst_failure(graph, graph.crossing(side), k, seconds=seconds)


def easy_bound(graph: Graph, k: int) -> float:
    """The total weight less the heaviest failure: no cut or distribution keeps more."""
    return worst_failure(graph, graph.w, k, seconds=0).left


def critical_vertices(graph: Graph, side: Side) -> tuple[int, ...]:
    """The vertices whose failure alone costs the cut the most; none if no edge crosses."""
    degree = graph.weight_at(graph.crossing(side))
    return members((degree > 0) & (degree >= degree.max(initial=0) * (1 - 1e-12)))


def worst_failure(
    graph: Graph,
    weights: Floats,
    k: int,
    *,
    among: Sequence[int] | None = None,
    seconds: float = 5.0,
) -> Attack:
    """The k vertices (of `among`, if given) that cover the most of the given edge weights.

    A search that needs more than a fixed number of branches goes on for up to `seconds`.
    """
    pool = np.arange(graph.n) if among is None else np.array(sorted(among), dtype=np.int64)
    k = min(k, len(pool))
    degree = graph.weight_at(weights)
    if k <= 1:
        failed, slack = ([int(pool[degree[pool].argmax()])] if k else []), 0.0
    else:
        failed, slack = _Cover(graph, weights, degree, k).solve(pool, seconds)
    left = float(weights[graph.surviving(failed)].sum())
    return Attack(tuple(sorted(failed)), left, max(0.0, left - slack))


class _Cover:
    """Branch and bound: r more vertices add at most the r largest remaining degrees."""

    def __init__(self, graph: Graph, weights: Floats, degree: Floats, k: int) -> None:
        self.graph, self.weights, self.degree, self.k = graph, weights, degree, k
        self.total = float(weights.sum())
        self.noise = self.total * 1e-15
        self.best: list[int] = []
        self.loss = 0.0
        self.branches = 0

    def solve(self, pool: Ints, seconds: float) -> tuple[list[int], float]:
        """The best set found, and how much more another set might cover."""
        self._start_greedily(pool)
        top = np.sort(self.degree[pool])[::-1][: self.k]
        ceiling = min(float(top.sum()), self.total)
        if self.loss >= ceiling - self.noise:
            return self.best, 0.0
        pool = pool[self.degree[pool] + top[:-1].sum() > self.loss]
        if len(pool) < self.k or (self.k < 100 and self._branch(pool, [], 0.0)):
            return self.best, 0.0
        if seconds > 0:
            ceiling = min(ceiling, self._integer_program(pool, seconds))
        return self.best, max(0.0, ceiling - self.loss)

    def _star(self, vertex: int) -> tuple[Ints, Floats]:
        neighbours, edges = self.graph.adjacency.at(vertex)
        return neighbours, self.weights[edges]

    def _start_greedily(self, pool: Ints) -> None:
        """Gains only fall, so an entry of the heap that is still right is the largest."""
        gain = self.degree.copy()
        order = pool[np.argsort(-gain[pool], kind="stable")]
        heap = list(zip((-gain[order]).tolist(), order.tolist(), strict=True))
        while len(self.best) < self.k:
            promised, vertex = heapq.heappop(heap)
            if -promised != gain[vertex]:
                heapq.heappush(heap, (-gain[vertex], vertex))
                continue
            self.best.append(vertex)
            self.loss += gain[vertex]
            neighbours, weights = self._star(vertex)
            gain[neighbours] -= weights

    def _branch(self, pool: Ints, chosen: list[int], loss: float) -> bool:
        """Try every completion of `chosen` from `pool`. False if the branches ran out."""
        wanted = self.k - len(chosen)
        self.branches += 1 + len(pool) // 2_000
        pool = pool[np.argsort(-self.degree[pool], kind="stable")]
        gains = self.degree[pool]
        for i in range(len(pool) - wanted + 1):
            if min(loss + gains[i : i + wanted].sum(), self.total) <= self.loss + self.noise:
                break
            vertex = int(pool[i])
            if wanted == 1:
                self.best, self.loss = [*chosen, vertex], loss + gains[i]
                break
            if self.branches > _BRANCHES:
                return False
            neighbours, weights = self._star(vertex)
            before = self.degree[neighbours]
            self.degree[neighbours] -= weights
            finished = self._branch(pool[i + 1 :], [*chosen, vertex], loss + gains[i])
            self.degree[neighbours] = before
            if not finished:
                return False
        return True

    def _integer_program(self, pool: Ints, seconds: float) -> float:
        """Improve the best set with HiGHS, and return its bound on the loss."""
        deadline = time.monotonic() + seconds
        from scipy import optimize, sparse

        graph, size = self.graph, len(pool)
        column = np.full(graph.n, -1)
        column[pool] = np.arange(size)
        inner = (column[graph.u] >= 0) & (column[graph.v] >= 0) & (self.weights > 0)
        pairs = int(inner.sum())
        # One variable a vertex, and one an edge that pays back its weight when both ends fail.
        ends = np.concatenate([column[graph.u[inner]], column[graph.v[inner]]])
        rows = np.tile(np.arange(pairs), 2)
        both = sparse.coo_array((np.ones(2 * pairs), (rows, ends)), shape=(pairs, size))
        is_vertex = np.concatenate([np.ones(size), np.zeros(pairs)])
        whole = bool((self.weights == np.round(self.weights)).all()) and self.total < 1e9
        scale = 1.0 if whole else 1e6 / self.loss
        answer = optimize.milp(
            scale * np.concatenate([-self.degree[pool], self.weights[inner]]),
            constraints=[
                optimize.LinearConstraint(sparse.hstack([both, -sparse.eye_array(pairs)]), ub=1),
                optimize.LinearConstraint(is_vertex, self.k, self.k),
            ],
            integrality=is_vertex,
            bounds=optimize.Bounds(0, 1),
            options={"time_limit": max(deadline - time.monotonic(), 0.01), "mip_rel_gap": 0},
        )
        if answer.x is None:
            return self.total
        failed = pool[answer.x[:size] > 0.5].tolist()
        loss = float(self.weights[~graph.surviving(failed)].sum())
        if loss > self.loss:
            self.best, self.loss = failed, loss
        if answer.status == 0:
            return self.loss
        bound = -float(answer.mip_dual_bound) / scale * (1 + 1e-7)
        return max(self.loss, float(np.floor(bound)) if whole else bound)
