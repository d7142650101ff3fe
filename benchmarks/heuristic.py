"""`heuristic` beside dwave-samplers' simulated annealing, and `auto` on a very large graph."""

import argparse
import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import networkx as nx
from dwave.samplers import SimulatedAnnealingSampler

import ftviz
from benchmarks.table import peak_megabytes, print_row
from ftviz.engines.warm_up import warm_up

SECONDS, READS = 5, 4
BEST_KNOWN = {"G1": 11_624, "G14": 3_064, "G22": 13_359}


def peer_cuts(graph: nx.Graph) -> tuple[list[set], float]:
    """The annealer's cuts and time: a few long runs, sized by a trial to fill the time allowed."""
    sampler, couplings = SimulatedAnnealingSampler(), dict.fromkeys(graph.edges, 1)

    def timed(sweeps: int, reads: int) -> tuple[list[set], float]:
        began = time.perf_counter()
        samples = sampler.sample_ising({}, couplings, num_sweeps=sweeps, num_reads=reads, seed=1)
        took = time.perf_counter() - began
        return [{v for v, spin in sample.items() if spin > 0} for sample in samples.samples()], took

    overhead = timed(1, 1)[1]
    sweep = (timed(10_000, 1)[1] - overhead) / 10_000
    return timed(int(SECONDS / READS / sweep), READS)


def rows(name: str, graph: nx.Graph, ks: tuple[int, ...], *, hubs: bool) -> None:
    """The peer is credited with whichever of its cuts has the best φ."""
    cuts, peer_took = peer_cuts(graph)
    for k in ks:
        began = time.perf_counter()
        ours = ftviz.solve(graph, "heuristic", k=k, time_limit=SECONDS).value
        took = time.perf_counter() - began
        peer = max(ftviz.ft_value(graph, cut, k=k) for cut in cuts)
        if k == 0:
            target = f"as good, and ≥ 99.8% of {BEST_KNOWN[name]:,}"
            met = ours >= max(peer, 0.998 * BEST_KNOWN[name])
        else:
            target, met = ("better", ours > peer) if hubs else ("never worse", ours >= peer)
        print_row(
            f"heuristic, k={k}, {name}",
            f"{ours:,} in {took:.1f} s",
            f"annealer: {peer:,} in {peer_took:.1f} s",
            f"{ours - peer:+,}",
            target,
            met=met,
        )


def large_auto() -> None:
    """Run in a process of its own, so that the peak memory is this solve's."""
    graph = nx.gnm_random_graph(100_000, 500_000, seed=0)
    began = time.perf_counter()
    result = ftviz.solve(graph, "auto", k=2)
    took = time.perf_counter() - began
    megabytes = peak_megabytes()
    print_row(
        "auto, k=2, 100,000 vertices, 500,000 edges",
        f"φ = {result.value:,}, bound {result.upper_bound:,}, {took:.1f} s, {megabytes:.0f} MB",
        "",
        "",
        "a cut and a bound within 30 s, under 2 GB",
        met=took < 30 and megabytes < 2_000 and 0 < result.value <= result.upper_bound,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="a folder that holds Gset's G1, G14 and G22")
    folder = parser.parse_args().data
    warm_up()
    if folder is None:
        print("The Gset graphs are skipped: name their folder with --data.", file=sys.stderr)
    for name in BEST_KNOWN if folder else ():
        # G14 is a union of planar graphs, with degrees from 5 to 132; the other two are uniform.
        rows(name, ftviz.read_graph(folder / name), (0, 1, 3), hubs=name == "G14")
    for n, each in ((500, 3), (2_000, 3), (1_000, 8)):
        graph = nx.barabasi_albert_graph(n, each, seed=0)
        rows(f"scale-free, n={n:,}, {each} edges a vertex", graph, (1, 3), hubs=True)
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        pool.submit(large_auto).result()


if __name__ == "__main__":
    main()
