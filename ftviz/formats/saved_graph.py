"""ftviz's own graph document: node-link JSON with a format version."""

import math
from typing import Any

from ftviz.core import limits
from ftviz.core.errors import InputError, quoted
from ftviz.core.graph import Graph
from ftviz.core.rules import assemble

FORMAT = "ftviz-graph"
VERSION = 1


def to_document(graph: Graph) -> dict[str, Any]:
    """The graph as JSON values, which networkx's `node_link_graph` also reads."""
    nodes: list[dict[str, Any]] = [{"id": label} for label in graph.labels]
    if graph.positions is not None:
        for node, (x, y) in zip(nodes, graph.positions.tolist(), strict=True):
            node.update(x=x, y=y)
    edges = [
        {"source": graph.labels[a], "target": graph.labels[b]}
        | ({} if weight == 1 else {"weight": graph.number(weight)})
        for a, b, weight in zip(graph.u.tolist(), graph.v.tolist(), graph.w.tolist(), strict=True)
    ]
    head = {"format": FORMAT, "version": VERSION, "directed": False, "multigraph": False}
    return {**head, "graph": {}, "nodes": nodes, "edges": edges}


def from_document(document: Any) -> Graph:
    """Read back exactly what `to_document` writes; other people's JSON has its own reader."""
    check_version(document, FORMAT, VERSION, "graph")
    try:
        nodes, edges = document["nodes"], document["edges"]
        limits.check_size(len(nodes), len(edges))
        labels = [node["id"] for node in nodes]
        "".join(labels).encode()  # Fails unless every label is well-formed text.
        index = {label: i for i, label in enumerate(labels)}
        graph, departures = assemble(
            labels,
            [index[edge["source"]] for edge in edges],
            [index[edge["target"]] for edge in edges],
            [float(edge.get("weight", 1)) for edge in edges],
            positions=[[node.get("x", math.nan), node.get("y", math.nan)] for node in nodes],
        )
    except InputError:
        raise
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
        raise InputError(
            "The saved graph is damaged: its vertices or edges are malformed."
        ) from None
    if departures:
        raise InputError("The saved graph is damaged: it repeats a label or edge, or has a loop.")
    return graph


def check_version(document: Any, name: str, newest: int, what: str) -> None:
    """Refuse a document of another kind, or one from a later release."""
    if not isinstance(document, dict) or document.get("format") != name:
        raise InputError(f"This is not a saved ftviz {what}.")
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise InputError(f"The saved {what} is damaged: its format version is {quoted(version)}.")
    if version > newest:
        raise InputError(
            f"This {what} was saved by a newer ftviz (format version {version}; this release "
            f"reads up to {newest}). Upgrade ftviz to open it."
        )
