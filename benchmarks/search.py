"""Proved optima: `exact` beside the mixed-integer program of the same problem in HiGHS."""

import argparse
import statistics
import sys
import time
from itertools import combinations
from pathlib import Path

import highspy
import networkx as nx

import ftviz
from benchmarks.table import print_row
from ftviz.engines.warm_up import warm_up

RANDOM_GRAPHS = ((40, 1, 200), (30, 2, 100))
"""Vertices, k, and the factor to beat."""
PROOF_SECONDS = 60


def solve_milp(graph: nx.Graph, k: int, seconds: float) -> tuple[bool, int, int, float]:
    """Whether HiGHS proved the optimum, its value and bound, and its time without model building.

    The usual Max-Cut model with one vertex fixed, and a row for each failure set. Crossing degrees
    are variables, which keeps those rows short, and φ is whole, which lets HiGHS round its bound.
    """
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("time_limit", float(seconds))
    model.setOptionValue("mip_rel_gap", 0.0)
    side = {vertex: model.addBinary() for vertex in graph}
    model.addConstr(side[max(graph, key=graph.degree)] == 0)
    crosses = {}
    for a, b in graph.edges:
        crosses[a, b] = crosses[b, a] = edge = model.addVariable(0, 1)
        model.addConstr(edge <= side[a] + side[b])
        model.addConstr(edge <= 2 - side[a] - side[b])
    size, phi = model.addVariable(), model.addIntegral()
    model.addConstr(size == model.qsum(crosses[edge] for edge in graph.edges))
    degree = {vertex: model.addVariable() for vertex in (graph if k else ())}
    for a, variable in degree.items():
        model.addConstr(variable == model.qsum(crosses[a, b] for b in graph[a]))
    for failed in combinations(graph, k):
        twice = [crosses[pair] for pair in combinations(failed, 2) if pair in crosses]
        model.addConstr(phi + model.qsum(degree[a] for a in failed) <= size + model.qsum(twice))
    began = time.perf_counter()
    model.maximize(phi)
    took, info = time.perf_counter() - began, model.getInfo()
    proved = model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return proved, round(info.objective_function_value), int(info.mip_dual_bound + 1e-6), took


def row(name: str, graph: nx.Graph, k: int, cap: float, factor: int | None = None) -> None:
    """Ours is the median of five whole calls of `ftviz.solve`."""
    times = []
    for _ in range(5):
        began = time.perf_counter()
        ours = ftviz.solve(graph, "exact", k=k, time_limit=PROOF_SECONDS)
        times.append(time.perf_counter() - began)
    took = statistics.median(times)
    proved, value, bound, peer_took = solve_milp(graph, k, cap)
    if value > ours.upper_bound or bound < ours.value:
        raise AssertionError(f"{name}: HiGHS puts the optimum in {value}..{bound}, unlike {ours}")
    verdict = "proved" if proved else f"bound {bound}, not proved"
    cells = (
        f"proved optimum, {name}, k={k}",
        f"{ours.value}, {'proved' if ours.optimal else 'not proved'} in {took:.3f} s",
        f"HiGHS: {value}, {verdict} in {peer_took:.1f} s",
        f"{'' if proved else 'at least '}{int(peer_took / took):,}×",
        f"{factor}× faster" if factor else f"proved within {PROOF_SECONDS} s",
    )
    print_row(*cells, met=ours.optimal and peer_took / took >= (factor or 0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="a folder that holds Biq Mac's g05_60.0")
    parser.add_argument("--cap", type=float, default=PROOF_SECONDS, help="seconds for HiGHS")
    options = parser.parse_args()
    warm_up()
    for n, k, factor in RANDOM_GRAPHS:
        graph = nx.gnp_random_graph(n, 0.3, seed=0)
        row(f"G({n}, 0.3)", graph, k, options.cap, factor)
    if options.data is None:
        print("g05_60.0 is skipped: name its folder with --data.", file=sys.stderr)
        return
    for k in (0, 1):
        row("g05_60.0", ftviz.read_graph(options.data / "g05_60.0"), k, options.cap)


if __name__ == "__main__":
    main()
