"""Numbers and vertices in sentences, the same way everywhere."""

import math
from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal

from ftviz.core.graph import Graph
from ftviz.core.results import Result

OPTIMAL = "1 (optimal)"


def number(value: float, rounding: str = ROUND_HALF_EVEN) -> str:
    """`1,204`, `9.6`, `0.6667`: whole numbers in full, others to four decimals or digits."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value) if value == 0 else value:g}"
    if not 1e-6 <= abs(value) < 1e16:
        return f"{value:.6g}"
    if value == round(value):
        return f"{round(value):,}"
    places = max(4, 3 - math.floor(math.log10(abs(value))))
    # Twelve digits first, so that the noise of a float sum is not rounded outwards.
    shown = Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-places), rounding)
    return f"{shown:,f}".rstrip("0").rstrip(".")


def upper(value: float) -> str:
    """An upper bound, rounded up so that what is printed is still a bound."""
    return number(value, ROUND_CEILING)


def lower(value: float) -> str:
    """A lower bound, rounded down."""
    return number(value, ROUND_FLOOR)


def ratio(value: float) -> str:
    """A proved ratio, rounded down: 0.9996 must not read as 1."""
    thousandths = math.floor(value * 1000 + 1e-9)
    return f"{(min(thousandths, 999) if value < 1 else thousandths) / 1000:.3f}"


def value(result: Result) -> str:
    return number(result.value) if result.value_is_exact else f"≥ {lower(result.value)}"


def bound(result: Result) -> str:
    return number(result.value) if result.optimal else upper(result.upper_bound)


def name(graph: Graph, vertex: int, limit: int = 24) -> str:
    label = graph.labels[vertex]
    return label if len(label) <= limit else label[: limit - 1] + "…"


def names(graph: Graph, vertices: Iterable[int], most: int = 5) -> str:
    """`1, 2 and 5`, or `1, 2, 3, 4, 5 and 12 more`."""
    vertices = list(vertices)
    most += len(vertices) == most + 1
    shown = [name(graph, vertex) for vertex in vertices[:most]]
    if len(vertices) > most:
        shown.append(f"{len(vertices) - most:,} more")
    if len(shown) < 2:
        return shown[0] if shown else "none"
    return f"{', '.join(shown[:-1])} and {shown[-1]}"


def vertices(graph: Graph, chosen: Iterable[int], most: int = 5) -> str:
    """`vertex 3`, `vertices 1 and 2`, `no vertex`."""
    chosen = list(chosen)
    if not chosen:
        return "no vertex"
    return f"{'vertex' if len(chosen) == 1 else 'vertices'} {names(graph, chosen, most)}"
