"""The definitions, computed the slow way on networkx graphs. Shares no code with ftviz."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
from scipy.optimize import linprog


def left_after(graph, cut, failed):
    return sum(
        weight
        for a, b, weight in graph.edges(data="weight", default=1)
        if (a in cut) != (b in cut) and a not in failed and b not in failed
    )


def phi(graph, cut, k):
    return min(left_after(graph, cut, failed) for failed in combinations(graph, k))


def mu(graph, distribution, k):
    return min(
        sum(p * left_after(graph, cut, failed) for p, cut in distribution)
        for failed in combinations(graph, k)
    )


def payoffs(graph, k, among=None):
    """What each cut (row: bit i says node i is in S; the last node never is) keeps per failure."""
    index = {node: i for i, node in enumerate(graph)}
    edges = list(graph.edges(data="weight", default=1))
    cuts = np.arange(2 ** max(len(graph) - 1, 0))
    crossing = np.zeros((len(cuts), len(edges)))
    for column, (a, b, weight) in enumerate(edges):
        crossing[:, column] = weight * (((cuts >> index[a]) ^ (cuts >> index[b])) & 1)
    failures = list(combinations(graph if among is None else among, k))
    alive = np.array([[a not in f and b not in f for f in failures] for a, b, _ in edges])
    return crossing @ alive.reshape(len(edges), len(failures))


def best_phi(graph, k, among=None):
    return float(payoffs(graph, k, among).min(axis=1).max())


def best_mu(graph, k):
    table = payoffs(graph, k)
    cuts, failures = table.shape
    answer = linprog(
        [0] * cuts + [-1],
        A_ub=np.hstack([-table.T, np.ones((failures, 1))]),
        b_ub=np.zeros(failures),
        A_eq=[[1] * cuts + [0]],
        b_eq=[1],
    )
    return -answer.fun


def seeded_graph(seed, smallest=4, largest=10, weights=None):
    """A random graph; `weights` is None, "whole" or "fractional"."""
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.randint(smallest, largest), rng.uniform(0.2, 0.9), seed=seed)
    for _, _, data in graph.edges(data=True):
        if weights:
            data["weight"] = rng.randint(1, 9) if weights == "whole" else rng.uniform(0.05, 3)
    return graph


def seeded_cut(graph, seed):
    rng = random.Random(seed)
    return {node for node in graph if rng.random() < 0.5}
