"""JSON: node-link, D3, Cytoscape, vis.js, graphology, JSON Graph, and plain lists and maps."""

import json
import re
from typing import Any

from ftviz.core import limits
from ftviz.core.errors import InputError, quoted
from ftviz.formats.decoding import lines
from ftviz.formats.options import ReadOptions
from ftviz.formats.readers.layout import named_ends
from ftviz.formats.readers.neighbours import halve_if_symmetric
from ftviz.formats.readers.network import Network
from ftviz.formats.readers.rows import QUOTED, Table
from ftviz.formats.records import CUT_OFF, MAX_RECORDS, Records, first_of

SCRIPT_PREFIX = r"(?:(?:var|let|const)\s+\w+\s*=\s*)?"
_LAXITY = re.compile(rf'({QUOTED}|".*)|//.*|/\*[\s\S]*?(?:\*/|\Z)|,(?=\s*+[\]}}])')
_NESTS = ("data", "attributes", "metadata", "properties")
_SHAPE = 'The JSON holds no graph: expected "nodes" and "links" or "edges", or a list of edges.'


def load_json(text: str) -> Any:
    """JSON, forgiving comments, trailing commas, `var x =` before it, and one object a line."""
    if text.count("{") + text.count("[") > MAX_RECORDS or text.count(",") > 2 * MAX_RECORDS:
        raise InputError(
            f"The JSON holds too many values for {limits.MAX_EDGES:,} edges, the limit."
        )
    try:
        try:
            return json.loads(text, strict=False)
        except json.JSONDecodeError as error:
            if error.msg == "Extra data" and text.lstrip()[0] == "{" and text.rstrip()[-1] == "}":
                return [json.loads(line) for line in lines(text) if line.strip()]
            text = _LAXITY.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)
            text = re.sub(rf"^(\s*){SCRIPT_PREFIX}", r"\1", text, count=1)
            return json.loads(text.rstrip().removesuffix(";"), strict=False)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(error.doc) - 5 or error.msg.startswith("Unterminated")
        ending = f" {CUT_OFF}" if cut else ""
        raise InputError(f"Line {error.lineno} is not valid JSON: {error.msg}.{ending}") from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply.") from None
    except ValueError:
        raise InputError("The JSON holds a number with too many digits.") from None


def as_table(document: Any) -> Table | None:
    """A list of lists of plain values is a table: of edges, or a matrix."""
    if not isinstance(document, list) or not all(
        isinstance(row, list) and row and not any(isinstance(cell, dict | list) for cell in row)
        for row in document
    ):
        return None
    rows = document
    return Table(
        lambda: ((i, list(map(_name, row))) for i, row in enumerate(rows, 1)), ",", unit="row"
    )


def read_json(document: Any, options: ReadOptions) -> Records:
    network = Network()
    document = _unwrap(document, network)
    top = _lower_keys(document)
    nodes = next((top[key] for key in ("nodes", "vertices") if key in top), None)
    edges = next((top[key] for key in ("links", "edges", "arcs") if key in top), None)
    flags = top | _lower_keys(top.get("options"))
    network.directed = flags.get("directed") is True or flags.get("type") == "directed"
    both_ways = False
    if isinstance(document, list):
        nodes = [item for item in document if isinstance(item, dict) and _ends(_flat(item)) is None]
        edges = [item for item in document if not isinstance(item, dict) or _ends(_flat(item))]
        if not edges and not all("data" in node for node in nodes):
            raise InputError(_SHAPE)
    elif isinstance(top.get("adjacency"), list) and isinstance(nodes, list):
        if len(nodes) != len(top["adjacency"]):
            raise InputError('"nodes" and "adjacency" must have the same length.')
        ids = (_flat(node).get("id") for node in nodes)
        edges, both_ways = _neighbour_edges(zip(ids, top["adjacency"], strict=True)), True
    elif nodes is None and edges is None:
        if not top or not all(isinstance(value, list | dict) for value in document.values()):
            raise InputError(_SHAPE)
        nodes, edges, both_ways = list(document), _neighbour_edges(document.items()), True
    elif edges is None:
        network.warnings.append('The JSON has no "links" or "edges", so the graph has no edges.')
    _fill(network, _items(nodes, "nodes"), _items(edges, "edges"))
    records = network.records(options)
    if both_ways and not records.directed:
        halve_if_symmetric(records)
    return records


def _unwrap(document: Any, network: Network) -> Any:
    """Look inside the keys under which formats keep their graph."""
    for _ in range(4):
        top = _lower_keys(document)
        if top.keys() & {"nodes", "vertices", "links", "edges"}:
            break
        inner = next(
            (top[k] for k in ("elements", "graph", "graphs", "network", "data") if k in top), None
        )
        if inner is None and isinstance(document, list):
            inner = document
        if (
            isinstance(inner, list)
            and inner
            and _lower_keys(inner[0]).keys() & {"nodes", "elements"}
        ):
            network.warnings += first_of(len(inner))
            inner = inner[0]
        if not isinstance(inner, dict | list) or inner is document:
            break
        document = inner
    return document


def _lower_keys(value: Any) -> dict[str, Any]:
    return {key.lower(): item for key, item in value.items()} if isinstance(value, dict) else {}


def _items(collection: Any, what: str) -> list[Any]:
    if isinstance(collection, dict):
        return [
            {"id": key} | item if isinstance(item, dict) else {"id": key, "label": item}
            for key, item in collection.items()
        ]
    if collection is not None and not isinstance(collection, list):
        raise InputError(f"The JSON's {what} should be a list, not {quoted(collection)}.")
    return collection or []


def _flat(item: Any) -> dict[str, Any]:
    """An item's own fields together with those that it keeps one level down."""
    if not isinstance(item, dict):
        return {"id": item}
    for nest in _NESTS:
        if isinstance(item.get(nest), dict):
            item = item[nest] | {key: value for key, value in item.items() if key != nest}
    return dict(item)


def _neighbour_edges(pairs: Any) -> list[dict[str, Any]]:
    edges = []
    for vertex, neighbours in pairs:
        if isinstance(neighbours, dict):
            neighbours = [
                (value if isinstance(value, dict) else {"weight": value}) | {"id": name}
                for name, value in neighbours.items()
            ]
        for item in _items(neighbours, "neighbours"):
            fields = {"id": item[0], "weight": item[1]} if _is_weighted(item) else _flat(item)
            edges.append(fields | {"source": vertex, "target": fields.get("id")})
    return edges


def _is_weighted(item: Any) -> bool:
    return isinstance(item, list) and len(item) == 2 and type(item[1]) in (int, float)


def _ends(fields: dict[str, Any]) -> tuple[str, str] | None:
    if "source" in fields and "target" in fields:
        return "source", "target"
    if "from" in fields and "to" in fields:
        return "from", "to"
    keys = list(fields)
    if found := named_ends(keys):
        return keys[found[0]], keys[found[1]]
    return next(((a, b) for a, b in ("uv", "vw") if a in fields and b in fields), None)


def _name(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, dict):  # D3 replaces a link's ends with the nodes themselves.
        value = next((value[key] for key in ("id", "name", "index") if key in value), None)
    if isinstance(value, list):  # networkx writes a tuple as a list.
        return f"({', '.join(map(str, value))})"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value)


def _edge(item: Any, number: int) -> tuple[Any, Any, dict[str, Any]]:
    if isinstance(item, list) and len(item) in (2, 3):
        extra = item[2] if len(item) == 3 else {}
        a, b, fields = item[0], item[1], extra if isinstance(extra, dict) else {"weight": extra}
    else:
        fields = _flat(item)
        ends = _ends(fields)
        a, b = (fields.pop(ends[0]), fields.pop(ends[1])) if ends else (None, None)
    if a is None or b is None or not (a == "" or _name(a)) or not (b == "" or _name(b)):
        raise InputError(f'Edge {number:,} of the JSON lacks a "source" or a "target".')
    return a, b, fields


def _fill(network: Network, node_items: list[Any], edge_items: list[Any]) -> None:
    limits.check_size(vertices=len(node_items))
    nodes = [_lower_keys(_flat(item)) for item in node_items]
    edges = [_edge(item, number) for number, item in enumerate(edge_items, 1)]
    ids = _identify(nodes, [end for edge in edges for end in edge[:2]], network)
    for name, node in zip(ids, nodes, strict=True):
        label = next(
            (node[key] for key in ("label", "name", "id") if node.get(key, "") not in ("", None)),
            None,
        )
        network.add_vertex(name, label if not isinstance(label, dict) else None, *_point(node))
    for a, b, fields in edges:
        if not nodes:
            network.number[_name(a)]
        network.add_edge(_name(a), _name(b), fields)
    if not nodes:
        for name in list(network.number):
            network.add_vertex(name)


def _identify(nodes: list[dict[str, Any]], ends: list[Any], network: Network) -> list[str]:
    """What the edges call each node: one of its fields, or else its place in the list."""
    used = set(map(_name, ends))
    fields = [
        key
        for key in ("id", "key", "name", "label", "index", "node")
        if all(key in n for n in nodes)
    ]
    places = [str(place) for place in range(len(nodes))]
    by_place = all(type(end) is int for end in ends) and used <= set(places)
    for key in fields:
        ids = [_name(node[key]) for node in nodes]
        if used <= set(ids) and not (
            by_place and used and key in ("name", "label") and isinstance(nodes[0][key], str)
        ):
            return ids
    if by_place or (used <= set(places) and "id" not in fields):
        if "id" in fields and all(type(node["id"]) is int for node in nodes):
            network.warnings.append(
                "The edges name numbers that are not ids, so they were read as places in the "
                "list of nodes, counted from 0."
            )
        return places
    if not fields:
        raise InputError('The edges name vertices, but not every node has an "id" or a "name".')
    return [_name(node[fields[0]]) for node in nodes]


def _point(node: dict[str, Any]) -> tuple[Any, Any]:
    point = node.get("position", node.get("pos", node))
    if isinstance(point, list) and len(point) >= 2:
        return point[0], point[1]
    return (point.get("x"), point.get("y")) if isinstance(point, dict) else (None, None)
