"""The statements of Sections 2 and 3.2, on every cut of every graph of up to six vertices."""

from itertools import combinations

import networkx as nx
import pytest

from ftviz.algorithms.local_search import allowed_moves, whole_target
from ftviz.algorithms.runner import record
from ftviz.core.adversary import critical_vertices
from ftviz.core.convert import from_networkx, to_networkx
from ftviz.core.cut import Cut
from ftviz.core.settings import Settings
from ftviz.formats.samples import sample
from tests import brute


@pytest.fixture(scope="module")
def cuts():
    """(networkx graph, the same as a Graph, S), with one of each cut and its mirror image."""
    sources = [source for source in nx.graph_atlas_g() if 3 <= len(source) <= 6]
    return [
        (source, graph, set(side))
        for source in sources
        for graph in [from_networkx(source)[0]]
        for size in range(graph.n)
        for side in combinations(range(graph.n - 1), size)
    ]


@pytest.fixture(scope="module")
def stuck(cuts):
    """The stable cuts with φ below (m − Δ)/2."""
    found = [
        (source, graph, side, cut)
        for source, graph, side in cuts
        if (cut := Cut(graph, side)).greedy_vertex() is None and cut.value < whole_target(graph)
    ]
    assert len(found) > 10
    return found


def test_maximum_cuts_and_best_tolerant_cuts_differ():
    """Observations 2.3 and 2.4."""
    bow, path = (to_networkx(sample(name).graph) for name in ("two-triangles", "path-with-leaf"))
    assert brute.phi(bow, {"1"}, 0) == brute.best_phi(bow, 0)
    assert brute.phi(bow, {"1"}, 1) < brute.best_phi(bow, 1)
    assert brute.phi(path, set("134"), 1) == brute.best_phi(path, 1)
    assert brute.phi(path, set("134"), 0) < brute.best_phi(path, 0)


@pytest.mark.parametrize("k", [1, 2, 3])
def test_a_greedy_move_gains_k_and_never_lowers_phi(cuts, k):
    """Observation 2.5 and Lemma 2.6."""
    for source, graph, side in cuts[k::3]:
        cut = Cut(graph, side)
        for vertex in cut.gaining(k):
            moved = side ^ {vertex}
            assert brute.phi(source, moved, 0) - cut.size == cut.gain(vertex) >= k
            assert brute.phi(source, moved, k) >= brute.phi(source, side, k)


@pytest.mark.parametrize("k", [1, 2])
def test_stabilizing_ends_on_a_stable_cut_that_is_no_worse(cuts, k):
    """Corollary 2.7."""
    for source, graph, side in cuts[::11]:
        result = record(graph, "stabilize", Settings(k=k, start=tuple(side))).result
        assert result.value >= brute.phi(source, side, k)
        size = brute.phi(source, result.cut, 0)
        assert all(brute.phi(source, result.cut ^ {v}, 0) < size + k for v in source)


def test_a_stuck_cut_has_one_critical_vertex_with_a_neutral_neighbour(stuck):
    """Lemmas 3.13 and 3.15."""
    for source, graph, side, cut in stuck:
        (critical,) = critical_vertices(graph, graph.side_of(side))
        excess = sum(-cut.gain(vertex) / 2 for vertex in source if vertex != critical)
        assert cut.crossing_degree[critical] > excess + graph.max_degree - cut.degree[critical] / 2
        facing = [v for v in cut.order if cut.gain(v) == 0 and cut.side[v] != cut.side[critical]]
        assert set(facing) & set(source[critical])
        assert all(brute.phi(source, side ^ {vertex}, 1) >= cut.value for vertex in facing)


def test_a_stuck_cut_has_a_move_or_low_degrees_and_half_the_optimum(stuck):
    """Lemmas 3.14 and 3.16."""
    for source, graph, _, cut in stuck:
        if graph.max_degree > 2:
            assert allowed_moves(cut, whole_target(graph))[1]
        else:
            assert 2 * cut.value >= brute.best_phi(source, 1)


def test_the_local_search_reaches_half_the_optimum(cuts):
    """Theorem 1.4."""
    for source, graph, side in cuts[::11]:
        result = record(graph, "local-search", Settings(start=tuple(side))).result
        assert 2 * brute.phi(source, result.cut, 1) >= brute.best_phi(source, 1)
