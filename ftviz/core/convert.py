"""To and from networkx."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Any

import numpy as np

from ftviz.core.errors import InputError, quoted
from ftviz.core.graph import Graph
from ftviz.core.rules import assemble

if TYPE_CHECKING:
    import networkx as nx


def from_networkx(source: nx.Graph[Any], *, unweighted: bool = False) -> tuple[Graph, list[str]]:
    """Read any networkx graph, without changing it, under the input rules."""
    import networkx as nx

    if not isinstance(source, nx.Graph):
        raise InputError(
            f"Expected a networkx graph, not {type(source).__name__}. "
            "ftviz.read_graph makes one from a file."
        )
    nodes = tuple(source)
    index = {node: i for i, node in enumerate(nodes)}
    sources, targets, weights = [], [], []
    for a, b, weight in source.edges(data="weight", default=1):
        sources.append(index[a])
        targets.append(index[b])
        try:
            weights.append(1.0 if unweighted else float(weight))
        except (TypeError, ValueError, OverflowError):
            raise InputError(
                f"The edge {quoted(a)} – {quoted(b)} has the weight {quoted(weight)}, which is "
                "not a number. To ignore weights, pass unweighted=True."
            ) from None
    graph, warnings = assemble(
        [str(node) for node in nodes],
        sources,
        targets,
        weights,
        positions=[_position(data) for _, data in source.nodes(data=True)],
        directed=source.is_directed(),
    )
    return replace(graph, own_nodes=nodes), warnings


def to_networkx(graph: Graph) -> nx.Graph[Any]:
    """Labels become nodes, with `weight` on the edges and `x`, `y` on nodes that have a place."""
    import networkx as nx

    target: nx.Graph[Any] = nx.Graph()
    target.add_nodes_from(graph.labels)
    if graph.positions is not None:
        for label, (x, y) in zip(graph.labels, graph.positions.tolist(), strict=True):
            target.nodes[label].update(x=x, y=y)
    weights = (graph.w.astype(int) if graph.integral else graph.w).tolist()
    # Filling the adjacency a vertex at a time is about twice as fast as adding edge by edge.
    attributes = np.array([{"weight": weight} for weight in weights], dtype=object)
    _, neighbour, edge = graph.adjacency
    entries = zip(np.array(graph.labels, dtype=object)[neighbour], attributes[edge], strict=True)
    for row, degree in zip(target._adj.values(), graph.degree.tolist(), strict=True):
        row.update(islice(entries, degree))
    return target


def _position(data: Mapping[str, Any]) -> tuple[float, float]:
    try:
        x, y = data["pos"] if "pos" in data else (data["x"], data["y"])
        return float(x), float(y)
    except (KeyError, TypeError, ValueError):
        return float("nan"), float("nan")
