"""Runs of simulated annealing, two at a time, each round longer than the last."""

from collections.abc import Iterator

import numpy as np

from ftviz.core.graph import Floats, Side
from ftviz.engines.anneal_kernel import anneal, greedy_cut
from ftviz.engines.cover_kernel import Array
from ftviz.engines.network import Network, network, side_by_side, whole_weights, with_weights
from ftviz.engines.standing import Found, Standing

_MOST_TRACKED = 8
"""Up to this k the kernel follows the worst failure move by move."""
_QUOTA = 20_000_000
"""Operations between two looks at the clock."""
_HOT, _WARM, _COLD = 0.42, 0.26, 0.06
"""Temperatures, in units of the typical gain of a move on a random cut."""
_STAGES = 24


def compile_annealer() -> None:
    ends = np.arange(2)
    net, _ = network(ends[:1], ends[1:], ends[1:], ends >= 0)
    side = np.zeros(2, dtype=np.int8)
    greedy_cut(net, side)
    anneal(net, 1, side, side.copy(), np.zeros(3, dtype=np.int64), np.ones(2), 1, 1)


class Annealer:
    """Every round runs two lanes whatever the number of threads, so the answer is the same."""

    def __init__(self, standing: Standing, seed: int) -> None:
        if not anneal.signatures:
            with standing.budget.paused("Compiling the annealer (first run only)"):
                compile_annealer()
        self.standing, graph = standing, standing.graph
        self.random = np.random.default_rng(seed)
        self.weights, _ = whole_weights(graph.w, standing.bound)
        # Small units, so that a share of a weight is still a whole number.
        self.weights <<= max(0, 10 - int(self.weights.max()).bit_length())
        self.net, self.edge = network(graph.u, graph.v, self.weights, standing.may_fail)
        spread = np.sqrt(graph.weight_at(self.weights.astype(np.float64) ** 2))
        spread = np.sort(spread[spread > 0])
        self.low, self.high = spread[len(spread) // 4], spread.mean()
        self.sweeps = 16
        self.fruitless = 0
        """The sweeps since the best cut last improved."""

    def greedy(self) -> Iterator[Found]:
        side = np.zeros(self.standing.graph.n, dtype=np.int8)
        greedy_cut(self.net, side)
        yield from self.standing.offer(side > 0, "greedy")

    def rounds(self, patience: float, longest: float = np.inf) -> Iterator[Found]:
        """Anneal until `patience` sweeps bring nothing, or a run would exceed `longest` sweeps."""
        while self.fruitless < patience and self.sweeps <= longest and not self.standing.over():
            self.fruitless += self.sweeps
            for found in self.round(self.sweeps):
                self.fruitless = 0
                yield found
            self.sweeps = self.sweeps * 3 // 2

    def round(self, sweeps: int) -> Iterator[Found]:
        """One lane starts afresh, and the other reheats the best cut."""
        standing = self.standing
        fresh = self.random.random(standing.graph.n) < 0.5
        seeds = self.random.integers(2**62, size=2).tolist()
        jobs = [
            (fresh, _HOT, sweeps, seeds[0], True),
            (standing.side, _WARM, sweeps, seeds[1], False),
        ]
        threads = standing.budget.threads if sweeps * standing.graph.m > 200_000 else 1
        for side in side_by_side(self._cool, jobs, threads):
            if side is not None:
                yield from standing.offer(side, "annealing")

    def _cool(self, start: Side, hot: float, sweeps: int, seed: int, reports: bool) -> Side | None:
        """The best cut of one run, which cools faster if it would otherwise miss the deadline."""
        standing, n = self.standing, len(start)
        side = np.where(start, 1, -1).astype(np.int8)
        best, state = side.copy(), np.array([0, seed, -1])
        heat = np.array([hot * self.high, _COLD * self.low])
        tracked = standing.k <= _MOST_TRACKED
        net, k, quota = self.net, standing.k * tracked, max(_QUOTA, 4 * len(self.edge))
        if not tracked:
            risk = np.zeros(n)
            quota = min(quota, sweeps * (n + len(self.edge)) // _STAGES + 1)
        allowed = standing.spare_seconds
        while state[0] < sweeps * n and not standing.over():
            if not tracked:
                net, state[2] = self._at_risk(side, risk), -1
            anneal(net, k, side, best, state, heat, sweeps, quota)
            if reports:
                standing.report("Annealing")
            used = 1 - standing.spare_seconds / allowed if np.isfinite(allowed) else 0.0
            if used > 0.1 and state[0] < (due := min(int(used * sweeps), sweeps - 2) * n):
                state[0] = due
                standing.budget.part(0).expired()  # The clock now steers: mark the result.
        return best > 0 if state[0] else None

    def _at_risk(self, side: Array, risk: Floats) -> Network:
        """For a large k: each edge weighted by how often its ends have lately escaped failure."""
        graph, k = self.standing.graph, self.standing.k
        crossing = self.weights * (side[graph.u] != side[graph.v])
        safe_u, safe_v = 1 - risk[graph.u], 1 - risk[graph.v]
        prize = np.bincount(graph.u, crossing * safe_v, graph.n)
        prize += np.bincount(graph.v, crossing * safe_u, graph.n)
        prize[~self.standing.may_fail] = -1
        risk *= 0.8
        risk[np.argsort(-prize, kind="stable")[:k]] += 0.2
        kept = self.weights * (1 - risk[graph.u]) * (1 - risk[graph.v])
        return with_weights(self.net, np.rint(kept).astype(np.int64)[self.edge])
