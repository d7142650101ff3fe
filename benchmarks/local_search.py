"""StabilizeCut beside networkx's one_exchange, and how Algorithm 4 grows with the graph."""

import gc
import statistics
import timeit
import tracemalloc

import networkx as nx

import ftviz
from benchmarks.table import print_row

FAMILIES = {
    "random": lambda n: nx.gnm_random_graph(n, 5 * n, seed=1),
    "scale-free": lambda n: nx.barabasi_albert_graph(n, 5, seed=1),
}


def milliseconds(graph: nx.Graph, algorithm: str, calls: int) -> float:
    """The mean of the whole call, from a networkx graph to a judged result."""
    return (
        1e3 * timeit.timeit(lambda: ftviz.solve(graph, algorithm), gc.enable, number=calls) / calls
    )


def allocated_megabytes(graph: nx.Graph) -> float:
    tracemalloc.start()
    assert not ftviz.solve(graph, "local-search", time_limit=600).stopped_early
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def growth_row(work: str, small: float, large: float, unit: str, most: int) -> None:
    cells = f"{large:.1f} {unit}", f"5,000 vertices: {small:.1f} {unit}", f"{large / small:.1f}×"
    print_row(
        f"Algorithm 4, 50,000 vertices, {work}",
        *cells,
        f"at most {most}×",
        met=large <= most * small,
    )


def main() -> None:
    graph = nx.gnm_random_graph(200, 800, seed=1)
    ours = milliseconds(graph, "stabilize", 100)
    peer = 1e3 * timeit.timeit(lambda: nx.approximation.one_exchange(graph, seed=1), number=1)
    cells = f"{ours:.2f} ms", f"one_exchange: {peer:,.0f} ms", f"{peer / ours:,.0f}×", "100×"
    print_row("StabilizeCut, 200 vertices, 800 edges", *cells, met=peer >= 100 * ours)

    for family, build in FAMILIES.items():
        small, large = build(5_000), build(50_000)
        # In turns of equal length, so that a swing in the machine's speed hits both sizes alike.
        turns = [
            (milliseconds(small, "local-search", 10), milliseconds(large, "local-search", 1))
            for _ in range(7)
        ]
        growth_row(f"{family}, time", *map(statistics.median, zip(*turns, strict=True)), "ms", 20)
        growth_row(f"{family}, memory", *map(allocated_megabytes, (small, large)), "MB", 12)


if __name__ == "__main__":
    main()
