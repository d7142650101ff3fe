"""The low-rank SDP solver beside cvxpy + SCS, and its bounds beside published SDP values."""

import argparse
import statistics
import time
from pathlib import Path

import cvxpy
import networkx as nx

import ftviz
from benchmarks.table import print_row
from ftviz.core.budget import Budget
from ftviz.core.convert import from_networkx
from ftviz.engines.blas import one_blas_thread
from ftviz.engines.sdp import Relaxation, solve_sdp

TOLERANCE = 1e-4
SPEED_UPS = {100: 100, 200: 500}
PUBLISHED = {"G1": 12_083.2, "G14": 3_191.57, "G22": 14_135.95}
SEEDS = range(5)


def ours(source: nx.Graph) -> tuple[Relaxation, float]:
    """The time includes the proof of the bound."""
    graph, _ = from_networkx(source)
    began = time.perf_counter()
    relaxed = solve_sdp(graph, Budget(), tolerance=TOLERANCE)
    return relaxed, time.perf_counter() - began


@one_blas_thread
def peer(source: nx.Graph) -> tuple[float, float]:
    """The textbook model, at the loosest SCS tolerance whose value is right to 0.01%."""
    laplacian = nx.laplacian_matrix(source).toarray()
    truth = solve_sdp(from_networkx(source)[0], Budget(), tolerance=1e-7).value
    for eps in (1e-2, 1e-3, 1e-4, 1e-5):
        began = time.perf_counter()
        gram = cvxpy.Variable(laplacian.shape, PSD=True)
        size = cvxpy.sum(cvxpy.multiply(laplacian, gram)) / 4
        value = cvxpy.Problem(cvxpy.Maximize(size), [cvxpy.diag(gram) == 1]).solve("SCS", eps=eps)
        if abs(value / truth - 1) <= TOLERANCE:
            break
    return value, time.perf_counter() - began


def race(n: int, wanted: int) -> None:
    our_times, peer_times, agree = [], [], True
    for seed in SEEDS:
        source = nx.gnm_random_graph(n, 4 * n, seed=seed)
        runs = [ours(source) for _ in range(9)]
        relaxed, (value, took) = runs[0][0], peer(source)
        our_times.append(statistics.median(seconds for _, seconds in runs))
        peer_times.append(took)
        agree &= relaxed.bound <= relaxed.value * (1 + TOLERANCE)
        agree &= abs(value / relaxed.value - 1) <= 2 * TOLERANCE
    our_time, peer_time = statistics.mean(our_times), statistics.mean(peer_times)
    print_row(
        f"SDP to 0.01%, {n} vertices, {4 * n} edges, mean of {len(SEEDS)} graphs",
        f"{1000 * our_time:.2f} ms",
        f"cvxpy + SCS: {1000 * peer_time:,.0f} ms",
        f"{peer_time / our_time:,.0f}×",
        f"{wanted}× faster, same value",
        met=agree and peer_time >= wanted * our_time,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="a folder that holds G1, G14 and G22 of Gset")
    folder = parser.parse_args().data
    peer(nx.petersen_graph())
    for n, wanted in SPEED_UPS.items():
        race(n, wanted)
    for name, published in PUBLISHED.items() if folder else ():
        relaxed, took = ours(ftviz.read_graph(folder / name))
        above = relaxed.bound / published - 1
        print_row(
            f"SDP bound, {name}",
            f"{relaxed.bound:,.2f} in {took:.2f} s",
            f"published: {published:,}",
            f"{above:+.3%}",
            "within 0.1%",
            met=0 <= above <= 1e-3,
        )


if __name__ == "__main__":
    main()
