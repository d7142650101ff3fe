"""The Max-Cut SDP: a unit vector for each vertex, with the ends of heavy edges far apart."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ftviz.core.budget import Budget
from ftviz.core.graph import Floats, Graph
from ftviz.engines.blas import one_blas_thread
from ftviz.engines.certificate import Certifier
from ftviz.engines.low_rank import LowRank, starting_vectors
from ftviz.engines.scs_backend import solve_with_scs

_PIECE = 200
_LEAST_GAIN = 1e-22


@dataclass(frozen=True, eq=False)
class Relaxation:
    """The SDP's optimum lies between `value`, which `vectors` reach, and `bound`."""

    vectors: Floats
    value: float
    bound: float
    """Proved, also when the solve was stopped; so no cut is larger."""


@one_blas_thread
def solve_sdp(
    graph: Graph,
    budget: Budget,
    *,
    backend: str = "low-rank",
    tolerance: float = 1e-4,
    seed: int = 0,
    start: Floats | None = None,
) -> Relaxation:
    """Aim for a bound within `tolerance` of the value. `start` is vectors to go on from."""
    if graph.m == 0:
        return Relaxation(starting_vectors(graph.n, seed, start), 0.0, 0.0)
    certifier = Certifier(graph)
    if backend == "scs" and (solved := solve_with_scs(graph, budget, tolerance)):
        vectors, dual = solved
        value = float(graph.w @ separation(graph, vectors))
        return Relaxation(vectors, value, certifier.repaired_bound(dual, tolerance / 100, budget))

    solver = LowRank(graph, budget, seed, start)
    sweeping = budget.part(0.7 * budget.remaining)
    if not certifier.feasible:
        solver.settle(tolerance / 10, sweeping)
        value = certifier.objective(solver.dual())
        return Relaxation(solver.vectors, value, _bound_by_pieces(graph, budget, seed))

    gain = tolerance**1.5 / 10
    while True:
        settled = solver.settle(gain, sweeping)
        dual = solver.dual()
        value = certifier.objective(dual)
        # Adding t to the dual adds t/2 of the total weight to its objective.
        shift = 1.98 * tolerance * value / graph.total_weight
        if value * (1 + tolerance) >= graph.total_weight:
            return Relaxation(solver.vectors, min(value, graph.total_weight), graph.total_weight)
        if settled and (bound := certifier.bound(dual + shift, budget)) < np.inf:
            return Relaxation(solver.vectors, value, min(bound, graph.total_weight))
        if not settled or gain < _LEAST_GAIN:
            bound = certifier.repaired_bound(dual, max(shift, 1e-12), budget)
            return Relaxation(solver.vectors, value, bound)
        gain /= 8


def separation(graph: Graph, vectors: Floats) -> Floats:
    """For each edge, (1 − cos θ)/2 of its ends' vectors: 0 if they agree, 1 if they are opposed."""
    cosine = np.empty(graph.m)
    for first in range(0, graph.m, 50_000):
        edges = slice(first, first + 50_000)
        cosine[edges] = np.einsum("ij,ij->i", vectors[graph.u[edges]], vectors[graph.v[edges]])
    return np.clip((1 - cosine) / 2, 0, 1)


def _bound_by_pieces(graph: Graph, budget: Budget, seed: int) -> float:
    """For a graph too large to factor: what each small piece can't cut, the whole can't either."""
    uncut = 0.0
    for piece in _pieces(graph):
        if budget.expired():
            break
        if piece.m >= piece.n:
            uncut += piece.total_weight - solve_sdp(piece, budget, tolerance=3e-3, seed=seed).bound
    return graph.total_weight - uncut * (1 - 1e-9)


def _pieces(graph: Graph) -> Iterator[Graph]:
    """Connected subgraphs that share no vertex, each grown breadth first."""
    start, neighbour, edge = graph.adjacency
    owner = np.full(graph.n, -1)
    place = np.zeros(graph.n, dtype=np.int64)
    for root in range(graph.n):
        if owner[root] >= 0:
            continue
        owner[root] = root
        ball = [root]
        for vertex in ball:
            around = neighbour[start[vertex] : start[vertex + 1]]
            fresh = around[owner[around] < 0][: _PIECE - len(ball)]
            owner[fresh] = root
            ball += fresh.tolist()
            if len(ball) == _PIECE:
                break
        if len(ball) >= 3:
            place[ball] = np.arange(len(ball))
            edges = np.unique(np.concatenate([edge[start[v] : start[v + 1]] for v in ball]))
            edges = edges[owner[graph.u[edges]] == owner[graph.v[edges]]]
            labels = tuple(graph.labels[vertex] for vertex in ball)
            yield Graph(labels, place[graph.u[edges]], place[graph.v[edges]], graph.w[edges])
