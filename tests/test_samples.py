"""Each sample is held to what its description says. The algorithms' tests hold their own."""

import networkx as nx
import pytest

import ftviz
from ftviz.core.convert import to_networkx
from ftviz.formats.samples import all_samples, sample
from ftviz.ui.site import PAGES
from tests import brute


def graph_of(name):
    return nx.relabel_nodes(to_networkx(sample(name).graph), int)


def test_every_sample_is_described_and_drawn_and_every_page_finds_its_own():
    assert all(
        each.title and each.watch and each.graph.positions is not None for each in all_samples()
    )
    wanted = {name for page in PAGES.values() for name in page.samples}
    assert wanted <= {each.name for each in all_samples()}


def test_two_triangles():
    graph = graph_of("two-triangles")
    assert brute.phi(graph, {1}, 0) == brute.phi(graph, {1, 2, 5}, 0) == brute.best_phi(graph, 0)
    assert (brute.phi(graph, {1}, 1), brute.phi(graph, {1, 2, 5}, 1)) == (0, 2)


def test_path_with_leaf():
    graph = graph_of("path-with-leaf")
    assert (brute.phi(graph, {1, 3, 4}, 0), brute.best_phi(graph, 0), graph.size()) == (4, 5, 5)
    assert brute.phi(graph, {1, 3, 4}, 1) == brute.best_phi(graph, 1)


def test_four_kinds():
    graph, cut, values = graph_of("four-kinds"), set(), []
    steps = ftviz.trace(graph, "local-search").steps
    assert [(step.kind, *step.moved) for step in steps] == [
        *[("type-1", 1), ("type-1", 3), ("build-up", 5)],
        *[("type-1", 3), ("type-2", 2), ("type-0", 4)],
    ]
    for step in steps:
        cut ^= set(step.moved)
        values.append(brute.phi(graph, cut, 1))
    assert values == [0, 2, 2, 2, 3, 4]


def test_hub_triangles():
    graph = graph_of("hub-triangles")
    assert brute.phi(graph, {1}, 0) == brute.best_phi(graph, 0)
    assert (brute.phi(graph, {1}, 1), brute.best_phi(graph, 1)) == (0, 5)
    assert ftviz.solve(graph, "stabilize").value == 0


def test_petersen():
    graph = graph_of("petersen")
    assert nx.is_isomorphic(graph, nx.petersen_graph())
    assert (brute.best_phi(graph, 1), brute.best_mu(graph, 1)) == pytest.approx((9, 9.6))


def test_triangle():
    graph = graph_of("triangle")
    assert (brute.best_phi(graph, 1), brute.best_mu(graph, 1)) == pytest.approx((0, 2 / 3))


def test_karate():
    graph = graph_of("karate")
    assert nx.is_isomorphic(graph, nx.karate_club_graph())
    assert sorted(graph.degree, key=lambda pair: -pair[1])[:2] == [(34, 17), (1, 16)]


def test_decoy_hubs():
    graph = graph_of("decoy-hubs")
    cut = nx.bipartite.sets(graph)[0]
    assert {node for node, degree in graph.degree if degree > 3} == {1, 2, 3}
    assert brute.left_after(graph, cut, {1, 2, 3}) == 3
    assert brute.left_after(graph, cut, {1, 3, 4}) == brute.phi(graph, cut, 3) == 2
