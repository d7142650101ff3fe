"""A cut of an unweighted graph that keeps its numbers up to date as vertices move."""

import heapq
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

import numpy as np

from ftviz.core.graph import Graph, Ints, Side


class Cut:
    """A move costs the degree of its vertex. `value` is φ after one failure.

    `order` lists the vertices as ties are to be broken; `k` sets what a greedy move must gain.
    """

    def __init__(
        self,
        graph: Graph,
        start: Iterable[int] = (),
        order: Sequence[int] | None = None,
        k: int = 1,
    ) -> None:
        side = graph.side_of(start)
        crossing = graph.weight_at(graph.crossing(side)).astype(int)
        # Quick to index one at a time, and numpy can scan them without a copy.
        self.side = bytearray(side.tobytes())
        self.degree: list[int] = graph.degree.tolist()
        self.crossing_degree: array[int] = array("q", crossing.tolist())
        self.size = int(crossing.sum()) // 2
        self.order = range(graph.n) if order is None else order
        # At k=0 a move that gains nothing would count as greedy, and could repeat for ever.
        self.greedy_gain = max(k, 1)

        self._graph = graph
        self._start: list[int] = graph.adjacency.start.tolist()
        self._neighbour = graph.adjacency.neighbour
        self._rank = array("q", [0]) * graph.n
        for rank, vertex in enumerate(self.order):
            self._rank[vertex] = rank
        self._by_degree: list[int] = (-graph.degree).argsort(kind="stable").tolist()
        self._with_crossing = [0] * (graph.max_degree + 1)
        for degree in self.crossing_degree:
            self._with_crossing[degree] += 1
        self._top = int(crossing.max(initial=0))
        # A heap of ranks that holds every greedy vertex, and some that no longer are.
        self._queue = list(range(graph.n))
        self._queued = [True] * graph.n

    @property
    def value(self) -> int:
        return self.size - self._top

    def neighbours(self, vertex: int) -> list[int]:
        found: list[int] = self._neighbour[self._start[vertex] : self._start[vertex + 1]].tolist()
        return found

    def gain(self, vertex: int) -> int:
        """How much the cut grows if the vertex moves: -2 × its excess."""
        return self.degree[vertex] - 2 * self.crossing_degree[vertex]

    def value_after(self, vertex: int) -> int:
        """φ(S ⊕ vertex), without moving it."""
        crossing, side = self.crossing_degree, self.side
        top = self.degree[vertex] - crossing[vertex]
        changed = Counter([crossing[vertex]])
        for other in self.neighbours(vertex):
            changed[crossing[other]] += 1
            top = max(top, crossing[other] + (1 if side[other] == side[vertex] else -1))
        untouched = (d for d in range(self._top, top, -1) if self._with_crossing[d] > changed[d])
        return self.size + self.gain(vertex) - next(untouched, top)

    def gaining(self, least: int) -> list[int]:
        """The vertices whose move gains at least `least`, in tie-breaking order."""
        able = takewhile(lambda vertex: self.degree[vertex] >= least, self._by_degree)
        return sorted((v for v in able if self.gain(v) >= least), key=self._rank.__getitem__)

    @property
    def gains(self) -> Ints:
        gains: Ints = self._graph.degree - 2 * np.asarray(self.crossing_degree)
        return gains

    @property
    def critical(self) -> Side:
        critical: Side = np.asarray(self.crossing_degree) == self._top
        return critical

    def neutral_facing(self, marked: Side) -> Iterator[int]:
        """Vertices with half their edges crossing, one of them to a marked vertex; in order."""
        u, v, side = self._graph.u, self._graph.v, np.asarray(self.side)
        crosses, facing = side[u] != side[v], np.zeros_like(marked)
        facing[u[crosses & marked[v]]] = facing[v[crosses & marked[u]]] = True
        ranks = np.sort(np.asarray(self._rank)[facing & (self.gains == 0)])
        return (self.order[int(rank)] for rank in ranks)

    def greedy_vertex(self) -> int | None:
        """The first vertex with a k-greedy move, or None if the cut is k-stable."""
        while self._queue:
            vertex = self.order[self._queue[0]]
            if self.gain(vertex) >= self.greedy_gain:
                return vertex
            heapq.heappop(self._queue)
            self._queued[vertex] = False
        return None

    def flip(self, vertex: int) -> None:
        self.size += self.gain(vertex)
        self.side[vertex] = side = not self.side[vertex]
        self._add_crossing(vertex, self.gain(vertex))
        for other in self.neighbours(vertex):
            self._add_crossing(other, -1 if self.side[other] == side else 1)
        while not self._with_crossing[self._top]:
            self._top -= 1

    def _add_crossing(self, vertex: int, change: int) -> None:
        old = self.crossing_degree[vertex]
        self.crossing_degree[vertex] = new = old + change
        self._with_crossing[old] -= 1
        self._with_crossing[new] += 1
        if new > self._top:
            self._top = new
        if change < 0 and not self._queued[vertex] and self.gain(vertex) >= self.greedy_gain:
            self._queued[vertex] = True
            heapq.heappush(self._queue, self._rank[vertex])
