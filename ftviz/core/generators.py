"""Families of graphs, with vertices numbered from 1 and positions where a family has a shape."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import networkx as nx
import numpy as np

from ftviz.core.convert import from_networkx
from ftviz.core.errors import InputError
from ftviz.core.graph import Floats, Graph

Built = tuple["nx.Graph[Any]", Floats | None]


@dataclass(frozen=True)
class Parameter:
    label: str
    least: float
    default: float
    most: float


@dataclass(frozen=True)
class Family:
    parameters: tuple[Parameter, ...]
    build: Callable[..., Built]

    def generate(self, *values: float) -> Graph:
        network, positions = self.build(*values)
        numbered = nx.Graph()
        number = {node: i for i, node in enumerate(sorted(network), 1)}
        numbered.add_nodes_from(number.values())
        numbered.add_edges_from((number[a], number[b]) for a, b in network.edges)
        positions = None if positions is None else np.round(positions) + 0.0
        return replace(from_networkx(numbered)[0], own_nodes=None, positions=positions)


def _ring(count: int, turn: float = 0) -> Floats:
    angles = 2 * np.pi * (np.arange(count) + turn) / count
    points: Floats = max(250, 9 * count) * np.column_stack([np.sin(angles), -np.cos(angles)])
    return points


def _bipartite(left: int, right: int) -> Built:
    height = 70 * max(left, right)
    columns = ((-0.4 * height, left), (0.4 * height, right))
    points = [(x, height * ((i + 0.5) / size - 0.5)) for x, size in columns for i in range(size)]
    return nx.complete_bipartite_graph(left, right), np.array(points)


def _grid(rows: int, columns: int) -> Built:
    grid = nx.grid_2d_graph(rows, columns)
    return grid, 100.0 * np.array(sorted(grid))[:, ::-1]


def _regular(n: int, degree: int, seed: int) -> Built:
    if degree >= n or n * degree % 2:
        raise InputError("A regular graph needs a degree below n, and n × degree must be even.")
    # Pairing stalls on a nearly complete graph, whose complement is easy.
    if 2 * degree > n:
        return nx.complement(nx.random_regular_graph(n - 1 - degree, n, seed)), None
    return nx.random_regular_graph(degree, n, seed), None


def _scale_free(n: int, edges: int, seed: int) -> Built:
    if edges >= n:
        raise InputError("Each new vertex needs fewer edges than there are vertices.")
    return nx.barabasi_albert_graph(n, edges, seed), None


def _hub(triangles: int) -> Built:
    star = nx.star_graph(2 * triangles)
    star.add_edges_from((i, i + 1) for i in range(1, 2 * triangles, 2))
    return star, np.vstack([[0, 0], _ring(2 * triangles, -0.5)])


_SEED = Parameter("Seed", 0, 0, 999_999)
FAMILIES: Mapping[str, Family] = {
    "Cycle": Family((Parameter("Vertices", 3, 9, 2000),), lambda n: (nx.cycle_graph(n), _ring(n))),
    "Complete": Family(
        (Parameter("Vertices", 1, 6, 200),), lambda n: (nx.complete_graph(n), _ring(n))
    ),
    "Bipartite": Family((Parameter("Left", 1, 3, 140), Parameter("Right", 1, 4, 140)), _bipartite),
    "Grid": Family((Parameter("Rows", 1, 4, 44), Parameter("Columns", 1, 5, 44)), _grid),
    "Random": Family(
        (Parameter("Vertices", 1, 20, 2000), Parameter("Average degree", 0.0, 4.0, 100.0), _SEED),
        lambda n, degree, seed: (nx.fast_gnp_random_graph(n, degree / max(n - 1, 1), seed), None),
    ),
    "Regular": Family(
        (Parameter("Vertices", 2, 16, 2000), Parameter("Degree", 1, 3, 20), _SEED), _regular
    ),
    "Scale-free": Family(
        (Parameter("Vertices", 2, 40, 2000), Parameter("Edges per vertex", 1, 2, 10), _SEED),
        _scale_free,
    ),
    "Triangles on a hub": Family((Parameter("Triangles", 1, 5, 500),), _hub),
}
