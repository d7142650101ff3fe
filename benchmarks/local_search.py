"""StabilizeCut beside networkx's one_exchange, and how Algorithm 4 grows with the graph."""

import gc
import timeit
import tracemalloc

import networkx as nx

import ftviz
from benchmarks.table import print_row


def best_time(graph: nx.Graph, algorithm: str) -> float:
    """The whole call, from a networkx graph to a judged result."""
    return min(timeit.repeat(lambda: ftviz.solve(graph, algorithm), gc.enable, number=1, repeat=7))


def allocated_megabytes(graph: nx.Graph) -> float:
    tracemalloc.start()
    assert not ftviz.solve(graph, "local-search", time_limit=600).stopped_early
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    graph = nx.gnm_random_graph(200, 800, seed=1)
    ours = best_time(graph, "stabilize")
    peer = timeit.timeit(lambda: nx.approximation.one_exchange(graph, seed=1), number=1)
    work = "StabilizeCut, 200 vertices, 800 edges"
    cells = f"{ours * 1e3:.2f} ms", f"one_exchange: {peer:.1f} s", f"{peer / ours:,.0f}×", "100×"
    print_row(work, *cells, met=peer >= 100 * ours)

    families = {
        "random": lambda n: nx.gnm_random_graph(n, 5 * n, seed=1),
        "scale-free": lambda n: nx.barabasi_albert_graph(n, 5, seed=1),
    }
    measures = (
        ("time", lambda graph: best_time(graph, "local-search") * 1e3, "ms", 20),
        ("memory", allocated_megabytes, "MB", 12),
    )
    for family, build in families.items():
        for name, measure, unit, most in measures:
            small, large = (measure(build(n)) for n in (5_000, 50_000))
            cells = (
                f"{large:.1f} {unit}",
                f"5,000 vertices: {small:.1f} {unit}",
                f"{large / small:.1f}×",
            )
            work = f"Algorithm 4, {name}, 50,000 vertices, {family}"
            print_row(work, *cells, f"at most {most}×", met=large <= most * small)


if __name__ == "__main__":
    main()
